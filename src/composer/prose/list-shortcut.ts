/**
 * Starts a list when a line begins with "* ", "- " or "1. " and then a letter. A digit never does, so "1. 5 mg" and
 * "- 5" stay as typed. A dash stays the list's marker, because "- fever" may mean that there is none.
 */
import { wrapRangeInList } from "prosemirror-schema-list";
import type { EditorView } from "prosemirror-view";
import { listTypeAt } from "./commands";
import { DASH_LIST, PLAIN, schema, tagOf } from "./model/schema";

const MARKER = /^(?:([*•-])|1[.)]) $/;

/** The letter is typed first and the list is a change of its own, so one undo gives back the line as typed. */
export function startListOnInput(view: EditorView, from: number, to: number, text: string): boolean {
  const $from = view.state.doc.resolve(from);
  const line = $from.parent;
  if (view.composing || from !== to || from !== $from.end() || line.content.size > 3 || !/^\p{L}$/u.test(text))
    return false;
  const marker = MARKER.exec(line.textContent);
  if (marker?.[0].length !== line.content.size || tagOf(line) !== PLAIN || listTypeAt(view.state)) return false;

  view.dispatch(view.state.tr.insertText(text, from));
  const transaction = view.state.tr.delete($from.start(), from);
  const range = transaction.selection.$from.blockRange();
  const type = marker[1] ? schema.nodes.bulletList : schema.nodes.numberedList;
  const attributes = marker[1] === "-" ? DASH_LIST : {};
  if (range && wrapRangeInList(transaction, range, type, { attributes })) view.dispatch(transaction);
  return true;
}
