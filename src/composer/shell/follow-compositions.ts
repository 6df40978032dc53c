import type { ComposerStore } from "../state/store";

/** Safari and ProseMirror report the chosen word a moment after its composition has ended. */
const LAST_EDIT_MS = 50;

/** Tells the store which edits belong to one word of an input method, in any field. Returns what stops it. */
export function followCompositions(store: ComposerStore, root: HTMLElement): () => void {
  const listeners = new AbortController();
  const options = { capture: true, signal: listeners.signal };
  let ending: ReturnType<typeof setTimeout> | undefined;
  const become = (composition: object | undefined): void => {
    clearTimeout(ending);
    store.composition = composition;
  };
  const end = (): void => {
    clearTimeout(ending);
    ending = setTimeout(() => become(undefined), LAST_EDIT_MS);
  };
  root.addEventListener("compositionstart", () => become({}), options);
  root.addEventListener("compositionend", end, options);
  // A field that is removed in mid-word reports no end. Keys that belong to an input method have the code 229.
  root.addEventListener("focusin", end, options);
  root.addEventListener(
    "keydown",
    ({ isComposing, keyCode }) => isComposing || keyCode === 229 || become(undefined),
    options,
  );
  return () => {
    listeners.abort();
    become(undefined);
  };
}
