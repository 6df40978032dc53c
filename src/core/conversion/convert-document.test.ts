import { expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { assemble } from "../document/assemble";
import { setEntryValue } from "../document/entry-edits";
import { divOf } from "../document/narratives";
import { takeApart } from "../document/open";
import { readDocument, writeJson } from "../document/read-write";
import { allSections } from "../document/section-tree";
import { parseJson } from "../formats/json-text";
import { authoringNotes } from "../review/authoring-notes";
import { sampleSummary } from "../testing/sample-summary";
import { convertDocument } from "./convert-document";
import {
  borrowed,
  contentOf,
  DIV,
  errorsIn,
  letter,
  PATIENT,
  resourcesOf,
  thereAndBack,
  urn,
} from "./testing/conversions";

const request = {
  resourceType: "ServiceRequest",
  status: "active",
  intent: "order",
  code: { text: "Chest X-ray" },
  subject: PATIENT,
};

test("converting to the same version changes nothing", async () => {
  const document = await letter("R4", {});
  const conversion = await convertDocument(document, "R4");
  expect(conversion.document).toBe(document);
  expect(conversion.changes).toEqual([]);
});

test("an unknown version is named", async () => {
  await expect(convertDocument(await letter("R4", {}), "R6")).rejects.toThrow(/"R6" is not a FHIR version/);
});

test.each(["STU3", "R4B", "R5"])(
  "our example in %s keeps its words, and opens without warnings about them",
  async (to) => {
    const example = await sampleSummary();
    const { document } = await convertDocument(example, to);
    const reopened = await readDocument(writeJson(document), { version: to });
    const words = ({ sections }) =>
      allSections(sections).map(({ section }) => divOf(section.data).replace(/ class="[^"]*"/g, ""));
    expect(words(reopened)).toEqual(words(example));
    expect(authoringNotes(reopened)).toEqual([]);
    // The example does not say how certain its allergy is, and STU3 has no code for "unknown".
    const expected = to === "STU3" ? [expect.stringMatching(/^binding .*verificationStatus$/)] : [];
    expect(await errorsIn(reopened)).toEqual(expected);
    expect(contentOf((await convertDocument(reopened, "R4")).document)).toEqual(contentOf(example));
  },
);

test("the signature goes, with a notice, and the identifier is new", async () => {
  const unsigned = await letter("R4", {});
  const signed = takeApart({ ...assemble(unsigned), signature: { who: PATIENT, data: "AAAA" } }, unsigned.model);
  const { document, changes } = await convertDocument(signed, "R4B");
  expect(writeJson(document)).not.toContain("AAAA");
  expect(changes[0]).toMatchObject({ kind: "left-out", message: expect.stringContaining("signature is removed") });
  expect(assemble(document).identifier.value).toMatch(/^urn:uuid:/);
  expect(assemble(document).identifier.value).not.toBe(urn(99));
  expect(assemble(signed).signature.data).toBe("AAAA");
});

test("a resource that cannot be converted is named, and leaves its section's text and no dangling link", async () => {
  const result = {
    resourceType: "Observation",
    status: "final",
    code: { text: "X" },
    subject: PATIENT,
    basedOn: [{ reference: urn(2) }],
  };
  const textLink = {
    url: "http://hl7.org/fhir/StructureDefinition/textLink",
    extension: [{ url: "data", valueUri: urn(2) }],
  };
  const source = await letter(
    "R4",
    {
      section: [
        {
          text: { extension: [textLink], status: "additional", div: DIV },
          entry: [{ reference: urn(2) }, { reference: urn(3) }],
        },
        { entry: [{ reference: urn(2) }] },
      ],
    },
    { ...request, performer: [{ reference: urn(4) }] },
    result,
    { resourceType: "Organization", name: "Imaging" },
  );
  const { document, changes } = await convertDocument(source, "STU3");
  const [composition, , observation, ...rest] = resourcesOf(document);
  expect(changes.filter(({ kind }) => kind === "left-out").map(({ message }) => message)).toEqual([
    "Service request “Chest X-ray”: left out, because STU3 has no ServiceRequest.",
    "Organization “Imaging”: left out, because only records that were left out led to this Organization.",
  ]);
  expect(composition.section[0]).toEqual({ text: { status: "additional", div: DIV }, entry: [{ reference: urn(3) }] });
  expect(composition.section[1].text.div).toContain("Chest X-ray");
  expect(observation.basedOn).toEqual([{ display: "Chest X-ray" }]);
  expect(rest).toEqual([]);
  expect(await errorsIn(document)).toEqual([]);
  expect(authoringNotes(document)).toEqual([]);
});

test("a contained resource that cannot be converted does not take its container with it", async () => {
  const procedure = {
    resourceType: "Procedure",
    status: "completed",
    subject: PATIENT,
    contained: [{ ...request, id: "r" }],
    basedOn: [{ reference: "#r" }],
  };
  const { document } = await convertDocument(await letter("R4", {}, procedure), "STU3");
  expect(resourcesOf(document)[2]).toEqual({
    resourceType: "Procedure",
    status: "completed",
    subject: PATIENT,
    basedOn: [{ display: "Chest X-ray" }],
  });
});

test("other types carry over where the models show that they fit", async () => {
  const { resources, errors } = await thereAndBack(await letter("R4", {}, { ...request, doNotPerform: true }), "R5");
  expect(resources[2]).toMatchObject({ doNotPerform: true, code: { concept: { text: "Chest X-ray" } } });
  expect(errors).toEqual([]);
});

test("a consent is left out, since its provisions would be read otherwise", async () => {
  const consent = {
    resourceType: "Consent",
    status: "active",
    scope: { text: "Privacy" },
    category: [{ text: "Sharing" }],
    provision: { type: "deny" },
  };
  const { document, changes } = await convertDocument(await letter("R4", {}, consent), "R5");
  expect(resourcesOf(document)).toHaveLength(2);
  expect(changes[0].message).toContain("Consent is too different in R5");
});

test("an author whom STU3 cannot point to is stood in for", async () => {
  const source = await letter(
    "R4",
    { author: [{ reference: urn(2) }, { reference: urn(4) }] },
    { resourceType: "PractitionerRole", practitioner: { reference: urn(3) } },
    { resourceType: "Practitioner", name: [{ text: "Dr Jo Madeup" }] },
    { resourceType: "Organization", name: "Clinic" },
  );
  const { resources, errors } = await thereAndBack(source, "STU3");
  expect(resources[0].author).toMatchObject([{ reference: urn(3) }, { display: "Clinic" }]);
  expect(errors).toEqual([]);
});

test("a status that was changed after a conversion is not overwritten on the way back", async () => {
  const statement = {
    resourceType: "MedicationStatement",
    status: "intended",
    subject: PATIENT,
    medicationCodeableConcept: { text: "Drug" },
  };
  const { document } = await convertDocument(await letter("R4", {}, statement), "R5");
  const retracted = applyEdit(document, setEntryValue(document.entries[2].key, ["status"], "entered-in-error"));
  const back = await convertDocument(retracted, "R4");
  expect(resourcesOf(back.document)[2]).toEqual({ ...statement, status: "entered-in-error" });
  expect(back.changes[0].message).toContain("“intended”, disagrees with the record");
});

test("a required answer that the source does not give is marked as unknown, and said", async () => {
  const allergy = {
    resourceType: "AllergyIntolerance",
    patient: PATIENT,
    clinicalStatus: {
      coding: [{ system: "http://terminology.hl7.org/CodeSystem/allergyintolerance-clinical", code: "active" }],
    },
  };
  const { resources, messages } = await thereAndBack(await letter("R4", {}, allergy), "STU3");
  expect(resources[2].verificationStatus).toBeUndefined();
  expect(messages).toContain("filled: Allergy: “Certainty” is required in STU3, and marked as unknown.");
});

test("STU3's question whether a medicine was taken is answered with unknown, and that is said", async () => {
  const statement = {
    resourceType: "MedicationStatement",
    status: "stopped",
    subject: PATIENT,
    medicationCodeableConcept: { text: "Drug" },
  };
  const { messages } = await thereAndBack(await letter("R4", {}, statement), "STU3");
  expect(messages).toContain("“Taken” is required in STU3, and marked as unknown.");
});

test("what R4 lent to R5 comes home to R4B too", async () => {
  const source = await letter("R5", {
    extension: [borrowed("4.0", "Composition.confidentiality", { valueCode: "R" })],
  });
  expect(resourcesOf((await convertDocument(source, "R4B")).document)[0]).toMatchObject({ confidentiality: "R" });
});

test("invalid parts are copied and named, whatever their keys", async () => {
  const odd = parseJson(
    '{"resourceType":"Procedure","status":["x"],"__proto__":{"a":1},"notDone":true,"subject":{"display":"P"}}',
  );
  const { document, changes } = await convertDocument(await letter("R4", {}, odd), "STU3");
  expect(resourcesOf(document)[2]).toEqual(odd);
  expect(Object.keys(resourcesOf(document)[2])).toContain("__proto__");
  expect(changes[0].message).toContain("not valid in the original");
});

test("a resource keeps an id that is too long, by which references find it", async () => {
  const id = "a".repeat(70);
  const { document } = await convertDocument(await letter("R4", {}, { resourceType: "Medication", id }), "R5");
  expect(resourcesOf(document)[2]).toEqual({ resourceType: "Medication", id });
});

test("an extension with a value gains no part for an id that R5 finds malformed", async () => {
  const extension = [{ id: "a:1", url: urn(7), valueString: "Ward" }];
  const { document } = await convertDocument(await letter("R4", { extension }), "R5");
  expect(resourcesOf(document)[0].extension).toEqual(extension);
});
