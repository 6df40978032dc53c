/**
 * Makes the app work offline. A new release installs in the background and takes over only once every tab has
 * been closed, so an update never reloads a page.
 */

/** The first words come before the download of everything else. */
const HEAD_START_MS = 8000;

export function installForOffline(): void {
  if (!import.meta.env.PROD || !("serviceWorker" in navigator)) return;
  // Where the browser refuses, the app still works while online.
  setTimeout(() => navigator.serviceWorker.register("./sw.js").catch(() => undefined), HEAD_START_MS);
}
