/** Units of results. Among one test's own units, case and brackets cannot tell two apart, so they are ignored. */
import { ucumCodeOf } from "../../model/units";
import { UCUM } from "../../model/versions";
import { unitText } from "../../narrative/quantity-text";
import { lookUp } from "../../narrative/wording";
import { folded } from "../question";

/** Spellings that are clear beside the name of a test, and not by themselves. */
const SHORT_SPELLINGS: Readonly<Record<string, string>> = {
  ...{ c: "cel", "°c": "cel", degc: "cel", f: "degf", "°f": "degf", in: "ini", '"': "ini", kgs: "kg", pounds: "lbav" },
  ...{ "k/ul": "10*3/ul", "m/ul": "10*6/ul", "cells/ul": "/ul", "/mm3": "/ul", "cells/mm3": "/ul", "units/l": "u/l" },
};

function unitKey(unit: string): string {
  const key = folded(unit)
    .replace(/[⁰³⁶⁹¹]+2?/, (power) => `*${power.normalize("NFKC")}`)
    .replace(/[[\]{}()_ ]/g, "")
    .replace(/º/, "°")
    .replace(/^x?10[*^e]?(?=\d)/, "10*")
    .replace("24.h", "24h")
    .replace("mcg", "ug");
  return lookUp(SHORT_SPELLINGS, key) ?? key;
}

export function unitAmong(codes: readonly string[], typed: string): string | undefined {
  const keys = [typed, ucumCodeOf(typed) ?? typed].map(unitKey);
  return codes.find((code) => keys.includes(unitKey(code)));
}

export const unitLabel = (code: string): string => unitText({ system: UCUM, code }) || code;

/** INR, pH and specific gravity are plain numbers, so there is no unit to guess. */
export const isDimensionless = (code: string): boolean => /^(1|\[pH\]|\{[^}]*\})$/.test(code);
