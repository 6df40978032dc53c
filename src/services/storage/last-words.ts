/**
 * A page that unloads cannot wait for IndexedDB. The few keystrokes still on their way are put in sessionStorage,
 * which is synchronous, and saved when the tab next loads.
 */
import { v4 as newUuid } from "uuid";
import type { DeviceStorage, Save } from "./device-storage";
import { isRecord, isStoredDraft } from "./stored-draft";

const KEY = "fhir-composer/unsaved";

/** False where they do not fit, or sessionStorage is barred. */
export function keepLastWords(saves: readonly Save[]): boolean {
  try {
    if (saves.length > 0) sessionStorage.setItem(KEY, JSON.stringify(saves));
    else sessionStorage.removeItem(KEY);
    return true;
  } catch {
    return saves.length === 0;
  }
}

function keptSaves(): Save[] {
  try {
    const kept: unknown = JSON.parse(sessionStorage.getItem(KEY) ?? "[]");
    return (Array.isArray(kept) ? kept : []).filter(isRecord).flatMap(({ summary, written, over }) => {
      const draft = { summary, parts: written };
      if (!isStoredDraft(draft) || !Array.isArray(over)) return [];
      const tokens = over.map((token) => (typeof token === "string" ? token : undefined));
      return [{ summary: draft.summary, written: draft.parts, removed: [], over: tokens }];
    });
  } catch {
    return [];
  }
}

function isStoredAlready({ written }: Save, parts: Save["written"] | undefined): boolean {
  return Object.entries(written).every(([name, text]) => parts?.[name] === text);
}

/** Returns the new ids of drafts that had to become copies, by their old ones. */
export async function saveLastWords(storage: DeviceStorage): Promise<Map<string, string>> {
  const copies = new Map<string, string>();
  for (const save of keptSaves()) {
    const stored = await storage.readDraft(save.summary.id);
    if (isStoredAlready(save, stored?.parts)) continue;
    const removed = Object.keys(stored?.parts ?? {}).filter((name) => !(name in save.written));
    if (await storage.saveDraft({ ...save, removed })) continue;
    const id = newUuid();
    await storage.saveDraft({ ...save, summary: { ...save.summary, id }, over: [undefined] });
    copies.set(save.summary.id, id);
  }
  keepLastWords([]);
  return copies;
}
