/** Keys in IndexedDB, which can hold a private key without ever showing it. They are apart from drafts and backups. */
import { type IDBPDatabase, openDB } from "idb";
import type { KeyStore, Shelf } from "./key-store";

const SHELVES = ["deviceKeys", "trusted"] as const;

/** Nothing is opened until it is first used. */
export function deviceKeyStore(name = "fhir-composer-keys"): KeyStore {
  // No connection stays open, so none can hold up an erasure in another tab.
  const using = async <Result>(act: (database: IDBPDatabase) => Promise<Result>): Promise<Result> => {
    const database = await openDB(name, 1, {
      upgrade(created) {
        for (const shelf of SHELVES) created.createObjectStore(shelf, { keyPath: "certificate.fingerprint" });
      },
    });
    try {
      return await act(database);
    } finally {
      database.close();
    }
  };
  const shelf = <Item>(shelfName: (typeof SHELVES)[number]): Shelf<Item> => ({
    list: () => using((database) => database.getAll(shelfName)),
    put: (item) => using(async (database) => void (await database.put(shelfName, item))),
    remove: (fingerprint) => using((database) => database.delete(shelfName, fingerprint)),
  });
  return { isLasting: true, deviceKeys: shelf("deviceKeys"), trusted: shelf("trusted") };
}
