/** Running text, from XHTML into the editor's text and marks. */
import type { Mark, Node } from "prosemirror-model";
import { readStyle } from "../../../core/xhtml/xhtml-style";
import { isElement, type XhtmlElement, type XhtmlNode } from "../../../core/xhtml/xhtml-tree";
import { createNode, schema } from "./schema";

const MARK_FOR_TAG = new Map([
  ["b", schema.marks.bold],
  ["strong", schema.marks.bold],
  ["i", schema.marks.italic],
  ["em", schema.marks.italic],
  ["sub", schema.marks.subscript],
  ["sup", schema.marks.superscript],
]);

const MARK_FOR_CLASS = new Map([
  ["underline", schema.marks.underline],
  ["strikethrough", schema.marks.strikethrough],
]);

/** Whether line ends inside the element are line breaks, given the answer for its parent. */
export function keepsLines({ name, attributes }: XhtmlElement, inherited: boolean): boolean {
  const whiteSpace = readStyle(attributes.style).get("white-space");
  return whiteSpace === undefined ? inherited || name === "pre" : /^(?:pre|break-spaces)/.test(whiteSpace);
}

/** The toolbar's mark for the element, if it is no more than that. */
function toolbarMark({ name, attributes }: XhtmlElement): Mark | undefined {
  const count = Object.keys(attributes).length;
  if (count === 0) return MARK_FOR_TAG.get(name)?.create({ tag: name });
  return name === "span" && count === 1 ? MARK_FOR_CLASS.get(attributes.class ?? "")?.create() : undefined;
}

/**
 * White space with a line end in it only lays out the source: it counts as one space, and as none at the edge of
 * a line. Other spaces stay, or undo would take away the space that was just typed after a word.
 */
export function readInline(nodes: readonly XhtmlNode[], keepLines: boolean): Node[] {
  const content: Node[] = [];
  let pendingSpace: Node | undefined;
  let isLineStart = true;
  let place = 0;

  function add(node: Node): void {
    const isBreak = node.type === schema.nodes.lineBreak;
    if (pendingSpace && !isBreak) content.push(pendingSpace);
    pendingSpace = undefined;
    content.push(node);
    if (node.type !== schema.nodes.anchor) isLineStart = isBreak;
  }

  function addText(text: string, marks: readonly Mark[], isLines: boolean): void {
    for (const [piece] of text.matchAll(isLines ? /\r\n?|\n|[^\r\n]+/g : /[ \t\r\n]+|[^ \t\r\n]+/g)) {
      if (!/[\r\n]/.test(piece)) add(schema.text(piece, marks));
      else if (isLines) add(createNode("lineBreak", null).mark(marks));
      else if (!isLineStart) pendingSpace ??= schema.text(" ", marks);
    }
  }

  function visit(node: XhtmlNode, marks: readonly Mark[], isLines: boolean): void {
    if (!isElement(node)) addText(node, marks, isLines);
    else if (node.name === "br") add(createNode("lineBreak", { attributes: node.attributes }).mark(marks));
    else if (node.name === "img") add(createNode("image", { attributes: node.attributes }).mark(marks));
    else {
      const simple = toolbarMark(node);
      const mark =
        simple && !marks.some((outer) => simple.type.excludes(outer.type))
          ? simple
          : schema.marks.inline.create({ tag: node.name, attributes: node.attributes, place: place++ });
      const before = content.length;
      if (node.name !== "map")
        for (const child of node.children) visit(child, mark.addToSet(marks), keepsLines(node, isLines));
      if (content.length === before && !simple) add(createNode("anchor", { kept: [node] }).mark(marks));
    }
  }

  for (const node of nodes) visit(node, [], keepLines);
  return content;
}
