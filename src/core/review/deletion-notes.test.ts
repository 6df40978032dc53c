import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { assemble } from "../document/assemble";
import { listedEntries } from "../document/deletion";
import { deleteEntry, setEntryValue } from "../document/entry-edits";
import { rowsOf } from "../document/linked-entry";
import { includedEntries } from "../document/reachability";
import { readDocument, writeDocument, writeJson } from "../document/read-write";
import { deleteSection, moveSection, removeRow } from "../document/section-edits";
import { allSections } from "../document/section-tree";
import { edited, narrative, sectionTitled } from "../testing/documents";
import { corpusDocuments, hasTestData } from "../testing/test-data";
import { validateResource } from "../validation/validate";
import { authoringNotes } from "./authoring-notes";
import { locationAt } from "./location";
import { headingEntries, offPage } from "./off-page";
import { repairsFor } from "./repairs";

const text = readFileSync(new URL("../testing/faults/deleted-with-provenance.json", import.meta.url), "utf8");
const url = (number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;
const to = (number) => ({ reference: url(number) });
const [PATIENT, DOCTOR, HIV] = [to(1), { reference: url(2) }, { ...to(3), display: "HIV antibody" }];

/** The others get the numbers from 5 on. */
function received(others = [], change = () => {}, version = "R4") {
  const bundle = JSON.parse(text);
  bundle.entry.push(...others.map((resource, index) => ({ fullUrl: url(5 + index), resource })));
  change(bundle.entry[0].resource, bundle.entry);
  return readDocument(JSON.stringify(bundle), { version });
}
const inPlan = (header) => (header.section[0].entry = [to(5)]);
const asEncounter = (header) => (header.encounter = to(5));
const withoutSection = (document) => deleteSection(sectionTitled(document, "Serology").key)(document);
const withoutRow = (document) => removeRow(sectionTitled(document, "Serology").key, 0)(document);
const notesOf = (document) => authoringNotes(document).filter(({ rule }) => rule === "deleted-content");
const repaired = (document, { repairs }, label) =>
  edited(document, repairs.find((repair) => repair.label === label).edit);
const errorsOf = async (document) =>
  (await validateResource(assemble(document), document.model))
    .filter(({ severity }) => severity === "error")
    .map(({ rule }) => rule);
const resources = (document) => assemble(document).entry.map(({ resource }) => resource);

const report = { resourceType: "DiagnosticReport", status: "final", code: { text: "Screen" }, result: [HIV] };
const encounter = { resourceType: "Encounter", status: "finished", class: { code: "IMP" } };
const order = { resourceType: "MedicationRequest", status: "active", intent: "order", subject: PATIENT };
const provenance = { resourceType: "Provenance", recorded: "2026-03-02T10:00:00Z", agent: [{ who: DOCTOR }] };

describe.each([
  ["section", withoutSection],
  ["row", withoutRow],
])("a deleted %s leaves the file", (_, remove) => {
  test.each([
    ["a Provenance", []],
    ["a Provenance of more", [{ ...provenance, target: [HIV, PATIENT] }]],
    ["a Provenance of its Provenance", [{ ...provenance, target: [to(4)] }]],
    [
      "a List",
      [
        {
          resourceType: "List",
          status: "current",
          mode: "working",
          text: narrative("HIV antibody"),
          entry: [{ item: HIV, date: "2026" }],
        },
      ],
      (header) => (header.event = [{ detail: [to(5)] }]),
    ],
    ["an unlisted report", [{ ...report, subject: PATIENT }]],
    [
      "the Encounter",
      [{ ...encounter, reasonReference: [HIV], diagnosis: [{ condition: HIV, rank: 1 }] }],
      asEncounter,
    ],
    [
      "the Encounter in R5",
      [
        {
          resourceType: "Encounter",
          status: "completed",
          reason: [{ use: [{ text: "Chief" }], value: [{ concept: { text: "HIV antibody" }, reference: HIV }] }],
        },
      ],
      asEncounter,
      "R5",
    ],
    [
      "a reason",
      [{ ...order, medicationCodeableConcept: { text: "Aspirin" }, reasonReference: [HIV] }],
      (header) => header.section.push({ title: "Medicines", entry: [to(5)] }),
    ],
    [
      "an extension",
      [{ ...encounter, extension: [{ url: "http://example.org/why", valueReference: HIV }] }],
      asEncounter,
    ],
    ["an event", [], (header) => (header.event = [{ detail: [HIV] }])],
    ["a second copy", [], (_, entry) => entry.push(entry[3])],
  ])(
    "although %s points at it",
    async (_, others, change = () => {}, version = "R4") => {
      const document = await received(others, change, version);
      const after = await edited(document, remove);
      for (const format of ["json", "xml"]) {
        expect(await writeDocument(after, { format })).not.toMatch(new RegExp(`HIV|Reactive|${url(3)}|${url(4)}`));
      }
      expect(notesOf(after)).toEqual([]);
      expect(await errorsOf(document)).toEqual(expect.arrayContaining(await errorsOf(after)));
    },
    30_000,
  );

  test("when it was opened as XML", async () => {
    const document = await readDocument(await writeDocument(await received(), { format: "xml" }));
    expect(await writeDocument(await edited(document, remove), { format: "xml" })).not.toMatch(/HIV|Provenance/);
  });

  test("with the members of its report, and what is contained for it", async () => {
    const document = await received([report, { ...encounter, reasonReference: [HIV] }], (header) => {
      header.section[1].entry = [to(5)];
      header.encounter = to(6);
    });
    expect(writeJson(await edited(document, remove))).not.toMatch(/HIV|Screen/);
    const containing = await received([], (header, entry) => {
      header.contained = [{ ...entry.splice(3)[0].resource, id: "hiv" }];
      header.section[1].entry = [{ reference: "#hiv" }];
    });
    expect(writeJson(await edited(containing, remove))).not.toMatch(/HIV|contained/);
  });
});

test("a record that another section lists stays, with its links and without a warning", async () => {
  const document = await received([], (header) => (header.section[0].entry = [HIV]));
  const after = await edited(document, withoutSection);
  expect([resources(after).slice(1), notesOf(after)]).toEqual([resources(document).slice(1), []]);
  const moved = await edited(await received(), (current) =>
    moveSection(current.sections[1].key, { index: 0 })(current),
  );
  expect(resources(moved)).toHaveLength(5);
});

test("a medicine never loses its drug: the drug stays, and Checks says why", async () => {
  const drug = { resourceType: "Medication", code: { text: "Dolutegravir" } };
  const document = await received([{ ...order, medicationReference: to(6) }, drug], (header) => {
    inPlan(header);
    header.section[1].entry = [to(6)];
  });
  const after = await edited(document, withoutRow);
  expect(resources(after).slice(-2)).toEqual(resources(document).slice(-2));
  expect(notesOf(after).map(({ message }) => message)).toEqual([
    expect.stringMatching(/^“Dolutegravir” was deleted, and is still in the file because/),
  ]);
});

test("pictures go with the section that alone shows them", async () => {
  const picture = { resourceType: "Binary", contentType: "image/png", data: "AAAA" };
  const document = await received([picture, { ...picture, data: "CCCC" }], (header) => {
    header.contained = [{ ...picture, id: "scan", data: "BBBB" }];
    header.section[0].text = narrative(`<img src="${url(6)}"/>`);
    header.section[1].text = narrative(`<img src="${url(5)}"/><img src="#scan"/><img src="${url(6)}"/>`);
  });
  expect(writeJson(await edited(document, withoutSection)).match(/AAAA|BBBB|CCCC/g)).toEqual(["CCCC"]);
});

describe("Checks names what repeats a deleted record", () => {
  const repeat = narrative("<p>hiv <b>antibody</b>: reactive</p>");
  test.each([
    ["the document's text", [], (header) => (header.text = repeat), "Write the text anew"],
    ["the patient's text", [], (_, entry) => (entry[1].resource.text = repeat), "Write the text anew"],
    [
      "a link that leads nowhere",
      [{ ...encounter, reasonReference: [{ ...HIV, reference: "Observation/9" }] }],
      asEncounter,
      "Remove the mention",
    ],
    [
      "a copy in no section",
      [{ resourceType: "Observation", code: { text: "HIV antibody" } }],
      () => {},
      "Remove it from the file",
    ],
    [
      "a contained copy",
      [
        {
          ...encounter,
          contained: [{ resourceType: "Observation", id: "c", code: { text: "HIV antibody" } }],
          reasonReference: [{ reference: "#c" }],
        },
      ],
      asEncounter,
    ],
    ["another section's text", [], (header) => (header.section[0].text = repeat)],
  ])("in %s", async (_, others, change, repair = undefined) => {
    const after = await edited(await received(others, change), withoutSection);
    const [note, ...more] = notesOf(after);
    expect([note.message, more]).toEqual(["This still mentions “HIV antibody”, which you deleted.", []]);
    expect(notesOf(await repaired(after, note, "Let it stay"))).toEqual([]);
    if (repair) expect(writeJson(await repaired(after, note, repair))).not.toMatch(/hiv/i);
  });

  test("in its own section's text, in whatever words", async () => {
    const after = await edited(
      await received([], (header) => (header.section[1].text = narrative("VIH positif"))),
      withoutRow,
    );
    expect(authoringNotes(after).map(({ message }) => message)).toEqual([
      expect.stringContaining("may still mention “HIV antibody”"),
    ]);
  });

  test("in an attached rendering", async () => {
    const rendering = {
      resourceType: "DocumentReference",
      status: "current",
      content: [{ attachment: { contentType: "application/pdf", data: "JVBERi0=" } }],
    };
    const after = await edited(
      await received([rendering], (header) => (header.event = [{ detail: [to(5)] }])),
      withoutSection,
    );
    expect(offPage(after).files).toMatchObject([{ text: "application/pdf · 1 kB" }]);
    expect(notesOf(after)[0].message).toContain("may still show “HIV antibody”");
    expect(writeJson(await repaired(after, notesOf(after)[0], "Remove it from the file"))).not.toContain("JVBER");
  });

  test("by its value, where another result has its name", async () => {
    const earlier = {
      resourceType: "Observation",
      status: "final",
      code: { text: "HIV antibody" },
      valueString: "Negative",
    };
    const withText = async (words) =>
      edited(
        await received([earlier], (header) => {
          header.section[1].entry.push(to(5));
          header.text = narrative(words);
        }),
        withoutRow,
      );
    expect(notesOf(await withText("HIV antibody negative"))).toEqual([]);
    expect(notesOf(await withText("HIV antibody negative, then reactive"))).toHaveLength(1);
  });

  test("and the sentences of a deleted section", async () => {
    const words = narrative("<p>She asked that her partner not be told.</p>");
    const after = await edited(
      await received([], (header) => (header.text = header.section[1].text = words)),
      withoutSection,
    );
    expect(notesOf(after)[0].message).toContain("repeats words from “Serology”");
  });
});

test("a record that a form unlinks is named while its Provenance keeps it", async () => {
  const document = await received([report], (header) => (header.section[1].entry = [to(5)]));
  const after = await edited(document, setEntryValue(document.entries[5].key, ["result"], undefined));
  expect(offPage(after).records.map(({ text }) => text)).toContainEqual(
    expect.stringMatching(/HIV antibody.*Reactive/),
  );
  expect(writeJson(await repaired(after, notesOf(after)[0], "Remove it from the file"))).not.toMatch(/HIV|Provenance/);
});

test("a record in no section can be deleted, unless the heading needs it", async () => {
  const document = await received([{ ...encounter, reasonReference: [HIV] }], (header) => {
    asEncounter(header);
    header.section.pop();
  });
  expect(writeJson(await edited(document, deleteEntry(document.entries[3].key)))).not.toMatch(/HIV|Provenance/);
  expect(await edited(document, deleteEntry(document.entries[5].key))).toBe(document);
});

test("the review lists what is off the page, and not what the heading shows", async () => {
  const request = { resourceType: "CommunicationRequest", status: "active", recipient: [DOCTOR] };
  const stay = { ...encounter, location: [{ location: to(6) }], reasonReference: [HIV] };
  const document = await received(
    [stay, { resourceType: "Location", name: "Ward 7", text: narrative("Locked ward") }, request],
    (header) => {
      asEncounter(header);
      header.event = [{ detail: [to(7)] }];
      header.section.pop();
    },
  );
  expect([...headingEntries(document)].map(({ resource }) => resource.resourceType).sort()).toEqual([
    "CommunicationRequest",
    "Composition",
    "Encounter",
    "Location",
    "Practitioner",
  ]);
  const { records, texts } = offPage(document);
  expect([records.length, records[0].text, texts]).toEqual([
    2,
    expect.stringContaining("Reactive"),
    [{ label: "Ward 7", text: "Locked ward" }],
  ]);
});

const lost = { reference: url(99) };
test.each([
  [
    "orphan",
    [{ resourceType: "Basic", code: { text: "Stray" } }],
    () => {},
    ["Show it in a new section", "Remove it from the file"],
  ],
  [
    "unlisted-entry",
    [{ ...report, subject: PATIENT }],
    () => {},
    ["Show it in a new section", "Remove it from the file"],
  ],
  ["reference-dangling", [], (header) => header.section[1].entry.push(lost), ["Remove the row"]],
  ["reference-dangling", [], (header) => (header.author = [lost]), ["Mark it as unknown"]],
  ["reference-dangling", [], (_, entry) => (entry[3].resource.subject = lost), ["Mark it as unknown"]],
  [
    "reference-dangling",
    [],
    (_, entry) => (entry[3].resource.performer = [{ ...lost, display: "Dr Gone" }]),
    ["Keep its name, without the link", "Remove the link"],
  ],
  ["ref-1", [], (_, entry) => (entry[3].resource.specimen = { reference: "#gone" }), ["Remove the link"]],
  [
    "dom-3",
    [],
    (header) => (header.contained = [{ resourceType: "Basic", id: "b", code: { text: "Stray" } }]),
    ["Remove it from the file"],
  ],
])(
  "one click repairs %s (%#)",
  async (rule, others, change, labels) => {
    const document = await received(others, change);
    const findings = async (of) =>
      (await validateResource(assemble(of), of.model)).filter((finding) => finding.rule === rule);
    const [finding] = await findings(document);
    const repairs = repairsFor(rule, locationAt(document, finding.location), document);
    expect(repairs.map(({ label }) => label)).toEqual(labels);
    for (const { edit } of repairs) {
      const after = await edited(document, edit);
      expect([await findings(after), await errorsOf(after)]).toEqual([[], []]);
    }
  },
  30_000,
);

/** Spread over the list, so that a document of thousands of rows takes seconds. */
const sample = (items, most) => items.filter((_, index) => index % Math.ceil(items.length / most) === 0);

describe.skipIf(!hasTestData)("public documents", () => {
  test.each(corpusDocuments())(
    "$name: what is deleted is gone, or Checks names it",
    async ({ path }) => {
      const document = await readDocument(readFileSync(path));
      const sections = allSections(document.sections).map(({ section }) => section);
      const deletions = [
        ...sample(sections, 40).map((section) => [
          deleteSection(section.key),
          allSections([section]).flatMap((inner) => rowsOf(document, inner.section)),
        ]),
        ...sample(
          sections.flatMap((section) =>
            rowsOf(document, section).map((row) => [removeRow(section.key, row.index), [row]]),
          ),
          40,
        ),
      ];
      for (const [edit, rows] of deletions) {
        const after = applyEdit(document, edit);
        const included = new Set(includedEntries(after).map(({ key }) => key));
        const shown = new Set([...listedEntries(after)].map(({ key }) => key));
        const notes = authoringNotes(after);
        const json = JSON.stringify(assemble(after));
        for (const { entry, summary } of rows.filter((row) => row.entry && !shown.has(row.entry.key))) {
          if (included.has(entry.key)) {
            expect(
              notes.some(({ rule, where }) => rule === "deleted-content" && where.key === entry.key),
              summary.name,
            ).toBe(true);
          } else if (
            entry.frame.fullUrl &&
            document.entries.filter(({ frame }) => frame.fullUrl === entry.frame.fullUrl).length === 1
          ) {
            expect(json.includes(`"reference":"${entry.frame.fullUrl}"`), summary.name).toBe(false);
          }
          const name = entry.resource.code?.text;
          const hasNamesake = [...listedEntries(after)].some((other) =>
            JSON.stringify(other.resource.code)?.includes(JSON.stringify(name)),
          );
          if (
            typeof name === "string" &&
            !hasNamesake &&
            [`"${name}"`, `>${name}<`].some((words) => json.includes(words))
          ) {
            expect(
              notes.some(({ message }) => message.includes(`“${summary.name}”`) || /and \d+ more/.test(message)),
              summary.name,
            ).toBe(true);
          }
        }
      }
    },
    300_000,
  );
});
