/** The result of the latest checks, arranged for the Checks pane, the rows and the fields. */

import type { Entry } from "../../core/document/clinical-document";
import { settle, unreadTextIn } from "../../core/json/settle";
import { UNREAD_RULE } from "../../core/review/authoring-notes";
import type { Note } from "../../core/review/note";
import type { FieldFinding } from "../../forms/fields/form-subject";

export interface Checks {
  readonly notes: readonly Note[];
  /** By the key of an entry or a section. */
  readonly byKey: ReadonlyMap<string, readonly Note[]>;
  /** The keys of what was made here, whose gaps are work still to do and not yet faults. */
  readonly isInProgress: (key: string) => boolean;
  readonly status: "waiting" | "done" | "failed";
  /** From 0 to 1, during a long check. */
  readonly progress?: number;
  readonly failure?: string;
}

export const NO_CHECKS: Checks = { notes: [], byKey: new Map(), isInProgress: () => false, status: "waiting" };

export function arrangeNotes(notes: readonly Note[]): Pick<Checks, "notes" | "byKey"> {
  const byKey = new Map<string, Note[]>();
  for (const note of notes) {
    if (!note.where) continue;
    if (!byKey.has(note.where.key)) byKey.set(note.where.key, []);
    byKey.get(note.where.key)?.push(note);
  }
  return { notes, byKey };
}

export type NoteKind = Note["severity"] | "to-do";

export function kindOf(checks: Checks, note: Note): NoteKind {
  return note.rule === "required" && note.where && checks.isInProgress(note.where.key) ? "to-do" : note.severity;
}

/** Notes that a form or a row shows in its own way. */
const isShownAnyway = ({ rule }: Note): boolean => rule === UNREAD_RULE || rule.startsWith("stale-");

export function fieldFindings(checks: Checks, key: string): FieldFinding[] {
  return (checks.byKey.get(key) ?? [])
    .filter((note) => !isShownAnyway(note) && kindOf(checks, note) !== "to-do")
    .map(({ where, severity, message }) => ({ path: where?.path ?? [], severity, message }));
}

/** What a closed row must not hide. */
export function rowWarning(checks: Checks, entry: Entry): string | undefined {
  const [unread] = settle(entry.resource) === entry.resource ? [] : unreadTextIn(entry.resource);
  if (unread) return `“${unread.text}” not understood`;
  if (entry.staleDosageTexts?.length) return "Check the wording";
  const kinds = checks.byKey.get(entry.key)?.map((note) => kindOf(checks, note));
  if (kinds?.includes("to-do")) return "Incomplete";
  return entry.isAuthored && kinds?.includes("error") ? "See Checks" : undefined;
}
