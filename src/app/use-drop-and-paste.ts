import { useEffect, useEffectEvent } from "react";

const isInField = ({ target }: Event): boolean =>
  target instanceof HTMLElement && (target.isContentEditable || target.matches("input, textarea"));

/** Opens a file dropped anywhere on the page, and a file or text pasted outside a field. */
export function useDropAndPaste(open: (input: File | string) => void): void {
  const onInput = useEffectEvent(open);
  useEffect(() => {
    const listeners = new AbortController();
    const options = { signal: listeners.signal };
    const allowDrop = (event: DragEvent): void => {
      if (event.dataTransfer?.types.includes("Files")) event.preventDefault();
    };
    const drop = (event: DragEvent): void => {
      const file = event.dataTransfer?.files[0];
      if (!file || (event.target instanceof HTMLInputElement && event.target.type === "file")) return;
      // Left alone, the browser would show the file in place of the app.
      event.preventDefault();
      onInput(file);
    };
    const paste = (event: ClipboardEvent): void => {
      const input = event.clipboardData?.files[0] ?? event.clipboardData?.getData("text/plain");
      if (!input || isInField(event)) return;
      event.preventDefault();
      onInput(input);
    };
    window.addEventListener("dragover", allowDrop, options);
    window.addEventListener("drop", drop, options);
    window.addEventListener("paste", paste, options);
    return () => listeners.abort();
  }, []);
}
