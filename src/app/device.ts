/** What the stand-alone app may keep in this browser. */

import type { Host } from "../composer/state/host";
import { deviceKeyStore } from "../services/keys/device-key-store";
import { memoryKeyStore } from "../services/keys/key-store";
import { DeviceStorage } from "../services/storage/device-storage";
import { saveLastWords } from "../services/storage/last-words";
import { settingsInMemory } from "../services/storage/settings-store";
import { draftInAddress } from "./drafts/draft-address";
import { isStorageOff } from "./settings/storage-mode";
import type { Launch } from "./smart/launch";

export interface Device {
  /** Absent in the mode that stores nothing. */
  readonly storage: DeviceStorage | undefined;
  readonly host: Omit<Host, "startDocument">;
  readonly launch: Launch | undefined;
}

export function thisDevice(launch?: Launch): Device {
  const storage = isStorageOff() ? undefined : new DeviceStorage();
  return {
    storage,
    launch,
    host: {
      settings: storage ?? settingsInMemory(),
      keys: storage ? deviceKeyStore() : memoryKeyStore(),
      server: launch?.launched?.server,
    },
  };
}

/** Saves what a reload interrupted, and gives the id of the draft that was on the screen. */
export async function draftToResume({ storage }: Device): Promise<string | undefined> {
  const id = draftInAddress();
  const copies = storage && (await saveLastWords(storage));
  return copies?.get(id ?? "") ?? id;
}
