import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { newDocument } from "../document/new-document";
import { loincConcept } from "../document/templates";
import { stringifyJson } from "../formats/json-text";
import { validate } from "../index";
import { FHIR_VERSIONS } from "../model/definitions";
import { loadModel } from "../model/model";
import { fuzzRun } from "../testing/fuzz";
import { applyChange, summariseDraft } from "./apply-change";
import { readLine } from "./read-line";

const KNOWN = {
  problem: ["Pneumonia", "Asthma", "Rash", "Nausea"],
  allergy: ["Penicillin", "Codeine"],
  procedure: ["Appendectomy"],
  vaccine: ["MMR"],
  medicine: ["Amoxicillin", "Aspirin", "Digoxin"],
};

/** Like the real search, it ignores punctuation. Names that begin alike are near matches. */
async function find(words, domain) {
  const key = words.toLowerCase().replace(/[?.]/g, "").trim();
  return KNOWN[domain]
    .filter((name) => name.toLowerCase().startsWith(key.slice(0, 4)))
    .map((name) => ({
      name,
      isExact: name.toLowerCase() === key,
      concept: { coding: [{ system: "urn:oid:2.999.1", code: name }], text: name },
    }));
}

const TYPES = {
  result: "Observation",
  medicine: "MedicationRequest",
  problem: "Condition",
  allergy: "AllergyIntolerance",
  procedure: "Procedure",
  vaccine: "Immunization",
};

async function read(kind, line, version = "R4", entries = []) {
  const model = await loadModel(version);
  const document = newDocument(model, {
    title: "Note",
    type: loincConcept("34109-9", "Note"),
    sections: [{ title: "Note" }],
  });
  const reading = await readLine(line, {
    model,
    now: "2026-03-10T12:00:00+00:00",
    usualType: TYPES[kind],
    entries,
    find,
  });
  const shown = ({ change, line: retyped }) => {
    if (change?.kind !== "entries") return retyped ?? `(${change.code ?? change.kind})`;
    const lines = change.drafts.map((draft) => {
      const { name, value, flags, aside, notes } = summariseDraft(document, draft);
      const words = [
        name + (draft.isCoded ? "*" : ""),
        value,
        ...flags.map(({ text }) => text),
        aside.replace("10 Mar 2026 12:00", ""),
        ...notes,
      ];
      return words.filter(Boolean).join(" ");
    });
    return lines.join(" + ");
  };
  return { ...reading, document, shown: reading.options.map(shown) };
}

const rows = (table) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split(" | "));

// A star marks what is coded.
const TAKEN_BY_ENTER = rows(`
result | bp 128/76 hr 72 t 37.8c spo2 96% | Blood pressure* 128/76 mmHg + Heart rate* 72/min + Temperature* 37.8 °C + Oxygen saturation* 96%
result | RR 18, T 98.6 F, wt 82 kg ht 70in hc 35 cm bmi 25.8 | Respiratory rate* 18/min + Temperature* 98.6 °F + Weight* 82 kg + Height* 70 in + Head circumference* 35 cm + Body mass index* 25.8 kg/m²
result | K 5.8 mmol/L hb 9,8 g/dl inr 2.50 | Potassium* 5.8 mmol/L + Hemoglobin* 9.8 g/dL + INR* 2.50
result | trop i <0.010 ng/mL wcc 12.1 x10^9/L | Troponin I* <0.010 ng/mL + White cell count* 12.1 ×10⁹/L
result | cr 1.10 mg/dL (0.6-1.2) H 9 Mar 2026 | Creatinine* 1.10 mg/dL High 0.6–1.2 · 9 Mar 2026
result | yesterday hr 72 rr 18 | Heart rate* 72/min 9 Mar 2026 + Respiratory rate* 18/min 9 Mar 2026
result | hr 72 at 23:00 | Heart rate* 72/min at 23:00
result | hiv negative, hbsag not detected | hiv Negative + Hepatitis B surface antigen* Not detected
result | spo2 92% on 2 L/min hr 80 | Oxygen saturation* 92% on 2 L/min + Heart rate* 80/min
result | cord ph 7.2 | Cord ph 7.2
result | target spo2 94% | (prose)
result | spo2 94-98% | (prose)
result | ?hiv positive | (prose)
medicine | amoxicillin 500mg po tds x7d | Amoxicillin* 500 mg - 3 times a day - oral - for 7 days
medicine | iv amoxicillin 1g tds | Amoxicillin* 1 g - 3 times a day - intravenous
medicine | amoxicillin 250mg/5ml suspension 10ml tds | Amoxicillin 250mg/5ml suspension* 10 mL - 3 times a day
medicine | amoxicilin 500mg tds | Amoxicilin 500 mg - 3 times a day
medicine | nortriptyline 10mg nocte | Nortriptyline 10 mg - at night
medicine | aspirin 75mg daily zonked | Aspirin* 75 mg - once a day (written as “75mg daily zonked”)
medicine | stop aspirin | (prose)
medicine | aspirin 75mg daily held | (prose)
medicine | aspirin 75mg daily suspended | (prose)
medicine | completed amoxicillin 500mg tds | (prose)
medicine | was on aspirin 75mg daily | (prose)
medicine | aspirin 75mg daily, not taking | (prose)
medicine | amoxicillin 500mg tds until finished | Amoxicillin* 500 mg - 3 times a day - until finished
medicine | amoxicillin 500mg tds 14/7 | Amoxicillin* 500 mg - 3 times a day - for 14 days
medicine | amoxicillin 500mg x3/day | Amoxicillin* 500 mg - 3 times a day
medicine | aspirin 1/2 tab daily | Aspirin* 0.5 tablets - once a day
medicine | symbicort 200/6 2 puffs bd | Symbicort 200/6 2 puffs - twice a day
medicine | humulin 70/30 20 units qam | Humulin 70/30 20 units - in the morning
medicine | fentanyl 25mcg/hr patch every 72 hours | Fentanyl 25mcg/hr patch every 72 hours
problem | pneumonia, asthma | Pneumonia* + Asthma*
problem | asthma, well controlled | Asthma, well controlled
problem | pneumonitis | Pneumonitis
problem | no pneumonia; ?asthma | Pneumonia* Inactive Refuted + Asthma* Provisional
problem | pneumonia ruled out; asthma? | Pneumonia* Inactive Refuted + Asthma* Provisional
problem | pneumonia (resolved) | Pneumonia* Resolved
problem | asthma since 2019 | Asthma* onset 2019
problem | pneumonia -ve | (prose)
problem | pneumonia prophylaxis | (prose)
medicine | aspirin allergy | (prose)
medicine | aspirin 75mg daily to restart | (prose)
problem | pneumonia unlikely | (prose)
problem | family history of asthma | (prose)
allergy | penicillin rash, codeine (nausea, dizzy) | Penicillin* Rash + Codeine* Nausea, Dizzy
allergy | not allergic to penicillin | Penicillin* Inactive Refuted
allergy | nka | No known allergies*
allergy | NKDA | No known drug allergies*
allergy | not asked | (notasked)
allergy | unavailable | (unavailable)
procedure | appendectomy 2019 | Appendectomy* 2019
procedure | appendectomy planned | (prose)
vaccine | mmr 12 Oct 2024 | MMR* 12 Oct 2024
vaccine | mmr declined | (prose)
any | hr 72 | Heart rate* 72/min
any | digoxin 125 mcg daily | Digoxin* 125 micrograms - once a day
any | allergic to penicillin | Penicillin*
any | review in 2 weeks & <sooner> | (prose)
`);

test.each(TAKEN_BY_ENTER)("%s: %s", async (kind, line, expected) => {
  const { ask, shown, options } = await read(kind, line);
  expect({ ask, shown: shown[0] }).toEqual({ ask: undefined, shown: expected });
  expect(options.map(({ label }) => label)).toContain("Add as free text");
});

test.each(
  rows(`
result | glucose 5.5 | glucose 5.5 mg/dL
result | t 37.8 | t 37.8 °C
result | ca 2.2 mg 0.8 mmol/L | ca 2.2 mg/dL mg 0.8 mmol/L
result | trop <0.01 ng/mL | Troponin I <0.01 ng/mL
result | plt 1,200 x10^9/L | plt 1200 x10^9/L
result | ht 1.8 m | ht 180 cm
result | wt 12 st | Weight 12 st
result | wt 7 lb 8 oz | Weight* 7 lb 8 oz
result | k 5.8 mg/dL | Potassium 5.8 mg/dL
medicine | aspirin 75mg od | aspirin 75mg once a day
medicine | aspirin 75mg 2 tabs daily | aspirin (75mg) 2 tabs daily
medicine | aspirin 75mg; digoxin | Aspirin* 75mg; digoxin
medicine | methotrexate 2.5mg x6 weekly | methotrexate 2.5mg 6 tablets once a week
medicine | methotrexate 2.5mg x6/week | methotrexate 2.5mg 6 tablets once a week
medicine | novomix 30 20 units mane | novomix (30) 20 units mane
medicine | aspirin 40mg daily x3d, 30mg x3d, 20mg x3d | aspirin 40mg daily x3d then 30mg x3d then 20mg x3d
medicine | aspirin 40mg daily x3d then 30mg x3d then 20mg x3d | aspirin 40mg daily x3d then 30mg daily x3d then 20mg daily x3d
allergy | tolerates codeine | Tolerates codeine
allergy | can take codeine | can take codeine
allergy | penicillin allergy delabelled | Penicillin allergy delabelled
allergy | sulfa rash, no anaphylaxis | Sulfa rash, no anaphylaxis
problem | no pneumonia, asthma | no pneumonia; asthma
allergy | none | No known allergies*
allergy | no known allergies except penicillin | no known allergies except penicillin
`),
)("asks about %s: %s", async (kind, line, firstAnswer) => {
  const { ask, shown } = await read(kind, line);
  expect([typeof ask, shown[0]]).toEqual(["string", firstAnswer]);
});

test("offers a near match second, and never first", async () => {
  expect((await read("problem", "pneumona")).shown).toEqual(["Pneumona", "Pneumonia*"]);
});

test.each(["30 20 units mane 14 units with evening meal", "5mg daily except Mondays"])(
  "keeping “%s” as typed codes no dose and no time",
  async (text) => {
    const { options } = await read("medicine", `novomix ${text}`);
    const [{ elements }] = options.find(({ label }) => label === "Keep as typed").change.drafts;
    expect(elements.dosageInstruction).toEqual([{ text }]);
  },
);

test("offers to part a list in which only some names are known", async () => {
  expect((await read("problem", "asthma, RA")).shown.slice(0, 2)).toEqual(["Asthma, RA", "asthma; RA"]);
});

test("does not deny an allergy that the section records", async () => {
  const entries = [{ resourceType: "AllergyIntolerance", code: { text: "Penicillin" } }];
  expect((await read("allergy", "nka", "R4", entries)).ask).toContain("An allergy is recorded");
  expect((await read("allergy", "not asked", "R4", entries)).shown).toEqual(["(prose)"]);
});

test("the unit decides the code", async () => {
  const codeOf = async (line) => stringifyJson((await read("result", line)).options[0].change.drafts[0].elements.code);
  expect(await codeOf("glucose 5.5 mmol/l")).toContain("14749-6");
  expect(await codeOf("glucose 99 mg/dl")).toContain("2345-7");
});

describe.each(FHIR_VERSIONS)("%s", (version) => {
  test("whatever Enter adds is valid", async () => {
    let { document } = await read("any", "", version);
    const lines = [...TAKEN_BY_ENTER, ["vaccine", "mmr"], ["any", "aspirin 75mg prn pain zonked"]];
    for (const [kind, line] of lines.sort(
      ([, left], [, right]) => Number(/asked|unav/.test(right)) - Number(/asked|unav/.test(left)),
    )) {
      const { options } = await read(kind, line, version);
      document = applyEdit(document, applyChange(document.sections[0].key, options[0].change));
    }
    const errors = (await validate(document)).filter(({ severity }) => severity === "error");
    expect(errors.map(({ path }) => path)).toEqual([expect.stringContaining("author")]);
  }, 120_000);
});

test("fuzz: no option drops an unknown word", async () => {
  const words =
    "bp 128/76 hr 72 k 5.8 mmol/L (3-5) h at 06:00 no ? , ; ( ) aspirin 75mg bd then penicillin rash asthma 2019 negative - of".split(
      " ",
    );
  const some = fc.array(fc.constantFrom(...words), { maxLength: 5 });
  const keepsIt = fc.asyncProperty(
    fc.constantFrom(...Object.keys(TYPES), "any"),
    some,
    some,
    async (kind, before, after) => {
      const { options, shown } = await read(kind, [...before, "zonked", ...after].join(" "));
      // A near match, once chosen, stands in for the words.
      const own = options
        .map((option, index) => [option, shown[index]])
        .filter(([{ label, change }], index) => change && (index === 0 || label));
      for (const [{ change }, text] of own) expect(change.text ?? text).toMatch(/zonked/i);
    },
  );
  await fc.assert(keepsIt, fuzzRun(4, 600));
});
