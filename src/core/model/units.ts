/** Common UCUM units and the ways people type them. A spelling that could mean two units is not listed. */

export interface Unit {
  /** The UCUM code. */
  readonly code: string;
  readonly kind: "mass" | "volume" | "amount" | "length" | "time" | "other";
  /** The usual one first. */
  readonly spellings: readonly string[];
}

const unit = (kind: Unit["kind"], code: string, ...spellings: string[]): Unit => ({ kind, code, spellings });

export const UNITS: readonly Unit[] = [
  unit("mass", "mg", "mg", "milligram", "milligrams"),
  unit("mass", "g", "g", "gram", "grams"),
  unit("mass", "ug", "micrograms", "microgram", "mcg", "µg", "μg"),
  unit("mass", "ng", "ng", "nanogram", "nanograms"),
  unit("mass", "pg", "pg", "picogram", "picograms"),
  unit("mass", "kg", "kg", "Kg", "kilogram", "kilograms"),
  unit("mass", "[lb_av]", "lb", "lbs"),
  unit("volume", "mL", "mL", "ml", "millilitre", "millilitres", "milliliter", "milliliters"),
  unit("volume", "L", "L", "l", "litre", "litres", "liter", "liters"),
  unit("volume", "dL", "dL", "dl"),
  unit("volume", "uL", "µL", "μL", "ul", "microlitre", "microlitres", "microliter", "microliters"),
  unit("volume", "fL", "fL", "fl"),
  unit("volume", "mm3", "mm³"),
  unit("amount", "mol", "mol"),
  unit("amount", "mmol", "mmol"),
  unit("amount", "umol", "µmol", "μmol", "micromol"),
  unit("amount", "nmol", "nmol"),
  unit("amount", "pmol", "pmol"),
  unit("amount", "meq", "mEq"),
  unit("amount", "mosm", "mOsm"),
  unit("amount", "[iU]", "IU", "iu", "[IU]", "international unit", "international units"),
  unit("amount", "m[iU]", "mIU", "m[IU]"),
  unit("length", "mm", "mm"),
  unit("length", "cm", "cm"),
  unit("length", "m", "m", "metre", "metres", "meter", "meters"),
  unit("length", "km", "km"),
  unit("length", "[in_i]", "inches", "inch"),
  unit("time", "ms", "ms", "millisecond", "milliseconds"),
  unit("time", "s", "seconds", "second", "sec", "secs"),
  unit("time", "min", "minutes", "minute", "mins"),
  unit("time", "h", "hours", "hour", "hr", "hrs"),
  unit("time", "d", "days", "day"),
  unit("time", "wk", "weeks", "week", "wks"),
  unit("time", "mo", "months", "month"),
  unit("time", "a", "years", "year", "yr", "yrs"),
  unit("other", "%", "%", "percent"),
  unit("other", "mm[Hg]", "mmHg", "mmhg", "mm Hg"),
  unit("other", "cm[H2O]", "cmH2O"),
  unit("other", "kPa", "kPa"),
  unit("other", "Cel", "°C", "degC", "celsius"),
  unit("other", "[degF]", "°F", "degF", "fahrenheit"),
  unit("other", "/min", "/min", "bpm", "beats/min", "breaths/min", "per minute"),
  unit("other", "m2", "m²"),
  unit("other", "kcal", "kcal"),
  unit("other", "U/L", "U/L", "U/l"),
  unit("other", "10*9/L", "x10^9/L", "×10^9/L", "10^9/L", "×10⁹/L"),
  unit("other", "10*12/L", "x10^12/L", "×10^12/L", "10^12/L", "×10¹²/L"),
  unit("other", "10*3/uL", "x10^3/µL", "x10^3/uL", "10^3/uL"),
  unit("other", "mL/min/{1.73_m2}", "mL/min/1.73m²", "mL/min/1.73m2", "ml/min/1.73m2"),
];

/** Offered while typing, beside the units above. The counted things among them have no UCUM code. */
const FURTHER_SUGGESTIONS = [
  ...["mmol/L", "µmol/L", "mmol/mol", "mg/dL", "mg/L", "g/L", "g/dL", "ng/mL", "ng/L", "mEq/L", "IU/L", "mIU/L"],
  ...["kg/m²", "mg/kg", "mg/h", "mL/h", "mL/min", "L/min", "mm/h"],
  ...["tablet", "capsule", "puff", "drop", "patch", "sachet", "spray", "units"],
];

/** Case tells symbols apart (mg, Mg), but not words. A lone `a` is more often the article than UCUM's year. */
export function unitNamed(text: string): Unit | undefined {
  const word = /^[a-z ]{5,}$/i.test(text) || /^(days?|hour|week|year|gram)$/i.test(text) ? text.toLowerCase() : text;
  return UNITS.find(
    ({ code, spellings }) => (code === text && text !== "a") || spellings.includes(text) || spellings.includes(word),
  );
}

/** The UCUM code of a typed unit, such as `mcg/kg/min`, only where it is certain. */
export function ucumCodeOf(text: string): string | undefined {
  const whole = unitNamed(text);
  if (whole) return whole.code;
  const codes = text.split("/").map((part, index) => (index === 0 && part === "" ? "" : unitNamed(part.trim())?.code));
  return codes.length > 1 && codes.every((code) => code !== undefined && !code.includes("/"))
    ? codes.join("/")
    : undefined;
}

export function suggestUnits(start: string, kind?: Unit["kind"]): string[] {
  const plain = (text: string): string => text.toLowerCase().replace(/[µμ]/, "u");
  const begins = (spelling: string): boolean => plain(spelling).startsWith(plain(start));
  const listed = UNITS.filter((unit) => (!kind || unit.kind === kind) && unit.spellings.some(begins));
  return [
    ...listed.flatMap(({ spellings }) => spellings.slice(0, 1)),
    ...(kind ? [] : FURTHER_SUGGESTIONS.filter(begins)),
  ];
}
