/** The result of the latest checks, arranged for the Checks pane, the rows and the fields. */
import { type Note, UNREAD_RULE } from "../../core/document/authoring-notes";
import type { Entry } from "../../core/document/clinical-document";
import { settle, unreadTextIn } from "../../core/formats/settle";
import type { FieldFinding } from "../../forms/form-subject";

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
    if (!note.spot) continue;
    if (!byKey.has(note.spot.key)) byKey.set(note.spot.key, []);
    byKey.get(note.spot.key)?.push(note);
  }
  return { notes, byKey };
}

export type NoteKind = Note["severity"] | "to-do";

export function kindOf(checks: Checks, note: Note): NoteKind {
  return note.rule === "required" && note.spot && checks.isInProgress(note.spot.key) ? "to-do" : note.severity;
}

/** Notes that a form or a row shows in its own way. */
const isShownAnyway = ({ rule }: Note): boolean => rule === UNREAD_RULE || rule.startsWith("stale-");

export function fieldFindings(checks: Checks, key: string): FieldFinding[] {
  return (checks.byKey.get(key) ?? [])
    .filter((note) => !isShownAnyway(note) && kindOf(checks, note) !== "to-do")
    .map(({ spot, severity, message }) => ({ path: spot?.path ?? [], severity, message }));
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
