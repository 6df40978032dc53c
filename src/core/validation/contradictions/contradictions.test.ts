import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { FHIR_VERSIONS } from "../../model/definitions";
import { loadModel } from "../../model/model";
import { readDirections } from "../../reading/dosage/read-directions";
import { parseEntries } from "../../shorthand/parse-entries";
import { UNDERSTOOD_LINES } from "../../testing/understood-lines";
import { validateResource } from "../validate";
import { validateText } from "../validate-text";

const UCUM = "http://unitsofmeasure.org";
const amount = (value, code) => ({ value, unit: code, system: UCUM, code });
const subject = { display: "Test Patient" };

/** Errors are left to the other tests. */
async function warnings(resource, version = "R4") {
  const findings = await validateResource(resource, await loadModel(version));
  return findings
    .filter(({ severity }) => severity === "warning")
    .map(({ rule, location }) => `${rule} ${location.join(".")}`);
}

const ofDosage = async (...dosage) =>
  (await warnings({ resourceType: "MedicationStatement", dosage }))
    .map((one) => one.replace("dosage.0.", ""))
    .join("; ");
const daily = (frequency, more = {}) => ({ frequency, period: 1, periodUnit: "d", ...more });
const every = (period, periodUnit, more = {}) => ({ frequency: 1, period, periodUnit, ...more });
const named = (code) => ({ coding: [{ system: "http://terminology.hl7.org/CodeSystem/v3-GTSAbbreviation", code }] });
const dose = (value, unit = "mg") => ({ doseAndRate: [{ doseQuantity: amount(value, unit) }] });
const doses = (low, high) => ({ doseAndRate: [{ doseRange: { low: amount(low, "mg"), high: amount(high, "mg") } }] });
const taken = (repeat) => ({ timing: { repeat } });
const most = (value, unit = "mg", per = amount(1, "d")) => ({
  maxDosePerPeriod: { numerator: amount(value, unit), denominator: per },
});
const fault = (name) => readFileSync(`src/core/testing/faults/${name}.json`, "utf8");

describe("how often", () => {
  it.each([
    [daily(1), named("BID"), "code"],
    [daily(2), named("BID"), ""],
    [daily(1), { text: "BID" }, "code"],
    [every(8, "h"), named("TID"), ""],
    [every(6, "h"), named("Q8H"), "code"],
    [every(4, "h", { periodMax: 6 }), named("QID"), ""],
    [daily(1), named("WK"), "code"],
    [every(4, "wk"), named("MO"), ""],
    [every(1, "wk"), named("BED"), ""],
    [{ frequency: 3, period: 1, periodUnit: "wk", dayOfWeek: ["mon", "wed", "fri"] }, named("QD"), ""],
    [{ dayOfWeek: ["mon", "thu"] }, named("WK"), "code"],
    [{ when: ["HS"] }, named("AM"), "code"],
    [{ timeOfDay: ["08:00:00"] }, named("BID"), "code"],
    [daily(1, { timeOfDay: ["08:00:00", "20:00:00"] }), undefined, "repeat.frequency"],
    [daily(3, { timeOfDay: ["08:00:00", "20:00:00"] }), undefined, "repeat.frequency"],
    [daily(1, { when: ["MORN", "EVE"] }), undefined, "repeat.frequency"],
    [daily(1, { when: ["MORN", "ACM"] }), undefined, ""],
    [daily(3, { when: ["PC"] }), undefined, ""],
    [{ period: 1, periodUnit: "d", when: ["MORN", "EVE"] }, undefined, ""],
    [every(8, "h", { timeOfDay: ["06:00:00"] }), undefined, ""],
    [every(12, "h", { when: ["CM", "CD", "CV"] }), undefined, "repeat.frequency"],
    [every(1, "wk", { dayOfWeek: ["mon", "thu"] }), undefined, "repeat.frequency"],
    [daily(2, { dayOfWeek: ["mon"] }), undefined, ""],
    [daily(4, { frequencyMax: 2 }), undefined, "repeat.frequencyMax"],
    [every(6, "h", { periodMax: 4 }), undefined, "repeat.periodMax"],
    [every(0, "h"), undefined, "repeat.period"],
    [every(8, "h", { duration: 10, durationUnit: "h" }), undefined, "repeat.duration"],
    [daily(1, { duration: 24, durationUnit: "h" }), undefined, ""],
    [daily(3, { count: 21, boundsDuration: amount(5, "d") }), undefined, "repeat.count"],
    [daily(3, { count: 15, boundsDuration: amount(7, "d") }), undefined, "repeat.count"],
    [daily(3, { count: 21, boundsDuration: amount(1, "wk") }), undefined, ""],
    [daily(1, { count: 3, boundsPeriod: { start: "2024-03-01", end: "2024-03-31" } }), undefined, ""],
    [daily(1, { count: 30, boundsPeriod: { start: "2024-03-01", end: "2024-03-03" } }), undefined, "repeat.count"],
  ])("%j beside %j", async (repeat, code, field) => {
    expect(await ofDosage({ timing: { repeat, code } })).toBe(field && `timing-conflict timing.${field}`);
  });
});

describe("how much", () => {
  const OVER = "over-maximum doseAndRate.0.doseQuantity";
  const tablets = (value, unit) => ({ value, unit });
  const prn = { asNeededBoolean: true };

  it.each([
    [[dose(0)], "zero-dose doseAndRate.0.doseQuantity"],
    [[dose(-5)], "zero-dose doseAndRate.0.doseQuantity"],
    [[doses(0, 4)], ""],
    [[dose(5), most(0)], "zero-dose maxDosePerPeriod"],
    [[dose(100), most(40), prn], OVER],
    [[dose(1, "g"), { maxDosePerAdministration: amount(500, "mg") }], OVER],
    [[dose(500, "ug"), { maxDosePerAdministration: amount(1, "mg") }], ""],
    [[doses(5, 50), most(40)], "over-maximum doseAndRate.0.doseRange"],
    [[dose(1000), taken(every(4, "h")), most(4, "g")], OVER],
    [[dose(1000), taken(every(4, "h")), most(4, "g"), prn], ""],
    [[dose(1000), taken(every(4, "h", { periodMax: 6 })), most(4, "g", amount(24, "h"))], ""],
    [[dose(1000), taken(every(4, "h", { count: 3 })), most(4, "g")], ""],
    [[dose(0.1), taken(daily(3)), most(0.3)], ""],
    [[doses(5, 20), taken(daily(4)), most(40)], ""],
    [[dose(30), { timing: { code: named("BID") } }, most(40)], OVER],
    [[dose(30), taken({ when: ["MORN", "EVE"] }), most(40)], OVER],
    [[dose(15), taken(daily(1)), most(25, "mg", amount(1, "wk"))], OVER],
    [[dose(15), taken(daily(1, { dayOfWeek: ["mon"] })), most(25, "mg", amount(1, "wk"))], ""],
    [[dose(100), taken(daily(1, { count: 6 })), { maxDosePerLifetime: amount(450, "mg") }], OVER],
    [[dose(100), taken(daily(1)), { maxDosePerLifetime: amount(450, "mg") }], ""],
    [[dose(100, "mL"), most(40)], ""],
    [[dose(100, "mg/kg"), most(40)], ""],
    [[dose(100, "meq"), most(60, "mmol")], ""],
    [[dose(3, "{tablet}"), most(2, "{box}")], ""],
    [
      [{ doseAndRate: [{ doseQuantity: tablets(2, "tablets") }], maxDosePerAdministration: tablets(1, "tablet") }],
      OVER,
    ],
    [[most(40), { maxDosePerAdministration: amount(50, "mg") }], "over-maximum maxDosePerAdministration"],
    [
      [{ doseAndRate: [{ doseQuantity: { ...amount(5, "mg"), code: "g" } }] }],
      "unit-conflict doseAndRate.0.doseQuantity",
    ],
    [[{ doseAndRate: [{ doseQuantity: { ...amount(5, "ug"), unit: "mcg" } }] }], ""],
  ])("%j", async (parts, expected) => expect(await ofDosage(Object.assign({}, ...parts))).toBe(expected));

  it.each([
    [2, "rate-conflict doseAndRate.0.doseQuantity"],
    [8, ""],
  ])("a litre at 125 mL/h over %i hours", async (duration, expected) => {
    const doseAndRate = [{ doseQuantity: amount(1, "L"), rateQuantity: amount(125, "mL/h") }];
    expect(await ofDosage({ doseAndRate, ...taken({ duration, durationUnit: "h" }) })).toBe(expected);
  });

  it.each([
    [1, OVER],
    [2, ""],
  ])("adds a second step with sequence %i only if it is taken at the same time", async (sequence, expected) => {
    const morning = { sequence: 1, ...dose(30), ...taken(daily(1, { when: ["MORN"] })), ...most(40) };
    expect(await ofDosage(morning, { sequence, ...dose(20), ...taken(daily(1, { when: ["EVE"] })) })).toBe(expected);
  });

  it.each(FHIR_VERSIONS)("finds the dose and its maximum in %s", async (version) => {
    const { dosages } = readDirections("100 mg prn max 400 mg/day", version);
    const dosage = JSON.parse(JSON.stringify(dosages).replace("400", "40"));
    expect(await warnings({ resourceType: "MedicationStatement", dosage }, version)).toEqual([
      expect.stringMatching(/^over-maximum dosage\.0\..*doseQuantity$/),
    ]);
  });

  it.each([
    ["50 mg twice a day", true],
    ["500 mg once daily", true],
    ["500 mg bd for 5 days", true],
    ["500 mg bd, max 1 g/day", true],
    ["0.5 g every 12 hours for 1 week", false],
    ["2 tablets twice a day", false],
    ["half of 1000 mg, usually twice a day", false],
  ])("the text “%s” beside 500 mg twice a day for 7 days, at most 2 g a day", async (text, differs) => {
    const structure = { ...dose(500), ...taken(daily(2, { boundsDuration: amount(7, "d") })), ...most(2, "g") };
    expect(await ofDosage({ text, ...structure })).toBe(differs ? "dosage-text-conflict text" : "");
  });
});

describe("a result", () => {
  const range = { low: amount(3.5, "mmol/L"), high: amount(5.1, "mmol/L") };
  const flagged = (...codes) => ({ interpretation: codes.map((code) => ({ coding: [{ code }] })) });
  const potassium = (value, more = {}) => ({
    valueQuantity: { ...amount(value, "mmol/L"), ...more },
    referenceRange: [range],
  });

  it.each([
    [potassium(4), "H", true],
    [potassium(2), "HH", true],
    [potassium(6), "L", true],
    [potassium(6), "N", true],
    [potassium(4), "A", true],
    [potassium(6), "H", false],
    [potassium(5.1), "H", false],
    [potassium(4, { comparator: ">" }), "H", false],
    [potassium(4, { code: "g/L", unit: "g/L" }), "H", false],
    [{ ...potassium(4), referenceRange: [range, { ...range, type: { text: "Therapeutic" } }] }, "H", false],
    [{ valueQuantity: amount(4, "mmol/L") }, "H", false],
    [{ valueCodeableConcept: { text: "Not detected" } }, "POS", true],
    [{ valueString: "Negative" }, "N", false],
  ])("%j flagged %s, alone and as a component", async (result, flag, warns) => {
    const own = { ...result, ...flagged(flag) };
    expect(await warnings({ resourceType: "Observation", ...own, component: [own] })).toEqual(
      warns ? ["flag-conflict component.0.interpretation.0", "flag-conflict interpretation.0"] : [],
    );
  });

  it("says what disagrees", async () => {
    const findings = await validateText(
      JSON.stringify({ resourceType: "Observation", ...potassium(4), ...flagged("H") }),
    );
    expect(findings.map(({ message }) => message)).toContain(
      "The result is flagged high, but 4 mmol/L is within its range of 3.5–5.1 mmol/L. Correct one of them.",
    );
  });

  const pressure = (code, value) => ({ code: { coding: [{ code }] }, valueQuantity: amount(value, "mm[Hg]") });
  it.each([
    [flagged("H", "L"), "flag-conflict interpretation.1"],
    [
      { component: [{ valueString: "5", dataAbsentReason: { text: "Lost" } }] },
      "absent-value component.0.dataAbsentReason",
    ],
    [{ component: [pressure("8480-6", 70), pressure("8462-4", 120)] }, "pressure-conflict component.1.valueQuantity"],
  ])("%j", async (fields, expected) => {
    expect(await warnings({ resourceType: "Observation", ...fields })).toEqual([expected]);
  });
});

describe("dates", () => {
  it.each([
    ["2020-05-02", "2020-05-01", true],
    ["2020-05-02", "2020-04", true],
    ["2020-05-02", "2020-05", false],
    ["2020", "2020-01-01", false],
    ["2020-05-02T01:00:00+10:00", "2020-05-01T20:00:00Z", false],
    ["2020-05-01T23:00:00-05:00", "2020-05-02T01:00:00Z", true],
    ["2020-05-02T11:00:00+10:00", "2020-05-01", true],
    ["2020-05-02", "2020-05-01T19:00:00-05:00", false],
    ["2020-05-02T01:00:00Z", "2020-05-01", false],
  ])("an onset of %s and an end of %s", async (onsetDateTime, abatementDateTime, warns) => {
    expect(await warnings({ resourceType: "Condition", onsetDateTime, abatementDateTime })).toEqual(
      warns ? ["date-order abatementDateTime"] : [],
    );
  });

  it.each([
    [
      "Condition",
      "R5",
      { onsetPeriod: { start: "2021" }, abatementPeriod: { end: "2020" } },
      "date-order abatementPeriod.end",
    ],
    ["Condition", "R4", { onsetPeriod: { start: "2021" }, abatementPeriod: { start: "2020", end: "2022" } }, ""],
    ["Condition", "R4", { onsetAge: amount(40, "a"), abatementAge: amount(39, "a") }, "date-order abatementAge"],
    ["Condition", "R4", { onsetAge: amount(18, "mo"), abatementAge: amount(1, "a") }, ""],
    ["Observation", "R4", { effectiveDateTime: "2020-05-03", issued: "2020-05-01T10:00:00Z" }, "date-order issued"],
    ["Immunization", "STU3", { date: "2020-05-03", expirationDate: "2020-04" }, "date-order expirationDate"],
    [
      "Immunization",
      "R4B",
      { occurrenceDateTime: "2020-05-03", expirationDate: "2020-04" },
      "date-order expirationDate",
    ],
    ["Immunization", "R4", { status: "not-done", occurrenceDateTime: "2020-05-03", expirationDate: "2020-04" }, ""],
    ["Procedure", "R4", { status: "completed", performedDateTime: "2999" }, "future-date performedDateTime"],
    ["Procedure", "R4", { status: "preparation", performedDateTime: "2999" }, ""],
  ])("%s in %s with %j", async (resourceType, version, fields, expected) => {
    expect((await warnings({ resourceType, ...fields }, version)).join()).toBe(expected);
  });

  const url = (number) => `urn:uuid:00000000-0000-4000-8000-00000000000${number}`;
  const about = { reference: url(1) };
  const vital = { category: [{ coding: [{ code: "vital-signs" }] }], subject: about };

  it.each([
    ["Immunization", { patient: about, occurrenceDateTime: "1980-01" }, "date-order occurrenceDateTime"],
    ["Immunization", { patient: about, occurrenceDateTime: "1980" }, ""],
    ["Condition", { subject: about, onsetDateTime: "1979-12" }, ""],
    ["Condition", { subject: about, onsetDateTime: "1975" }, "date-order onsetDateTime"],
    ["MedicationRequest", { subject: about, authoredOn: "2021" }, "date-order authoredOn"],
    ["Procedure", { subject: about, performedDateTime: "2020-06-03" }, ""],
    ["Observation", { ...vital, effectiveDateTime: "2020-03-09T10:00:00+01:00" }, "after-encounter effectiveDateTime"],
    ["Observation", { ...vital, effectiveDateTime: "2020-03-05T10:00:00+01:00" }, ""],
    ["Observation", { subject: about, effectiveDateTime: "2020-03-09" }, ""],
  ])("%s with %j, against its patient's life and stay", async (resourceType, fields, expected) => {
    const resources = [
      {
        resourceType: "Composition",
        subject: about,
        encounter: { reference: url(2) },
        section: [{ entry: [{ reference: url(3) }] }],
      },
      { resourceType: "Patient", birthDate: "1980-02-03", deceasedDateTime: "2020-06-01" },
      { resourceType: "Encounter", period: { start: "2020-03-01", end: "2020-03-05" } },
      { resourceType, ...fields },
    ];
    const entry = resources.map((resource, index) => ({ fullUrl: url(index), resource }));
    const found = await warnings({ resourceType: "Bundle", type: "document", entry });
    expect(found.join().replace("entry.3.resource.", "")).toBe(expected);
  });
});

describe.each(FHIR_VERSIONS)("what HL7's own rules refuse in %s", (version) => {
  const active = { coding: [{ system: "http://terminology.hl7.org/CodeSystem/condition-clinical", code: "active" }] };
  it("an active condition that has ended gets one finding", async () => {
    const clinicalStatus = version === "STU3" ? "active" : active;
    const condition = { resourceType: "Condition", clinicalStatus, abatementDateTime: "2020", subject };
    const findings = await validateResource(condition, await loadModel(version));
    expect(findings.map(({ location }) => location)).toEqual([["clinicalStatus"]]);
  });

  it.each([
    ["Observation", { valueString: "5", dataAbsentReason: { text: "Lost" } }, /^obs-6/],
    [
      "Encounter",
      { [version === "R5" ? "actualPeriod" : "period"]: { start: "2020-03-05", end: "2020-03-01" } },
      /^per-1/,
    ],
  ])("stays an error: %s with %j", async (resourceType, fields, rule) => {
    const findings = await validateResource({ resourceType, ...fields }, await loadModel(version));
    expect(findings).toContainEqual(expect.objectContaining({ severity: "error", rule: expect.stringMatching(rule) }));
  });
});

it.each([
  ["frequency-code", "", "", []],
  [
    "frequency-code",
    /"frequency": ?2/g,
    '"frequency":1',
    [
      "“once a day” and “schedule: twice a day” disagree. Correct or remove one of them.",
      "“once a day” and “at 08:00 and 20:00” disagree. Correct or remove one of them.",
    ],
  ],
  ["over-maximum", "", "", []],
  [
    "over-maximum",
    /"value": ?10/,
    '"value":100',
    ["A dose of 100 mg is above the maximum of 40 mg in 1 day. Correct one of them."],
  ],
  [
    "death-before-birth",
    "",
    "",
    ["The death (1 Jan 1970) is before the date of birth (3 Feb 1980). Check both dates."],
  ],
])("%s.json, with %s as %s", async (name, old, changed, messages) => {
  const findings = await validateText(fault(name).replace(old, changed));
  expect(findings.map(({ severity, message }) => `${severity}: ${message}`)).toEqual(
    messages.map((one) => `warning: ${one}`),
  );
});

it.each([
  ["medicine", []],
  ["result", ["cr 1.10 mg/dL (0.6-1.3) H on 9 Mar 2026"]],
])(
  "in what quick entry makes of each %s, only a typed contradiction is found",
  { timeout: 120_000 },
  async (kind, expected) => {
    const found = [];
    for (const line of UNDERSTOOD_LINES[kind]) {
      const { resources } = await parseEntries(line, kind, { region: "GB" });
      expect(resources, line).not.toEqual([]);
      for (const resource of resources) if ((await warnings(resource)).length > 0) found.push(line);
    }
    expect(found).toEqual(expected);
  },
);
