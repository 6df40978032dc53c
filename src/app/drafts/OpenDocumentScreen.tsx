import { type ReactNode, useEffect, useReducer, useSyncExternalStore } from "react";
import { ComposerScreen } from "../../composer/ComposerScreen";
import { downloadJson } from "../../composer/files/download";
import type { SaveState } from "../../services/storage/autosave";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { showInAddress } from "./draft-address";
import type { OpenDocument } from "./open-document";

export { OpenDocument, openStoredDraft } from "./open-document";

const BAR = "border-line border-b px-4.5";
const NEVER_CHANGES = (): (() => void) => () => undefined;

function useSaveState({ autosave }: OpenDocument): SaveState | undefined {
  return useSyncExternalStore(autosave?.subscribe ?? NEVER_CHANGES, () => autosave?.getState());
}

function savedText(state: SaveState): string {
  const time = new Date(state.savedAt ?? 0);
  const clock = time.toLocaleTimeString("en-GB", { timeStyle: "short" });
  const day =
    time.toDateString() === new Date().toDateString()
      ? ""
      : `${time.toLocaleDateString("en-GB", { dateStyle: "medium" })} `;
  return {
    untouched: "No changes to save",
    saving: "Saving…",
    saved: `Saved on this device ${day}${clock}`,
    failed: "Not saved",
  }[state.phase];
}

function SavedState({ open }: { readonly open: OpenDocument }): ReactNode {
  const state = useSaveState(open);
  const isUnsaved = useSyncExternalStore(open.store.subscribe, open.hasUnsavedWork);
  const isAtRisk = state ? state.phase === "failed" : isUnsaved;
  const notStored = isUnsaved ? "Not stored: download to keep it" : "Nothing is stored on this device";
  return (
    <span className={`truncate text-xs ${isAtRisk ? "font-semibold text-danger" : "text-muted"}`}>
      {state ? savedText(state) : notStored}
    </span>
  );
}

function SaveNotices({
  open,
  onDownloaded,
}: {
  readonly open: OpenDocument;
  readonly onDownloaded: () => void;
}): ReactNode {
  const state = useSaveState(open);
  const download = (): void => {
    downloadJson(open.store.document);
    onDownloaded();
  };
  return (
    <>
      {state?.phase === "failed" && (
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
          <strong>Your latest changes are not saved.</strong> {state.failure} They are still on the screen.
        </Notice>
      )}
      {state?.wasCopied && (
        <Notice tone="caution" role="alert" className={BAR}>
          This draft was changed or deleted in another tab. What you write here is saved as a separate copy, so nothing
          is overwritten.
        </Notice>
      )}
    </>
  );
}

export interface OpenDocumentScreenProps {
  readonly open: OpenDocument;
  readonly onOpen: () => void;
  readonly onLeave: () => void;
}

export function OpenDocumentScreen({ open, onOpen, onLeave }: OpenDocumentScreenProps): ReactNode {
  const [, showAnew] = useReducer((count: number) => count + 1, 0);
  const onDownloaded = (): void => {
    open.markDownloaded();
    showAnew();
  };
  useEffect(() => {
    const follow = (): void => {
      const state = open.autosave?.getState();
      showInAddress(state?.phase === "untouched" ? undefined : state?.draftId);
    };
    follow();
    return open.autosave?.subscribe(follow);
  }, [open]);

  return (
    <ComposerScreen
      store={open.store}
      savedState={<SavedState open={open} />}
      notices={<SaveNotices open={open} onDownloaded={onDownloaded} />}
      {...{ onOpen, onLeave, onDownloaded }}
    />
  );
}
