/** Undo and redo. Documents share their unchanged parts, so a step costs only what it changed. */
import { applyEdit } from "./apply-edit";
import type { ClinicalDocument, Edit } from "./clinical-document";

const MOST_STEPS = 500;
const TYPING_PAUSE_MS = 1000;
/** Even unbroken typing is cut into steps, so that one undo never takes a whole paragraph. */
const LONGEST_RUN = 40;

export interface Typing {
  /** Names the field. */
  readonly field: string;
  readonly time: number;
}

/** `Place` is the caller's note of where an edit was made, so that undoing it can be shown. */
interface Step<Place> {
  readonly document: ClinicalDocument;
  readonly place: Place | undefined;
}

export interface History<Place> {
  readonly past: readonly Step<Place>[];
  readonly present: ClinicalDocument;
  readonly future: readonly Step<Place>[];
  readonly run?: Typing & { readonly length: number };
  /** That of the last edit. */
  readonly composition?: object;
}

export function startHistory<Place>(document: ClinicalDocument): History<Place> {
  return { past: [], present: document, future: [] };
}

export interface EditNote<Place> {
  readonly place?: Place;
  readonly typing?: Typing;
  /** Stands for one word of an input method. Its edits are one step, however slow, so no unchosen reading returns. */
  readonly composition?: object;
  /** Makes the edit part of the step before it. */
  readonly joinsLastStep?: boolean;
}

export function record<Place>(history: History<Place>, edit: Edit, note: EditNote<Place> = {}): History<Place> {
  const present = applyEdit(history.present, edit);
  if (present === history.present) return history;
  const { run } = history;
  const { typing, place, joinsLastStep, composition } = note;
  const continuesRun = composition
    ? composition === history.composition
    : typing && run?.field === typing.field && typing.time - run.time < TYPING_PAUSE_MS && run.length < LONGEST_RUN;
  const past =
    continuesRun || joinsLastStep
      ? history.past
      : [...history.past.slice(1 - MOST_STEPS), { document: history.present, place }];
  const length = continuesRun && run ? run.length + 1 : 1;
  return { past, present, future: [], run: typing && { ...typing, length }, composition };
}

export function replace<Place>(history: History<Place>, present: ClinicalDocument): History<Place> {
  return { past: [...history.past, { document: history.present, place: undefined }], present, future: [] };
}

export function undo<Place>(history: History<Place>): History<Place> {
  const step = history.past.at(-1);
  if (!step) return history;
  const future = [...history.future, { document: history.present, place: step.place }];
  return { past: history.past.slice(0, -1), present: step.document, future };
}

export function redo<Place>(history: History<Place>): History<Place> {
  const step = history.future.at(-1);
  if (!step) return history;
  const past = [...history.past, { document: history.present, place: step.place }];
  return { past, present: step.document, future: history.future.slice(0, -1) };
}
