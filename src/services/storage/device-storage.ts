/** Drafts and settings in this browser's IndexedDB. Each save is one transaction, so a crash never leaves half of one. */
import { type DBSchema, type IDBPDatabase, openDB } from "idb";
import type { PartChanges } from "./draft-parts";
import { type DraftSummary, damagedSummary, isSummary, type StoredDraft } from "./stored-draft";

const DATABASE = "fhir-composer";

interface Schema extends DBSchema {
  drafts: { key: string; value: unknown };
  parts: { key: [draftId: string, name: string]; value: string };
  settings: { key: string; value: unknown };
}

/** Arrays sort after strings, so this spans every name. */
const partsOf = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

const summaryOf = (id: string, record: unknown): DraftSummary =>
  isSummary(record) ? { ...record, id } : damagedSummary(id);

export interface Save extends PartChanges {
  readonly summary: DraftSummary;
  /** The tokens that the stored draft may have. `undefined` among them stands for no stored draft. */
  readonly over: readonly (string | undefined)[];
}

export class DeviceStorage {
  #connection: Promise<IDBPDatabase<Schema>> | undefined;

  /** Opens anew after a failure or a lost connection, so that storage which comes back is used again. */
  async #database(): Promise<IDBPDatabase<Schema>> {
    const forget = (): void => {
      this.#connection = undefined;
    };
    try {
      this.#connection ??= openDB<Schema>(DATABASE, 1, {
        upgrade(database) {
          for (const name of ["drafts", "parts", "settings"] as const) database.createObjectStore(name);
        },
        blocking: () => {
          this.#connection?.then((database) => database.close());
          forget();
        },
        terminated: forget,
      });
      return await this.#connection;
    } catch (error) {
      forget();
      throw error;
    }
  }

  /** The latest first. */
  async listDrafts(): Promise<DraftSummary[]> {
    const { store } = (await this.#database()).transaction("drafts");
    const ids = await store.getAllKeys();
    const records = await store.getAll();
    return ids.map((id, index) => summaryOf(id, records[index])).sort((a, b) => b.savedAt.localeCompare(a.savedAt));
  }

  async readDraft(id: string): Promise<StoredDraft | undefined> {
    const transaction = (await this.#database()).transaction(["drafts", "parts"]);
    const parts = transaction.objectStore("parts");
    const [record, names, texts] = await Promise.all([
      transaction.objectStore("drafts").get(id),
      parts.getAllKeys(partsOf(id)),
      parts.getAll(partsOf(id)),
    ]);
    if (record === undefined) return undefined;
    return {
      summary: summaryOf(id, record),
      parts: Object.fromEntries(names.map(([, name], index) => [name, String(texts[index])])),
    };
  }

  async readPart(id: string, name: string): Promise<string | undefined> {
    return (await this.#database()).get("parts", [id, name]);
  }

  /** False, with nothing written, when another tab saved or deleted the draft in between. */
  async saveDraft({ summary, over, written, removed }: Save): Promise<boolean> {
    const { id } = summary;
    const transaction = (await this.#database()).transaction(["drafts", "parts"], "readwrite", {
      durability: "strict",
    });
    const [drafts, parts] = [transaction.objectStore("drafts"), transaction.objectStore("parts")];
    const write = async (): Promise<boolean> => {
      const record = await drafts.get(id);
      if (!over.includes(record === undefined ? undefined : summaryOf(id, record).token)) return false;
      const requests: Promise<unknown>[] = [];
      try {
        requests.push(drafts.put(summary, id));
        for (const [name, text] of Object.entries(written)) requests.push(parts.put(text, [id, name]));
        for (const name of removed) requests.push(parts.delete([id, name]));
      } catch (error) {
        // A request that throws at once does not abort the transaction by itself.
        transaction.abort();
        await Promise.allSettled(requests);
        throw error;
      }
      await Promise.all(requests);
      return true;
    };
    const [outcome, commit] = await Promise.allSettled([write(), transaction.done]);
    if (outcome.status === "fulfilled" && commit.status === "fulfilled") return outcome.value;
    throw transaction.error ?? (outcome.status === "rejected" ? outcome.reason : new Error("The save was aborted."));
  }

  async deleteDraft(id: string): Promise<void> {
    const transaction = (await this.#database()).transaction(["drafts", "parts"], "readwrite");
    await Promise.all([
      transaction.objectStore("drafts").delete(id),
      transaction.objectStore("parts").delete(partsOf(id)),
      transaction.done,
    ]);
  }

  async readSetting(name: string): Promise<unknown> {
    return (await this.#database()).get("settings", name);
  }

  async readSettings(): Promise<Record<string, unknown>> {
    const { store } = (await this.#database()).transaction("settings");
    const [names, values] = await Promise.all([store.getAllKeys(), store.getAll()]);
    return Object.fromEntries(names.map((name, index) => [name, values[index]]));
  }

  /** Reads and writes in one transaction, so that two tabs adding to one list both succeed. */
  async updateSetting<Value>(name: string, change: (stored: unknown) => Value): Promise<Value> {
    const transaction = (await this.#database()).transaction("settings", "readwrite");
    const value = change(await transaction.store.get(name));
    await Promise.all([transaction.store.put(value, name), transaction.done]);
    return value;
  }
}
