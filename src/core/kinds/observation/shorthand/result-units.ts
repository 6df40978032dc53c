/** Units of results. Among one test's own units, case, brackets and spaces cannot tell two apart, so they are ignored. */

import { lookUp } from "../../../json/look-up";
import { ucumCodeOf } from "../../../model/units";
import { UCUM } from "../../../model/versions";
import { type Match, type Parser, placeOf } from "../../../reading/grammar";
import { type Token, tokenise } from "../../../reading/tokens";
import { unitText } from "../../../text/quantity-text";
import type { KnownTest } from "../vocabulary/known-test";

export interface TypedUnit {
  readonly typed: string;
  /** Absent for one that UCUM has no certain code for. */
  readonly code?: string;
}

function spellingsOf(table: string): Record<string, string> {
  const rows = table.split(/\s*;\s*/).map((row) => row.trim().split(" "));
  return Object.fromEntries(rows.flatMap(([usual = "", ...others]) => others.map((other) => [other, usual])));
}

/** One word of a unit, then its other spellings. Model-labelled. */
const WORDS = spellingsOf(`/ per; % percent; ° degree degrees deg; c celsius centigrade cel; f fahrenheit;
  g gm gms gram grams; mg milligram milligrams; ug mcg microgram micrograms; ng nanogram nanograms;
  pg picogram picograms; kg kgs kilo kilos kilogram kilograms; lb lbs pound pounds; l liter liters litre litres;
  dl deciliter decilitre; ml mls cc milliliter milliliters millilitre millilitres; ul mcl microliter microlitre cumm;
  fl femtoliters femtolitres; mmol millimole millimoles; umol micromol micromoles; meq milliequivalents;
  mosm mosmol; cm cms centimeter centimeters centimetre centimetres; mm millimeters millimetres; in inch inches ins;
  s sec secs second seconds; ms msec milliseconds; min mins minute; h hr hrs hour hours; wk wks week weeks; d day;
  u unit units; hg mercury; k thou`);

/** A whole unit, then its other spellings. */
const WHOLE = spellingsOf(`c °c; f °f degf; in ini " ''; lb lbav; /min bpm beats/min breaths/min beatsamin breathsamin;
  10^3/ul k/ul; 10^6/ul m/ul mil/ul million/ul; mmhg mmofhg torr; l/min lpm; ehrlichu/dl eu/dl; u/ghb u/g/hb;
  ml/min/1.73m2 ml/min/1.73; cmh2o cmofwater`);

/** Spellings that are clear only beside a test that takes this unit. */
const BESIDE_ITS_TEST: Readonly<Record<string, readonly string[]>> = {
  "[pH]": ["u"],
  "{score}": ["points", "point"],
  "{INR}": ["ratio"],
  "1": ["ratio"],
  "mg/mg": ["ratio"],
  "10*3/uL": ["k"],
};

/** The same, for a test by its name. */
const OF_ONE_TEST: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  "Mean corpuscular hemoglobin concentration": { "%": "g%" },
  "Oxygen flow rate": { l: "L/min" },
};

function keyOf(tokens: readonly Token[]): string {
  const key = tokens
    .map(({ text }) => lookUp(WORDS, text) ?? text)
    .join("")
    .replace(/^(#|cells)(?=\/)/, "")
    .replace(/^(?:[x*]?10[*^e]|x10)(?=\d)/, "10^")
    .replace(/(?<=m)\^(?=[23])/, "")
    .replace(/\/mm3$/, "/ul")
    .replace(/\/d$/, "/24h");
  return lookUp(WHOLE, key) ?? key;
}

const keyOfCode = (code: string): string => keyOf(tokenise(code.replace("24.h", "24h").replace(/[[\]{}()_]/g, "")));

export const unitsOf = ({ variants }: KnownTest): string[] => variants.flatMap(({ units }) => units);

/** INR, pH and specific gravity are plain numbers, so there is no unit to guess. */
export const isDimensionless = (code: string): boolean => /^(1|\[pH\]|\{[^}]*\})$/.test(code);

const LABELS: Readonly<Record<string, string>> = {
  "[GPL'U]": "GPL U",
  "[MPL'U]": "MPL U",
  "1": "ratio",
  "{Ehrlich'U}/dL": "EU/dL",
  "mosm/kg": "mOsm/kg",
};

/** As it is shown, and as it can be typed. */
export const unitLabel = (code: string): string =>
  lookUp(LABELS, code) ?? (unitText({ system: UCUM, code }).replace("(24.h)", "24 h").replace("[iU]", "IU") || code);

const LONGEST_UNIT = 12;

/** Every run of tokens from here that `codeOf` takes for a unit, the longest first. */
function unitWhere(codeOf: (key: string, typed: string) => Omit<TypedUnit, "typed"> | undefined): Parser<TypedUnit> {
  return (line, at) => {
    const matches: Match<TypedUnit>[] = [];
    for (let next = at + 1; next <= Math.min(at + LONGEST_UNIT, line.tokens.length); next += 1) {
      const { typed } = placeOf(line, at, next);
      const unit = codeOf(keyOf(line.tokens.slice(at, next)), typed);
      if (unit) matches.unshift({ value: { ...unit, typed }, next });
    }
    return matches;
  };
}

export function ownUnit(tests: readonly KnownTest[]): Parser<TypedUnit> {
  const codes = new Map<string, string>();
  for (const test of tests) {
    for (const code of unitsOf(test)) {
      for (const key of lookUp(BESIDE_ITS_TEST, code) ?? []) codes.set(key, code);
      if (code !== "1") codes.set(keyOfCode(code), code);
    }
    for (const [key, code] of Object.entries(lookUp(OF_ONE_TEST, test.name) ?? {})) codes.set(key, code);
  }
  return unitWhere((key) => (codes.has(key) ? { code: codes.get(key) } : undefined));
}

const LABORATORY_UNITS = `10*3/uL 10*6/uL 10*6/L 10*9/L 10*12/L /uL /[HPF] /[LPF] U/L U/mL kU/L mU/L uU/mL [iU]/L [iU]/mL
  k[iU]/L m[iU]/L m[iU]/mL u[iU]/mL g/L g/dL mg/L mg/dL ug/L ug/dL ug/mL ng/L ng/dL ng/mL pg/mL mmol/L umol/L nmol/L
  pmol/L meq/L mosm/kg mg/g ug/g mg/mmol mmol/mol mg/(24.h) g/(24.h) {copies}/mL {Ehrlich'U}/dL mm[Hg] cm[H2O] /min
  L/min mm/h kg/m2 [lb_av] kg cm % {ratio}`;
const CODES = new Map(LABORATORY_UNITS.split(/\s+/).map((code) => [keyOfCode(code), code]));

/** Any unit, whatever the test. Without a test to bound it, an "m" before a slash is kept as it was typed. */
export const anyUnit: Parser<TypedUnit> = unitWhere((key, typed) => {
  const code = CODES.get(key) ?? (/^m\s*\//.test(typed) ? undefined : ucumCodeOf(typed));
  if (code) return { code };
  if (/^°\s*[cf]$|^deg\w* [cf]/i.test(typed) && /^[cf]$/.test(key)) return { code: key === "c" ? "Cel" : "[degF]" };
  return /^(u|°|oz|m\/s)$/.test(key) ? {} : undefined;
});
