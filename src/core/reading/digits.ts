/** What a run of digits and marks stands for. Boxes and lines share this, so no number is read in two ways. */
import type { Doubt } from "./pieces";
import type { Line } from "./tokens";

const JSON_NUMBER = /^(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?$/;
/** Doses in these often run to thousands. */
const SMALL_UNIT = /^(m[gl]s?|mcgs?|milli\w+|micro\w+|nano\w+|[un]g|u|iu|units?|international|cc)$/;
const LARGE_UNIT = /^(g|gms?|grams?)$/;
const WITHIN_AMOUNT = /^([-/]|to|or|[\d.,]+)$/;

export function withDecimalPoint(digits: string): string | undefined {
  const isGrouped = /^[1-9]\d{0,2}(,\d{3})+(\.\d+)?$/.test(digits);
  const isContinental = /^[1-9]\d{0,2}(\.\d{3})+,\d+$/.test(digits);
  const plain = isGrouped ? digits.replaceAll(",", "") : isContinental ? digits.replaceAll(".", "") : digits;
  const spelling = plain.replace(",", ".").replace(/^\./, "0.");
  return JSON_NUMBER.test(spelling) ? spelling : undefined;
}

/** The unit of a dose that follows, past the rest of a range. A concentration is no dose. */
function doseUnitAfter({ tokens }: Line, at: number): string {
  const index = tokens.findIndex(({ text }, place) => place > at && !WITHIN_AMOUNT.test(text));
  const isConcentration = tokens[index + 1]?.text === "/" && /^[dm]?l$/.test(tokens[index + 2]?.text ?? "");
  return isConcentration ? "" : (tokens[index]?.text ?? "");
}

/** The question to ask about the number token at `at`, if there is one. The rewordings are for that token alone. */
export function digitsDoubt(line: Line, at: number): Doubt | undefined {
  const token = line.tokens[at];
  if (token?.kind !== "number" || line.isOwnWording) return undefined;
  const { text } = token;
  // In "aspirin.5mg" the point may end the word.
  if (text.startsWith(".") && token.isJoined && line.tokens[at - 1]?.kind === "word") {
    return { ask: `Is that 0${text} or ${text.slice(1)}?`, rewordings: [`0${text}`, text.slice(1)] };
  }
  if (!/^[1-9]\d{0,2}[.,]\d{3}$/.test(text)) return undefined;
  const unit = doseUnitAfter(line, at);
  // Nobody pads a dose's decimals with a zero, so that marks thousands: surely after a comma, perhaps after a point.
  const isPadded = text.endsWith("0");
  const isSure = text.includes(",")
    ? line.habits?.region !== undefined || (isPadded && SMALL_UNIT.test(unit))
    : !isPadded || !(SMALL_UNIT.test(unit) || LARGE_UNIT.test(unit));
  if (isSure) return undefined;
  const readings = [text.replace(/[.,]/, ""), String(Number(text.replace(",", ".")))];
  return { ask: `Is ${text} meant as ${readings.join(" or as ")}?`, rewordings: readings };
}
