/** From the editor's document to valid FHIR XHTML. Blocks that were not touched keep the bytes they came with. */
import type { Fragment, Mark, Node } from "prosemirror-model";
import { TableMap } from "prosemirror-tables";
import { repairXhtml } from "../../../core/xhtml/xhtml-repair";
import {
  element,
  isBlock,
  isElement,
  withChildren,
  writeAttributes,
  writeXhtml,
  type XhtmlElement,
  type XhtmlNode,
} from "../../../core/xhtml/xhtml-tree";
import { originOf } from "./read-prose";
import { attributesOf, cellAttributes, keptIn, PLAIN, type RowGroup, schema, tagOf } from "./schema";

const isParagraph = (node: Node | undefined, tag: string): boolean =>
  node?.type === schema.nodes.paragraph && tagOf(node) === tag;

const isBlankLine = (node: Node | undefined): boolean => isParagraph(node, PLAIN) && node?.childCount === 0;

function writeInline(paragraph: Node): XhtmlNode[] {
  const top: XhtmlNode[] = [];
  const open: { mark: Mark; children: XhtmlNode[] }[] = [];
  for (const node of paragraph.children) {
    const ended = open.findIndex(({ mark }, depth) => !node.marks[depth]?.eq(mark));
    if (ended >= 0) open.length = ended;
    for (const mark of node.marks.slice(open.length)) {
      const children: XhtmlNode[] = [];
      (open.at(-1)?.children ?? top).push(element(tagOf(mark), attributesOf(mark), children));
      open.push({ mark, children });
    }
    const siblings = open.at(-1)?.children ?? top;
    if (node.text !== undefined) siblings.push(node.text);
    else if (node.type === schema.nodes.anchor) siblings.push(...keptIn(node));
    else if (node.type === schema.nodes.lineBreak && tagOf(paragraph) === "pre") siblings.push("\n");
    else siblings.push(element(tagOf(node), attributesOf(node)));
  }
  return top;
}

function writeParagraph(node: Node, tag: string): XhtmlElement {
  return element(tag, attributesOf(node), node.childCount === 0 ? [element("br")] : writeInline(node));
}

const writtenRows = new WeakMap<Node, XhtmlElement>();

/** A row is finished once and kept as text, so a keystroke in a long table costs one row. */
function writeRow(row: Node): XhtmlElement {
  const known = writtenRows.get(row);
  if (known) return known;
  const isUnusedFiller = (cell: Node): boolean => cell.attrs.isFiller && cell.children.every(isBlankLine);
  const cells = row.children.slice(0, row.children.findLastIndex((cell) => !isUnusedFiller(cell)) + 1);
  const written = cells.map((cell) => element(tagOf(cell), cellAttributes(cell), writeBlocks(cell.children, true)));
  const content = finish(written.map((cell) => withChildren(cell, repairXhtml(cell.children))));
  const sealed = { ...element("tr"), source: `<tr${writeAttributes(attributesOf(row))}>${content}</tr>` };
  writtenRows.set(row, sealed);
  return sealed;
}

const NEW_BODY: RowGroup = { tag: "tbody", attributes: {}, place: -1 };

/** A new row has no group. It joins the row before it, unless that is the head and the new row holds data. */
function groupOf(table: Node, index: number, before: RowGroup | undefined): RowGroup | undefined {
  const row = table.child(index);
  const leavesHead = before?.tag === "thead" && row.children.some((cell) => cell.type === schema.nodes.cell);
  if (row.attrs.group || (index > 0 && !leavesHead)) return row.attrs.group ?? before;
  const next = table.children.slice(index).find(({ attrs }) => attrs.group && attrs.group.tag !== "tfoot");
  return next?.attrs.group ?? (leavesHead ? NEW_BODY : undefined);
}

function writeRows(table: Node): XhtmlNode[] {
  const runs: { group: RowGroup | undefined; rows: XhtmlNode[] }[] = [];
  for (const [index, row] of table.children.entries()) {
    const last = runs.at(-1);
    const group = groupOf(table, index, last?.group);
    if (last && last.group?.place === group?.place) last.rows.push(writeRow(row));
    else runs.push({ group, rows: [writeRow(row)] });
  }
  // The foot is edited last, where it shows, but XHTML 1 writes it before the body.
  const foot = runs.at(-1)?.group;
  const footIndex = foot?.tag === "tfoot" ? runs.findIndex(({ group }) => group && group.place > foot.place) : -1;
  if (footIndex >= 0) runs.splice(footIndex, 0, ...runs.splice(-1));
  return runs.flatMap(({ group, rows }) => (group ? element(group.tag, group.attributes, rows) : rows));
}

function writeTable(table: Node, captions: readonly Node[]): XhtmlNode {
  const origin = originOf(table)?.find(isElement);
  const earlier = origin?.children.filter((part) => isElement(part) && part.name === "caption");
  if (
    origin &&
    earlier?.length === captions.length &&
    captions.every((caption, i) => originOf(caption)?.[0] === earlier[i])
  ) {
    return origin;
  }
  const columns = TableMap.get(table).width === table.attrs.keptWidth ? keptIn(table) : [];
  const written = captions.map((caption) => element("caption", attributesOf(caption), writeInline(caption)));
  return element("table", attributesOf(table), [...written, ...columns, ...writeRows(table)]);
}

/** `mayBeBare` is true where a lone paragraph needs no `p`, as in a cell or a list item. */
function writeBlocks(blocks: readonly Node[], mayBeBare: boolean): XhtmlNode[] {
  const written: XhtmlNode[] = [];
  const add = (nodes: readonly XhtmlNode[]): void => {
    for (const node of nodes) written.push(node);
  };
  let captions: Node[] = [];
  let followsBareText = false;
  for (const [index, block] of blocks.entries()) {
    const origin = originOf(block);
    const wasAfterBareText: boolean = followsBareText;
    followsBareText = false;
    if (block.type === schema.nodes.table) {
      written.push(writeTable(block, captions));
      captions = [];
    } else if (isParagraph(block, "caption")) {
      if (blocks[index + 1]?.type === schema.nodes.table) captions.push(block);
      else written.push(writeParagraph(block, "p"));
    } else if (block.type === schema.nodes.opaque) {
      add(keptIn(block));
      followsBareText = wasAfterBareText;
    } else if (origin && !(wasAfterBareText && !origin.some(isBlock))) {
      add(origin);
      followsBareText = !origin.some(isBlock);
    } else if (block.isTextblock) {
      const hasPlainNeighbour: boolean =
        wasAfterBareText || isParagraph(blocks[index - 1], PLAIN) || isParagraph(blocks[index + 1], PLAIN);
      followsBareText = mayBeBare && tagOf(block) === PLAIN && !hasPlainNeighbour;
      add(followsBareText ? writeInline(block) : [writeParagraph(block, tagOf(block) || "p")]);
    } else written.push(element(tagOf(block), attributesOf(block), writeBlocks(block.children, true)));
  }
  return written;
}

/** Splitting a block or a link copies its attributes, and an id must not be copied. */
function withUniqueIds(nodes: readonly XhtmlNode[], seen: Set<string>): XhtmlNode[] {
  return nodes.map((node) => {
    if (!isElement(node)) return node;
    const naming = Object.entries(node.attributes).filter(([key]) => key === "id" || key === "name");
    const repeated = node.source === undefined ? naming.filter(([, id]) => seen.has(id)).map(([key]) => key) : [];
    for (const [, id] of naming) seen.add(id);
    const children = withUniqueIds(node.children, seen);
    if (repeated.length === 0) return withChildren(node, children);
    const others = Object.entries(node.attributes).filter(([key]) => !repeated.includes(key));
    return element(node.name, Object.fromEntries(others), children);
  });
}

const finish = (nodes: readonly XhtmlNode[]): string => writeXhtml(withUniqueIds(nodes, new Set()));

/** Blank lines at the end are left out, so an empty editor gives "". */
export function writeProse(content: Fragment): string {
  const blocks = content.content.slice(0, content.content.findLastIndex((block) => !isBlankLine(block)) + 1);
  return finish(repairXhtml(writeBlocks(blocks, false)));
}
