import { expect, test } from "vitest";
import { updateEntry } from "../document/entry-edits";
import { subjectOf } from "../document/linked-entry";
import type { JsonObject } from "../json/json-value";
import { listFileText } from "../own-lists/list-files";
import { exampleDocument } from "../templates/example";
import { freshDocument } from "../testing/documents";
import { readPhraseFile } from "./phrase-file";
import { fillTokens, unknownTokensIn } from "./phrase-tokens";
import { BUILT_IN_PHRASES, phrasesStarting, withPhrases } from "./phrases";

const read = (text: string) => readPhraseFile(new TextEncoder().encode(text)).items;

async function filled(text: string, changes: JsonObject = {}) {
  const example = await exampleDocument();
  const change = updateEntry(subjectOf(example)?.key ?? "", (entry) => ({
    ...entry,
    resource: { ...entry.resource, ...changes },
  }));
  return fillTokens(text, change(example), "2026-12-20");
}

test("tokens are filled from the document", async () => {
  expect(
    await filled("@NAME@ (@firstname@/@lastname@), @sex@, @age@, @dob@, @id@. @He@ took @his@ dose @today@. @author@"),
  ).toBe(
    "Alex Example (Alex/Example), female, 56 years, 12 Apr 1970, MRN 4471902. She took her dose 20 Dec 2026. Dr Sam Sample",
  );
  expect(await filled("@age@", { birthDate: "2026-12-19" })).toBe("1 day");
  expect(await filled("@age@", { deceasedDateTime: "2020-01-01" })).toBe("49 years");
});

test("what is not known becomes a blank, and an address stays as it is", async () => {
  const text = "@name@ @age@ @he@ @sex@ @author@ @constructor@ a@b.example, c@d.example";
  expect(fillTokens(text, await freshDocument(), "2026-12-20")).toBe(
    "*** *** *** *** *** *** a@b.example, c@d.example",
  );
  expect(unknownTokensIn(text)).toEqual(["@constructor@"]);
  expect(BUILT_IN_PHRASES.flatMap((phrase) => unknownTokensIn(phrase.text))).toEqual([]);
});

test("stated pronouns come before gender", async () => {
  const stating = (valueCodeableConcept: JsonObject) => ({
    extension: [
      {
        url: "http://hl7.org/fhir/StructureDefinition/individual-pronouns",
        extension: [{ url: "value", valueCodeableConcept }],
      },
    ],
  });
  expect(await filled("@he@ @him@ @his@", stating({ coding: [{ code: "LA29520-6" }] }))).toBe("they them their");
  expect(await filled("@he@", stating({ text: "ze/zir" }))).toBe("***");
});

test("an exact name comes first, and one's own phrase hides a built-in one", () => {
  const own = [
    { name: "ageing", text: "A" },
    { name: "Age", text: "B" },
  ];
  expect(phrasesStarting("age", own).map(({ text }) => text)).toEqual(["B", "A"]);
});

test("a second text under one name is kept under another", () => {
  const { items } = withPhrases(
    [{ name: "bp", text: "A" }],
    [
      { name: "BP", text: "B" },
      { name: "bp", text: "A" },
    ],
  );
  expect(items).toEqual([
    { name: "bp", text: "A" },
    { name: "BP-2", text: "B" },
  ]);
});

const TWO = [
  { name: "dose", text: 'Give 0,5 mg; "slowly"\nthen ***' },
  { name: "né", text: "Born" },
];

test.each([
  listFileText("phrases", TWO),
  'Name,Text\n.dose,"Give 0,5 mg; ""slowly""\nthen ***"\nné,Born\n',
  '\uFEFFsep=;\r\nMy phrases;\r\n\r\nExpansion; Shortcut \r\n"Give 0,5 mg; ""slowly""\r\nthen ***";dose\r\n;\r\nBorn;né',
  'Owner\tPhrase\tContent\nx\tdose\t"Give 0,5 mg; ""slowly""\nthen ***"\nx\tne\u0301\tBorn\u0000',
])("phrases are read as files hold them (%#)", (text) => {
  expect(read(text)).toEqual(TWO);
});

test.each([
  ["bp,Blood pressure", "No row has the headings"],
  ["Name,Text\ndose,Give 1,5 mg", "Row 2 has too many columns"],
  ['Name,Text\na,"Open\nb,c', "Row 2 has a quotation mark"],
  ["Name,Text\n5mg,Five", "Row 2: The name “5mg” must start with a letter"],
  ["Name,Text\nbp,", "Row 2: The phrase “bp” has no text"],
  [listFileText("phrases", [{ name: "a", text: 4 }]), "Phrase 1: The phrase “a” has no text"],
])("a faulty file is refused with its cause (%#)", (text, cause) => {
  expect(() => read(text)).toThrow(cause);
});
