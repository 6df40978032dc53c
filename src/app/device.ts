/** What the stand-alone app may keep in this browser. */

import type { Host } from "../composer/host";
import { deviceKeyStore } from "../services/keys/device-key-store";
import { memoryKeyStore } from "../services/keys/key-store";
import { DeviceStorage } from "../services/storage/device-storage";
import { saveLastWords } from "../services/storage/last-words";
import { settingsInMemory } from "../services/storage/settings-store";
import { draftInAddress } from "./drafts/draft-address";
import { isStorageOff } from "./settings/storage-mode";

export interface Device {
  /** Absent in the mode that stores nothing. */
  readonly storage: DeviceStorage | undefined;
  readonly host: Omit<Host, "startDocument">;
}

export function thisDevice(): Device {
  const storage = isStorageOff() ? undefined : new DeviceStorage();
  return {
    storage,
    host: { settings: storage ?? settingsInMemory(), keys: storage ? deviceKeyStore() : memoryKeyStore() },
  };
}

/** Saves what a reload interrupted, and gives the id of the draft that was on the screen. */
export async function draftToResume({ storage }: Device): Promise<string | undefined> {
  const id = draftInAddress();
  const copies = storage && (await saveLastWords(storage));
  return copies?.get(id ?? "") ?? id;
}
