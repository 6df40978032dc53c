/** One composer's state: the document with its history, and what the screen shows of it. */

import { applyEdit } from "../../core/document/apply-edit";
import type { ClinicalDocument, Edit } from "../../core/document/clinical-document";
import { type History, record, redo, replace, startHistory, undo } from "../../core/document/history";
import { isSealed } from "../../core/document/sealed";
import type { ProfileGuide } from "../../core/guide/profile-guide";
import type { JsonPath } from "../../core/json/json-path";
import type { JsonObject } from "../../core/json/json-value";
import { changesContent, inReplacement, standsAsFinal } from "../../core/revisions/replacement";
import { afterPaint } from "../../services/after-paint";
import { type Checks, NO_CHECKS } from "./check-results";

export const PANELS = ["details", "patient", "people", "records"] as const;
export type Panel = (typeof PANELS)[number];

/** Asks one part of the page to come into view. */
export interface Request {
  /** A panel, a section's key, or a form's id. */
  readonly target: string;
  readonly focus: "none" | "start" | "title" | "prose";
  /** The field to show in a form. */
  readonly path?: JsonPath;
}

export interface View {
  /** The panel or section that holds the cursor. */
  readonly active: string | undefined;
  readonly openPanel: Panel | undefined;
  /** The one row, record or section whose form is mounted. */
  readonly openForm: string | undefined;
  /** The section whose quick-entry line holds the cursor. */
  readonly quickEntryIn?: string;
  readonly request: Request | undefined;
  /** Which pane shows when there is room for only one. */
  readonly pane: "outline" | "page" | "side";
  /** The page was asked for, so a finished document is no longer shown as a letter alone. */
  readonly isPageWanted: boolean;
  readonly sideTab: "preview" | "checks" | "json";
  /** Said to screen readers, for a change that moves no focus. */
  readonly announcement: string;
}

export interface ComposerState {
  readonly history: History<string>;
  readonly view: View;
  readonly checks: Checks;
  /** The host allows no edits. */
  readonly isReadOnly: boolean;
  /** Files that the host or the user is still writing, which are edited in place whatever their status. */
  readonly ownFiles: readonly ClinicalDocument["source"][];
  /** Present once the profiles that the document claims have loaded. */
  readonly guide?: ProfileGuide;
}

export const isLocked = ({ isReadOnly, history }: ComposerState): boolean => isReadOnly || isSealed(history.present);

/** A final document from elsewhere. Its first change makes it a draft that replaces it. */
const isReceived = ({ history: { present }, ownFiles }: ComposerState): boolean =>
  standsAsFinal(present) && !ownFiles.includes(present.source);

/** There is nothing left to write in it. */
export const isFinished = (state: ComposerState): boolean =>
  isSealed(state.history.present) || isReceived(state) || (state.isReadOnly && standsAsFinal(state.history.present));

export const isReading = (state: ComposerState): boolean => !state.view.isPageWanted && isFinished(state);

export class ComposerStore {
  /** A new object for each word that an input method is composing. */
  composition: object | undefined;
  #state: ComposerState;
  readonly #listeners = new Set<() => void>();
  readonly #followers = new Set<() => void>();
  #areFollowersBehind = false;
  /** How many edits the running `asOneStep` has made. */
  #editsInStep: number | undefined;
  #editor: JsonObject | undefined;

  constructor(document: ClinicalDocument, view: Partial<View> = {}) {
    this.#state = {
      history: startHistory(document),
      checks: NO_CHECKS,
      isReadOnly: false,
      ownFiles: [],
      view: {
        active: document.sections[0]?.key,
        openPanel: undefined,
        openForm: undefined,
        request: undefined,
        pane: "page",
        isPageWanted: false,
        sideTab: "preview",
        announcement: "",
        ...view,
      },
    };
  }

  get state(): ComposerState {
    return this.#state;
  }

  get document(): ClinicalDocument {
    return this.#state.history.present;
  }

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  /** As `subscribe`, but a typed character is painted before its listener hears of it. */
  readonly follow = (listener: () => void): (() => void) => {
    this.#followers.add(listener);
    return () => this.#followers.delete(listener);
  };

  /** `typedField` names the field being typed in, so that a run of keys is undone as one. */
  edit(edit: Edit, typedField?: string): void {
    if (isLocked(this.#state)) return;
    const { guide } = this.#state;
    const guided: Edit = guide ? (before) => guide.afterEdit(before, edit(before)) : edit;
    const isFirstChange = isReceived(this.#state) && changesContent(this.document, guided);
    const history = record(this.#state.history, isFirstChange ? inReplacement(guided, this.#editor) : guided, {
      place: this.#state.view.active,
      typing: typedField === undefined ? undefined : { field: typedField, time: Date.now() },
      joinsLastStep: (this.#editsInStep ?? 0) > 0,
      composition: this.composition,
    });
    if (history === this.#state.history) return;
    if (this.#editsInStep !== undefined) this.#editsInStep += 1;
    this.#update({ history }, typedField !== undefined);
  }

  /** Puts another document in its place, as a step that can be undone. */
  replace(document: ClinicalDocument): void {
    if (this.#state.isReadOnly) return;
    this.#update({ history: replace(this.#state.history, document) });
    this.#showFromTheTop();
  }

  /** Puts another reading of the same content in its place, as a step that can be undone. */
  reread(reading: ClinicalDocument): void {
    if (isLocked(this.#state)) return;
    const { replaces } = this.document;
    if (!isReceived(this.#state)) this.#update({ ownFiles: [...this.#state.ownFiles, reading.source] });
    this.#update({
      history: replace(this.#state.history, replaces === undefined ? reading : { ...reading, replaces }),
    });
    this.show({ active: reading.sections[0]?.key, openForm: undefined });
  }

  /** For the document that a host gives to be written. */
  editInPlace(): void {
    this.#update({ ownFiles: [...this.#state.ownFiles, this.document.source] });
  }

  /** A stored draft may be a received document that an earlier release changed in place. Undo must not lead back there. */
  replaceIfChangedInPlace(): void {
    if (!isReceived(this.#state) || !this.document.revision || isLocked(this.#state)) return;
    const draft = applyEdit(
      this.document,
      inReplacement((document) => document),
    );
    this.#update({ history: startHistory(draft) });
  }

  /** The Practitioner at the keyboard, who joins the authors of a replacement. */
  setEditor(editor: JsonObject | undefined): void {
    this.#editor = editor;
  }

  /** Puts the signed document in place of the draft. Signing cannot be undone. */
  seal(document: ClinicalDocument): void {
    if (this.#state.isReadOnly) return;
    this.#update({ history: startHistory(document), checks: NO_CHECKS });
    this.#showFromTheTop();
  }

  setGuide(guide: ProfileGuide | undefined): void {
    if (guide !== this.#state.guide) this.#update({ guide });
  }

  setReadOnly(isReadOnly: boolean): void {
    if (isReadOnly !== this.#state.isReadOnly) this.#update({ isReadOnly });
  }

  asOneStep(makeEdits: () => void): void {
    const isOutermost = this.#editsInStep === undefined;
    this.#editsInStep ??= 0;
    try {
      makeEdits();
    } finally {
      if (isOutermost) this.#editsInStep = undefined;
    }
  }

  undo(): void {
    this.#travel(undo(this.#state.history), this.#state.history.past.at(-1)?.place);
  }

  redo(): void {
    this.#travel(redo(this.#state.history), this.#state.history.future.at(-1)?.place);
  }

  show(asked: Partial<View>): void {
    // Whatever leads to a part of the page leaves the reading view.
    const changes = asked.pane === "page" ? { isPageWanted: true, ...asked } : asked;
    const view = { ...this.#state.view, ...changes };
    const old: Record<string, unknown> = { ...this.#state.view };
    if (Object.entries(changes).some(([name, value]) => old[name] !== value)) this.#update({ view });
  }

  setChecks(checks: Checks): void {
    this.#update({ checks });
  }

  #showFromTheTop(): void {
    // A reader has no cursor, and the letter would scroll to one.
    const active = isFinished(this.#state) ? undefined : this.document.sections[0]?.key;
    this.show({ active, openForm: undefined, openPanel: undefined, isPageWanted: false });
  }

  /** An undo that happens out of sight would change the record unnoticed. */
  #travel(history: History<string>, place: string | undefined): void {
    if (this.#state.isReadOnly) return;
    this.#update({ history });
    if (place && place !== this.#state.view.active)
      this.show({ active: place, request: { target: place, focus: "none" } });
  }

  #update(changes: Partial<ComposerState>, isTyping = false): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
    this.#areFollowersBehind = true;
    if (isTyping) afterPaint(() => this.#catchUp());
    else this.#catchUp();
  }

  #catchUp(): void {
    if (!this.#areFollowersBehind) return;
    this.#areFollowersBehind = false;
    for (const follower of this.#followers) follower();
  }
}
