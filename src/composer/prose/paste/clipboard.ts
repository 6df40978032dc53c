/** Paste, drop and the plain text of a copy. */
import { Fragment, type Mark, type Node, Slice } from "prosemirror-model";
import { TextSelection } from "prosemirror-state";
import type { EditorProps, EditorView } from "prosemirror-view";
import { plainText } from "../../../core/xhtml/section-narrative";
import { showsSomething } from "../../../core/xhtml/xhtml-tree";
import { readBlocks, withoutOrigin } from "../model/read-prose";
import { createNode, PLAIN, schema, tagOf } from "../model/schema";
import { writeProse } from "../model/write-prose";
import { cleanPastedHtml } from "./paste-html";

/** A paragraph for each line, in the emphasis at the caret. Nothing in the text is interpreted. */
function textBlocks(text: string, marks: readonly Mark[]): Node[] {
  const lines = text.split(/\r\n|[\n\r\v\f\u2028\u2029]/);
  return lines.map((line) => createNode("paragraph", null, line ? [schema.text(line, marks)] : []));
}

/** One cell of a spreadsheet is pasted as its text. */
function withoutLoneCell(blocks: readonly Node[]): readonly Node[] {
  const [table] = blocks;
  const isLoneCell = blocks.length === 1 && table?.type === schema.nodes.table && table.childCount === 1;
  return isLoneCell && table.child(0).childCount === 1 ? table.child(0).child(0).children : blocks;
}

export function pastedSlice(html: string, text: string, marks: readonly Mark[] = []): Slice {
  const cleaned = cleanPastedHtml(html);
  const blocks = showsSomething(cleaned)
    ? withoutLoneCell(readBlocks(cleaned).map(withoutOrigin))
    : text
      ? textBlocks(text, marks)
      : [];
  // An open end joins the line that the caret is in.
  const openness = (block: Node | undefined): number =>
    block?.isTextblock && (blocks.length === 1 || tagOf(block) === PLAIN) ? 1 : 0;
  return new Slice(Fragment.from(blocks), openness(blocks[0]), openness(blocks.at(-1)));
}

function insert(view: EditorView, event: ClipboardEvent, data: DataTransfer): void {
  const marks = view.state.storedMarks ?? view.state.selection.$from.marks();
  const slice = pastedSlice(data.getData("text/html"), data.getData("text/plain"), marks);
  // The table plugin spreads pasted cells over the cells at the caret.
  if (slice.size === 0 || view.someProp("handlePaste", (handle) => handle(view, event, slice))) return;
  const transaction = view.state.tr.replaceSelection(slice);
  if (transaction.doc.lastChild?.type === schema.nodes.table && slice.content.lastChild?.type === schema.nodes.table) {
    transaction.insert(transaction.doc.content.size, createNode("paragraph", null));
  }
  view.dispatch(transaction.scrollIntoView().setMeta("uiEvent", "paste"));
}

export const clipboardProps: EditorProps = {
  clipboardTextSerializer: ({ content }) => plainText(writeProse(content)),
  handleDOMEvents: {
    paste(view, event) {
      if (!event.clipboardData) return false;
      event.preventDefault();
      insert(view, event, event.clipboardData);
      return true;
    },
    drop(view, event) {
      if (view.dragging || !event.dataTransfer) return false;
      // A dropped file is for the composer to open.
      if (event.dataTransfer.files.length > 0) return true;
      event.preventDefault();
      const place = view.posAtCoords({ left: event.clientX, top: event.clientY });
      if (place) view.dispatch(view.state.tr.setSelection(TextSelection.near(view.state.doc.resolve(place.pos))));
      insert(view, new ClipboardEvent("paste"), event.dataTransfer);
      return true;
    },
  },
};
