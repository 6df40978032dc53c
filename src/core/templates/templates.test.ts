import { describe, expect, test } from "vitest";
import { assemble } from "../document/assemble";
import { compositionOf } from "../document/links";
import { setSectionValue } from "../document/section-edits";
import { allSections } from "../document/section-tree";
import { headingOf } from "../letter/presentation";
import { FHIR_VERSIONS } from "../model/definitions";
import { loadModel } from "../model/model";
import { listFileText } from "../own-lists/list-files";
import { exportedResources, sectionTitled } from "../testing/documents";
import { validateResource } from "../validation/validate";
import { exampleDocument } from "./example";
import { newDocument } from "./new-document";
import { outlineOf, ownCodeIn, ownTemplate, ownTemplatesIn, toTemplate, withTemplates } from "./own-templates";
import { personalWordsIn } from "./personal-words";
import { readTemplateFile } from "./template-file";
import { TEMPLATES } from "./templates";
import { authorFrom, usualAuthorIn } from "./usual-author";

const AUTHOR = {
  prefix: "Dr",
  given: "Sam Lee",
  family: "Sample",
  identifier: "7",
  identifierSystem: "urn:oid:2.999.1",
  organization: "Example Clinic",
};
const bytes = (text: string) => new TextEncoder().encode(text);
const fileOf = (templates: unknown, format: unknown = 1) =>
  bytes(JSON.stringify({ kind: "fhir-composer-templates", format, templates }));

describe.each(FHIR_VERSIONS)("in %s", (version) => {
  test("every template gives a document without errors once it has an author", async () => {
    const model = await loadModel(version);
    expect(TEMPLATES).toHaveLength(8);
    for (const template of [...TEMPLATES, toTemplate({ title: "Uncoded", sections: [] })]) {
      const findings = await validateResource(assemble(newDocument(model, template, AUTHOR)), model);
      expect(
        findings.filter(({ severity }) => severity === "error"),
        template.title,
      ).toEqual([]);
    }
  });

  test("the remembered author can be read back from a new document", async () => {
    const document = newDocument(await loadModel(version), toTemplate({ title: "Note", sections: [] }), AUTHOR);
    const practitioner = document.entries.find(({ resource }) => resource.resourceType === "Practitioner");
    expect(practitioner && authorFrom(document, practitioner)).toEqual(AUTHOR);
    expect(exportedResources(document, "Practitioner")[0]?.name).toEqual([
      { family: "Sample", given: ["Sam", "Lee"], prefix: ["Dr"] },
    ]);
  });
});

test("a damaged or empty author is nobody", () => {
  for (const stored of [undefined, null, "Sam", [], { family: 5, given: " " }])
    expect(usualAuthorIn(stored)).toBeNull();
});

test("an own template holds titles and codes alone, and comes back from its file", async () => {
  const example = await exampleDocument();
  const code = { coding: [{ system: "http://loinc.org", code: "11535-2", display: "For Alex" }], text: "For Alex" };
  const document = setSectionValue(sectionTitled(example, "Diagnoses").key, ["code"], code)(example);
  const own = ownTemplate(
    "Ward",
    ownCodeIn(compositionOf(document).resource.type),
    outlineOf(document.sections, headingOf),
  );
  const text = listFileText("templates", [own]);
  expect(text).not.toMatch(/Alex|Example|4471902|pneumonia|urn:uuid/);
  expect(readTemplateFile(bytes(text)).items).toEqual([own]);

  const outline = ({ sections }: typeof document) =>
    allSections(sections).map(({ section, depth }) => [depth, headingOf(section), ownCodeIn(section.data.code)]);
  expect(outline(newDocument(document.model, toTemplate(own)))).toEqual(outline(example));
});

test("a title that holds the patient's name, number or a year is questioned", async () => {
  const document = await exampleDocument();
  expect(personalWordsIn(document, "Plan for ALEX's stay, 4471902, March 2026")).toEqual(["ALEX", "4471902", "2026"]);
  expect(personalWordsIn(document, "Examples of day 2")).toEqual([]);
});

test("importing never replaces a template, and importing twice adds nothing", () => {
  const referral = { title: "referral", sections: [] };
  const first = withTemplates([], [referral]);
  expect(first.renamed).toEqual(["referral (2)"]);
  expect(withTemplates(first.items, [referral])).toEqual({ items: first.items, renamed: [], alreadyHere: 1 });
});

test("whatever else a stranger's template holds is left behind", () => {
  const section = JSON.parse('{"title":"<b>A</b>","text":{"div":"x"},"entry":[1],"__proto__":{"code":1}}');
  expect(readTemplateFile(fileOf([{ title: "T", subject: "x", sections: [section] }])).items).toEqual([
    { title: "T", sections: [{ title: "<b>A</b>", sections: [] }] },
  ]);
  expect(ownTemplatesIn([null, 3, { title: 4 }])).toEqual([]);
});

const nested = (depth: number): object => ({ title: "S", sections: depth > 0 ? [nested(depth - 1)] : [] });

test.each([
  [bytes(""), "is empty"],
  [bytes('{"resourceType":"Bundle"}'), "holds a FHIR resource"],
  [bytes('{"kind":"fhir-composer-phrases"}'), "a phrases file"],
  [fileOf([{ title: "T" }], 2), "newer release"],
  [fileOf([]), "lists no templates"],
  [fileOf([{ title: "T", sections: [{ title: "A" }, "B"] }]), "Section 2 of “T” has no title"],
  [fileOf([{ title: "T", code: { system: "LOINC", code: "1-1" } }]), "The code of “T”"],
  [fileOf([nested(33)]), "sections deep"],
  [fileOf([{ title: "T", sections: Array(1001).fill({ title: "A" }) }]), "more than 1000 sections"],
])("a faulty file is refused with its cause (%#)", (file, cause) => {
  expect(() => readTemplateFile(file)).toThrow(cause);
});
