/** Reads numbers as people type them, the same in every locale. What could mean two numbers is asked about. */
import { type ExactNumber, numberFromText, Unsettled } from "./json-value";

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
const LARGEST_INTEGER = 2_147_483_647;

function withDecimalPoint(digits: string): string {
  if (/^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits)) return digits.replaceAll(",", "");
  if (/^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(digits)) return digits.replaceAll(".", "").replace(",", ".");
  return digits.replace(",", ".").replace(/^\./, "0.");
}

/** Keeps the spelling: `1.50` stays `1.50`. */
export function readDecimal(text: string): number | ExactNumber | Unsettled {
  // Input methods for Japanese and Chinese type full-width digits.
  const typed = text.trim().replace(/[＋-９]/g, (character) => character.normalize("NFKC"));
  if (typed === "") return new Unsettled(text);
  const sign = /^[-−]/.test(typed) ? "-" : "";
  const digits = typed.replace(/^[-−+]/, "");
  if (/^[1-9]\d{0,2},\d{3}$/.test(digits)) {
    const [whole, fraction] = [sign + digits.replace(",", ""), sign + digits.replace(",", ".")];
    const shortFraction = fraction.replace(/\.?0+$/, "");
    return new Unsettled(text, `Is ${typed} meant as ${whole} or as ${shortFraction}? Type it without the comma.`);
  }
  if (/^0\d/.test(digits)) {
    return new Unsettled(text, `Is a decimal point missing from ${typed}? Add it, or remove the leading zero.`);
  }
  const spelling = sign + withDecimalPoint(digits);
  return JSON_NUMBER.test(spelling) && !digits.startsWith("-")
    ? numberFromText(spelling)
    : new Unsettled(text, `“${typed}” is not a number. Type one such as 12 or 0.5.`);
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
