import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ExactNumber } from "../json/json-value";
import { FHIR_VERSIONS } from "../model/definitions";
import { loadModel, propertiesOf } from "../model/model";
import { UCUM } from "../model/versions";
import { hasTestData, testDataPath } from "../testing/test-data";
import { directionsText, dosageText } from "./dosage-text";
import { doseNumberText } from "./dose-amount";

const amount = (value, code) => ({ value, system: UCUM, code });
const tablets = (value) => ({ value, unit: "tablet" });
const dose = (doseQuantity) => ({ doseAndRate: [{ doseQuantity }] });
const repeat = (fields) => ({ timing: { repeat: fields } });
const daily = { period: 1, periodUnit: "d" };

test.each([
  [
    {
      ...dose(amount(100, "mg")),
      ...repeat({ frequency: 2, ...daily, boundsDuration: amount(5, "d") }),
      route: { text: "Oral" },
    },
    "100 mg - twice a day - oral - for 5 days",
  ],
  [
    { doseRange: { low: tablets(1), high: tablets(2) }, ...repeat({ when: ["AC"], boundsDuration: amount(5, "d") }) },
    "1 to 2 tablets - before a meal - for 5 days",
  ],
  [repeat({ frequency: 3, ...daily, count: 21 }), "3 times a day - take 21 times"],
  [dose(amount(new ExactNumber("5.0"), "mg")), "5 mg"],
  [dose(amount(1500, "ug")), "1,500 micrograms"],
  [dose({ value: 10, unit: "U" }), "10 units"],
  [dose(amount(400, "[iU]")), "400 international units"],
  [dose({ value: 2 }), "2 (unit not given)"],
  [dose({ ...amount(5, "g"), unit: "mg" }), "5 mg (but coded as g)"],
  [dose({ ...tablets(2), comparator: "<" }), "less than 2 tablets"],
  [{ rateQuantity: amount(4, "ug/kg/min") }, "at a rate of 4 micrograms/kg/minute"],
  [{ doseRange: { low: tablets(1) } }, "at least 1 tablet (no maximum given)"],
  [
    {
      doseAndRate: [
        { type: { text: "Ordered" }, doseQuantity: amount(5, "mg/kg") },
        { doseQuantity: amount(340, "mg") },
      ],
    },
    "5 mg/kg (ordered) - also stated as 340 mg",
  ],
  [{ method: { coding: [{ code: "42" }] }, ...dose(tablets(1)) }, "Code 42 - 1 tablet"],
  [{ timing: { code: { coding: [{ code: "QOD", display: "QOD" }] } } }, "schedule: every other day"],
  [repeat({ period: 8 }), "every 8 (unit not given)"],
  [repeat({ offset: 30, when: ["ACM", "HS"] }), "30 minutes before breakfast and 30 minutes before bedtime"],
  [{ patientInstruction: "Chew, then swallow" }, "“Chew, then swallow”"],
  [
    { modifierExtension: [{ url: "http://example.org/withhold", valueBoolean: true }] },
    "[Meaning changed by withhold: Yes]",
  ],
  [
    {
      ...dose(tablets(1)),
      extension: [
        { url: "http://hl7.org/fhir/StructureDefinition/narrativeLink", valueUrl: "#dose" },
        { url: "http://example.org/kind", valueIdentifier: { value: "1.2.3" } },
      ],
    },
    "1 tablet",
  ],
  [{ text: "as before", sequence: 1 }, ""],
])("%j", (step, text) => expect(dosageText([step], "R4")).toBe(text));

test("steps follow their sequence, and none is passed over in silence", () => {
  const step = (sequence, count) => ({ sequence, ...dose(tablets(count)) });
  expect(dosageText([step(10, 1), step(2, 3), step(2, 2)], "R4")).toBe("3 tablets, and 2 tablets, then 1 tablet");
  expect(dosageText([step(undefined, 1), step(undefined, 2)], "R4")).toBe("1 tablet; 2 tablets");
  expect(dosageText([step(1, 2), { sequence: 2, text: "rest" }, step(3, 1)], "R4")).toBe(
    "2 tablets, then (step not specified), then 1 tablet",
  );
});

test("the author's own text shows where it differs", () => {
  const directions = (step) => directionsText([step], "R4");
  expect(directions({ ...dose(tablets(1)), text: "1 tablet" })).toBe("1 tablet");
  expect(directions({ ...dose(tablets(1)), text: "Two at night" })).toBe("1 tablet (written as “Two at night”)");
  expect(directions({ text: "Two at night" })).toBe("Two at night");
});

test("a dose keeps its value and takes the safe form, however it was spelled", () => {
  const scaled = (text) => {
    const [mantissa, exponent = "0"] = text.replaceAll(",", "").split("e");
    const [whole, fraction = ""] = mantissa.split(".");
    return BigInt(whole + fraction) * 10n ** BigInt(80 + Number(exponent) - fraction.length);
  };
  const spelling = fc.stringMatching(/^(0|[1-9][0-9]{0,20})(\.[0-9]{1,20})?(e-?[12]?[0-9])?$/);
  fc.assert(
    fc.property(spelling, (text) => {
      const written = doseNumberText(new ExactNumber(text));
      expect(written).toMatch(/^(0|[1-9]\d{0,2}(,\d{3})*)(\.\d*[1-9])?$/);
      expect(scaled(written)).toBe(scaled(text));
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe.each(FHIR_VERSIONS)("in %s", async (version) => {
  const model = await loadModel(version);
  const codes = { periodUnit: ["h", "d"], durationUnit: ["h", "d"], when: ["AC", "PC"], dayOfWeek: ["mon", "tue"] };
  const extension = (valueString) => ({ url: "http://example.org/x", valueString });
  const samples = {
    boolean: [true, false],
    string: ["one", "two"],
    time: ["08:00:00", "09:00:00"],
    dateTime: ["2026-01-01T08:00:00Z", "2026-01-01T08:00:00+01:00"],
    CodeableConcept: [{ text: "one" }, { text: "two" }],
    Extension: [extension("one"), extension("two")],
  };
  const WITH_EXTENSIONS = /^(Dosage|Timing)/;

  /** Each leaf of a type: its path, and two objects that differ in that leaf alone. */
  const leaves = (typeName) =>
    model
      .elements(typeName)
      .flatMap(propertiesOf)
      .flatMap(({ key, element, type }) => {
        const isUnspoken = key === "id" || (key === "extension" && !WITH_EXTENSIONS.test(typeName));
        if (isUnspoken || (typeName === "Dosage" && ["text", "sequence"].includes(key))) return [];
        const own = model.isKindOf(type.code, "Quantity")
          ? [amount(3, "h"), amount(4, "h")]
          : (codes[key] ?? samples[type.code] ?? (model.isPrimitive(type.code) && [3, 4]));
        const inner = own ? [{ path: "", pair: own }] : leaves(type.code);
        return inner.map(({ path, pair }) => ({
          path: `.${key}${path}`,
          pair: pair.map((value) => ({ [key]: element.repeats ? [value] : value })),
        }));
      });

  const merge = (base, over) => {
    if (Array.isArray(over)) return [merge(base?.[0], over[0])];
    if (typeof over !== "object") return over;
    return {
      ...base,
      ...Object.fromEntries(Object.entries(over).map(([key, value]) => [key, merge(base?.[key], value)])),
    };
  };
  const all = leaves("Dosage");
  const full = all.reduce((step, { pair }) => merge(step, pair[0]), {});

  test("the walk reaches Timing", () =>
    expect(all.map(({ path }) => path)).toContain(".timing.repeat.boundsRange.low"));

  test.each(all)("Dosage$path reaches the text, alone and among all the others", ({ pair }) => {
    expect(new Set(["", ...pair.map((step) => dosageText([step], version))]).size).toBe(3);
    expect(dosageText([merge(full, pair[1])], version)).not.toBe(dosageText([full], version));
  });
});

test.skipIf(!hasTestData)("says the same as the NHS generator (needs FHIR_TEST_DATA)", () => {
  const rows = JSON.parse(readFileSync(testDataPath("corpus/dosages.json"), "utf8")).filter(
    ({ basis }) => basis === "generator-test",
  );
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const inOurWords = (text) =>
    text
      .replaceAll("daily", "once a day")
      .replace(/(\d\d)\/(\d\d)\/(\d{4})/g, (_date, day, month, year) => `${Number(day)} ${months[month - 1]} ${year}`);
  // The generator drops the time from a date, which leaves the day itself in doubt across time zones.
  const inItsDetail = (text) =>
    text.replace(/\b(tablet|milligram|gram|millilitre)s\b/g, "$1").replace(/(\d{4}) \d\d:\d\d UTC/, "$1");
  expect(rows.length).toBeGreaterThan(0);
  expect(rows.map(({ dosage }) => inItsDetail(dosageText(dosage, "R4")))).toEqual(
    rows.map(({ text }) => inOurWords(text)),
  );
});
