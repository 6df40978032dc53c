/** What every page carries, since pages get parted: the patient, its number, and any warning about the whole. */
import { ENTERED_IN_ERROR } from "../letter/presentation";
import { type Block, rule, stack } from "./layout/blocks";
import { sideBySide } from "./layout/grid";
import { plainText } from "./layout/paragraph";
import { COLOURS, LABEL, SMALL_PRINT, type TextStyle, type Typeface } from "./layout/text-style";
import type { SafeLetter } from "./safe-letter";

const FOOTER: TextStyle = { ...SMALL_PRINT, size: 7.5 };

export const statusColour = ({ isEnteredInError }: SafeLetter): string =>
  isEnteredInError ? COLOURS.danger : COLOURS.caution;

/** A margin has room for a few lines only. It is cut at a space, so that no number looks like another. */
function shortened(text: string, longest: number): string {
  return text.length > longest ? `${text.slice(0, longest).replace(/\s+\S*$/, "")} …` : text;
}

/** Empty for a final document, and where the heading just below says the same. */
export function pageHeader(letter: SafeLetter, isFirstPage: boolean, typeface: Typeface): Block {
  const { status } = letter.pageMarks;
  const style: TextStyle = { ...LABEL, size: 8.5, colour: statusColour(letter), align: "right" };
  if (letter.isEnteredInError)
    return plainText(ENTERED_IN_ERROR, { ...style, size: 10, isCapitals: false, align: "left" }, typeface);
  return plainText(isFirstPage && letter.heading.marks.includes(status) ? "" : shortened(status, 60), style, typeface);
}

export function pageFooter(letter: SafeLetter, number: number, count: number, typeface: Typeface): Block {
  const carries = `This PDF carries the ${letter.isSigned ? "signed " : ""}FHIR document · Page ${number} of ${count}`;
  const right = plainText(carries, { ...FOOTER, align: "right" }, typeface);
  const patient = plainText(shortened(letter.pageMarks.patient, 220) || "No patient named", FOOTER, typeface);
  return stack([rule(COLOURS.rule, 0.7, 0, 5), sideBySide([patient, { ...right, least: right.most }], 16)]);
}
