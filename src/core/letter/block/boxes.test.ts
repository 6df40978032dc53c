import { describe, expect, test } from "vitest";
import { convertDocument } from "../../conversion/convert-document";
import { letter, PATIENT, thereAndBack, urn } from "../../conversion/testing/conversions";
import { applyEdit } from "../../document/apply-edit";
import { assemble, assembleComposition } from "../../document/assemble";
import type { ClinicalDocument } from "../../document/clinical-document";
import { linkEntry } from "../../document/linked-entry";
import { compositionOf } from "../../document/links";
import { readDocument, writeJson } from "../../document/read-write";
import { allSections } from "../../document/section-tree";
import { withContext } from "../../import/import-resources";
import { Unsettled } from "../../json/json-value";
import { FHIR_VERSIONS, type FhirVersion } from "../../model/definitions";
import { loadModel } from "../../model/model";
import { recipientsOf } from "../../narrative/recipients";
import { authoringNotes } from "../../review/authoring-notes";
import { amend } from "../../revisions/amend";
import { startFrom } from "../../revisions/carry-over";
import { exampleDocument } from "../../templates/example";
import { newDocument } from "../../templates/new-document";
import { DISCHARGE_SUMMARY, PATIENT_SUMMARY } from "../../templates/templates";
import { organizationFrom } from "../../templates/usual-author";
import { edited, exportedResources } from "../../testing/documents";
import { validateResource } from "../../validation/validate";
import { wordedIn } from "./box";
import { alsoRecorded, BOXES, type BoxName } from "./boxes";
import { recipientOffers } from "./offers";
import { readRecipients, writeRecipient } from "./recipient-boxes";

const TYPED = {
  start: "2024-12-12",
  end: "2024-12-16",
  dischargedTo: "Home",
  hospital: "Example General",
  ward: "Ward 7",
  consultant: "Dr Kim Specimen",
  priority: "Emergency",
  department: "Cardiology",
  address: "1 Fictitious Road, Exampleton",
  phone: "01632 960000",
};
const NAMES = Object.keys(TYPED) as BoxName[];
const GP = "Dr Pat Placeholder, Sample Surgery, 3 Pretend Lane, Exampleton";
const isDate = (name: BoxName) => name === "start" || name === "end";

const write = (name: BoxName, text: string) =>
  BOXES[name].write(isDate(name) ? text || new Unsettled() : { text }, "admission");
const fill = (document: ClinicalDocument, name: BoxName, text: string) => applyEdit(document, write(name, text));
const prefixes = (text: string) => [...text].map((_, index) => text.slice(0, index + 1));
const textIn = (document: ClinicalDocument, name: BoxName) =>
  isDate(name) ? BOXES[name].read(document) : wordedIn(BOXES[name].read(document)).text;
const shown = (document: ClinicalDocument) => Object.fromEntries(NAMES.map((name) => [name, textIn(document, name)]));
const recipients = (document: ClinicalDocument) => recipientsOf(linkEntry(document, compositionOf(document)));
const encounterIn = (document: ClinicalDocument) => exportedResources(document, "Encounter")[0];
const typesIn = ({ entries }: ClinicalDocument) => entries.map(({ resource }) => resource.resourceType).sort();

const blank = async (version: FhirVersion = "R4") =>
  newDocument(await loadModel(version), DISCHARGE_SUMMARY, { family: "Sample" });

/** Key by key, as on the screen. */
async function written(version: FhirVersion) {
  const edits = [
    ...NAMES.flatMap((name) => (isDate(name) ? [TYPED[name]] : prefixes(TYPED[name])).map((text) => write(name, text))),
    ...prefixes(GP).map((text) => writeRecipient("to", 0, { text })),
    ...prefixes("Jo Example, 2 Sample Street").map((text) => writeRecipient("copy", 0, { text })),
  ];
  return edits.reduce(applyEdit, await blank(version));
}

async function faultsOf(document: ClinicalDocument) {
  const findings = [...(await validateResource(assemble(document), document.model)), ...authoringNotes(document)];
  return findings.filter(({ severity }) => severity !== "information").map(({ message }) => message);
}

describe.each(FHIR_VERSIONS)("in %s", (version) => {
  test("what is typed is read back, is sound, and leaves no record of its half-typed states", async () => {
    const document = await written(version);
    expect(shown(document)).toEqual(TYPED);
    expect(recipients(document)).toEqual([
      { isCopy: false, lines: ["Dr Pat Placeholder", "Sample Surgery", "3 Pretend Lane, Exampleton"] },
      { isCopy: true, lines: ["Jo Example", "2 Sample Street"] },
    ]);
    expect(await faultsOf(document)).toEqual([]);
    expect(typesIn(document).join(" ")).toBe(
      "CommunicationRequest CommunicationRequest Composition Encounter Location Organization Organization Patient Practitioner Practitioner Practitioner",
    );
    expect(encounterIn(document)).toMatchObject({
      status: version === "R5" ? "completed" : "finished",
      serviceProvider: compositionOf(document).resource.custodian,
      priority: { coding: [{ code: "EM" }] },
    });
  });

  test("emptying every box, also in the saved file, takes every record away again", async () => {
    let document = await readDocument(writeJson(await written(version)), { version });
    for (const name of NAMES) document = await edited(document, write(name, ""));
    for (const role of ["to", "copy"] as const) document = await edited(document, writeRecipient(role, 0, undefined));
    expect(typesIn(document)).toEqual(["Composition", "Patient", "Practitioner"]);
    expect(Object.keys(assembleComposition(document)).sort()).toEqual(
      Object.keys(assembleComposition(await blank(version))).sort(),
    );
  });

  test.each(FHIR_VERSIONS.filter((to) => to !== version))("the heading is the same in %s", async (to) => {
    const original = await written(version);
    const { document } = await convertDocument(original, to);
    expect(shown(document)).toEqual(TYPED);
    expect(recipients(document)).toEqual(recipients(original));
    expect(await faultsOf(document)).toEqual([]);
    expect(writeJson(document)).not.toMatch(/extension-(Encounter|CommunicationRequest|Organization|Composition)/);
    expect((await thereAndBack(await readDocument(writeJson(original), { version }), to)).errors).toEqual([]);
  });

  test("the remembered organization heads a letter, and gives a patient summary no encounter", async () => {
    const organization = organizationFrom(await written(version));
    const model = await loadModel(version);
    const next = newDocument(model, DISCHARGE_SUMMARY, { ...organization, family: "Sample" });
    const { hospital, address, phone, department } = TYPED;
    expect(shown(next)).toMatchObject({ hospital, address, phone, department, ward: "", start: undefined });
    expect(await faultsOf(next)).toEqual([]);
    expect(typesIn(newDocument(model, PATIENT_SUMMARY, organization))).toEqual([
      "Composition",
      "Organization",
      "Patient",
    ]);
  });
});

test("nothing is remembered from a file, or from a host's encounter", async () => {
  const document = await written("R4");
  expect(organizationFrom(fill(await readDocument(writeJson(document)), "hospital", "Other"))).toBeNull();
  const hosted = withContext(await blank(), { encounter: { resourceType: "Encounter", id: "e", status: "arrived" } });
  expect(organizationFrom(fill(hosted, "hospital", "Other"))).toBeNull();
});

test("a new document leaves the admission and the recipients behind, and an addendum keeps them", async () => {
  const document = await written("R4");
  expect(typesIn(startFrom(document))).toEqual(["Composition", "Patient"]);
  for (const kind of ["addendum", "correction", "retraction"] as const) {
    expect(shown(amend(document, kind))).toEqual(TYPED);
    expect(recipients(amend(document, kind))).toEqual(recipients(document));
  }
});

test.each([
  ["unknown", "2024-01-01", "", "in-progress"],
  ["unknown", "2999-01-01", "", "planned"],
  ["in-progress", "2024-01-01", "2024-01-02", "finished"],
  ["finished", "2024-01-01", "2999-01-01", "in-progress"],
  ["finished", "2024-01-01", "", "finished"],
  ["triaged", "2024-01-01", "", "triaged"],
  ["cancelled", "2024-01-01", "2024-01-02", "cancelled"],
])("an encounter that was %s, from “%s” to “%s”, is %s", async (status, start, end, expected) => {
  const hosted = withContext(await blank(), { encounter: { resourceType: "Encounter", id: "e", status } });
  expect(encounterIn(fill(fill(hosted, "start", start), "end", end))?.status).toBe(expected);
});

test("a date that cannot be read is kept, and Checks names it", async () => {
  const document = applyEdit(await blank(), BOXES.start.write(new Unsettled("31 Feb", "No such day."), "admission"));
  expect(await faultsOf(document)).toEqual([expect.stringContaining("“31 Feb” was not understood")]);
  expect(encounterIn(fill(document, "start", ""))).toBeUndefined();
});

describe("in another system's file", () => {
  const attender = [{ coding: [{ code: "ATND" }] }];
  const opened = () =>
    letter(
      "R4",
      { encounter: { reference: urn(2) }, author: [{ reference: urn(3) }], custodian: { reference: urn(4) } },
      {
        resourceType: "Encounter",
        status: "finished",
        class: { code: "IMP" },
        subject: PATIENT,
        identifier: [{ value: "E1" }],
        serviceProvider: { reference: urn(4), display: "Old Infirmary" },
        participant: [
          { type: [{ text: "Admitter" }], individual: { display: "Dr Lee Madeup" } },
          { type: attender, individual: { reference: urn(3) }, period: { start: "2024-01-01" } },
        ],
        location: [{ location: { display: "Intensive care" } }, { location: { display: "Ward 2" } }],
        hospitalization: { dischargeDisposition: { coding: [{ code: "snf", display: "Nursing facility" }] } },
      },
      { resourceType: "Practitioner", name: [{ text: "Dr Sam Sample" }] },
      {
        resourceType: "Organization",
        name: "Old Infirmary",
        identifier: [{ value: "X1" }],
        address: [{ city: "Oldtown" }],
      },
    );

  test("the boxes show it, and the rest is listed", async () => {
    const document = await opened();
    expect(shown(document)).toMatchObject({ ward: "Ward 2", consultant: "Dr Sam Sample", address: "Oldtown" });
    expect(alsoRecorded(document)).toEqual(["Intensive care", "Dr Lee Madeup"]);
  });

  test("other words keep neither the code nor the identifier, and rename nobody else", async () => {
    let document = await opened();
    for (const name of ["consultant", "hospital", "dischargedTo"] as const) document = fill(document, name, "Other");
    expect(exportedResources(document, "Practitioner").map(({ name }) => name)).toEqual([
      [{ text: "Dr Sam Sample" }],
      [{ text: "Other" }],
    ]);
    expect(writeJson(document)).not.toMatch(/snf|X1|Old/);
    expect(encounterIn(document)).toMatchObject({
      identifier: [{ value: "E1" }],
      participant: [{ individual: { display: "Dr Lee Madeup" } }, { type: attender, period: { start: "2024-01-01" } }],
    });
  });

  test("a ward that is emptied and typed again is not written over the one before it", async () => {
    const emptied = fill(await opened(), "ward", "");
    expect(textIn(emptied, "ward")).toBe("");
    const document = fill(emptied, "ward", "Ward 3");
    expect([textIn(document, "ward"), ...alsoRecorded(document)]).toEqual([
      "Ward 3",
      "Intensive care",
      "Dr Lee Madeup",
    ]);
  });

  test("a contained encounter is edited where it is, and a contained ward goes when nothing names it", async () => {
    const contained = [
      { resourceType: "Encounter", id: "e", status: "finished", location: [{ location: { reference: "#w" } }] },
      { resourceType: "Location", id: "w", name: "Ward 2" },
    ];
    const document = fill(await letter("R4", { encounter: { reference: "#e" }, contained }), "ward", "Ward 3");
    expect(textIn(document, "ward")).toBe("Ward 3");
    expect(compositionOf(document).resource.contained).toMatchObject([{ id: "e" }]);
  });

  test("a recipient in a guide's extension stays there when it is retyped", async () => {
    const url = "http://fhir.ch/ig/ch-core/StructureDefinition/ch-ext-epr-informationrecipient";
    const before = await letter("R4", { extension: [{ url, valueReference: PATIENT }] });
    const document = applyEdit(before, writeRecipient("to", 0, { text: GP }));
    expect(readRecipients(document, "to").map(({ text }) => text)).toEqual([GP]);
    expect(typesIn(document)).toEqual(["Composition", "Patient", "Practitioner"]);
    expect(exportedResources(document, "Patient")[0]?.name).toEqual([{ text: "Pat Fictitious" }]);
  });
});

test("a consultant who is picked is the same record, until other words are typed", async () => {
  const start = await blank();
  const stored = (compositionOf(start).resource.author as object[])[0] as Record<string, string>;
  const picked = applyEdit(start, BOXES.consultant.write({ text: "Sample", stored }, "admission"));
  expect(exportedResources(picked, "Practitioner")).toHaveLength(1);
  expect(exportedResources(fill(picked, "consultant", "Samples"), "Practitioner").map(({ name }) => name)).toEqual([
    [{ family: "Sample" }],
    [{ text: "Samples" }],
  ]);
});

test("the patient's GP is offered first, and is not copied when picked", async () => {
  const patient = { resourceType: "Patient", id: "p", generalPractitioner: [{ reference: "Practitioner/g" }] };
  const doctor = { resourceType: "Practitioner", id: "g", name: [{ text: "Dr Gee" }], address: [{ text: "3 Lane" }] };
  const document = withContext(await blank(), { patient, others: [doctor] });
  const [first] = recipientOffers(document);
  expect(first).toMatchObject({ relation: "gp", value: { text: "Dr Gee, 3 Lane" } });
  const addressed = applyEdit(document, writeRecipient("to", 0, first?.value));
  expect(exportedResources(addressed, "Practitioner")).toHaveLength(2);
  expect(recipients(addressed)).toEqual([{ isCopy: false, lines: ["Dr Gee", "3 Lane"] }]);
});

test.each([
  ["Sample Surgery, 3 Hospital Road, Exampleton", ["Organization"], ["Sample Surgery", "3 Hospital Road, Exampleton"]],
  ["Dr Pat, GP, Sample Surgery", ["Organization", "Practitioner"], ["Dr Pat, GP", "Sample Surgery"]],
  ["Dr Pat, Hospital Road, Flat 1,2", ["Practitioner"], ["Dr Pat", "Hospital Road, Flat 1,2"]],
  [
    "Ms Jo Bone, Fracture Clinic, Example Hospital",
    ["Organization"],
    ["Ms Jo Bone", "Fracture Clinic, Example Hospital"],
  ],
  ["Mrs Jo Example (daughter)", [], ["Mrs Jo Example (daughter)"]],
  ["Drew Example, Exampleton, Exampleton,", [], ["Drew Example", "Exampleton, Exampleton,"]],
  ["<b>Dr</b> & 高橋", [], ["<b>Dr</b> & 高橋"]],
])("“%s” is kept whole, and nobody is given a type that the words do not tell", async (text, types, lines) => {
  const start = newDocument(await loadModel("R4"), DISCHARGE_SUMMARY);
  const document = applyEdit(start, writeRecipient("to", 0, { text }));
  expect(recipients(document)).toEqual([{ isCopy: false, lines }]);
  expect(lines.join(", ")).toBe(text);
  expect(typesIn(document).filter((type) => type === "Organization" || type === "Practitioner")).toEqual(types);
});

test("the worked example is a whole letter, with nothing wrong", async () => {
  const example = await exampleDocument();
  expect(Object.values(shown(example)).filter(Boolean)).toHaveLength(NAMES.length);
  expect(await faultsOf(example)).toEqual([]);
  const leaves = allSections(example.sections).filter(({ section }) => section.children.length === 0);
  expect(leaves.map(({ section }) => section.data.text)).not.toContainEqual(
    expect.objectContaining({ status: "empty" }),
  );
});
