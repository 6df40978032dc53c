/** A document that is open in this window, and what keeps it safe. */
import { v4 as newUuid } from "uuid";
import { ComposerStore, type View } from "../../composer/state/store";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { needsPatient } from "../../core/document/linked-entry";
import { statedSignature } from "../../core/letter/signature";
import { Autosave } from "../../services/storage/autosave";
import type { DeviceStorage } from "../../services/storage/device-storage";
import { documentFrom } from "../../services/storage/draft-parts";
import { summaryWords } from "../../services/storage/draft-words";
import { findRelatedDocuments } from "../../services/storage/find-related";
import { type DraftSummary, migrated } from "../../services/storage/stored-draft";

const AT_THE_PATIENT: Partial<View> = {
  active: "patient",
  openPanel: "patient",
  request: { target: "patient", focus: "start" },
};

/** The cursor starts where there is something to write: the patient, or the one section of an addendum or a retraction. */
function firstView(document: ClinicalDocument): Partial<View> {
  if (needsPatient(document)) return AT_THE_PATIENT;
  const [only, second] = document.sections;
  return only && !second && !document.source ? { request: { target: only.key, focus: "prose" } } : {};
}

export class OpenDocument {
  readonly id: string = newUuid();
  readonly store: ComposerStore;
  /** Absent in the mode that stores nothing. */
  readonly autosave: Autosave | undefined;
  #downloaded: ClinicalDocument;

  /** A document that is only looked at is not stored. Its first edit makes it a draft. */
  constructor(document: ClinicalDocument, storage: DeviceStorage | undefined, summary?: DraftSummary) {
    this.store = new ComposerStore(document, summary ? {} : firstView(document));
    this.autosave = storage && new Autosave(storage, document, summary);
    this.#downloaded = document;

    let latest = document;
    this.store.subscribe(() => {
      if (this.store.document === latest) return;
      // Without this a browser may clear storage by itself when the disk runs low.
      if (latest === document && storage) navigator.storage?.persist?.().catch(() => false);
      latest = this.store.document;
      this.autosave?.save(latest);
    });
  }

  get words(): ReturnType<typeof summaryWords> {
    return summaryWords(this.store.document);
  }

  /** True while closing the window would lose something. */
  readonly hasUnsavedWork = (): boolean =>
    (this.autosave?.hasUnsavedWork ?? true) && this.store.document !== this.#downloaded;

  markDownloaded(): void {
    this.#downloaded = this.store.document;
  }
}

async function hasBrokenSignature(document: ClinicalDocument): Promise<boolean> {
  if (!statedSignature(document)?.needsVerifying) return false;
  const { verifyDocument } = await import("../../core/signing/verify");
  return (await verifyDocument(document)).status === "invalid";
}

/** Adds what its page must say and its file cannot. Neither search may keep a document from opening. */
async function withFindings(
  document: ClinicalDocument,
  storage: DeviceStorage | undefined,
  draftId?: string,
): Promise<ClinicalDocument> {
  const [relatedDocuments, isBroken] = await Promise.all([
    storage && findRelatedDocuments(storage, document, draftId).catch(() => undefined),
    hasBrokenSignature(document).catch(() => false),
  ]);
  return { ...document, relatedDocuments, hasBrokenSignature: isBroken };
}

export async function openUnstored(
  document: ClinicalDocument,
  storage: DeviceStorage | undefined,
): Promise<OpenDocument> {
  return new OpenDocument(await withFindings(document, storage), storage);
}

export async function openStoredDraft(storage: DeviceStorage, id: string): Promise<OpenDocument> {
  const stored = await storage.readDraft(id);
  if (!stored) throw new Error("This draft is not stored on this device. It may have been deleted.");
  try {
    const { parts, summary } = migrated(stored);
    return new OpenDocument(await withFindings(await documentFrom(parts), storage, id), storage, summary);
  } catch (error) {
    const cause = error instanceof Error ? error.message : String(error);
    throw new Error(`The stored draft cannot be read. ${cause} It is left as it is, and a backup will hold all of it.`);
  }
}
