/** From XHTML into the editor's document. Only what is invalid is changed on the way. */
import { Fragment, type Node } from "prosemirror-model";
import { parseXhtml } from "../../../core/xhtml/xhtml-parser";
import { repairXhtml } from "../../../core/xhtml/xhtml-repair";
import { TEXT_BLOCKS } from "../../../core/xhtml/xhtml-rules";
import {
  isElement,
  isSpacing,
  mapRuns,
  someNode,
  type XhtmlElement,
  type XhtmlNode,
} from "../../../core/xhtml/xhtml-tree";
import { keepsLines, readInline } from "./read-inline";
import { createNode, PLAIN } from "./schema";
import { type GridRow, tableGrid } from "./table-grid";

const origins = new WeakMap<Node, readonly XhtmlNode[]>();

/** What a block was read from. An edit makes a new node, so only untouched blocks have an origin. */
export const originOf = (node: Node): readonly XhtmlNode[] | undefined => origins.get(node);

/** A copy that will be written anew. */
export function withoutOrigin(node: Node): Node {
  return node.isLeaf ? node : node.copy(Fragment.from(node.children.map(withoutOrigin)));
}

function from(origin: readonly XhtmlNode[], node: Node): Node {
  origins.set(node, origin);
  return node;
}

const opaque = (kept: readonly XhtmlNode[]): Node => createNode("opaque", { kept });

const isLoneBreak = ([node, next]: readonly XhtmlNode[]): boolean =>
  isElement(node) && node.name === "br" && next === undefined;

/** Spaces that open a cell or an item show in no browser, and would in the editor. */
function withoutIndent(run: readonly XhtmlNode[]): XhtmlNode[] {
  return run.map((node, index) => (index === 0 && !isElement(node) ? node.replace(/^[ \t]+/, "") : node));
}

function readRun(run: readonly XhtmlNode[], keepLines: boolean): Node[] {
  if (run.every(isSpacing)) return [];
  const takesALine = someNode(run, (node) => (isElement(node) ? /^(?:br|img)$/.test(node.name) : !isSpacing(node)));
  if (!takesALine) return [opaque(run)];
  const isBlankLine = isLoneBreak(run.filter((node) => !isSpacing(node)));
  return [from(run, createNode("paragraph", null, isBlankLine ? [] : readInline(run, keepLines)))];
}

function readTextBlock(block: XhtmlElement, tag: string, keepLines: boolean): Node {
  const content = isLoneBreak(block.children) ? [] : readInline(block.children, keepsLines(block, keepLines));
  return createNode("paragraph", { tag, attributes: block.attributes }, content);
}

function withPlaceForCaret(blocks: Node[]): Node[] {
  return blocks.some((block) => !block.isAtom) ? blocks : [...blocks, createNode("paragraph", null)];
}

function readContent(parent: XhtmlElement, inherited: boolean): Node[] {
  const keepLines = keepsLines(parent, inherited);
  return withPlaceForCaret(
    mapRuns(
      parent.children,
      (run) => readRun(keepLines ? run : withoutIndent(run), keepLines),
      (block) => readBlock(block, keepLines),
    ),
  );
}

function readRow({ row, group, cells, missing }: GridRow, keepLines: boolean): Node {
  const content = cells.map(({ cell, colspan, rowspan }) => {
    const attrs = { attributes: cell.attributes, colspan, rowspan };
    return createNode(cell.name === "th" ? "headerCell" : "cell", attrs, readContent(cell, keepLines));
  });
  const fillers = Array.from({ length: missing }, () =>
    createNode("cell", { isFiller: true }, [createNode("paragraph", null)]),
  );
  return createNode("row", { attributes: row.attributes, group }, [...content, ...fillers]);
}

function readTable(table: XhtmlElement, keepLines: boolean): Node[] {
  const grid = tableGrid(table);
  if (!grid) return [opaque([table])];
  const parts = table.children.filter(isElement);
  const captions = parts.filter((part) => part.name === "caption");
  if (captions.some((caption) => caption.children.some((child) => isElement(child) && TEXT_BLOCKS.has(child.name)))) {
    return [opaque([table])];
  }
  const attrs = {
    attributes: table.attributes,
    kept: parts.filter((part) => part.name.startsWith("col")),
    keptWidth: grid.width,
  };
  const node = createNode(
    "table",
    attrs,
    grid.rows.map((row) => readRow(row, keepLines)),
  );
  return [
    ...captions.map((caption) => from([caption], readTextBlock(caption, "caption", keepLines))),
    from([table], node),
  ];
}

function readBlock(block: XhtmlElement, keepLines: boolean): Node[] {
  const { name, attributes, children } = block;
  if (name === "table") return readTable(block, keepLines);
  if (TEXT_BLOCKS.has(name)) return [from([block], readTextBlock(block, name, keepLines))];
  if (children.every(isSpacing)) return [opaque([block])];
  if (name !== "ul" && name !== "ol") {
    return [from([block], createNode("container", { tag: name, attributes }, readContent(block, keepLines)))];
  }
  const items = children
    .filter(isElement)
    .map((item) => from([item], createNode("item", { attributes: item.attributes }, readContent(item, keepLines))));
  return [from([block], createNode(name === "ul" ? "bulletList" : "numberedList", { attributes }, items))];
}

/** `nodes` must have been through `repairXhtml`. */
export function readBlocks(nodes: readonly XhtmlNode[]): Node[] {
  const isPlain = ({ name, attributes }: XhtmlElement): boolean => name === "p" && Object.keys(attributes).length === 0;
  return mapRuns(
    nodes,
    (run) => readRun(run, false),
    (block) => (isPlain(block) ? [from([block], readTextBlock(block, PLAIN, false))] : readBlock(block, false)),
  );
}

export function readProse(prose: string): Node {
  const children = repairXhtml(parseXhtml(prose, { keepSource: true }));
  return createNode("doc", null, withPlaceForCaret(readBlocks(children)));
}
