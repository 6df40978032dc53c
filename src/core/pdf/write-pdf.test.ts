import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { readDocument, writeJson } from "../document/read-write";
import { exampleDocument } from "../templates/example";
import { foreignDocument, narrative } from "../testing/documents";
import { safeLetterOf } from "./safe-letter";
import { misplacedText, missingWords } from "./testing/page-faults";
import { openPdf, readPages } from "./testing/read-pages";
import {
  AWKWARD,
  DISCHARGE,
  generated,
  group,
  letterWith,
  PICTURE,
  row,
  section,
  times,
} from "./testing/sample-letters";
import { writeLetterPdf, writePdf } from "./write-pdf";

const pagesOf = async (letter) => readPages(await writeLetterPdf(letter, "{}"));
const noted = (xhtml: string, changes = {}) => letterWith([section("Notes", xhtml)], changes);
const textOf = async (xhtml: string) => (await pagesOf(noted(xhtml))).map(({ body }) => body).join("\n");
const filler = (lines: number) => times(lines, (line) => `<div>filler${line}</div>`);

async function tagsOf(xhtml: string) {
  const page = await (await openPdf(await writeLetterPdf(noted(xhtml), "{}"))).getPage(1);
  const all = (node) => [node, ...(node.children ?? []).flatMap(all)];
  return { tags: all(await page.getStructTree()).filter(({ role }) => role), links: await page.getAnnotations() };
}

describe("nothing is lost", () => {
  it.each(Object.entries(AWKWARD))("from %s", async (_, xhtml) => {
    const pages = await pagesOf(noted(xhtml));
    expect(missingWords(noted(xhtml), pages)).toEqual([]);
    expect(misplacedText(pages)).toEqual([]);
  });

  it("and a word that was lost would be noticed, even one that stands elsewhere too", async () => {
    expect(missingWords(noted("<p>5 mg then 5 mg</p>"), await pagesOf(noted("<p>5 mg then mg</p>")))).toEqual(["5"]);
  });

  it.each([0, 1, 2, 4, 7])("from a heading of %i blocks", async (count) => {
    const blocks = Array.from({ length: count }, (_, index) => ({
      label: `Label${index}`,
      lines: [
        `Name${index}`,
        `urn:uuid:00000000-0000-4000-8000-00000000000${index}`,
        times(index * 9, (at) => `w${at} `),
      ],
    }));
    const letter = { ...DISCHARGE, heading: { ...DISCHARGE.heading, blocks, title: times(30, () => "Long title ") } };
    const pages = await pagesOf(letter);
    expect([...missingWords(letter, pages), ...misplacedText(pages)]).toEqual([]);
  });

  it("from any nesting of tables, lists and text", async () => {
    const words = fc.nat(60).map((count) => times(count, (at) => `${at * 125} word${at} `));
    const span = fc.constantFrom("", "", ' colspan="2"', ' rowspan="2"', ' rowspan="3" colspan="3"');
    const some = (part, maxLength: number) => fc.array(part, { maxLength }).map((parts) => parts.join(""));
    const flow = fc.memo((depth) => {
      if (depth <= 1) return words;
      const cell = fc.tuple(span, flow(depth - 1)).map(([spans, text]) => `<td${spans}>${text}</td>`);
      const rows = some(
        some(cell, 4).map((cells) => `<tr>${cells}</tr>`),
        3,
      );
      return fc.oneof(
        words.map((text) => `<p><small>${text}</small></p>`),
        rows.map((all) => `<table><thead><tr><th>Head</th></tr></thead>${all}</table>`),
        some(
          flow(depth - 1).map((item) => `<li>${item}</li>`),
          3,
        ).map((items) => `<ol>${items}</ol>`),
      );
    });
    const isWhole = fc.asyncProperty(some(flow(4), 3), async (xhtml) => {
      const pages = await pagesOf(noted(xhtml));
      expect([...missingWords(noted(xhtml), pages), ...misplacedText(pages)]).toEqual([]);
    });
    await fc.assert(isWhole, { numRuns: 40, seed: 1, endOnFailure: true });
  });
});

describe("text means what it meant", () => {
  it.each([
    ['11 ×10<sup>9</sup>/L and 10<span style="vertical-align: super">-3</span>', "11 ×10⁹/L and 10⁻³"],
    ["CO<sub>2</sub>", "CO₂"],
    ["2x3, &lt;-1, 1/2 and -> stay as typed", "2x3, <-1, 1/2 and -> stay as typed"],
    ["5\u009610 mg", "5\uFFFD10 mg"],
    ["µg μg A А Α Ω", "µg μg A А Α Ω"],
    ["Лихорадка, Πυρετός, Nguye\u0302\u0303n, ≤ ≥ ° ± → ↓ ☑ ☐", "Лихорадка, Πυρετός, Nguyễn, ≤ ≥ ° ± → ↓ ☑ ☐"],
    ['<ol start="3" type="A"><li>c</li><li value="27">aa</li></ol>', "C. c\nAA. aa"],
    ['<ol type="i"><li value="14">x<ol><li>y</li></ol></li></ol>', "xiv. x\n1. y"],
  ])("%s", async (xhtml, expected) => expect(await textOf(xhtml)).toContain(expected));

  it("a unit is never put in capitals", async () => {
    const [page] = await pagesOf(letterWith([generated("Doses", `<table>${group("New")}${group("In µg")}</table>`)]));
    expect(page.body).toContain("NEW\nIn µg");
  });

  it.each([
    "<del>50 mg</del>",
    '<span class="strikethrough">50 mg</span>',
    '<p style="text-decoration: underline line-through"><b>50 mg</b></p>',
    '<table><tr class="strikethrough"><td>50 mg</td></tr></table>',
  ])("%s is struck out", async (xhtml) => {
    expect((await tagsOf(`${xhtml} 5 mg`)).tags.flatMap(({ alt }) => alt ?? [])).toEqual(["Struck out: 50 mg"]);
  });

  it("print-words.json keeps its numbers and names whole", async () => {
    const document = await readDocument(readFileSync("src/core/testing/faults/print-words.json"));
    const pages = await readPages(await writePdf(document));
    expect(pages[0].body.split("\n")).toEqual(expect.arrayContaining(["Ferritin", "12500", "Hydroxyzine"]));
    expect(missingWords(safeLetterOf(document), pages)).toEqual([]);
  });

  it.each(["12500 mg", "12 500 units", "1 1/2 tablets", "< 5 mmol/L", "11.1 ×10⁹/L", "Co-amoxiclav", "vitamin\u00A0D"])(
    "%s is on one line wherever it falls",
    async (whole) => {
      const written = whole.replace("<", "&lt;");
      const lines = times(40, (shift) => `<p>${times(80 + shift, () => "i ")}${written} end</p>`);
      const text = await textOf(
        `${lines}<table>${row(
          written,
          times(200, () => "wide "),
        )}</table>`,
      );
      expect(text.split(whole.replace("\u00A0", " "))).toHaveLength(42);
    },
  );

  it("a wide table is shrunk, then turned, then printed in parts that each name their rows", async () => {
    const pagesFor = (name: string) => pagesOf(noted(AWKWARD[name]));
    const isTurned = ({ width, height }) => width > height;
    expect((await pagesFor("a table to shrink")).map(isTurned)).toEqual([false]);
    expect((await pagesFor("a table to turn")).map(isTurned)).toEqual([false, true]);
    const [, page] = await pagesFor("very many columns");
    expect(page.body).toContain("12759 mg");
    expect(page.artifacts.match(/Analyte2/g)).toHaveLength(3);
  });

  it.each([40, 100, 140])("columns made of %i spaces stay on their lines", async (spaces) => {
    const indent = "\t".repeat(8);
    const xhtml = `<pre>\n${indent}Sodium${" ".repeat(spaces)}140\n${indent}Urea  ${" ".repeat(spaces)}5.1\n${indent}</pre>`;
    const pages = await pagesOf(noted(xhtml));
    const at = (word: string) => pages.at(-1).texts.find(({ text }) => text.includes(word));
    expect([at("140").y, at("5.1").y]).toEqual([at("Sodium").y, at("Urea").y]);
    expect(at("140").right).toBeCloseTo(at("5.1").right, 1);
    expect(misplacedText(pages)).toEqual([]);
  });

  it("tags headings, lists, tables, links and pictures", async () => {
    const { tags, links } = await tagsOf(
      `<h4>Part</h4><ul><li><a href="https://example.org/">far</a></li></ul>
      <table><tr><th>A</th></tr>${row(`<img src="${PICTURE}" alt="Rash"/><img src="data:image/png;base64,AAAA" alt="Scar"/>`)}</table>`,
    );
    expect(
      tags
        .map(({ role }) => role)
        .filter((role) => role !== "P")
        .join(" "),
    ).toBe("Root Document H1 Sect H2 H3 L LI Lbl LBody Link Table TR TH TR TD Figure");
    expect(tags.find(({ role }) => role === "Figure").alt).toBe("Rash");
    expect(links.map(({ url }) => url)).toEqual(["https://example.org/"]);
    expect(await textOf(AWKWARD.pictures)).toContain("[Image not shown: Broken] [Image not shown: Far]");
  });
});

describe("pages", () => {
  it("each names the patient, its number and a draft", async () => {
    const pages = await pagesOf(noted(filler(130), { pageMarks: { patient: "EXAMPLE, Alex", status: "Draft" } }));
    expect(pages).toHaveLength(3);
    for (const [index, { artifacts }] of pages.entries())
      for (const mark of ["EXAMPLE, Alex", "DRAFT", `Page ${index + 1} of 3`]) expect(artifacts).toContain(mark);
  });

  it("each warns of a document that was entered in error", async () => {
    const pages = await pagesOf(noted(filler(70), { isEnteredInError: true }));
    expect(pages.map(({ artifacts }) => artifacts.includes("ENTERED IN ERROR. Do not use"))).toEqual([true, true]);
    expect(misplacedText(pages)).toEqual([]);
  });

  it("repeat the section, the table's head and the group", async () => {
    const table = `<table><thead><tr><th>Medicine</th><th>Dose</th><th>Why</th></tr></thead>
      ${group("New")}${row("a", "b", "c")}${group("Do not take")}${times(50, (at) => row(`drug${at}`, "5 mg", ""))}</table>`;
    const [, second] = await pagesOf(letterWith([generated("Medicines", table)]));
    expect(second.artifacts).toContain("Medicines (continued)\nMedicine\nDose\nWhy\nDO NOT TAKE");
  });

  it("never end after a heading or inside a row, nor leave a line or the sign-off alone", async () => {
    const lastPages = new Set<string>();
    for (let lines = 26; lines < 46; lines++) {
      const table = `<table><thead><tr><th>Head</th></tr></thead>${group("Group")}${row("rowA<br/>rowB")}</table>`;
      const sections = [
        section("First", filler(lines)),
        generated("Second", table),
        section("Third", "1a<br/>2a<br/>3a<br/>4a<br/>5a"),
      ];
      const [first, second] = await pagesOf(letterWith(sections));
      if (!second) continue;
      expect(first.body).toMatch(/(filler\d+|rowB|2a)$/);
      lastPages.add(second.body.split("\n")[0].replace(/filler\d+/, "filler"));
    }
    expect([...lastPages]).toEqual(["3a", "Third", "Second", "filler"]);
  });

  it("keep a short table's groups together, and a section's last line with the one before", async () => {
    const some = (name: string) => group(name) + times(3, (at) => row(`${name}${at}`, "5 mg", ""));
    const medicines = generated("Medicines", `<table>${some("Take")}${some("Stop")}</table>`);
    const starts = new Set<number>();
    for (let lines = 28; lines < 46; lines++) {
      const [, second] = await pagesOf(letterWith([section("First", filler(lines)), medicines]));
      starts.add(second.body.split("\n").indexOf("Medicines"));
    }
    expect([...starts].slice(0, 3)).toEqual([0, 2, 3]);
  });

  it("are A4 unless US Letter is asked for", async () => {
    const document = await exampleDocument();
    expect((await readPages(await writePdf(document)))[0]).toMatchObject({ width: 595.28, height: 841.89 });
    expect((await readPages(await writePdf(document, { paper: "Letter" })))[0]).toMatchObject({
      width: 612,
      height: 792,
    });
  });
});

describe("the file", () => {
  it("has the title, the language and the exact JSON", async () => {
    const document = await exampleDocument();
    const file = await openPdf(await writePdf(document));
    const { language, heading } = safeLetterOf(document);
    expect((await file.getMetadata()).info).toMatchObject({ Title: heading.title, Language: language });
    expect(new TextDecoder().decode((await file.getAttachments())["document.json"].content)).toBe(writeJson(document));
  });

  it("says signed only of a document with a signature", async () => {
    const bundle = JSON.parse(writeJson(await exampleDocument()));
    const footerWith = async (signature) =>
      (await readPages(await writePdf(await readDocument(JSON.stringify({ ...bundle, signature })))))[0].artifacts;
    expect(await footerWith(undefined)).toContain("carries the FHIR document");
    expect(await footerWith({ who: { display: "Dr Named" } })).toContain("carries the FHIR document");
    expect(await footerWith({ sigFormat: "application/jose", data: "AAAA" })).toContain("the signed FHIR document");
  });

  it.each([
    ["発熱あり", "Chinese or Japanese"],
    ["حمى and חום", "Arabic, Hebrew"],
    ["열", "Korean"],
    ["बुखार", "Devanagari"],
    ["Better 🙂", "emoji"],
    ["\uF0FC done", "the character U+F0FC"],
  ])("is not made of %s, and the message names %s and points to printing", async (text, scripts) => {
    const document = await foreignDocument([{ title: "Notes", text: narrative(text) }]);
    await expect(writePdf(document)).rejects.toThrow(`: ${scripts}. Print the document instead`);
  });

  it("is not made when only the margin has such a script", async () => {
    const letter = { ...DISCHARGE, pageMarks: { patient: "山田", status: "" } };
    await expect(writeLetterPdf(letter, "{}")).rejects.toThrow("Chinese or Japanese");
  });
});
