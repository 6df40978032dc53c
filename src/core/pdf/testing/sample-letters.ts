/** Fictitious letters as plain data, and narrative of every awkward kind. */

import { safeNodes } from "../../xhtml/safe-html";
import { parseXhtml } from "../../xhtml/xhtml-parser";
import { repairXhtml } from "../../xhtml/xhtml-repair";
import type { SafeLetter, SafeSection } from "../safe-letter";

export const times = (count: number, make: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => make(index)).join("");

/** As a stranger wrote it. */
export function section(heading: string, xhtml: string, depth = 0): SafeSection {
  return { depth, heading, parts: [{ nodes: safeNodes(repairXhtml(parseXhtml(`<div>${xhtml}</div>`))) }] };
}

/** As the composer generates it. */
export function generated(heading: string, xhtml: string): SafeSection {
  return { depth: 0, heading, parts: [{ nodes: parseXhtml(`<div class="fhir-composer-generated">${xhtml}</div>`) }] };
}

export const group = (name: string, more = ""): string =>
  `<tr><th colspan="3" class="letter-group${more}">${name}</th></tr>`;
export const row = (...cells: string[]): string => `<tr>${cells.map((cell) => `<td>${cell}</td>`).join("")}</tr>`;

export function letterWith(sections: readonly SafeSection[], changes: Partial<SafeLetter> = {}): SafeLetter {
  return {
    language: "en",
    isEnteredInError: false,
    isSigned: true,
    heading: {
      letterhead: {
        name: "Example General Hospital",
        unit: "Cardiology, Ward 7",
        contacts: ["1 Fictitious Road, Exampleton", "01632 960000"],
      },
      title: "Discharge summary",
      marks: ["Restricted"],
      blocks: [
        {
          label: "Patient",
          lines: ["EXAMPLE, Alex", "Female, born 12 Apr 1970 (56 y)", "MRN 4471902", "2 Sample Street, Exampleton"],
        },
        { label: "To", lines: ["Dr Pat Placeholder", "Sample Surgery", "3 Pretend Lane, Exampleton"] },
        {
          label: "Admission",
          lines: ["12 to 16 Dec 2026", "Emergency, Ward 7", "Under Dr Kim Specimen", "Discharged home"],
        },
      ],
      lines: [],
      furtherDetails: [],
    },
    preface: [],
    sections,
    signOff: {
      lines: [
        { lead: "Signed by Dr Sam Sample", rest: ", 16 Dec 2026 15:10" },
        { lead: "", rest: "Also attested by Dr Kim Specimen, 16 Dec 2026 14:55" },
      ],
    },
    pageMarks: { patient: "EXAMPLE, Alex · born 12 Apr 1970 · MRN 4471902 · Restricted", status: "" },
    ...changes,
  };
}

export const DISCHARGE = letterWith([
  section(
    "Actions for you",
    "<ol><li>Recheck renal function in one week.</li><li>HbA1c is pending. We will write with the result.</li></ol>",
  ),
  generated(
    "Diagnoses",
    "<p><b>Non-ST elevation myocardial infarction</b> (principal)</p><p>Ruled out: pulmonary embolism.</p>",
  ),
  generated("Allergies", '<p><b class="letter-alert">Penicillin</b>: rash <small>Recorded 2019</small></p>'),
  section(
    "Hospital course",
    "<p>Two hours of chest pain, with inferior changes on the ECG. A drug-eluting stent was placed in the right coronary artery on 13 Dec. Creatinine rose after contrast and settled with fluids.</p>",
  ),
  generated(
    "Medicines",
    `<table class="letter-table"><thead><tr><th>Medicine</th><th>Dose</th><th>Why</th></tr></thead><tbody>
    ${group("New")}${row("<b>Clopidogrel</b>", "75 mg - once a day - for 1 year", "For stent")}
    ${group("Changed")}${row("<b>Ramipril</b>", "5 mg - once a day", "Was 2.5 mg. For blood pressure")}
    ${group("Do not take", " letter-alert")}${row("<b>Metformin</b>", "On hold (was 1 g - twice a day)", "Until renal function is rechecked")}
    ${row("<b>Ibuprofen</b>", "Stopped", "Because of kidney injury")}</tbody></table>`,
  ),
  generated(
    "Results",
    `<table class="letter-table">${row("Haemoglobin", "150 g/L", "")}${row("Creatinine", "<b>142 µmol/L, above range</b>", "45 to 84")}</table>`,
  ),
]);

/** Eight red pixels by eight. */
export const PICTURE =
  "data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAYAAADED76LAAAAEklEQVR4nGM4wcDwHx9mGBkKAJbOccHfUVJTAAAAAElFTkSuQmCC";

const wide = (columns: number): string =>
  `<table><tr><th>Test</th>${times(columns, (column) => `<th>Day${column}</th>`)}</tr>
  ${times(3, (line) => `<tr><td>Analyte${line}</td>${times(columns, (column) => `<td>${12500 + line * 100 + column} mg</td>`)}</tr>`)}</table>`;

export const AWKWARD: Readonly<Record<string, string>> = {
  "styled text": `<h1>Top</h1><p><b>bold <i>both</i></b> <u>under</u> <del>50 mg</del> <span style="color: red; background: yellow">marked</span>
    11 ×10<sup>9</sup>/L, CO<sub>2</sub>, 1<sup>st</sup>, <q>quoted</q>, <a href="https://example.org/é">a link</a>, <code>code <b>bold</b></code>,
    <span lang="de">Übelkeit</span><br/>after a break</p><hr/><h4>Lower</h4><blockquote><p>Said</p></blockquote><dl><dt>Term</dt><dd>Meaning</dd></dl>
    <pre>Na\t140\n  K\t4.1\n└─ end</pre><p style="text-align: right">Right</p>`,
  "scripts and symbols":
    "<p>Nguyễn Łukasz Şahin Ødegård. Πυρετός ἀρχή. Лихорадка їжак. µ μ ≤ ≥ × ⁹ ° ± → ↓ ☑ ☐ ♀ ½ <b>≥ ☑ Жω</b> <i>≥ ☑ Жω</i></p>",
  lists: `<ol start="9"><li>nine<ul><li>in<ul><li>deeper</li></ul></li></ul></li><li><p>ten</p><ol type="i"><li>one</li><li value="4">four</li></ol></li><li></li></ol>`,
  "lists nested very deep": `${times(60, (level) => `<ul><li>level${level} `)}${times(60, () => "</li></ul>")}`,
  spans: `<table><caption>Spans</caption><tfoot>${row("foot")}</tfoot><tr><th rowspan="2">A</th><th colspan="2">B</th></tr><tr><th>C</th><th>D</th></tr>
    <tr style="background-color: #ffd"><td>e</td><td rowspan="9">f</td><td>g</td></tr><tr><td colspan="999">h</td><td>i</td></tr><tr></tr></table><table></table>`,
  "a table in a table": `<table>${row("Outer", `<table><tr><th>Inner</th><th>Head</th></tr>${times(70, (line) => row(`inner${line}`, "5 mg"))}</table>`)}</table>`,
  "a row taller than a page": `<table><tr><th>One</th><th>Two</th></tr>${row(
    times(900, (word) => `left${word} `),
    `<small>${times(1200, (word) => `right${word} `)}</small>`,
  )}${row("after", "it")}</table>`,
  "a table to shrink": wide(10),
  "a table to turn": wide(15),
  "very many columns": wide(60),
  "a word longer than a line": `<p>${times(300, (part) => `w${part}`)}</p><table>${row(`https://example.org/${times(60, (part) => `path${part}/`)}`, "12500")}</table>`,
  pictures: `<p><img src="${PICTURE}" alt="A red square" width="60"/> <a href="https://example.org/"><img src="${PICTURE}" height="999"/></a>
    <img src="data:image/png;base64,AAAA" alt="Broken"/> <img src="https://example.org/far.png" alt="Far"/></p>`,
};
