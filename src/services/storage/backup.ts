/** Everything in storage as one file. Restoring adds to what is there, and overwrites nothing. */
import { v4 as newUuid } from "uuid";
import { decodeText } from "../../core/formats/decode-text";
import type { DeviceStorage } from "./device-storage";
import { isRecord, isStoredDraft, STORAGE_FORMAT, type StoredDraft } from "./stored-draft";

const KIND = "fhir-composer-backup";

function backupText(drafts: readonly StoredDraft[], settings: Readonly<Record<string, unknown>> = {}): string {
  return `${JSON.stringify({ kind: KIND, format: STORAGE_FORMAT, drafts, settings }, null, 1)}\n`;
}

export async function backUp(storage: DeviceStorage): Promise<string> {
  const drafts = await Promise.all((await storage.listDrafts()).map(({ id }) => storage.readDraft(id)));
  return backupText(
    drafts.filter((draft) => draft !== undefined),
    await storage.readSettings(),
  );
}

function parseBackup(bytes: Uint8Array): { drafts: unknown[]; settings: Readonly<Record<string, unknown>> } {
  const { text } = decodeText(bytes);
  let backup: unknown;
  try {
    backup = JSON.parse(text);
  } catch {
    throw new Error("The file is not a whole backup: its JSON is cut short or damaged. Nothing was changed.");
  }
  if (!isRecord(backup) || backup.kind !== KIND || !Array.isArray(backup.drafts)) {
    throw new Error("The file is not a backup from fhir-composer. For a single document, use “Open document”.");
  }
  if (typeof backup.format !== "number" || backup.format > STORAGE_FORMAT) {
    throw new Error("The backup is from a newer release of fhir-composer. Update this one to restore it.");
  }
  return { drafts: backup.drafts, settings: isRecord(backup.settings) ? backup.settings : {} };
}

/** Lists are joined, at any depth. For anything else, what this device has stays. */
function merged(present: unknown, restored: unknown): unknown {
  if (Array.isArray(present) && Array.isArray(restored)) {
    const known = new Set(present.map((item) => JSON.stringify(item)));
    return [...present, ...restored.filter((item) => !known.has(JSON.stringify(item)))];
  }
  if (!isRecord(present) || !isRecord(restored) || !Object.values(present).some(Array.isArray))
    return present ?? restored;
  return Object.fromEntries(
    Object.keys({ ...restored, ...present }).map((key) => [key, merged(present[key], restored[key])]),
  );
}

export interface Restored {
  readonly added: number;
  readonly alreadyHere: number;
  readonly damaged: number;
}

export async function restore(storage: DeviceStorage, bytes: Uint8Array): Promise<Restored> {
  const { drafts, settings } = parseBackup(bytes);
  const present = await storage.listDrafts();
  const tokens = new Set(present.map(({ token }) => token));
  const ids = new Set(present.map(({ id }) => id));
  const whole = drafts.filter(isStoredDraft);
  const missing = whole.filter(({ summary }) => !tokens.has(summary.token));
  for (const { summary, parts } of missing) {
    const id = ids.has(summary.id) ? newUuid() : summary.id;
    ids.add(id);
    await storage.saveDraft({ summary: { ...summary, id }, written: parts, removed: [], over: [undefined] });
  }
  for (const [name, value] of Object.entries(settings))
    await storage.updateSetting(name, (stored) => merged(stored, value));
  return { added: missing.length, alreadyHere: whole.length - missing.length, damaged: drafts.length - whole.length };
}
