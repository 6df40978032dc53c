/** Carries the browser's selection from the static drawing to the view that replaces it, which has the same shape. */
import { type Selection, TextSelection } from "prosemirror-state";
import type { EditorView } from "prosemirror-view";

interface Place {
  /** The index of each child on the way down from the text box. */
  readonly path: readonly number[];
  readonly offset: number;
}

export interface CarriedSelection {
  readonly anchor: Place;
  readonly head: Place;
}

function placeOf(host: Node, node: Node | null | undefined, offset = 0): Place | undefined {
  if (!node || !host.contains(node)) return undefined;
  const path: number[] = [];
  for (let child = node; child !== host && child.parentNode; child = child.parentNode) {
    path.unshift(Array.from<Node>(child.parentNode.childNodes).indexOf(child));
  }
  return { path, offset };
}

export function readSelection(host: HTMLElement): CarriedSelection | undefined {
  // Chromium tells of a selection inside a shadow root only through that root.
  const root: Node & Partial<Pick<Document, "getSelection">> = host.getRootNode();
  const selection = root.getSelection?.() ?? host.ownerDocument.getSelection();
  const anchor = placeOf(host, selection?.anchorNode, selection?.anchorOffset);
  const head = placeOf(host, selection?.focusNode, selection?.focusOffset);
  return anchor && head && { anchor, head };
}

function positionOf(view: EditorView, { path, offset }: Place): number {
  const node = path.reduce<Node>((parent, index) => parent.childNodes[index] ?? parent, view.dom);
  return view.posAtDOM(node, Math.min(offset, node.nodeValue?.length ?? node.childNodes.length));
}

export function selectionIn(view: EditorView, { anchor, head }: CarriedSelection): Selection {
  const { doc } = view.state;
  return TextSelection.between(doc.resolve(positionOf(view, anchor)), doc.resolve(positionOf(view, head)));
}
