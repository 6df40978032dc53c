import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { renderDocument } from "../letter/render";
import { signOff } from "../letter/sign-off";
import { FHIR_VERSIONS } from "../model/definitions";
import { inElement } from "../model/element-values";
import { authoringNotes } from "../review/authoring-notes";
import { repairAddresses } from "../review/repairs";
import { attest, authorsOf } from "../signing/attestation";
import { sealDocument } from "../signing/seal";
import { awkwardDocument } from "../signing/testing/awkward-document";
import { edited } from "../testing/documents";
import { applyEdit } from "./apply-edit";
import { addEntry, inTurn, setEntryValue } from "./entry-edits";
import { referenceTo } from "./links";
import { newEntry } from "./new-entry";
import { readDocument, writeDocument, writeJson } from "./read-write";
import { setProse, setSectionValue } from "./section-edits";

const text = readFileSync(new URL("../testing/faults/attested.json", import.meta.url), "utf8");
const received = (change = () => {}) => {
  const bundle = JSON.parse(text);
  change(bundle.entry[0].resource, bundle);
  return readDocument(JSON.stringify(bundle));
};
const attestersIn = (document) => JSON.parse(writeJson(document)).entry[0].resource.attester;
const foot = (document) => signOff(document).lines.map(({ lead, rest }) => lead + rest);
const notes = (document, rule) => authoringNotes(document).filter((note) => note.rule === rule);
const addWords = (document) => setProse(document.sections[0].key, "<p>Rest, and double the dose</p>")(document);
const time = "2026-12-16T15:10:00+00:00";

describe("another system's attestation", () => {
  test.each([
    ["new words", addWords],
    ["a new heading", (document) => setSectionValue(document.sections[0].key, ["title"], "Orders")(document)],
    ["another birth date", (document) => setEntryValue(document.entries[1].key, ["birthDate"], "1971")(document)],
  ])("leaves every export after %s, and Checks says so", async (_, edit) => {
    const document = await received();
    expect(foot(document)).toEqual(["Attested by Ola Notreal, 2 Mar 2026 10:00 UTC"]);
    const changed = await edited(document, edit);
    expect([attestersIn(changed), foot(changed)]).toEqual([undefined, []]);
    expect(await writeDocument(changed, { format: "xml" })).not.toContain("attester");
    expect(renderDocument(changed)).not.toMatch(/attest/i);
    expect(notes(changed, "outdated-attestation")).toMatchObject([
      { severity: "error", message: expect.stringContaining("after Ola Notreal attested") },
    ]);
  });

  test("is withdrawn, or attested again", async () => {
    const changed = applyEdit(await received(), addWords);
    const withdrawn = applyEdit(changed, notes(changed, "outdated-attestation")[0].repairs[0].edit);
    const renewed = applyEdit(changed, attest({ party: authorsOf(changed)[0], mode: "legal", time }));
    expect([withdrawn, renewed].map((document) => notes(document, "outdated-attestation"))).toEqual([[], []]);
    expect([foot(withdrawn), foot(renewed)]).toEqual([[], ["Attested by Ola Notreal, 16 Dec 2026 15:10"]]);
  });

  test("lapses without a time too, in a finished document", async () => {
    const document = await received((header) => {
      header.status = "final";
      delete header.attester[0].time;
    });
    expect(foot(document)).toEqual(["Named, with no time of attesting: Ola Notreal"]);
    expect(attestersIn(applyEdit(document, addWords))).toBeUndefined();
  });

  test("outlasts a colleague's attesting and signing", async () => {
    const document = await received();
    const who = newEntry(document, "Practitioner", { name: [{ text: "Dr Sam Sample" }] });
    const attested = applyEdit(document, attest({ party: who, mode: "legal", time }));
    expect(foot(await sealDocument(attested, { means: { kind: "none" }, who, time }))).toEqual([
      "Signed by Dr Sam Sample, 16 Dec 2026 15:10",
      "Also attested by Ola Notreal, 2 Mar 2026 10:00 UTC",
      "The file has no cryptographic signature.",
    ]);
  });

  test("is not turned into a mere name by repairing links", async () => {
    const document = await received((header, bundle) => {
      bundle.entry[2] = { resource: { ...bundle.entry[2].resource, id: "o" } };
      header.author[0] = header.attester[0].party = { reference: "Practitioner/o" };
    });
    expect(notes(applyEdit(document, repairAddresses), "outdated-attestation")).toHaveLength(1);
  });

  test("in a Provenance is questioned once the text has changed", async () => {
    const document = await received((_, { entry }) =>
      entry.push({
        resource: {
          resourceType: "Provenance",
          target: [{ reference: entry[0].fullUrl }],
          signature: [{ data: "AAAA" }],
        },
      }),
    );
    const changed = applyEdit(document, addWords);
    expect(notes(document, "outdated-signature")).toEqual([]);
    expect(writeJson(applyEdit(changed, notes(changed, "outdated-signature")[0].repairs[0].edit))).not.toContain(
      "AAAA",
    );
  });
});

describe.each(FHIR_VERSIONS)("%s", async (version) => {
  const draft = await awkwardDocument(version);
  const [author] = authorsOf(draft);
  const kim = newEntry(draft, "Practitioner", { name: [{ text: "Dr Kim Specimen" }] });
  const setAttester = (path, value) => setEntryValue(draft.compositionKey, ["attester", 0, ...path], value);
  const legal = inElement(draft.model, "Composition.attester", "mode", "legal");
  const byKim = applyEdit(draft, attest({ party: kim, mode: "legal", time }));

  test.each([{}, { time }])(
    "someone filled in as an attester with %j is only named, and is left out at signing",
    async (more) => {
      const named = await edited(
        draft,
        inTurn(addEntry(kim), setAttester([], { ...legal, party: referenceTo(kim), ...more })),
      );
      const reopened = await readDocument(writeJson(applyEdit(named, addWords)), { version });
      expect(foot(reopened)).toEqual([expect.stringMatching(/^Named, .*Dr Kim Specimen/)]);
      expect(notes(reopened, "named-attester")).toHaveLength(1);
      const [who] = authorsOf(reopened);
      const attested = applyEdit(reopened, attest({ party: who, mode: "legal", time }));
      expect(writeJson(await sealDocument(attested, { means: { kind: "none" }, who, time }))).not.toContain("Specimen");

      const byNamed = applyEdit(named, attest({ party: kim, mode: "professional", time }));
      expect(foot(byNamed)).toEqual([
        expect.stringMatching(/^Attested by Dr Kim Specimen, in their professional capacity, 16 Dec/),
      ]);
    },
  );

  test("an attestation cannot be passed to another person", () => {
    expect(foot(applyEdit(byKim, setAttester(["party"], referenceTo(author))))).toEqual([
      expect.stringMatching(/^Named, and has not attested: Dr Zoë/),
    ]);
    const renamed = applyEdit(byKim, setEntryValue(kim.key, ["name", 0, "text"], "Dr Other"));
    expect([foot(renamed), notes(renamed, "outdated-attestation")[0].message]).toEqual([
      [],
      expect.stringContaining("Dr Kim Specimen"),
    ]);
  });

  test("a file that was changed elsewhere says that the attestation is of another text", async () => {
    const reopened = (json) => readDocument(json, { version });
    expect(foot(await reopened(writeJson(byKim)))[0]).toMatch(/^Attested by Dr Kim/);
    const changed = await reopened(writeJson(byKim).replace("better", "bitter"));
    expect(foot(changed)[0]).toMatch(/^Attested an earlier text, and not this one: Dr Kim/);
    expect(notes(changed, "outdated-attestation")).toHaveLength(1);
    const sealed = await sealDocument(changed, { means: { kind: "none" }, who: authorsOf(changed)[0] });
    expect(writeJson(sealed)).not.toContain("Specimen");
  });
});

describe("the foot of a signed letter", () => {
  const signed = (signature, change = () => {}) =>
    received((header, bundle) => {
      header.attester[0].time = time;
      bundle.signature = {
        when: time,
        who: header.attester[0].party,
        sigFormat: "application/jose",
        data: "AAAA",
        ...signature,
      };
      change(header);
    });

  test("names the signer once, with their capacity and principal, and does not claim to verify", async () => {
    const document = await signed(
      { onBehalfOf: { display: "Dr Away" } },
      ({ attester }) => (attester[0].mode = "personal"),
    );
    expect(foot(document)).toEqual([
      "Signed by Ola Notreal, on behalf of Dr Away, in their personal capacity, 16 Dec 2026 15:10",
      "This page does not verify the signature. Only the signed file can.",
    ]);
  });

  test("gives the offsets when they differ", async () => {
    expect((await signed({ when: "2026-12-16T10:30:00-05:00" }).then(foot)).slice(0, 2)).toEqual([
      "Signed by Ola Notreal, 16 Dec 2026 10:30 UTC-05:00",
      "Also attested by Ola Notreal, 16 Dec 2026 15:10 UTC",
    ]);
  });

  test("does not say signed where the signature is known to be invalid", async () => {
    expect(foot({ ...(await signed()), hasBrokenSignature: true })).toEqual([
      expect.stringContaining("The signature is invalid"),
      "Stated signer: Ola Notreal, 16 Dec 2026 15:10",
    ]);
  });
});
