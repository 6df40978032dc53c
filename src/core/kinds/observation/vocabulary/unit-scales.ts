/** Units of one kind with their relative sizes, so that a range is written once for all of them. */
const SCALES: readonly Readonly<Record<string, number>>[] = [
  {
    "g/dL": 10,
    "g%": 10,
    "g/L": 1,
    "mg/dL": 1e-2,
    "mg/L": 1e-3,
    "ug/mL": 1e-3,
    "ug/dL": 1e-5,
    "ug/L": 1e-6,
    "ng/mL": 1e-6,
    "ng/dL": 1e-8,
    "ng/L": 1e-9,
    "pg/mL": 1e-9,
  },
  // A milliequivalent is a millimole only for a single charge.
  { "mmol/L": 1, "meq/L": 1, "umol/L": 1e-3, "nmol/L": 1e-6, "pmol/L": 1e-9 },
  { "10*12/L": 1e6, "10*6/uL": 1e6, "10*9/L": 1e3, "10*3/uL": 1e3, "10*6/L": 1, "/uL": 1 },
  {
    "[iU]/mL": 1e3,
    "k[iU]/L": 1e3,
    "U/mL": 1e3,
    "kU/L": 1e3,
    "[iU]/L": 1,
    "U/L": 1,
    "m[iU]/mL": 1,
    "m[iU]/L": 1e-3,
    "mU/L": 1e-3,
    "u[iU]/mL": 1e-3,
    "uU/mL": 1e-3,
  },
  { kPa: 7.5006, "mm[Hg]": 1 },
  { "L/L": 100, "%": 1 },
  { kg: 1000, "[lb_av]": 453.59237, g: 1 },
  { "[in_i]": 25.4, cm: 10, mm: 1 },
  { L: 1000, mL: 1 },
  { "g/(24.h)": 1000, "mg/(24.h)": 1 },
  { "mg/mg": 1000, "g/g": 1000, "mg/g": 1, "ug/mg": 1 },
  { s: 1000, ms: 1 },
];

/** To four figures, which is ample for the end of a range. Not a number where the units are of different kinds. */
export function scaled(value: number, from: string, to: string): number {
  if (from === to) return value;
  const sizes = SCALES.find((scale) => from in scale);
  return Number(((value * (sizes?.[from] ?? Number.NaN)) / (sizes?.[to] ?? Number.NaN)).toPrecision(4));
}
