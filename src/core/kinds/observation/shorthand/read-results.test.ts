import { expect, it } from "vitest";
import { applyEdit } from "../../../document/apply-edit";
import type { ClinicalDocument } from "../../../document/clinical-document";
import { parseEntries, validate } from "../../../index";
import { FHIR_VERSIONS, type FhirVersion } from "../../../model/definitions";
import { loadModel } from "../../../model/model";
import { LOINC } from "../../../model/versions";
import type { Region } from "../../../reading/habits";
import { applyChange, summariseDraft } from "../../../shorthand/apply-change";
import type { LineReading, Surroundings } from "../../../shorthand/line-reading";
import { readLine } from "../../../shorthand/read-line";
import { newDocument } from "../../../templates/new-document";
import { loincConcept } from "../../../templates/templates";
import { UNDERSTOOD_RESULTS } from "../../../testing/result-lines";
import { everydayRange, TESTS_WITH_EVERYDAY_RANGES } from "../vocabulary/everyday-ranges";
import { KNOWN_TESTS } from "../vocabulary/known-tests";
import { inUnit } from "./impossible-values";
import { onlyUnit } from "./missing-unit";
import { unitsOf } from "./result-units";

const now = "2026-03-10T12:00:00+00:00";

interface Quantity {
  value: number;
  comparator?: string;
  code?: string;
}

interface Concept {
  text: string;
  coding?: { code: string }[];
}

interface Observation {
  code: Concept;
  valueQuantity?: Quantity;
  valueRange?: { low: Quantity; high: Quantity };
  valueString?: string;
  valueCodeableConcept?: Concept;
  component?: { valueQuantity: Quantity }[];
  interpretation?: Concept[];
  referenceRange?: { low?: Quantity; high?: Quantity; text?: string }[];
  effectiveDateTime?: string;
  effectivePeriod?: { start?: string };
  note?: { text: string }[];
}

const amount = (own?: Quantity): string | undefined =>
  own && `${own.comparator ?? ""}${own.value} ${own.code ?? ""}`.trim();

function shown(own: Observation): string {
  const time = own.effectiveDateTime ?? own.effectivePeriod?.start;
  return [
    own.code.coding?.[0]?.code ?? own.code.text,
    amount(own.valueQuantity) ?? own.valueString ?? own.valueCodeableConcept?.text,
    own.valueRange && `${own.valueRange.low.value}..${amount(own.valueRange.high)}`,
    own.component?.map(({ valueQuantity }) => valueQuantity.value).join("/"),
    own.interpretation?.[0]?.text,
    own.referenceRange?.map(({ low, high, text }) => `(${text ?? `${low?.value}..${high?.value}`})`),
    time && `@${time === now ? "now" : time}`,
    own.note?.map(({ text }) => `[${text}]`),
  ]
    .filter(Boolean)
    .join(" ");
}

const regionOf = (cell: string | undefined): Region | undefined => (cell === "US" || cell === "GB" ? cell : undefined);

const rows = (table: string): string[][] =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split(" | "));

async function added(line: string, options: Parameters<typeof parseEntries>[2] = {}): Promise<string> {
  const { resources, question } = await parseEntries(line, "result", { now, ...options });
  // The API gives plain JSON, whose shape is what these tests check.
  return question ?? (resources as Observation[]).map(shown).join(" + ");
}

async function reading(line: string, region?: Region, others: Partial<Surroundings> = {}): Promise<LineReading> {
  const model = await loadModel("R4");
  return readLine(line, { model, now, habits: { region }, usualType: "Observation", entries: [], ...others });
}

it.each(
  rows(`
- | bp 128/76 hr 72 t 37.8c spo2 96% | 85354-9 128/76 @now + 8867-4 72 /min @now + 8310-5 37.8 Cel @now + 2708-6 96 % @now
- | her blood pressure is one twenty over eighty | 85354-9 120/80 @now
US | temperature of ninety eight point six | 8310-5 98.6 [degF] @now
US | temp 38.1 degrees | 8310-5 38.1 Cel @now
US | hemoglobin A1c was elevated at 9.4 | 4548-4 9.4 % High
- | weight 165 pounds | 29463-7 165 [lb_av] @now
- | pulse 72 and regular | 8867-4 72 /min @now [Regular]
- | sats 94% RA | 2708-6 94 % @now [RA]
- | spo2 92% on 2 L/min hr 80 | 2708-6 92 % @now [On 2 L/min] + 8867-4 80 /min @now
- | spo2 90% (target 88-92%) | 2708-6 90 % @now [Target 88-92%]
- | lying bp 130/80 standing bp 110/70 | 85354-9 130/80 @now [Lying] + 85354-9 110/70 @now [Standing]
- | ht 5'6" | 8302-2 66 [in_i] @now [Given as 5'6"]
- | ht 1.72 m | 8302-2 172 cm @now [Given as 1.72 m]
- | wt 7 lb 8 oz | 29463-7 7.5 [lb_av] @now [Given as 7 lb 8 oz]
- | wt 12 st 4 | 29463-7 172 [lb_av] @now [Given as 12 st 4]
- | gcs 14/15, pain 7 out of 10 | 9269-2 14 {score} + 72514-3 7 {score}
- | rbc 3.41 m/uL | 789-8 3.41 10*6/uL
- | plt 212 K/uL, MCHC 32.1 %, TSH 1.4 uU/ML | 26515-7 212 10*3/uL + 786-4 32.1 g% + 3016-3 1.4 uU/mL
- | 90% segs and 0% bands | 26505-8 90 % + 26508-2 0 %
- | glucose 5.5 mmol/l; glucose 99 mg/dl | 14749-6 5.5 mmol/L + 2345-7 99 mg/dL
GB | ca 2.2 mg 0.8 | 2000-8 2.2 mmol/L + 2601-3 0.8 mmol/L
GB | hb 150 | 718-7 150 g/L
GB | k 3.1 L | 2823-3 3.1 mmol/L Low
GB | be -5 | 11555-0 -5 mmol/L
- | hb 9,8 g/dl | 718-7 9.8 g/dL
- | trop i less than 0.01 ng/mL | 10839-9 <0.01 ng/mL
- | cr 1.4 mg/dL (0.6-1.2) H at 06:10 | 2160-0 1.4 mg/dL High (0.6..1.2) @2026-03-10T06:10:00+00:00
- | crp 48 mg/L (<5) | 1988-5 48 mg/L (<5)
- | Gamma-glutamyl transferase (GGT) 61 IU/L | 2324-2 61 [iU]/L
- | Triiodothyronine (T3), Free 3.1 pg/mL | 3051-0 3.1 pg/mL
- | Chloride, Urine 41 mEq/L | 2078-4 41 meq/L
- | urine bilirubin NEG mg/dL | 1977-8 Negative
- | urine rbc 3-5 #/hpf | 13945-1 3..5 /[HPF]
- | hiv negative, hbsag not detected | HIV test Negative + 5195-3 Not detected
- | sodium normal | Sodium Normal
GB | VBG: pH 7.29, lactate 3.1 | 2746-6 7.29 [pH] + 2519-7 3.1 mmol/L
GB | urinalysis: protein ++, blood trace; crp 50 | 20454-5 ++ + 5794-3 Trace + 1988-5 50 mg/L
GB | {lactoferrin} 5 ug/mL, {zeta index} 3 | Lactoferrin 5 ug/mL + Zeta index 3
- | wt 70 kg last year | 29463-7 70 kg [Last year]
- | wt 70 kg in March 2025 | 29463-7 70 kg @2025-03
- | inr 2.5 goal 2-3 | 6301-6 2.5 {INR} [Goal 2-3]
- | hr 118 last night, hr 80 now | 8867-4 118 /min [Last night] + 8867-4 80 /min [Now]
- | weight was 80 kg | 29463-7 80 kg
- | yesterday hr 72, rr 18 | 8867-4 72 /min @2026-03-09 + 9279-1 18 /min @2026-03-09
- | hr 72 rr 18 yesterday | 8867-4 72 /min @2026-03-09 + 9279-1 18 /min @2026-03-09
- | hr 72 yesterday, rr 18 | 8867-4 72 /min @2026-03-09 + 9279-1 18 /min
- | previous inr 3.9, inr 2.4 | 6301-6 3.9 {INR} [Previous] + 6301-6 2.4 {INR}
- | birth weight 3.2 kg, hc 35 cm | 8339-4 3.2 kg + 9843-4 35 cm
`),
)("%s: %s", async (region, line = "", expected) => {
  expect(await added(line, { region: regionOf(region) })).toBe(expected);
});

it.each(
  rows(`
- | hb 150 | 150 g/L
US | hb 150 | 150 g/L
GB | hb 9.5 | 9.5 g/dL
GB | albumin 3.2 | 3.2 g/dL
US | WBC 800 | 800/µL
US | glucose 5.5 | 5.5 mmol/L
GB | wt 12 | 12 kg
- | t 37.8 | 37.8 °C
- | spo2 960% | 96%
- | t 378c | 37.8 °C
- | t 98.6 c | 98.6 °F
- | bp 80/120 | 120/80
- | hr 7.2 | 72/min
- | gcs 17 | Record as typed
- | weight -2 kg | Record as typed
- | k 5.8 mg/dL | 5.8 mmol/L
- | plt 1,200 x10^9/L | 1200
- | fetal heart rate 130s | “fetal heart rate”, with no code
- | spo2 94-98% | “spo2”, with no code
- | bp <130/80 | “bp”, with no code
- | pain 3/5 | “pain”, with no code
- | trop <0.01 ng/mL | Troponin I
- | ph 5.5 | Blood pH
- | protein negative | Urine protein
GB | urine sodium 20, potassium 30 | Urine potassium
GB | CSF glucose 3.2 protein 0.4 g/L | CSF protein
GB | VBG pH 7.3, sats 60% | Venous oxygen saturation
US | digoxin 125 | 125 ng/mL
US | pt 72 | 72 seconds
GB | k 4 p 1.2 | 1.2/min
GB | k 5.8 high na 140 | k 5.8, high na 140
- | hr 72 yesterday rr 18 | hr 72, yesterday rr 18
- | hr 72, rr 18 yesterday | Yes, to all
- | hr 72 at 23:00 | yesterday at 23:00
- | inr 2.1 tomorrow | Keep as text
`),
)("%s: asks about %s, and offers %s first", async (region, line = "", label) => {
  const { ask, options } = await reading(line, regionOf(region));
  expect(ask).toBeDefined();
  expect(options[0]?.label).toBe(label);
});

it.each([
  "target spo2 94%",
  "weight 5 lb increase",
  "lost 5 kg",
  "weight down 2 kg",
  "inr goal 2-3",
  "5 kg weight loss",
])("keeps %s as text", async (line) => {
  expect(await parseEntries(line, "result", { now, region: "GB" })).toEqual({ resources: [], unread: [] });
});

it.each(
  rows(`
mother's hb 100 | mother's
cord ph 7.2 | cord
?hiv positive | ?
lactoferrin 5 ug/mL | lactoferrin
k 4.1 if haemolysed | if haemolysed
check k tomorrow | check
hb 98, 105 | 105
hiv + hbsag negative | +
hr 72 (60-110) | (60-110)
NEWS2 | NEWS2
be-5 | be-5
`),
)("adds nothing for %s, and marks %s", async (line = "", words) => {
  expect(await parseEntries(line, "result", { now, region: "GB" })).toMatchObject({ resources: [], unread: [words] });
});

it("says which unit it assumed, and assumes none when told to ask", async () => {
  expect((await reading("hb 150", "GB")).assumed).toEqual(["Hemoglobin in g/L"]);
  expect(await added("hb 150", { region: "GB", usualUnits: "ask" })).toContain("which unit");
  expect(await added("hb 15", { region: "GB", usualUnits: "conventional" })).toBe("718-7 15 g/dL");
});

it("keeps the spelling of a decimal", async () => {
  const { options } = await reading("cr 1.10 mg/dL");
  expect(options[0]?.change).toMatchObject({ drafts: [{ elements: { valueQuantity: { value: { text: "1.10" } } } }] });
});

it("times nothing now once the encounter is over", async () => {
  const { options } = await reading("hr 72", "GB", { isEncounterOver: true });
  expect(JSON.stringify(options[0])).toMatch(/data-absent-reason/);
  expect(JSON.stringify(options[0])).not.toContain("2026");
});

it("gives STU3 the codes of its own profiles", async () => {
  expect(await added("spo2 96%", { version: "STU3" })).toBe("59408-5 96 % @now");
});

it("codes a site's test as its list does, and assumes no unit", async () => {
  const list = [{ name: "Lactoferrin", coding: { system: LOINC, code: "42924-1" } }];
  const { options, assumed } = await reading("lactoferrin 5", "GB", { siteLists: () => [list] });
  const elements = { code: { coding: [{ code: "42924-1" }] }, valueQuantity: { value: 5 } };
  expect(options[0]?.change).toMatchObject({ drafts: [{ elements }] });
  expect(assumed).toEqual([]);
});

it("reads every test by its name, in every unit as a question offers it", async () => {
  const unread: string[] = [];
  for (const test of KNOWN_TESTS.filter(({ components }) => !components)) {
    for (const unit of unitsOf(test)) {
      const most = String(test.possible[unit]?.[1]);
      const code = test.variants.find(({ units }) => units.includes(unit))?.code ?? test.name;
      const typed = `${test.name}: ${onlyUnit(test) ? most : inUnit(most, unit)}`;
      if (!(await added(typed, { region: "GB" })).startsWith(`${code} ${most} ${unit}`)) unread.push(typed);
    }
  }
  expect(unread).toEqual([]);
}, 60_000);

it("has everyday ranges only for known tests, in their usual units", () => {
  const hasRange = (name: string): boolean =>
    KNOWN_TESTS.some(
      (test) => test.name === name && Object.values(test.usualUnit).every((unit) => everydayRange(test, unit)),
    );
  expect(TESTS_WITH_EVERYDAY_RANGES.filter((name) => !hasRange(name))).toEqual([]);
});

async function emptyNote(version: FhirVersion): Promise<ClinicalDocument> {
  const template = { title: "Note", type: loincConcept("34109-9", "Note"), sections: [{ title: "Results" }] };
  return newDocument(await loadModel(version), template);
}

it.each([
  ["gcs 14/15", "14/15", ""],
  ["wt 70 kg last year", "70 kg", ""],
  ["wt 70 kg in March 2025", "70 kg", "Mar 2025"],
])("shows %s on the page", async (line, value, aside) => {
  const change = (await reading(line)).options[0]?.change;
  const document = await emptyNote("R4");
  const drafts = change?.kind === "entries" ? change.drafts : [];
  expect(drafts.map((draft) => summariseDraft(document, draft))).toMatchObject([{ value, aside }]);
});

it.each(FHIR_VERSIONS)(
  "adds only what is valid in %s",
  async (version) => {
    let document = await emptyNote(version);
    for (const line of UNDERSTOOD_RESULTS) {
      const { ask, options } = await reading(line, "GB", { model: document.model });
      const change = options[0]?.change;
      expect([line, ask, change?.kind]).toEqual([line, undefined, "entries"]);
      if (change) document = applyEdit(document, applyChange(document.sections[0]?.key ?? "", change));
    }
    const errors = (await validate(document)).filter(({ severity }) => severity === "error");
    expect(errors.map(({ path }) => path)).toEqual([expect.stringContaining("author")]);
  },
  120_000,
);

it.each([
  ["iron 40, sat 75%", "sat"],
  ["sat 20%", "sat"],
  ["QRS 90, P 60", "P"],
])("asks which test a short name is in %s", async (line, name) => {
  expect((await parseEntries(line, "result", { region: "US" })).question).toBe(`Which test is “${name}”?`);
});

it("offers the oximeter's reading for sats beside a venous gas", async () => {
  const { options } = await reading("VBG pH 7.3, sats 60%", regionOf("GB"));
  expect(options.map(({ label }) => label)).toContain("SpO2");
});
