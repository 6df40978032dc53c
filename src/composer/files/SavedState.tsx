import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import type { Autosave, SaveState } from "../../services/storage/autosave";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { useStore } from "../state/use-store";
import { downloadJson } from "./download";

const BAR = "border-line border-b px-4.5";
/** “Saved” waits for a pause in the typing, or it would flicker with each key. Anything else shows at once. */
const STEADYING_MS = 400;

interface AutosaveProps {
  readonly autosave: Autosave;
  readonly onDownloaded?: () => void;
}

function savedText({ phase, savedAt }: SaveState): string {
  if (phase !== "saved") return { untouched: "No changes to save", saving: "Saving…", failed: "Not saved" }[phase];
  const time = new Date(savedAt ?? 0);
  const day =
    time.toDateString() === new Date().toDateString()
      ? ""
      : `${time.toLocaleDateString("en-GB", { dateStyle: "medium" })} `;
  return `Saved on this device ${day}${time.toTimeString().slice(0, 5)}`;
}

export function SavedText({
  isAtRisk,
  children,
}: {
  readonly isAtRisk: boolean;
  readonly children: string;
}): ReactNode {
  return <span className={`text-xs ${isAtRisk ? "font-semibold text-danger" : "text-muted"}`}>{children}</span>;
}

export function SavedState({ autosave }: AutosaveProps): ReactNode {
  const [text, setText] = useState(() => savedText(autosave.getState()));
  useEffect(() => {
    let timer: ReturnType<typeof setTimeout> | undefined;
    const show = (): void => setText(savedText(autosave.getState()));
    show();
    const unsubscribe = autosave.subscribe(() => {
      clearTimeout(timer);
      if (autosave.getState().phase === "saved") timer = setTimeout(show, STEADYING_MS);
      else show();
    });
    return () => {
      clearTimeout(timer);
      unsubscribe();
    };
  }, [autosave]);
  return <SavedText isAtRisk={autosave.getState().phase === "failed"}>{text}</SavedText>;
}

export function SaveNotices({ autosave, onDownloaded }: AutosaveProps): ReactNode {
  const store = useStore();
  const failure = useSyncExternalStore(autosave.subscribe, () => autosave.getState().failure);
  const wasCopied = useSyncExternalStore(autosave.subscribe, () => autosave.getState().wasCopied);
  const download = (): void => {
    downloadJson(store.document);
    onDownloaded?.();
  };
  return (
    <>
      {failure && (
        <Notice
          tone="danger"
          role="alert"
          className={BAR}
          actions={
            <Button look="link" onPress={download}>
              Download a copy now
            </Button>
          }
        >
          <strong>Your latest changes are not saved.</strong> {failure} They are still on the screen.
        </Notice>
      )}
      {wasCopied && (
        <Notice tone="caution" role="alert" className={BAR}>
          This draft was changed or deleted in another tab. What you write here is saved as a separate copy, so nothing
          is overwritten.
        </Notice>
      )}
    </>
  );
}
