/** The editor's keys. Undo and redo are not among them: they belong to the whole document, and bubble up to it. */

import { baseKeymap, chainCommands } from "prosemirror-commands";
import { keymap } from "prosemirror-keymap";
import { splitListItem } from "prosemirror-schema-list";
import { type Command, type EditorState, type Plugin, Selection } from "prosemirror-state";
import { goToNextCell, isInTable, selectedRect } from "prosemirror-tables";
import { ACTIONS_WITH_KEYS } from "./actions";
import { selectBlank } from "./blank-selection";
import { addRowBelow, indent, insertLineBreak, outdent } from "./commands";
import { createNode, schema } from "./model/schema";

function isAtItemStart({ selection: { $from } }: EditorState): boolean {
  return (
    $from.depth > 2 && $from.parentOffset === 0 && $from.node(-1).type === schema.nodes.item && $from.index(-1) === 0
  );
}

const when =
  (test: (state: EditorState) => boolean, command: Command): Command =>
  (state, dispatch, view) =>
    test(state) && command(state, dispatch, view);

function isInFilledRow(state: EditorState): boolean {
  if (!isInTable(state)) return false;
  const { table, top } = selectedRect(state);
  return table.child(top).textContent.trim() !== "";
}

/** Gives a place to write below a table that ends the text. */
const leaveLastTable: Command = (state, dispatch, view) => {
  if (!isInTable(state) || !view?.endOfTextblock("down")) return false;
  const { table, tableStart, bottom, map } = selectedRect(state);
  const $after = state.doc.resolve(tableStart + table.nodeSize - 1);
  const { $head } = state.selection;
  const isLastLine = $head.parent.isTextblock && $head.indexAfter(-1) === $head.node(-1).childCount;
  if (bottom < map.height || !isLastLine || Selection.findFrom($after, 1, true) || $after.depth > 0) return false;
  const transaction = state.tr.insert($after.pos, createNode("paragraph", null));
  dispatch?.(transaction.setSelection(Selection.atEnd(transaction.doc)).scrollIntoView());
  return true;
};

/**
 * Tab leaves the editor whenever it has nothing to do, so it is never a trap. It adds a row only for someone who
 * `isWriting`, so tabbing through a document changes nothing.
 */
export function editorKeys(isWriting: () => boolean): Plugin[] {
  const shortcuts = ACTIONS_WITH_KEYS.map(({ key = "", command }): [string, Command] => [
    key,
    // Claimed even when it does nothing, since the browser has its own use for some: Cmd+[ goes back a page.
    chainCommands(command, () => true),
  ]);
  return [
    keymap({
      ...Object.fromEntries(shortcuts),
      Enter: chainCommands(
        splitListItem(schema.nodes.item),
        when((state) => isAtItemStart(state) && state.selection.$from.parent.childCount === 0, outdent),
      ),
      F2: selectBlank("next"),
      "Shift-F2": selectBlank("previous"),
      "Shift-Enter": insertLineBreak,
      Backspace: when((state) => state.selection.empty && isAtItemStart(state), outdent),
      ArrowDown: leaveLastTable,
      Tab: chainCommands(
        when(isAtItemStart, indent),
        goToNextCell(1),
        when((state) => isWriting() && isInFilledRow(state), addRowBelow),
      ),
      "Shift-Tab": chainCommands(
        when(
          (state) =>
            isAtItemStart(state) &&
            state.selection.$from.depth > 3 &&
            state.selection.$from.node(-3).type === schema.nodes.item,
          outdent,
        ),
        goToNextCell(-1),
      ),
    }),
    keymap(baseKeymap),
  ];
}
