/**
 * One text box. It is always editable as far as the browser knows, but has a ProseMirror view only while it is in
 * use. The view is mounted on the same element and within the event that asks for it, so no keystroke is missed.
 */

import { gapCursor } from "prosemirror-gapcursor";
import type { Node } from "prosemirror-model";
import { type Command, EditorState, type Plugin, Selection, TextSelection, type Transaction } from "prosemirror-state";
import { tableEditing } from "prosemirror-tables";
import { ReplaceStep } from "prosemirror-transform";
import { EditorView } from "prosemirror-view";
import type { SafeHtmlOptions } from "../../core/xhtml/safe-html";
import { highlightBlanks } from "./blank-highlight";
import { type CarriedSelection, readSelection, selectionIn } from "./carried-selection";
import { editorKeys } from "./keys";
import { startListOnInput } from "./list-shortcut";
import { readProse } from "./model/read-prose";
import { writeProse } from "./model/write-prose";
import { clipboardProps } from "./paste/clipboard";
import { type PhraseSource, phrasePlugin } from "./phrase-plugin";
import { drawImage, drawStatic, proseSerializer } from "./static-view";

export interface FieldListener extends SafeHtmlOptions {
  onChange(prose: string, manner?: "typing"): void;
  /** Undefined while there is no view. */
  onState(state: EditorState | undefined): void;
  /** `notice` says what was left out or changed, and is empty where nothing was. */
  onPaste(notice: string): void;
  phrases(): PhraseSource | undefined;
}

const PRESS_ENDINGS = ["mouseup", "contextmenu", "dragstart", "keydown", "beforeinput"];

/** Unlike `:focus`, also true while another window is in front. */
export function holdsFocus(element: Element): boolean {
  const root = element.getRootNode();
  return "activeElement" in root && root.activeElement === element;
}

/** Where the difference between two documents ends, in the later one. */
function endOfChange(before: Node, after: Node): number | undefined {
  const start = before.content.findDiffStart(after.content);
  const end = before.content.findDiffEnd(after.content);
  if (start === null || !end) return undefined;
  return end.b + Math.max(0, start - Math.min(end.a, end.b));
}

/** Characters added or removed within a line, which undo may take back together. */
function isTyping(transaction: Transaction): boolean {
  const [step, ...others] = transaction.steps;
  if (!(step instanceof ReplaceStep) || others.length > 0 || transaction.getMeta("uiEvent")) return false;
  const staysInLine = transaction.before.resolve(step.from).sameParent(transaction.before.resolve(step.to));
  return staysInLine && step.slice.content.content.every((node) => node.isText);
}

export class ProseField {
  private doc: Node;
  private selection: Selection;
  private view: EditorView | undefined;
  /** What `doc` is written as. It differs from `prose` when that is untidy, which alone is no change. */
  private written: string | undefined;
  /** A change from outside that waits for an input method to finish. */
  private waiting: string | undefined;
  private isWriting = false;
  private press: AbortController | undefined;
  private clearHighlight: (() => void) | undefined;

  constructor(
    private readonly host: HTMLElement,
    private prose: string,
    private readonly listener: FieldListener,
  ) {
    this.doc = readProse(prose);
    this.selection = Selection.atEnd(this.doc);
    this.draw();
  }

  /** Shows prose from outside. The echo of the field's own last change is ignored. */
  setProse(prose: string): void {
    this.waiting = undefined;
    if (prose === this.prose) return;
    if (this.view?.composing) {
      this.waiting = prose;
      return;
    }
    const doc = readProse(prose);
    const caret = endOfChange(readProse(this.prose), doc) ?? this.selection.head;
    const $caret = doc.resolve(Math.min(caret, doc.content.size));
    this.prose = prose;
    this.written = undefined;
    this.doc = doc;
    this.selection = TextSelection.between($caret, $caret, -1);
    if (this.view) {
      const { plugins } = this.view.state;
      this.view.updateState(EditorState.create({ doc, selection: this.selection, plugins }));
      this.view.dispatch(this.view.state.tr.scrollIntoView());
    }
    this.draw();
  }

  /**
   * Replacing the text under a pressed mouse would spoil the click or drag, so the browser finishes it on the
   * static text and the view takes over when it ends, which may be anywhere on the page.
   */
  activateAfterPress(): void {
    if (this.view || this.press) return;
    this.press = new AbortController();
    const takeOver = (): void => {
      this.endPress();
      if (holdsFocus(this.host)) this.activate(readSelection(this.host));
    };
    for (const type of PRESS_ENDINGS) {
      this.host.ownerDocument.addEventListener(type, takeOver, { capture: true, signal: this.press.signal });
    }
  }

  private endPress(): void {
    this.press?.abort();
    this.press = undefined;
  }

  /** Without `carried`, the caret is where it last was, and at first at the end. */
  activate(carried?: CarriedSelection): void {
    if (this.view || this.press) return;
    this.isWriting = false;
    const state = EditorState.create({ doc: this.doc, selection: this.selection, plugins: this.plugins() });
    this.host.replaceChildren();
    const view = new EditorView(
      { mount: this.host },
      {
        state,
        dispatchTransaction: (transaction) => this.apply(transaction),
        nodeViews: { image: (node) => ({ dom: drawImage(node, this.host.ownerDocument, this.listener) }) },
        clipboardSerializer: proseSerializer(this.host.ownerDocument, this.listener),
        handleTextInput: startListOnInput,
        scrollMargin: 48,
        ...clipboardProps(this.listener.onPaste),
      },
    );
    this.view = view;
    if (carried) view.dispatch(state.tr.setSelection(selectionIn(view, carried)));
    view.focus();
    this.draw();
    this.listener.onState(view.state);
  }

  deactivate(): void {
    this.endPress();
    if (!this.view) return;
    this.view.destroy();
    this.view = undefined;
    this.host.setAttribute("contenteditable", "true");
    this.listener.onState(undefined);
    this.draw();
    this.finishComposition();
  }

  destroy(): void {
    this.deactivate();
    this.clearHighlight?.();
  }

  measure(position: number): ReturnType<EditorView["coordsAtPos"]> | undefined {
    return this.view && position <= this.doc.content.size ? this.view.coordsAtPos(position) : undefined;
  }

  finishComposition(): void {
    if (this.waiting !== undefined) this.setProse(this.waiting);
  }

  run(command: Command): void {
    if (!this.view) return;
    this.view.focus();
    command(this.view.state, this.view.dispatch, this.view);
  }

  draw(): void {
    if (!this.view) drawStatic(this.host, this.doc, this.listener);
    const isEmpty = this.doc.childCount === 1 && this.doc.child(0).isTextblock && this.doc.child(0).childCount === 0;
    this.host.toggleAttribute("data-empty", isEmpty);
    this.clearHighlight?.();
    this.clearHighlight = highlightBlanks(this.host);
  }

  private plugins(): Plugin[] {
    return [phrasePlugin(this.listener.phrases), ...editorKeys(() => this.isWriting), gapCursor(), tableEditing()];
  }

  private apply(transaction: Transaction): void {
    const { view, doc: before } = this;
    if (!view) return;
    const state = view.state.apply(transaction);
    this.doc = state.doc;
    this.selection = state.selection;
    view.updateState(state);
    this.listener.onState(state);
    if (state.doc === before) return;
    this.isWriting = true;
    this.draw();
    const earlier = this.written ?? writeProse(before.content);
    this.written = writeProse(state.doc.content);
    if (this.written === earlier) return;
    this.prose = this.written;
    this.waiting = undefined;
    this.listener.onChange(this.written, isTyping(transaction) ? "typing" : undefined);
  }
}
