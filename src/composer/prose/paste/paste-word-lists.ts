/** Word pastes a list as paragraphs, each with its level in a style and its bullet or number as text. */
import { NUMBERING_CLASSES, readStyle, withListNumber } from "../../../core/xhtml/xhtml-style";
import {
  type Attributes,
  element,
  isElement,
  isSpacing,
  textOf,
  withChildren,
  type XhtmlElement,
  type XhtmlNode,
} from "../../../core/xhtml/xhtml-tree";
import { DASH_LIST } from "../model/schema";

interface WordItem {
  readonly level: number;
  readonly marker: string;
  readonly content: readonly XhtmlNode[];
}

interface OpenList {
  readonly level: number;
  readonly name: string;
  readonly numbering: string;
  readonly items: XhtmlNode[];
  lastItem: XhtmlNode[];
  next: number;
}

/** Word draws bullets with letters of symbol fonts. A tick, a cross, a box or an arrow says something, and stays as text. */
const BULLET = /^[·•o§Øvn▪■◦○●\uF06C\uF06E\uF076\uF09F\uF0A7\uF0B7\uF0D8]$/;
const DASH = /^[-–]$/;
const NUMBER = /^\(?(\d{1,6}|[a-z]|[A-Z]|[ivx]+|[IVX]+)[.)]$/;
const ROMAN_UNITS = ["", "i", "ii", "iii", "iv", "v", "vi", "vii", "viii", "ix"];

const listStyle = (node: XhtmlElement): string => readStyle(node.attributes.style).get("mso-list") ?? "";

/** Undefined also for a marker that a list cannot show, such as "1.2" or "Day 3:", which then stays as text. */
function wordItem(node: XhtmlNode): WordItem | undefined {
  const level = isElement(node) && node.name === "p" ? /\blevel(\d)/.exec(listStyle(node))?.[1] : undefined;
  if (!isElement(node) || level === undefined) return undefined;
  let marker = "";
  const withoutMarker = (nodes: readonly XhtmlNode[]): XhtmlNode[] =>
    nodes.flatMap((child) => {
      if (!isElement(child)) return child;
      if (listStyle(child) !== "ignore") return withChildren(child, withoutMarker(child.children));
      marker += textOf(child).trim();
      return [];
    });
  const content = [element("span", { style: node.attributes.style ?? "" }, withoutMarker(node.children))];
  return [BULLET, DASH, NUMBER].some((kind) => kind.test(marker))
    ? { level: Number(level), marker, content }
    : undefined;
}

/** `numbering` is a value of the `type` attribute. An "i" is the letter only when it follows "h". */
function readNumber(label: string, list: OpenList | undefined): { numbering: string; value: number } {
  if (/\d/.test(label)) return { numbering: "1", value: Number(label) };
  const lower = label.toLowerCase();
  const cased = (type: string): string => (lower === label ? type : type.toUpperCase());
  const letter = lower.charCodeAt(0) - 96;
  const [, tens = "", units = ""] = /^(x*)(.*)$/.exec(lower) ?? [];
  const continuesLetters = lower.length === 1 && list?.numbering === cased("a") && list.next === letter;
  if (continuesLetters || !ROMAN_UNITS.includes(units)) return { numbering: cased("a"), value: letter };
  return { numbering: cased("i"), value: tens.length * 10 + ROMAN_UNITS.indexOf(units) };
}

function listAttributes(numbering: string, value: number): Attributes {
  if (numbering === "-") return DASH_LIST;
  const className = NUMBERING_CLASSES.get(numbering);
  const attributes: Attributes = className ? { class: className } : {};
  return value === 1 ? attributes : withListNumber("ol", attributes, value);
}

function addItem({ level, marker, content }: WordItem, open: OpenList[], top: XhtmlNode[]): void {
  while ((open.at(-1)?.level ?? 0) > level) open.pop();
  let list = open.at(-1)?.level === level ? open.pop() : undefined;
  const label = NUMBER.exec(marker)?.[1];
  const { numbering, value } = label ? readNumber(label, list) : { numbering: DASH.test(marker) ? "-" : "•", value: 1 };
  if (list?.numbering !== numbering || (label && list.next !== value)) {
    list = { level, name: label ? "ol" : "ul", numbering, items: [], lastItem: [], next: value };
    (open.at(-1)?.lastItem ?? top).push(element(list.name, listAttributes(numbering, value), list.items));
  }
  list.lastItem = [...content];
  list.items.push(element("li", {}, list.lastItem));
  list.next = value + 1;
  open.push(list);
}

export function withWordLists(nodes: readonly XhtmlNode[]): XhtmlNode[] {
  const result: XhtmlNode[] = [];
  const open: OpenList[] = [];
  for (const node of nodes) {
    const item = wordItem(node);
    if (item) addItem(item, open, result);
    else if (open.length === 0 || !isSpacing(node)) {
      open.length = 0;
      result.push(isElement(node) ? withChildren(node, withWordLists(node.children)) : node);
    }
  }
  return result;
}
