/** Paints blanks with a CSS highlight. It adds no element, so the text has the same shape with and without a view. */
import { BLANK, blanksIn } from "../../core/phrases/blanks";

export const BLANK_HIGHLIGHT = "fhir-composer-blank";

function blankRanges(host: HTMLElement): Range[] {
  const ranges: Range[] = [];
  const texts = host.ownerDocument.createTreeWalker(host, NodeFilter.SHOW_TEXT);
  for (let text = texts.nextNode(); text; text = texts.nextNode()) {
    for (const start of blanksIn(text.nodeValue ?? "")) {
      const range = new Range();
      range.setStart(text, start);
      range.setEnd(text, start + BLANK.length);
      ranges.push(range);
    }
  }
  return ranges;
}

/** Returns the function that takes the paint off. Every text box on the page adds to one highlight. */
export function highlightBlanks(host: HTMLElement): () => void {
  const ranges = typeof Highlight === "undefined" ? [] : blankRanges(host);
  if (ranges.length === 0) return () => undefined;
  const highlight = CSS.highlights.get(BLANK_HIGHLIGHT) ?? new Highlight();
  CSS.highlights.set(BLANK_HIGHLIGHT, highlight);
  for (const range of ranges) highlight.add(range);
  return () => {
    for (const range of ranges) highlight.delete(range);
  };
}
