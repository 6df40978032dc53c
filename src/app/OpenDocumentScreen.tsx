import { type ReactNode, useReducer, useSyncExternalStore } from "react";
import { v4 as newUuid } from "uuid";
import { ComposerScreen } from "../composer/ComposerScreen";
import { ComposerStore } from "../composer/state/store";
import type { ClinicalDocument } from "../core/document/clinical-document";
import { nameOf, subjectOf } from "../core/document/linked-entry";
import { documentTitle } from "../core/document/presentation";

export interface OpenDocument {
  readonly id: string;
  readonly store: ComposerStore;
  describe(): string;
  hasUnsavedWork(): boolean;
  markDownloaded(): void;
}

export function openDocument(document: ClinicalDocument): OpenDocument {
  const needsPatient = !document.source && !subjectOf(document)?.resource.name;
  const store = new ComposerStore(
    document,
    needsPatient ? { active: "patient", openPanel: "patient", request: { target: "patient", focus: "start" } } : {},
  );
  let saved = document;
  return {
    id: newUuid(),
    store,
    describe() {
      const subject = subjectOf(store.document);
      return [documentTitle(store.document), subject && nameOf(store.document, subject)].filter(Boolean).join(" · ");
    },
    hasUnsavedWork: () => store.document !== saved,
    markDownloaded() {
      saved = store.document;
    },
  };
}

function SavedState({ open }: { readonly open: OpenDocument }): ReactNode {
  const isUnsaved = useSyncExternalStore(open.store.subscribe, open.hasUnsavedWork);
  return isUnsaved && <span className="truncate text-muted text-xs">Changes not yet downloaded</span>;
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
  return (
    <ComposerScreen store={open.store} savedState={<SavedState open={open} />} {...{ onOpen, onLeave, onDownloaded }} />
  );
}
