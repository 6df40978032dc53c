import { type ReactNode, useEffect, useReducer, useSyncExternalStore } from "react";
import { SavedState, SavedText, SaveNotices } from "../../composer/files/SavedState";
import { stageForPrint } from "../../composer/print/print-document";
import { ComposerScreen } from "../../composer/shell/ComposerScreen";
import { showInAddress } from "./draft-address";
import type { OpenDocument } from "./open-document";
import { RelatedNotices } from "./RelatedNotices";

export { type OpenDocument, openStoredDraft, openUnstored } from "./open-document";

function NotStored({ open }: { readonly open: OpenDocument }): ReactNode {
  const isUnsaved = useSyncExternalStore(open.store.subscribe, open.hasUnsavedWork);
  return (
    <SavedText isAtRisk={isUnsaved}>
      {isUnsaved ? "Not stored: download to keep it" : "Nothing is stored on this device"}
    </SavedText>
  );
}

export interface OpenDocumentScreenProps {
  readonly open: OpenDocument;
  readonly onOpen: () => void;
  readonly onLeave: () => void;
  readonly onOpenDraft: (id: string) => void;
}

export function OpenDocumentScreen({ open, onOpen, onLeave, onOpenDraft }: OpenDocumentScreenProps): ReactNode {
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
  useEffect(() => {
    // Print in the browser's own menu.
    const stage = (): void => void stageForPrint(open.store.document);
    window.addEventListener("beforeprint", stage);
    return () => window.removeEventListener("beforeprint", stage);
  }, [open]);

  return (
    <ComposerScreen
      store={open.store}
      savedState={open.autosave ? <SavedState autosave={open.autosave} /> : <NotStored open={open} />}
      notices={
        <>
          {open.autosave && <SaveNotices autosave={open.autosave} onDownloaded={onDownloaded} />}
          <RelatedNotices onOpenDraft={onOpenDraft} />
        </>
      }
      {...{ onOpen, onLeave, onDownloaded }}
    />
  );
}
