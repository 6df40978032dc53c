/** Saves one document after every edit. One save runs at a time, and edits made meanwhile go into the next. */
import { v4 as newUuid } from "uuid";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { afterPaint } from "../after-paint";
import type { DeviceStorage, Save } from "./device-storage";
import { changedParts } from "./draft-parts";
import { summaryWords } from "./draft-words";
import { type DraftSummary, STORAGE_FORMAT } from "./stored-draft";

const RETRY_MS = 5000;

export interface SaveState {
  readonly draftId: string;
  readonly phase: "untouched" | "saving" | "saved" | "failed";
  readonly savedAt?: string;
  readonly failure?: string;
  /** Another tab changed the draft, so this one's work went into a copy. */
  readonly wasCopied?: boolean;
}

function storageFailureText(error: unknown): string {
  const name = error instanceof Error || error instanceof DOMException ? error.name : "";
  if (name === "QuotaExceededError") return "This browser's storage is full.";
  return `This browser's storage is unavailable${name ? ` (${name})` : ""}.`;
}

export class Autosave {
  #state: SaveState;
  #latest: ClinicalDocument;
  #stored: { readonly document: ClinicalDocument; readonly token: string } | undefined;
  #tokenInFlight: string | undefined;
  #retry: ReturnType<typeof setTimeout> | undefined;
  readonly #listeners = new Set<() => void>();

  /** With a summary, `document` is what storage already holds. */
  constructor(
    private readonly storage: DeviceStorage,
    document: ClinicalDocument,
    summary?: DraftSummary,
    private readonly idPrefix: string = "",
  ) {
    this.#latest = document;
    this.#stored = summary && { document, token: summary.token };
    this.#state = {
      draftId: summary?.id ?? idPrefix + newUuid(),
      phase: summary ? "saved" : "untouched",
      savedAt: summary?.savedAt,
    };
  }

  readonly getState = (): SaveState => this.#state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.#listeners.add(listener);
    return () => this.#listeners.delete(listener);
  };

  get hasUnsavedWork(): boolean {
    return this.#state.phase === "saving" || this.#state.phase === "failed";
  }

  save(document: ClinicalDocument): void {
    this.#latest = document;
    if (this.#state.phase !== "failed") this.#update({ phase: "saving" });
    afterPaint(() => {
      if (this.#tokenInFlight === undefined && this.hasUnsavedWork) void this.#saveLatest();
    });
  }

  /** The whole latest state, as a save that holds whether or not the running one gets through. */
  wholeSave(): Save {
    const over = [this.#stored?.token, ...(this.#tokenInFlight ? [this.#tokenInFlight] : [])];
    return { ...changedParts(undefined, this.#latest), summary: this.#summary(this.#latest), over };
  }

  #summary(document: ClinicalDocument): DraftSummary {
    const savedAt = new Date().toISOString();
    return { format: STORAGE_FORMAT, id: this.#state.draftId, token: newUuid(), savedAt, ...summaryWords(document) };
  }

  async #saveLatest(): Promise<void> {
    clearTimeout(this.#retry);
    const document = this.#latest;
    try {
      const summary = this.#summary(document);
      this.#tokenInFlight = summary.token;
      const changes = changedParts(this.#stored?.document, document);
      const wasSaved = await this.storage.saveDraft({ ...changes, summary, over: [this.#stored?.token] });
      this.#tokenInFlight = undefined;
      this.#stored = wasSaved ? { document, token: summary.token } : undefined;
      const isDone = wasSaved && document === this.#latest;
      const outcome = wasSaved ? { savedAt: summary.savedAt } : { draftId: this.idPrefix + newUuid(), wasCopied: true };
      this.#update({ ...outcome, phase: isDone ? "saved" : "saving", failure: undefined });
      if (this.#state.phase === "saving" && this.#tokenInFlight === undefined) void this.#saveLatest();
    } catch (error) {
      this.#tokenInFlight = undefined;
      this.#update({ phase: "failed", failure: storageFailureText(error) });
      this.#retry = setTimeout(() => this.save(this.#latest), RETRY_MS);
    }
  }

  #update(changes: Partial<SaveState>): void {
    this.#state = { ...this.#state, ...changes };
    for (const listener of this.#listeners) listener();
  }
}
