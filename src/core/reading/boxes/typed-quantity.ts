/** Reads "40 mg", "<0.01 ng/mL" and "1-2 tablet". Text that would change the amount is never taken for a unit. */

import { asObject, asString, type JsonObject, type JsonValue, numberText, Unsettled } from "../../json/json-value";
import { ucumCodeOf } from "../../model/units";
import { UCUM } from "../../model/versions";
import { divisible, rangeMark } from "../amounts";
import { before, either, inOrder, longestAt, maybe, type Parser, read } from "../grammar";
import { slashFraction } from "../numbers";
import { lineOf } from "../tokens";
import { mark } from "../words";
import { type BoxNumber, boxNumber, whyNoNumber } from "./typed-number";

const size: Parser<BoxNumber> = either(
  boxNumber,
  read(inOrder(slashFraction, before(divisible)), ([spelling]) => ({ value: Number(spelling) })),
);

/** The keys of a Quantity that its text stands for. */
export const QUANTITY_KEYS = ["value", "comparator", "unit", "system", "code"] as const;

export function unitTextOf(quantity: JsonObject | undefined): string {
  return asString(quantity?.unit) ?? asString(quantity?.code) ?? "";
}

function couldBeUnit(text: string): boolean {
  const continuesNumber = /^(x|×|to|or|and|k|e|o+|half|hundred|thousand|million)(?![\p{L}/])|\s[\d.,]|[-–]\s*\d/iu;
  // A letter O typed for a zero: "1Omg".
  if (/^o/i.test(text) && ucumCodeOf(text.replace(/^o+/i, ""))) return false;
  return /^\/?[\p{L}%°[{]/u.test(text) && !continuesNumber.test(text);
}

/** A unit spelled as in `previous` keeps its code, which may come from another system than UCUM. */
function unitKeys(unit: string, previous: JsonObject | undefined): JsonObject | undefined {
  if (unit === "") return {};
  if (previous?.code !== undefined && unit === unitTextOf(previous)) {
    return Object.fromEntries(Object.entries(previous).filter(([key]) => ["unit", "system", "code"].includes(key)));
  }
  const code = ucumCodeOf(unit);
  if (code) return { unit, system: UCUM, code };
  return couldBeUnit(unit) || unit === unitTextOf(previous) ? { unit } : undefined;
}

function quantityOf(found: BoxNumber, unitText: string, text: string, previous?: JsonObject): JsonObject | Unsettled {
  if (!("value" in found)) return new Unsettled(text, found.problem);
  const unit = unitKeys(unitText, previous);
  if (!unit) return new Unsettled(text, `“${unitText}” is not a unit. Give one number, then its unit.`);
  return { value: found.value, ...unit };
}

export function readQuantity(text: string, previous?: JsonObject): JsonObject | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const line = lineOf(text.trim());
  const match = longestAt(inOrder(maybe(mark("<", "<=", ">", ">=")), size), line, 0);
  if (!match) {
    const first = line.tokens.find(({ kind }) => kind !== "mark");
    const problem = first?.kind === "number" ? whyNoNumber(first.text) : "Start with a number, then give the unit.";
    return new Unsettled(text, problem);
  }
  const [comparator, found] = match.value;
  // "Half a tablet" leaves its article behind.
  const unitText = line.typed.slice(line.tokens[match.next - 1]?.end).trim();
  const quantity = quantityOf(found, unitText.replace(/^(of )?an? (?=\p{L})/iu, ""), text, previous);
  return quantity instanceof Unsettled || !comparator ? quantity : { value: quantity.value, comparator, ...quantity };
}

/** A Range with both ends in one unit. Absent where the text is not shaped like a range. */
export function readRange(text: string, previous?: JsonObject): JsonObject | Unsettled | undefined {
  const line = lineOf(text.trim());
  const from = longestAt(size, line, 0);
  if (!from) return undefined;
  const linked = read(inOrder(rangeMark, size), ([link, end]) => (link === "or" ? undefined : end));
  const linkAt = line.tokens.findIndex((_, at) => at >= from.next && linked(line, at).length > 0);
  const to = linkAt < 0 ? undefined : longestAt(linked, line, linkAt);
  if (!to) return undefined;
  const firstUnit = line.typed.slice(line.tokens[from.next - 1]?.end, line.tokens[linkAt]?.start).trim();
  const unit = line.typed.slice(line.tokens[to.next - 1]?.end).trim();
  if (firstUnit !== "" && firstUnit !== unit) return undefined;
  const [low, high] = [quantityOf(from.value, unit, text, previous), quantityOf(to.value, unit, text, previous)];
  if (low instanceof Unsettled) return low;
  if (high instanceof Unsettled) return high;
  const rises = Number(numberText(low.value)) <= Number(numberText(high.value));
  return rises ? { low, high } : new Unsettled(text, "Put the lower number first.");
}

export function editableQuantity(value: JsonValue | undefined): string {
  const quantity = asObject(value);
  const number = quantity ? quantity.value : value;
  if (number instanceof Unsettled) return number.text;
  const amount = (asString(quantity?.comparator) ?? "") + (numberText(number) ?? asString(number) ?? "");
  return `${amount} ${unitTextOf(quantity)}`.trim();
}

/** Absent for a Range that one line cannot hold, such as one with an open end or two units. */
export function editableRange(range: JsonObject): string | undefined {
  const [low, high] = [asObject(range.low), asObject(range.high)];
  const isPlain = (end: JsonObject | undefined): boolean =>
    numberText(end?.value) !== undefined &&
    Object.keys(end ?? {}).every((key) => ["value", "unit", "system", "code"].includes(key));
  if (!isPlain(low) || !isPlain(high) || unitTextOf(low) !== unitTextOf(high) || low?.code !== high?.code) {
    return undefined;
  }
  return `${numberText(low?.value)}-${editableQuantity(high)}`;
}
