/** Narrative as an immutable tree, and the way back to text. */
import { escapeAttribute, escapeText } from "../formats/xml-text";
import { BLOCK_ELEMENTS, EMPTY_ELEMENTS } from "./xhtml-rules";

export type Attributes = Readonly<Record<string, string>>;

export interface XhtmlElement {
  /** In lower case, without a prefix. */
  readonly name: string;
  readonly attributes: Attributes;
  readonly children: readonly XhtmlNode[];
  /** The text that this element was read from, if that was well-formed. A changed copy must not carry it. */
  readonly source?: string;
}

export type XhtmlNode = XhtmlElement | string;

export function element(name: string, attributes: Attributes = {}, children: readonly XhtmlNode[] = []): XhtmlElement {
  return { name, attributes, children };
}

export const isElement = (node: XhtmlNode | undefined): node is XhtmlElement => typeof node === "object";

export const isBlock = (node: XhtmlNode): boolean => isElement(node) && BLOCK_ELEMENTS.has(node.name);

/** White space that only lays out the source. */
export const isSpacing = (node: XhtmlNode): boolean => !isElement(node) && !/[^ \t\r\n]/.test(node);

export const classesOf = (attributes: Attributes): string[] => attributes.class?.match(/\S+/g) ?? [];

export const textOf = (node: XhtmlNode): string => (isElement(node) ? node.children.map(textOf).join("") : node);

/** Whether any of the nodes, or anything inside them, passes the test. */
export function someNode(nodes: readonly XhtmlNode[], test: (node: XhtmlNode) => boolean): boolean {
  return nodes.some((node) => test(node) || (isElement(node) && someNode(node.children, test)));
}

export function showsSomething(nodes: readonly XhtmlNode[]): boolean {
  return someNode(nodes, (node) => (isElement(node) ? node.name === "img" : /[^\s\p{Cf}]/u.test(node)));
}

/** The same element when the children are the same, so that its source survives. */
export function withChildren(parent: XhtmlElement, children: readonly XhtmlNode[]): XhtmlElement {
  const isSame = children.length === parent.children.length && children.every((node, i) => node === parent.children[i]);
  return isSame ? parent : element(parent.name, parent.attributes, children);
}

/** Keeps each block, and hands each run of text and inline elements between the blocks to `mapRun`. */
export function mapRuns<Result>(
  nodes: readonly XhtmlNode[],
  mapRun: (run: XhtmlNode[]) => readonly Result[],
  mapBlock: (block: XhtmlElement) => readonly Result[],
): Result[] {
  const parts: (XhtmlNode[] | XhtmlElement)[] = [];
  for (const node of nodes) {
    const last = parts.at(-1);
    if (isElement(node) && isBlock(node)) parts.push(node);
    else if (Array.isArray(last)) last.push(node);
    else parts.push([node]);
  }
  return parts.flatMap((part) => (Array.isArray(part) ? mapRun(part) : mapBlock(part)));
}

export function writeAttributes(attributes: Attributes): string {
  return Object.entries(attributes)
    .map(([name, value]) => ` ${name}="${escapeAttribute(value)}"`)
    .join("");
}

/** What is written anew reads the same as XML and as HTML. */
export function writeXhtml(nodes: readonly XhtmlNode[]): string {
  let text = "";
  for (const node of nodes) {
    if (!isElement(node)) text += escapeText(node);
    else if (node.source !== undefined) text += node.source;
    else if (EMPTY_ELEMENTS.has(node.name)) text += `<${node.name}${writeAttributes(node.attributes)}/>`;
    else text += `<${node.name}${writeAttributes(node.attributes)}>${writeXhtml(node.children)}</${node.name}>`;
  }
  return text;
}
