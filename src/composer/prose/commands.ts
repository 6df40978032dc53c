/** What the toolbar and the keys do to lists and tables. */
import type { Node, NodeType, ResolvedPos } from "prosemirror-model";
import { liftListItem, sinkListItem, wrapInList } from "prosemirror-schema-list";
import { type Command, type EditorState, Selection, TextSelection } from "prosemirror-state";
import { addRow, deleteColumn, deleteRow, deleteTable, isInTable, selectedRect, TableMap } from "prosemirror-tables";
import { createNode, type MarkName, schema } from "./model/schema";

const { bulletList, numberedList, item, table } = schema.nodes;

export function hasMark(state: EditorState, name: MarkName): boolean {
  const type = schema.marks[name];
  const { empty, $from, ranges } = state.selection;
  if (empty) return Boolean(type?.isInSet(state.storedMarks ?? $from.marks()));
  return ranges.some((range) => type && state.doc.rangeHasMark(range.$from.pos, range.$to.pos, type));
}

/** The depth of the nearest list around the position, unless a table lies between. */
function listDepth($position: ResolvedPos): number | undefined {
  for (let depth = $position.depth; depth > 0 && $position.node(depth).type !== table; depth--) {
    if ([bulletList, numberedList].includes($position.node(depth).type)) return depth;
  }
  return undefined;
}

export function listTypeAt({ selection: { $from } }: EditorState): NodeType | undefined {
  const depth = listDepth($from);
  return depth === undefined ? undefined : $from.node(depth).type;
}

const inList =
  (command: Command): Command =>
  (state, dispatch) =>
    listTypeAt(state) !== undefined && command(state, dispatch);

export const indent = inList(sinkListItem(item));
export const outdent = inList(liftListItem(item));

export function toggleList(type: NodeType): Command {
  return (state, dispatch) => {
    const { $from } = state.selection;
    const depth = listDepth($from);
    if (depth === undefined) return wrapInList(type)(state, dispatch);
    if ($from.node(depth).type === type) return outdent(state, dispatch);
    dispatch?.(state.tr.setNodeMarkup($from.before(depth), type, {}));
    return true;
  };
}

export const insertLineBreak: Command = (state, dispatch) => {
  dispatch?.(state.tr.replaceSelectionWith(createNode("lineBreak", null)).scrollIntoView());
  return true;
};

function emptyRow(cellType: "cell" | "headerCell"): Node {
  const cells = Array.from({ length: 3 }, () => createNode(cellType, null, [createNode("paragraph", null)]));
  return createNode("row", null, cells);
}

/** The table goes after the paragraph, so it never replaces or splits what was written. */
export const insertTable: Command = (state, dispatch) => {
  const { $to } = state.selection;
  if (isInTable(state)) return false;
  if (!dispatch) return true;
  const isInText = $to.parent.isTextblock;
  const position = !isInText ? $to.pos : $to.parent.childCount === 0 ? $to.before() : $to.after();
  const added = createNode("table", null, [emptyRow("headerCell"), emptyRow("cell"), emptyRow("cell")]);
  const isLast = state.doc.resolve(position).nodeAfter === null;
  const transaction = state.tr.insert(position, isLast ? [added, createNode("paragraph", null)] : added);
  dispatch(transaction.setSelection(Selection.near(transaction.doc.resolve(position + 1))).scrollIntoView());
  return true;
};

/** Adds a row below and moves to its first cell. */
export const addRowBelow: Command = (state, dispatch) => {
  if (!isInTable(state)) return false;
  if (!dispatch) return true;
  const rect = selectedRect(state);
  const transaction = addRow(state.tr, rect, rect.bottom);
  const grown = transaction.doc.resolve(rect.tableStart).parent;
  const firstCell = rect.tableStart + TableMap.get(grown).positionAt(rect.bottom, 0, grown);
  dispatch(transaction.setSelection(TextSelection.near(transaction.doc.resolve(firstCell))).scrollIntoView());
  return true;
};

/** Removing the last row or column removes the table. */
const orTable =
  (command: Command, isAll: (rect: ReturnType<typeof selectedRect>) => boolean): Command =>
  (state, dispatch) =>
    isInTable(state) && (isAll(selectedRect(state)) ? deleteTable : command)(state, dispatch);

export const removeRow = orTable(deleteRow, ({ top, bottom, map }) => bottom - top === map.height);
export const removeColumn = orTable(deleteColumn, ({ left, right, map }) => right - left === map.width);
