import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { assemble } from "../document/assemble";
import type { ClinicalDocument } from "../document/clinical-document";
import { inTurn, setEntryValue } from "../document/entry-edits";
import { linkEntry, rowsOf } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { divOf } from "../document/narratives";
import { readDocument, writeJson } from "../document/read-write";
import { moveRow, removeRow } from "../document/section-edits";
import { allSections } from "../document/section-tree";
import { objectsIn } from "../json/json-value";
import { FHIR_VERSIONS } from "../model/definitions";
import { summariseEntry } from "../narrative/entry-summary";
import { authoringNotes } from "../review/authoring-notes";
import {
  carryMarksOf,
  markText,
  ownProseOf,
  reviewRow,
  reviewSection,
  rowSource,
  setOwnProse,
  underMarks,
} from "../review/carry-marks";
import {
  edited,
  exportedResources,
  foreignDocument,
  freshDocument,
  narrative,
  sectionTitled,
  withRow,
} from "../testing/documents";
import { sampleSummary } from "../testing/sample-summary";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { withoutHeading } from "../text/linked-resource";
import { validateResource } from "../validation/validate";
import { plainText } from "../xhtml/section-narrative";
import { startFrom } from "./carry-over";

const SOURCE = "Discharge summary (draft), 20 Dec 2026";
const marksIn = (document: ClinicalDocument, title: string) =>
  carryMarksOf(sectionTitled(document, title)).map(markText);

test("the patient and content carry over, and nothing that tells who attested the earlier document", async () => {
  const bundle = JSON.parse(writeJson(await sampleSummary()));
  const old = bundle.entry[0].resource;
  const [author] = old.author;
  Object.assign(old, {
    status: "final",
    attester: [{ mode: "legal", party: author }],
    event: [{ period: { start: "2026" } }],
  });
  old.relatesTo = [{ code: "replaces", targetIdentifier: { value: "older" } }];
  old.section[0].author = [author];
  bundle.signature = { who: author, data: "c2VhbA==" };
  bundle.entry.push({
    resource: {
      resourceType: "Provenance",
      target: [{ reference: bundle.entry[0].fullUrl }],
      signature: [bundle.signature],
    },
  });
  const earlier = await readDocument(JSON.stringify(bundle));

  const document = startFrom(earlier);
  const text = writeJson(document);
  const [composition = {}] = exportedResources(document, "Composition");
  expect(Object.keys(composition)).toEqual([
    "resourceType",
    "id",
    "text",
    "identifier",
    "status",
    "type",
    "subject",
    "date",
    "title",
    "confidentiality",
    "section",
  ]);
  expect(composition).toMatchObject({ status: "preliminary", confidentiality: "R", subject: old.subject });
  expect(composition.date).not.toBe(old.date);
  for (const gone of [
    bundle.identifier.value,
    old.identifier.value,
    old.id,
    "signature",
    "Provenance",
    "Encounter",
    '"author"',
  ]) {
    expect(text).not.toContain(gone);
  }
  for (const type of ["Patient", "Observation", "MedicationRequest"]) {
    expect(exportedResources(document, type)).toEqual(exportedResources(earlier, type));
  }
});

test.each(FHIR_VERSIONS)("the new document has no error in %s, and an empty section no mark", async (version) => {
  const [earlier] = await withRow(await freshDocument(version), "Diagnoses", "Condition", { code: { text: "Asthma" } });
  const document = startFrom(earlier, { family: "Sample" });
  const findings = await validateResource(assemble(document), document.model);
  expect(findings.filter(({ severity }) => severity === "error")).toEqual([]);
  expect(authoringNotes(document).map(({ severity, rule }) => [severity, rule])).toEqual([["warning", "carried-over"]]);
});

test("a mark is in the exported narrative, follows its row, and goes with its review", async () => {
  const earlier = await sampleSummary();
  const started = await readDocument(writeJson(startFrom(earlier)));
  const { key, data } = sectionTitled(started, "Results");
  expect(plainText(divOf(data) ?? "")).toContain(
    `Carried over from ${SOURCE}. Not yet reviewed: the text and 3 entries.\nRenal`,
  );

  const partly = await edited(started, inTurn(reviewRow(key, 0), moveRow(key, 0, 2)));
  const results = sectionTitled(partly, "Results");
  expect([0, 1, 2].map((index) => rowSource(carryMarksOf(results), results, index))).toEqual([
    SOURCE,
    SOURCE,
    undefined,
  ]);

  const reviewed = await edited(
    started,
    inTurn(...allSections(started.sections).map(({ section }) => reviewSection(section.key))),
  );
  const sectionsOf = (document) => exportedResources(document, "Composition")[0]?.section;
  const isMedicines = ({ title }) => title === "Discharge medications";
  expect(sectionsOf(reviewed).filter((one) => !isMedicines(one))).toEqual(
    sectionsOf(earlier).filter((one) => !isMedicines(one)),
  );
  // The prescriber is no longer the document's author.
  expect(plainText(sectionsOf(reviewed).find(isMedicines).text.div)).toContain("Requested by: Dr Sam Sample");
  expect(authoringNotes(reviewed)).toEqual([]);
});

test("changing carried text is no review, but what is removed needs none", async () => {
  const started = startFrom(await sampleSummary());
  const { key } = sectionTitled(started, "Results");
  const changed = await edited(started, setOwnProse(key, "<p>Better.</p>"));
  expect(ownProseOf(sectionTitled(changed, "Results"))).toBe("<p>Better.</p>");
  expect(marksIn(changed, "Results")).toEqual(marksIn(started, "Results"));
  const emptied = await edited(changed, inTurn(setOwnProse(key, ""), underMarks(key, removeRow(key, 1))));
  expect(marksIn(emptied, "Results")).toEqual([`Carried over from ${SOURCE}. Not yet reviewed: 2 entries.`]);
});

test("what was never reviewed keeps its first source, whatever the titles hold", async () => {
  const started = startFrom(await sampleSummary());
  const { key } = sectionTitled(started, "Results");
  const title = '<i>A&B</i> "$1". Not yet reviewed: x';
  const set = (name: string, value: string) => setEntryValue(started.compositionKey, [name], value);
  const second = await edited(started, inTurn(reviewRow(key, 0), set("title", title), set("date", "2027-01-05")));
  expect(marksIn(startFrom(second), "Results")).toEqual([
    `Carried over from ${SOURCE}. Not yet reviewed: the text and 2 entries.`,
    `Carried over from ${title} (draft), 5 Jan 2027. Not yet reviewed: 1 entry.`,
  ]);
});

test("another system's narrative carries over as it was, with its confidentiality", async () => {
  const opened = await foreignDocument(
    [{ title: "Problems", text: narrative("Has <b>asthma</b>"), entry: [{ reference: "Condition/c" }] }],
    { resourceType: "Condition", id: "c", subject: { reference: "Patient/p" }, code: { text: "Asthma" } },
  );
  const meta = { versionId: "4", security: [{ code: "PSY" }] };
  const document = startFrom(setEntryValue(opened.compositionKey, ["meta"], meta)(opened));
  expect(ownProseOf(sectionTitled(document, "Problems"))).toBe("Has <b>asthma</b>");
  expect(marksIn(document, "Problems")).toEqual([
    "Carried over from Letter, 1 Mar 2024. Not yet reviewed: the text and 1 entry.",
  ]);
  expect(compositionOf(document).resource.meta).toEqual({ security: meta.security });
  expect(objectsIn(assemble(document).entry)).toHaveLength(3);
});

describe.skipIf(!hasTestData)("public documents", () => {
  test.each(corpusDocuments())("$name carries over whole and marked, without blanks or attesters", async ({ path }) => {
    const earlier = await readDocument(readFileSync(path));
    const document = startFrom(earlier);
    const content = (of: ClinicalDocument) =>
      allSections(of.sections).map(({ section }) => [
        plainText(ownProseOf(section)),
        // Under a new heading a row names the earlier author, so rows are compared under none.
        rowsOf(of, section).map(({ entry, summary }) =>
          entry ? summariseEntry(withoutHeading(linkEntry(of, entry))) : summary,
        ),
      ]);
    expect(content(document)).toEqual(content(earlier));
    for (const { section } of allSections(document.sections)) {
      const marks = carryMarksOf(section);
      expect(rowsOf(document, section).filter(({ index }) => !rowSource(marks, section, index))).toEqual([]);
    }
    expect(authoringNotes(document).filter(({ severity }) => severity === "error")).toEqual([]);
    expect([assemble(document).signature, compositionOf(document).resource.attester]).toEqual([undefined, undefined]);
  });
});
