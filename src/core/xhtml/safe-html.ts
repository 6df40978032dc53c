/**
 * A stranger's narrative as HTML that runs nothing, fetches nothing and hides nothing.
 * No markup is passed through: it is parsed, repaired, and written anew from known elements and values.
 */
import { type SafeHtmlOptions, safeElement } from "./safe-element";
import { fromSymbolFont, type SymbolFont, symbolFontIn } from "./symbol-fonts";
import { withWholeWords } from "./whole-words";
import { parseXhtml } from "./xhtml-parser";
import { repairXhtml } from "./xhtml-repair";
import { classesOf, element, isElement, writeXhtml, type XhtmlNode } from "./xhtml-tree";

export type { SafeHtmlOptions };

function shownNodes(nodes: readonly XhtmlNode[], options: SafeHtmlOptions, outerFont?: SymbolFont): XhtmlNode[] {
  return nodes.flatMap((node, position): XhtmlNode[] => {
    if (!isElement(node)) return [outerFont ? fromSymbolFont(node, outerFont) : node];
    const { style } = node.attributes;
    const font = style?.toLowerCase().includes("font-family") ? symbolFontIn(style) : outerFont;
    const { name, attributes, children } = safeElement(node.name, node.attributes, options);
    const shown = element(name, attributes, [...children, ...shownNodes(node.children, options, font)]);
    // In the text itself, so that a copy and the PDF keep the words apart too.
    const isApart = classesOf(attributes).some((one) => one === "apart" || one === "own-line");
    return isApart ? [...(position > 0 ? [" "] : []), shown, " "] : [shown];
  });
}

/** `nodes` must have been through `repairXhtml`. */
export const safeNodes = (nodes: readonly XhtmlNode[], options: SafeHtmlOptions = {}): XhtmlNode[] =>
  shownNodes(nodes, options);

export function safeHtml(xhtml: string, options: SafeHtmlOptions = {}): string {
  return writeXhtml(safeNodes(repairXhtml(parseXhtml(xhtml)), options));
}

/** The same, with the marks that keep a dose on one line. */
export function pageHtml(xhtml: string, options: SafeHtmlOptions = {}): string {
  return writeXhtml(withWholeWords(safeNodes(repairXhtml(parseXhtml(xhtml)), options)));
}
