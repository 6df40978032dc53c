/** A box that holds one number. What could mean two numbers is asked about. */
import { type ExactNumber, numberFromText, Unsettled } from "../../json/json-value";
import { inOrder, maybe, type Parser, read, wholly } from "../grammar";
import { doubtAboutDigits, number } from "../numbers";
import { lineOf } from "../tokens";
import { mark } from "../words";

const LARGEST_INTEGER = 2_147_483_647;

export type BoxNumber = { readonly value: number | ExactNumber } | { readonly problem: string };

/** Keeps the spelling: `1.50` stays `1.50`. */
export const boxNumber: Parser<BoxNumber> = read(inOrder(maybe(mark("-", "+")), number), ([sign, spelling], place) => {
  const doubt = doubtAboutDigits(place);
  if (doubt) return { problem: `${doubt.ask} Type it as one of these.` };
  return { value: numberFromText((sign === "-" ? "-" : "") + spelling) };
});

export function whyNoNumber(typed: string): string {
  return /^[-−+]?0\d/.test(typed)
    ? `Is a decimal point missing from ${typed}? Add it, or remove the leading zero.`
    : `“${typed}” is not a number. Type one such as 12 or 0.5.`;
}

export function readDecimal(text: string): number | ExactNumber | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const found = wholly(boxNumber, lineOf(text.trim())) ?? { problem: whyNoNumber(text.trim()) };
  return "value" in found ? found.value : new Unsettled(text, found.problem);
}

export function readInteger(text: string, least = -LARGEST_INTEGER - 1): number | Unsettled {
  const value = readDecimal(text);
  if (value instanceof Unsettled) return value;
  if (typeof value !== "number" || !Number.isInteger(value)) return new Unsettled(text, "Type a whole number.");
  if (value < least) return new Unsettled(text, `The number must be ${least} or more.`);
  return value > LARGEST_INTEGER ? new Unsettled(text, `The number must be ${LARGEST_INTEGER} or less.`) : value;
}

/** JSON holds a 64-bit integer as a string. */
export function readInteger64(text: string): string | Unsettled {
  const typed = text.trim();
  if (typed === "") return new Unsettled(text);
  const fits = /^(0|-?[1-9]\d*)$/.test(typed) && BigInt.asIntN(64, BigInt(typed)) === BigInt(typed);
  return fits ? typed : new Unsettled(text, "Type a whole number of up to 18 digits.");
}
