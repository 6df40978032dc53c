/** Moves the selection from blank to blank, so that typing fills them in. */
import type { Node } from "prosemirror-model";
import { type Command, TextSelection } from "prosemirror-state";
import { BLANK, blanksIn } from "../../core/phrases/blanks";

export type Step = "next" | "previous";

/** Sent to a text box that has the focus, to select its first or last blank. Its `detail` is a `Step`. */
export const ENTER_BLANK_EVENT = "enter-blank";

/** Stands for an image or a line break, which takes one position as a character does. */
export const LEAF = "\uFFFC";

export function blankPositions(doc: Node): number[] {
  const positions: number[] = [];
  doc.descendants((node, position) => {
    if (!node.isTextblock) return true;
    for (const offset of blanksIn(node.textBetween(0, node.content.size, "", LEAF)))
      positions.push(position + 1 + offset);
    return false;
  });
  return positions;
}

/** It does not apply when there is none further in this text, which leaves the key to the composer. */
export function selectBlank(step: Step, start: "caret" | "edge" = "caret"): Command {
  return ({ doc, selection, tr }, dispatch) => {
    const positions = blankPositions(doc);
    const blank =
      step === "next"
        ? positions.find((from) => start === "edge" || from + BLANK.length > selection.to)
        : positions.findLast((from) => start === "edge" || from < selection.from);
    if (blank === undefined) return false;
    dispatch?.(tr.setSelection(TextSelection.create(doc, blank, blank + BLANK.length)).scrollIntoView());
    return true;
  };
}
