/**
 * A stranger's narrative as HTML that runs nothing, fetches nothing and hides nothing.
 * No markup is passed through: it is parsed, repaired, and written anew from known elements and values.
 */
import { type SafeHtmlOptions, safeElement } from "./safe-element";
import { withWholeWords } from "./whole-words";
import { parseXhtml } from "./xhtml-parser";
import { repairXhtml } from "./xhtml-repair";
import { element, isElement, writeXhtml, type XhtmlNode } from "./xhtml-tree";

export type { SafeHtmlOptions };

/** `nodes` must have been through `repairXhtml`. */
export function safeNodes(nodes: readonly XhtmlNode[], options: SafeHtmlOptions = {}): XhtmlNode[] {
  return nodes.map((node) => {
    if (!isElement(node)) return node;
    const shown = safeElement(node.name, node.attributes, options);
    return element(shown.name, shown.attributes, [...shown.children, ...safeNodes(node.children, options)]);
  });
}

export function safeHtml(xhtml: string, options: SafeHtmlOptions = {}): string {
  return writeXhtml(safeNodes(repairXhtml(parseXhtml(xhtml)), options));
}

/** The same, with the marks that keep a dose on one line. */
export function pageHtml(xhtml: string, options: SafeHtmlOptions = {}): string {
  return writeXhtml(withWholeWords(safeNodes(repairXhtml(parseXhtml(xhtml)), options)));
}
