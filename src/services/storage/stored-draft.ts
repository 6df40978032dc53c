/** The records that storage and backups hold, and how those of earlier releases become today's. */

export const STORAGE_FORMAT = 1;

export type Parts = Readonly<Record<string, string>>;

/** What the start screen lists, so that it need not read the documents. */
export interface DraftSummary {
  readonly format: number;
  readonly id: string;
  /** New with each save. A tab may save only over the token that it last saw. */
  readonly token: string;
  readonly savedAt: string;
  readonly title: string;
  readonly patient: string;
  readonly status: string;
  /** Further words that find it. */
  readonly keywords: string;
  /** Of a signed document: its identifier, and those of the documents that it replaces or retracts. */
  readonly issue?: string;
  readonly replaces?: readonly string[];
  /** The documents that it adds to or replaces, signed or not. Absent in what the first release stored. */
  readonly follows?: readonly string[];
}

export interface StoredDraft {
  readonly summary: DraftSummary;
  readonly parts: Parts;
}

export type Migration = (draft: StoredDraft) => StoredDraft;

/** By the format that each starts from. */
const MIGRATIONS: Readonly<Record<number, Migration>> = {};

export function migrated(
  draft: StoredDraft,
  migrations: Readonly<Record<number, Migration>> = MIGRATIONS,
  target: number = STORAGE_FORMAT,
): StoredDraft {
  const { format } = draft.summary;
  if (format === target) return draft;
  if (format > target) throw new Error("It was saved by a newer release of fhir-composer. Update this one to open it.");
  const next = migrations[format]?.(draft);
  if (!next) throw new Error(`Its format, ${format}, is not one that fhir-composer has written.`);
  return migrated({ ...next, summary: { ...next.summary, format: format + 1 } }, migrations, target);
}

export function isRecord(value: unknown): value is Readonly<Record<string, unknown>> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

export function isSummary(value: unknown): value is DraftSummary {
  const texts = ["id", "token", "savedAt", "title", "patient", "status", "keywords"];
  return isRecord(value) && typeof value.format === "number" && texts.every((name) => typeof value[name] === "string");
}

export function isStoredDraft(value: unknown): value is StoredDraft {
  if (!isRecord(value) || !isSummary(value.summary) || !isRecord(value.parts)) return false;
  return Object.values(value.parts).every((text) => typeof text === "string");
}

/** Stands in for a summary that cannot be read. The document under it may well be whole. */
export function damagedSummary(id: string): DraftSummary {
  return {
    format: STORAGE_FORMAT,
    id,
    token: "",
    savedAt: "",
    title: "Damaged record",
    patient: "",
    status: "",
    keywords: "",
  };
}
