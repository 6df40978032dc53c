import fc from "fast-check";
import { expect, test } from "vitest";
import { dosageText, parseDosage } from "../../index";
import { FHIR_VERSIONS } from "../../model/definitions";
import { routes } from "../../model/routes";
import { DOSAGE_SHAPES, hl7CodeSystem, UCUM } from "../../model/versions";
import { fuzzRun } from "../../testing/fuzz";
import { TIME_UNITS } from "../../text/quantity-text";
import { DAILY_EVENTS, DAYS } from "../../text/timing-text";
import { cutIntoPieces } from "../pieces";
import { lineOf, tidied, tokenise } from "../tokens";
import { directionPhrase } from "./phrases";

const { constantFrom, integer, oneof, record, tuple } = fc;
const maybe = (keys) => oneof(fc.constant({}), keys);
const merged = (...parts) => tuple(...parts).map((objects) => Object.assign({}, ...objects));
const under = (key, keys) => keys.map((value) => (Object.keys(value).length > 0 ? { [key]: value } : {}));
const some = (items) => fc.uniqueArray(items, { minLength: 1, maxLength: 3 });
const named = (...texts) => constantFrom(...texts).map((text) => ({ text }));

const whole = integer({ min: 1, max: 30 });
const number = oneof(
  whole,
  integer({ min: 1, max: 2_000_000 }),
  integer({ min: 1, max: 9999 }).map((n) => n / 1000),
);
const rising = (value) =>
  fc.uniqueArray(value, { minLength: 2, maxLength: 2 }).map((pair) => pair.sort((a, b) => a - b));
const measures = {
  mg: "mg",
  g: "g",
  ug: "microgram",
  mL: "mL",
  mmol: "mmol",
  "[iU]": "international unit",
  "mg/kg": "mg/kg",
  "mg/m2": "mg/m²",
};
const unit = constantFrom(
  ...Object.entries(measures).map(([code, name]) => ({ unit: name, system: UCUM, code })),
  ...["tablet", "puff", "unit", "patch", "suppository", "drop"].map((name) => ({ unit: name })),
);
const rateUnit = constantFrom(
  { unit: "mL/h", system: UCUM, code: "mL/h" },
  { unit: "microgram/kg/min", system: UCUM, code: "ug/kg/min" },
  { unit: "unit/h" },
);
const quantity = (units) => merged(record({ value: number }), units);
const ranges = (ends) => ends.chain(([low, high]) => constantFrom({ low, high }, { low }, { high }));
const range = (units) =>
  ranges(tuple(rising(number), units).map(([values, keys]) => values.map((value) => ({ value, ...keys }))));
const timeCode = constantFrom(...Object.keys(TIME_UNITS));
const spanOf = (value, code) => ({ value, unit: TIME_UNITS[code] + (value === 1 ? "" : "s"), system: UCUM, code });
const span = tuple(whole, timeCode).map(([value, code]) => spanOf(value, code));
const ratio = record({ numerator: quantity(unit), denominator: span });
const counted = (name) =>
  oneof(
    record({ [name]: whole }),
    rising(whole).map(([least, most]) => ({ [name]: least, [`${name}Max`]: most })),
  );
const day = integer({ min: 0, max: 20_000 }).map((days) => new Date(days * 86_400_000).toISOString().slice(0, 10));
const moment = oneof(
  day,
  day.map((date) => `${date}T21:30:00-05:00`),
);
const clock = tuple(integer({ min: 0, max: 23 }), constantFrom("00:00", "30:00", "05:30")).map(
  ([hour, rest]) => `${String(hour).padStart(2, "0")}:${rest}`,
);

function timing(version) {
  const events = Object.keys(DAILY_EVENTS).filter((code) => !DOSAGE_SHAPES[version].laterEvents?.test(code));
  const repeat = merged(
    maybe(merged(counted("duration"), record({ durationUnit: timeCode }))),
    maybe(
      merged(
        oneof(counted("frequency"), record({ frequencyMax: whole })),
        counted("period"),
        record({ periodUnit: timeCode }),
      ),
    ),
    maybe(record({ dayOfWeek: some(constantFrom(...Object.keys(DAYS))) })),
    maybe(
      oneof(
        record({ when: some(constantFrom(...events)) }),
        record({
          when: some(constantFrom(...events.filter((code) => !code.startsWith("C")))),
          offset: integer({ min: 1, max: 3000 }),
        }),
        record({ timeOfDay: some(clock) }),
      ),
    ),
    maybe(
      oneof(
        record({ boundsDuration: span }),
        record({
          boundsRange: ranges(
            tuple(rising(whole), timeCode).map(([values, code]) => values.map((value) => spanOf(value, code))),
          ),
        }),
        record({
          boundsPeriod: tuple(day, day).chain((days) =>
            constantFrom({ start: days.sort()[0], end: days[1] }, { start: days[0] }, { end: days[1] }),
          ),
        }),
      ),
    ),
    maybe(counted("count")),
  );
  return under("timing", merged(under("repeat", repeat), maybe(record({ event: some(moment) }))));
}

function dosage(version) {
  const { groupsDoseAndRate, hasLists } = DOSAGE_SHAPES[version];
  const dose = oneof(record({ doseQuantity: quantity(unit) }), record({ doseRange: range(unit) }));
  const rate = oneof(
    record({ rateRatio: ratio }),
    record({ rateQuantity: quantity(rateUnit) }),
    record({ rateRange: range(rateUnit) }),
  );
  const amounts = oneof(dose, rate, merged(dose, rate));
  const type = { coding: [{ system: hl7CodeSystem(version, "dose-rate-type"), code: "ordered" }] };
  const reason = named("pain", "nausea and vomiting", "Migraine with aura");
  const route = constantFrom(...routes(version)).map(({ label, ...coding }) => ({ coding: [coding], text: label }));
  return merged(
    groupsDoseAndRate ? record({ doseAndRate: tuple(merged(amounts, maybe(fc.constant({ type })))) }) : amounts,
    timing(version),
    maybe(record({ route })),
    maybe(record({ site: named("Left eye", "both ears", "affected area") })),
    maybe(record({ method: named("Take", "Apply", "Inject") })),
    maybe(
      hasLists
        ? oneof(record({ asNeeded: fc.boolean() }), record({ asNeeded: fc.constant(true), asNeededFor: tuple(reason) }))
        : oneof(record({ asNeededBoolean: fc.boolean() }), record({ asNeededCodeableConcept: reason })),
    ),
    maybe(record({ maxDosePerPeriod: hasLists ? some(ratio) : ratio })),
    maybe(record({ maxDosePerAdministration: quantity(unit) })),
    maybe(record({ maxDosePerLifetime: quantity(unit) })),
    maybe(
      record({
        additionalInstruction: some(constantFrom("with food", "Do not crush", "as directed")).map((texts) =>
          texts.map((text) => ({ text })),
        ),
      }),
    ),
  );
}

function course(version) {
  const steps = fc.array(tuple(dosage(version), fc.boolean()), { minLength: 2, maxLength: 3 }).map((all) => {
    let sequence = 0;
    return all.map(([step, follows], index) => {
      if (index === 0 || follows) sequence += 1;
      return { sequence, ...step };
    });
  });
  return oneof(fc.array(dosage(version), { minLength: 1, maxLength: 2 }), steps);
}

test.each(FHIR_VERSIONS)(
  "our own dosage text reads back as the same Dosage in %s",
  (version) => {
    const readsBack = fc.property(course(version), (dosages) => {
      const text = dosageText(dosages, version);
      expect(parseDosage(text, version), text).toEqual({ dosages, unread: [] });
    });
    fc.assert(readsBack, { seed: 4, numRuns: 300, endOnFailure: true });
  },
  120_000,
);

const FRAGMENTS =
  `5 0.5 .5 1,000 1/2 ½ mg ml tabs U bd od q4h prn po then and or not except max for x 5/7 at 8am mon a per day
  to up , ; . - / ( ) “ µg İ 💊 __proto__ constructor`.split(/\s+/);
const soup = fc
  .array(
    tuple(
      oneof({ weight: 9, arbitrary: constantFrom(...FRAGMENTS) }, fc.string({ unit: "binary", maxLength: 4 })),
      constantFrom(" ", " ", " ", ""),
    ),
    { maxLength: 14 },
  )
  .map((pieces) => pieces.flat().join(""));

test("fuzz: every character lies in one token, and an unknown word comes back wherever it stands", () => {
  const phrase = directionPhrase();
  const keepsAll = fc.property(soup, soup, constantFrom(...FHIR_VERSIONS), (before, after, version) => {
    const typed = tidied(`${before} zq9 ${after}`);
    const tokens = tokenise(typed);
    expect(
      tokens
        .map(({ start, end }) => typed.slice(start, end))
        .join("")
        .replaceAll(" ", ""),
    ).toBe(typed.replaceAll(" ", ""));
    const { unread } = parseDosage(typed, version);
    // A word that no rule takes may still be read once it is parted, but not while zq9 stays unknown.
    for (const piece of cutIntoPieces(lineOf(typed), () => phrase))
      if (!piece.meaning) expect(unread.join(" ")).toContain(piece.typed);
    expect(unread.join(" ")).toContain("zq9");
  });
  fc.assert(keepsAll, fuzzRun(4, 1500));
});

test.each(["1", "1 ", "1,", "mon ", "at night and ", "8am ", "(", "not ", "prn a ", "5 mg then "])(
  "ends on a long run of “%s”",
  (piece) => {
    for (const length of [3900, 100_000]) {
      const { dosages, unread } = parseDosage(`zq9; ${piece.repeat(length / piece.length)}`, "R4");
      expect(unread[0]).toContain("zq9");
      expect(dosages.length).toBeLessThan(400);
    }
  },
  60_000,
);
