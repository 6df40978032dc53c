/** Compares a PDF's pages with the letter that they were made from, using none of the layout's code. */
import { isBlock, isElement, type XhtmlNode } from "../../xhtml/xhtml-tree";
import type { SafeLetter, SafePart } from "../safe-letter";
import type { ReadPage } from "./read-pages";

function shownText(node: XhtmlNode): string {
  if (!isElement(node)) return node;
  const text = node.children.map(shownText).join("");
  if (node.name === "q") return `“${text}”`;
  return isBlock(node) || node.name === "br" || node.name === "img" ? ` ${text} ` : text;
}

function textsOf({ heading, preface, sections, signOff }: SafeLetter): string[] {
  const partTexts = ({ remark = "", nodes }: SafePart): string[] => [remark, nodes.map(shownText).join("")];
  return [
    ...Object.values(heading.letterhead ?? {}).flat(),
    heading.title,
    ...heading.marks,
    ...heading.blocks.flatMap(({ label, lines }) => [label, ...lines]),
    ...heading.lines,
    ...preface.flatMap(partTexts),
    ...sections.flatMap((section) => [section.heading, ...section.parts.flatMap(partTexts)]),
    signOff.typedName ?? "",
    ...signOff.lines.map(({ lead, rest }) => lead + rest),
  ];
}

/** Labels are set in capitals, and raised figures have characters of their own. Other tests look at both. */
const wordsIn = (text: string): string[] =>
  text
    .replace(/\p{Default_Ignorable_Code_Point}/gu, "")
    .replace(/(?!\s)\p{Cc}/gu, "\uFFFD")
    .normalize("NFKC")
    .replaceAll("−", "-")
    .toUpperCase()
    .match(/\S+/g) ?? [];

/** Any shorter word fits the width that a column is always given. */
const SHORTEST_BROKEN_WORD = 30;

/** Each word as often as it is missing. A very long word may be broken over lines. */
export function missingWords(letter: SafeLetter, pages: readonly ReadPage[]): string[] {
  const found = wordsIn(pages.map(({ body }) => body).join("\n"));
  const counts = new Map<string, number>();
  for (const word of found) counts.set(word, (counts.get(word) ?? 0) + 1);
  const unspaced = found.join("");
  const taken = new Map<string, number>();
  return wordsIn(textsOf(letter).join("\n")).filter((word) => {
    const nth = (taken.get(word) ?? 0) + 1;
    taken.set(word, nth);
    if (nth <= (counts.get(word) ?? 0)) return false;
    return word.length < SHORTEST_BROKEN_WORD || nth > unspaced.split(word).length - 1;
  });
}

/** The least that a printer can reach, and the smallest that can be read. */
const EDGE = 20;
const SMALLEST_SIZE = 4;

/** Text that is outside the page, too small, or on top of other text. */
export function misplacedText(pages: readonly ReadPage[]): string[] {
  return pages.flatMap(({ width, height, texts }, index) =>
    texts
      .filter((one) => {
        const { left, right, y, size } = one;
        const isOutside = left < EDGE || right > width - 2 * EDGE || y - size < EDGE || y > height - EDGE;
        const isCovered = texts.some(
          (other) =>
            other !== one &&
            Math.abs(other.y - y) < 0.8 * Math.min(size, other.size) &&
            Math.min(right, other.right) - Math.max(left, other.left) > 1,
        );
        return isOutside || isCovered || size < SMALLEST_SIZE;
      })
      .map(({ text }) => `page ${index + 1}: ${text}`),
  );
}
