/**
 * Pasted HTML, reduced to what the toolbar could have made, plus headings and links. It is read by our own parser
 * and never given to the browser's, so nothing in it is fetched.
 */
import { isEmbeddedImage, isSafeLink } from "../../../core/xhtml/safe-element";
import { fromSymbolFont, type SymbolFont, symbolFontNamed } from "../../../core/xhtml/symbol-fonts";
import { parseXhtml } from "../../../core/xhtml/xhtml-parser";
import { repairXhtml } from "../../../core/xhtml/xhtml-repair";
import { BLOCK_ELEMENTS, nameSet } from "../../../core/xhtml/xhtml-rules";
import { listNumber, NUMBERING_CLASSES, readStyle, withListNumber } from "../../../core/xhtml/xhtml-style";
import {
  type Attributes,
  classesOf,
  element,
  isBlock,
  isElement,
  isSpacing,
  mapRuns,
  showsSomething,
  type XhtmlElement,
  type XhtmlNode,
} from "../../../core/xhtml/xhtml-tree";
import { keepsLines } from "../model/read-inline";
import { isFromExcel, type Unseen, withoutUnseen } from "./paste-unseen";
import { withWordLists } from "./paste-word-lists";

/** The emphasis in force at a piece of text. */
interface Look {
  readonly bold?: boolean;
  readonly italic?: boolean;
  readonly underline?: boolean;
  readonly struck?: boolean;
  readonly script?: "sub" | "sup";
  readonly symbolFont?: SymbolFont;
  readonly keepsLines?: boolean;
}

const NOT_CONTENT = nameSet("title xml col colgroup");
const NUMBERING_STYLES = new Map([
  ["lower-alpha", "a"],
  ["lower-latin", "a"],
  ["upper-alpha", "A"],
  ["upper-latin", "A"],
  ["lower-roman", "i"],
  ["upper-roman", "I"],
]);

/** Spreadsheets and word processors put emphasis in a style sheet, by class. */
function classRules(html: string): Map<string, string> {
  const rules = new Map<string, string>();
  for (const [sheet] of html.matchAll(/<style\b[\s\S]*?(?:<\/style|$)/gi)) {
    for (const rule of sheet.split("}")) {
      const [selectors = "", declarations = ""] = rule.split("{");
      for (const [, name = ""] of selectors.matchAll(/\.([\w-]+)\s*(?:,|$)/g)) rules.set(name, declarations);
    }
  }
  return rules;
}

/** Leaves out what is not content, and moves class rules and font faces into `style`. */
function withOwnStyles(nodes: readonly XhtmlNode[], rules: ReadonlyMap<string, string>): XhtmlNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    if (NOT_CONTENT.has(node.name)) return [];
    const { face, style } = node.attributes;
    const styles = [face && `font-family:${face}`, ...classesOf(node.attributes).map((name) => rules.get(name)), style];
    const joined = styles.filter(Boolean).join(";");
    const attributes = joined ? { ...node.attributes, style: joined } : node.attributes;
    return element(node.name, attributes, withOwnStyles(node.children, rules));
  });
}

function lookInside(node: XhtmlElement, outer: Look): Look {
  const { name, attributes } = node;
  const style = readStyle(attributes.style);
  const classes = classesOf(attributes);
  const [weight, slant] = [style.get("font-weight"), style.get("font-style")];
  const font = style.get("font-family") ?? /\d(?:pt|px|r?em|%)\S*\s+(.+)/.exec(style.get("font") ?? "")?.[1];
  const lines = `${style.get("text-decoration")} ${style.get("text-decoration-line")}`;
  const shift = name === "sub" || name === "sup" ? name : /^su[bp]/.exec(style.get("vertical-align") ?? "")?.[0];
  return {
    bold: weight
      ? /^(?:bold|[6-9]00)/.test(weight)
      : outer.bold || /^(?:b|strong)$/.test(name) || classes.includes("bold"),
    italic: slant ? slant !== "normal" : outer.italic || /^(?:i|em)$/.test(name) || classes.includes("italics"),
    underline: outer.underline || lines.includes("underline") || classes.includes("underline"),
    struck: outer.struck || lines.includes("line-through") || classes.includes("strikethrough"),
    script: shift === "sub" || shift === "sup" ? shift : outer.script,
    symbolFont: font && font !== "inherit" ? symbolFontNamed(font) : outer.symbolFont,
    keepsLines: keepsLines(node, outer.keepsLines ?? false),
  };
}

function cleanText(text: string, look: Look): XhtmlNode[] {
  const shown = fromSymbolFont(text, look.symbolFont);
  let nodes: XhtmlNode[] = look.keepsLines
    ? shown.split(/\r\n?|\n/).flatMap((line, index) => (index === 0 ? line : [element("br"), line]))
    : [shown];
  if (nodes.every(isSpacing) && text !== " ") return nodes;
  if (look.script) nodes = [element(look.script, {}, nodes)];
  if (look.struck) nodes = [element("span", { class: "strikethrough" }, nodes)];
  if (look.underline) nodes = [element("span", { class: "underline" }, nodes)];
  if (look.italic) nodes = [element("i", {}, nodes)];
  return look.bold ? [element("b", {}, nodes)] : nodes;
}

function keptAttributes({ name, attributes }: XhtmlElement): Attributes {
  const isKept = ([key, value]: [string, string]): boolean =>
    (key === "dir" && value === "rtl") || (/^(?:col|row)span$/.test(key) && value !== "1");
  const kept = Object.fromEntries(Object.entries(attributes).filter(isKept));
  const marker = readStyle(attributes.style).get("list-style-type") ?? "";
  if (name === "ul" && /^["']- ["']$/.test(marker)) return { ...kept, style: `list-style-type: ${marker}` };
  if (name !== "ol" && name !== "li") return kept;
  const numbering =
    [...NUMBERING_CLASSES.values()].find((className) => classesOf(attributes).includes(className)) ??
    NUMBERING_CLASSES.get(NUMBERING_STYLES.get(marker) ?? "");
  if (numbering) kept.class = numbering;
  const number = listNumber(name, attributes);
  return number === undefined || (name === "ol" && number === 1) ? kept : withListNumber(name, kept, number);
}

function cleanImage({ src = "", alt = "" }: Attributes): XhtmlNode {
  if (isEmbeddedImage(src)) return element("img", { src, alt });
  return alt.trim() ? `[Image not pasted: ${alt.trim()}]` : "[Image not pasted]";
}

/** A lone paragraph in a cell or an item needs no `p`, and a blank cell needs no filling. */
function withoutNeedlessParagraph(children: readonly XhtmlNode[]): readonly XhtmlNode[] {
  if (!showsSomething(children)) return [];
  const paragraphs = children.filter((child) => isElement(child) && child.name === "p");
  return paragraphs.length > 1
    ? children
    : children.flatMap((child) =>
        isElement(child) && child.name === "p" && !child.attributes.dir ? child.children : child,
      );
}

function cleanElement(node: XhtmlElement, outer: Look): readonly XhtmlNode[] {
  const { name, attributes } = node;
  if (name === "img") return [cleanImage(attributes)];
  if (name === "br") return attributes.class === "Apple-interchange-newline" ? [] : [element("br")];
  const children = clean(node.children, lookInside(node, outer));
  if (name === "a" && isSafeLink(attributes.href ?? ""))
    return [element("a", { href: attributes.href ?? "" }, children)];
  if (name === "q") return ["“", ...children, "”"];
  if (!BLOCK_ELEMENTS.has(name)) return children;
  const kept = keptAttributes(node);
  if (/^(?:li|td|th)$/.test(name)) return [element(name, kept, withoutNeedlessParagraph(children))];
  if (!/^(?:p|div|blockquote|address|pre|dl|dt|dd)$/.test(name)) return [element(name, kept, children)];
  if (name === "p" && !showsSomething(children)) return [element("p")];
  const asParagraph = (run: XhtmlNode[]): XhtmlNode[] =>
    showsSomething(run) || !children.some(isBlock) ? [element("p", kept, run)] : [];
  return mapRuns(children, asParagraph, (block) => [block]);
}

function clean(nodes: readonly XhtmlNode[], look: Look): XhtmlNode[] {
  return nodes.flatMap((node) => (isElement(node) ? cleanElement(node, look) : cleanText(node, look)));
}

export function cleanPastedHtml(html: string): { readonly nodes: XhtmlNode[]; readonly leftOut: readonly Unseen[] } {
  const leftOut = new Set<Unseen>();
  // Windows ends clipboard HTML with a NUL.
  const styled = withOwnStyles(parseXhtml(html.replaceAll("\0", "")), classRules(html));
  const nodes = withWordLists(withoutUnseen(styled, isFromExcel(html), leftOut));
  return { nodes: repairXhtml(clean(repairXhtml(nodes), {})), leftOut: [...leftOut] };
}
