import type { ClinicalDocument } from "../core/document/clinical-document";
import { isSealed } from "../core/document/sealed";
import { Autosave } from "../services/storage/autosave";
import { DeviceStorage } from "../services/storage/device-storage";
import { documentFrom } from "../services/storage/draft-parts";
import { migrated } from "../services/storage/stored-draft";

interface Resumed {
  readonly document: ClinicalDocument;
  readonly autosave: Autosave;
}

/** The unsigned draft that was begun from the same file, or from none, under this name. Otherwise `fresh`. */
export async function resumeStored(name: string, fresh: ClinicalDocument): Promise<Resumed> {
  const storage = new DeviceStorage();
  // Where storage fails, the first save says so on the screen.
  const drafts = await storage.listDrafts().catch(() => []);
  const prefix = `${name}#`;
  for (const { id } of drafts.filter((draft) => draft.id.startsWith(prefix))) {
    const stored = await storage.readDraft(id);
    if (!stored) continue;
    const { parts, summary } = migrated(stored);
    const document = await documentFrom(parts);
    if (!isSealed(document) && document.source?.text === fresh.source?.text) {
      return { document, autosave: new Autosave(storage, document, summary, prefix) };
    }
  }
  return { document: fresh, autosave: new Autosave(storage, fresh, undefined, prefix) };
}
