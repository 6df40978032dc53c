import { type KeyboardEvent, type RefObject, useEffect } from "react";
import type { ComposerStore } from "../state/store";
import { followCompositions } from "./follow-compositions";

/** A dialog's fields are no part of the document, so they keep the browser's own undo. */
const hasOwnUndo = (target: EventTarget | null): boolean =>
  target instanceof Element && target.closest("[role=dialog], [data-own-undo]") !== null;

/** One history serves every field. Returns the key handler for `root`. */
export function useUndoKeys(store: ComposerStore, root: RefObject<HTMLElement | null>): (event: KeyboardEvent) => void {
  useEffect(() => (root.current ? followCompositions(store, root.current) : undefined), [store, root]);
  useEffect(() => {
    const element = root.current;
    if (!element) return;
    // The browser's Edit menu, and shaking a phone.
    const onBeforeInput = (event: InputEvent): void => {
      if (!event.inputType.startsWith("history") || hasOwnUndo(event.target)) return;
      event.preventDefault();
      // A browser has one undo for the whole page, and sends it to the last field typed in, wherever the focus is.
      if (!element.matches(":focus-within")) return;
      if (event.inputType === "historyUndo") store.undo();
      else store.redo();
    };
    // When an edit removes the focused element, keys would go to the page, and the next undo would be lost.
    const unsubscribe = store.follow(() => {
      if (!element.matches(":focus-within")) return;
      requestAnimationFrame(() => {
        const { activeElement, body } = element.ownerDocument;
        if (activeElement === body) element.focus({ preventScroll: true });
      });
    });
    element.addEventListener("beforeinput", onBeforeInput);
    return () => {
      unsubscribe();
      element.removeEventListener("beforeinput", onBeforeInput);
    };
  }, [store, root]);

  return (event) => {
    if (!(event.ctrlKey || event.metaKey) || event.altKey || event.nativeEvent.isComposing || hasOwnUndo(event.target))
      return;
    // On a keyboard with no Latin letters, the key's position counts.
    const letter = /^[a-z]$/i.test(event.key) ? event.key.toLowerCase() : event.code.replace("Key", "").toLowerCase();
    if (letter === "z" && !event.shiftKey) store.undo();
    else if (letter === "z" || letter === "y") store.redo();
    else return;
    event.preventDefault();
  };
}
