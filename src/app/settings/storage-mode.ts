/** For shared computers: the choice to store nothing, and erasing what was stored. */
import { deleteDB } from "idb";

const PREFIX = "fhir-composer";
const MODE_KEY = `${PREFIX}/storage`;
const ERASE_CHANNEL = `${PREFIX}/erase`;

export const isStorageOffByAddress = (): boolean => new URLSearchParams(location.search).get("storage") === "off";

export function isStorageOff(): boolean {
  try {
    return isStorageOffByAddress() || localStorage.getItem(MODE_KEY) === "off";
  } catch {
    return false;
  }
}

/** Takes effect when the page loads. */
export function setStorageOff(isOff: boolean): void {
  if (isOff) localStorage.setItem(MODE_KEY, "off");
  else localStorage.removeItem(MODE_KEY);
}

export const isErasing = (): boolean => document.documentElement.hasAttribute("data-erasing");

/** A tab that stayed open would show its patient still, and store them again at the next key. */
function restartEmpty(): void {
  document.documentElement.setAttribute("data-erasing", "");
  for (const key of Object.keys(sessionStorage)) if (key.startsWith(PREFIX)) sessionStorage.removeItem(key);
  history.replaceState(null, "", location.pathname + location.search);
  location.reload();
}

export function restartWhenErased(): void {
  new BroadcastChannel(ERASE_CHANNEL).addEventListener("message", () => isErasing() || restartEmpty());
}

/** The choice to store nothing stays, as it protects the next user. */
export async function eraseEverything(): Promise<void> {
  const names = (await indexedDB.databases()).flatMap(({ name }) => (name?.startsWith(PREFIX) ? [name] : []));
  await Promise.all(names.map((name) => deleteDB(name)));
  document.documentElement.setAttribute("data-erasing", "");
  new BroadcastChannel(ERASE_CHANNEL).postMessage("erased");
  restartEmpty();
}
