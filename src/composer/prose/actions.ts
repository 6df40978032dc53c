/** Everything on the toolbar, with its shortcut. */
import {
  ArrowDownToLine,
  ArrowLeftToLine,
  ArrowRightToLine,
  ArrowUpToLine,
  Bold,
  Grid2x2X,
  IndentDecrease,
  IndentIncrease,
  Italic,
  List,
  ListOrdered,
  type LucideIcon,
  Strikethrough,
  Subscript,
  Superscript,
  Table,
  Underline,
} from "lucide-react";
import { toggleMark } from "prosemirror-commands";
import type { NodeType } from "prosemirror-model";
import type { Command, EditorState } from "prosemirror-state";
import { addColumnAfter, addColumnBefore, addRowBefore, deleteTable, isInTable } from "prosemirror-tables";
import {
  addRowBelow,
  hasMark,
  indent,
  insertTable,
  listTypeAt,
  outdent,
  removeColumn,
  removeRow,
  toggleList,
} from "./commands";
import { type MarkName, schema } from "./model/schema";

export interface Action {
  readonly label: string;
  /** Without one, the button shows `text`. */
  readonly icon?: LucideIcon;
  readonly text?: string;
  readonly command: Command;
  /** In prosemirror-keymap's spelling. */
  readonly key?: string;
  readonly isOn?: (state: EditorState) => boolean;
}

function mark(name: MarkName, label: string, icon: LucideIcon, key: string): Action {
  return { label, icon, key, command: toggleMark(schema.mark(name).type), isOn: (state) => hasMark(state, name) };
}

function list(type: NodeType, label: string, icon: LucideIcon, key: string): Action {
  return { label, icon, key, command: toggleList(type), isOn: (state) => listTypeAt(state) === type };
}

const MARKS = [
  mark("bold", "Bold", Bold, "Mod-b"),
  mark("italic", "Italic", Italic, "Mod-i"),
  mark("underline", "Underline", Underline, "Mod-u"),
  mark("strikethrough", "Strike through", Strikethrough, "Mod-Shift-x"),
  mark("subscript", "Subscript", Subscript, "Mod-,"),
  mark("superscript", "Superscript", Superscript, "Mod-."),
];

const LISTS = [
  list(schema.nodes.bulletList, "Bullet list", List, "Mod-Shift-8"),
  list(schema.nodes.numberedList, "Numbered list", ListOrdered, "Mod-Shift-7"),
];

const NESTING: readonly Action[] = [
  { label: "Decrease indent", icon: IndentDecrease, key: "Mod-[", command: outdent },
  { label: "Increase indent", icon: IndentIncrease, key: "Mod-]", command: indent },
];

const NEW_TABLE: Action = { label: "Insert table", icon: Table, command: insertTable };

const TABLE: readonly Action[] = [
  { label: "Add row above", icon: ArrowUpToLine, command: addRowBefore },
  { label: "Add row below", icon: ArrowDownToLine, command: addRowBelow },
  { label: "Add column before", icon: ArrowLeftToLine, command: addColumnBefore },
  { label: "Add column after", icon: ArrowRightToLine, command: addColumnAfter },
  { label: "Delete row", text: "− Row", command: removeRow },
  { label: "Delete column", text: "− Column", command: removeColumn },
  { label: "Delete table", icon: Grid2x2X, command: deleteTable },
];

export const ACTIONS_WITH_KEYS: readonly Action[] = [...MARKS, ...LISTS, ...NESTING];

/**
 * The groups of buttons that suit the place of the caret. The toolbar is fixed at its far end, so those that come
 * and go are first, and no button moves from under the pointer.
 */
export function actionsAt(state: EditorState): Readonly<Record<string, readonly Action[]>> {
  return {
    ...(isInTable(state) && { table: TABLE }),
    ...(listTypeAt(state) && { nesting: NESTING }),
    marks: MARKS,
    blocks: [...LISTS, NEW_TABLE],
  };
}
