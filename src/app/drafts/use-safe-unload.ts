import { useEffect, useEffectEvent } from "react";
import { keepLastWords } from "../../services/storage/last-words";
import { isErasing } from "../settings/storage-mode";
import type { OpenDocument } from "./open-document";

/** Keeps what is still being saved when the page goes, and has the browser ask first where that is not enough. */
export function useSafeUnload(documents: readonly OpenDocument[]): void {
  const onLeave = useEffectEvent((event: Event) => {
    if (isErasing()) return;
    const saves = documents.flatMap(({ autosave }) => (autosave?.hasUnsavedWork ? [autosave.wholeSave()] : []));
    keepLastWords(saves);
    // sessionStorage outlives a reload but not a closed tab, and the two cannot be told apart here.
    if (event.type === "beforeunload" && documents.some((open) => open.hasUnsavedWork())) event.preventDefault();
  });
  useEffect(() => {
    const listeners = new AbortController();
    for (const type of ["beforeunload", "pagehide"])
      window.addEventListener(type, onLeave, { signal: listeners.signal });
    return () => listeners.abort();
  }, []);
}
