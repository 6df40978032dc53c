/** Paste, drop and the plain text of a copy. */
import { Fragment, type Mark, type Node, Slice } from "prosemirror-model";
import { TextSelection } from "prosemirror-state";
import type { EditorProps, EditorView } from "prosemirror-view";
import { joined, withLeadIn } from "../../../core/words/joining";
import { listed } from "../../../core/words/lists-and-plurals";
import { plainText } from "../../../core/xhtml/section-narrative";
import { fromSymbolFont, UNKNOWN_SYMBOL } from "../../../core/xhtml/symbol-fonts";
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

function noticeOf(leftOut: readonly string[], blocks: readonly Node[]): string {
  const hasUnknownSymbol = blocks.some((block) => block.textContent.includes(UNKNOWN_SYMBOL));
  return joined(" ", [
    withLeadIn("Left out of the paste: ", listed(leftOut), "."),
    hasUnknownSymbol && `A symbol could not be read, and ${UNKNOWN_SYMBOL} marks its place. Check the original.`,
  ]);
}

interface Paste {
  readonly slice: Slice;
  /** How it differs from what was copied. Empty where it does not. */
  readonly notice: string;
}

export function readPaste(html: string, text: string, marks: readonly Mark[] = []): Paste {
  const { nodes, leftOut } = cleanPastedHtml(html);
  // The plain text would bring back what was left out.
  const blocks = showsSomething(nodes)
    ? withoutLoneCell(readBlocks(nodes).map(withoutOrigin))
    : text && leftOut.length === 0
      ? textBlocks(fromSymbolFont(text, undefined), marks)
      : [];
  // An open end joins the line that the caret is in.
  const openness = (block: Node | undefined): number =>
    block?.isTextblock && (blocks.length === 1 || tagOf(block) === PLAIN) ? 1 : 0;
  const slice = new Slice(Fragment.from(blocks), openness(blocks[0]), openness(blocks.at(-1)));
  return { slice, notice: noticeOf(leftOut, blocks) };
}

type NoticeListener = (notice: string) => void;

function insert(view: EditorView, event: ClipboardEvent, data: DataTransfer, onNotice: NoticeListener): void {
  const marks = view.state.storedMarks ?? view.state.selection.$from.marks();
  const { slice, notice } = readPaste(data.getData("text/html"), data.getData("text/plain"), marks);
  onNotice(notice);
  // The table plugin spreads pasted cells over the cells at the caret.
  if (slice.size === 0 || view.someProp("handlePaste", (handle) => handle(view, event, slice))) return;
  const transaction = view.state.tr.replaceSelection(slice);
  if (transaction.doc.lastChild?.type === schema.nodes.table && slice.content.lastChild?.type === schema.nodes.table) {
    transaction.insert(transaction.doc.content.size, createNode("paragraph", null));
  }
  view.dispatch(transaction.scrollIntoView().setMeta("uiEvent", "paste"));
}

export const clipboardProps = (onNotice: NoticeListener): EditorProps => ({
  clipboardTextSerializer: ({ content }) => plainText(writeProse(content)),
  handleDOMEvents: {
    paste(view, event) {
      if (!event.clipboardData) return false;
      event.preventDefault();
      insert(view, event, event.clipboardData, onNotice);
      return true;
    },
    drop(view, event) {
      if (view.dragging || !event.dataTransfer) return false;
      // A dropped file is for the composer to open.
      if (event.dataTransfer.files.length > 0) return true;
      event.preventDefault();
      const place = view.posAtCoords({ left: event.clientX, top: event.clientY });
      if (place) view.dispatch(view.state.tr.setSelection(TextSelection.near(view.state.doc.resolve(place.pos))));
      insert(view, new ClipboardEvent("paste"), event.dataTransfer, onNotice);
      return true;
    },
  },
});
