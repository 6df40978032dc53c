import { type ComponentType, type ReactNode, useState } from "react";
import { useDocumentOpener } from "../composer/files/use-document-opener";
import { useAction } from "../composer/use-action";
import type { ClinicalDocument } from "../core/document/clinical-document";
import type { OpenDocument, OpenDocumentScreenProps } from "./OpenDocumentScreen";
import { StartScreen } from "./StartScreen";
import { useDropAndPaste } from "./use-drop-and-paste";
import { useLeaveWarning } from "./use-leave-warning";

interface Showing {
  readonly Screen: ComponentType<OpenDocumentScreenProps>;
  readonly open: OpenDocument | undefined;
}

/** The stand-alone app. Opening a document never closes another: the start screen lists them all. */
export function App(): ReactNode {
  const [documents, setDocuments] = useState<readonly OpenDocument[]>([]);
  const [showing, setShowing] = useState<Showing>();
  const { run, failure, isPending } = useAction("The document could not be shown");

  const start = (load: () => Promise<ClinicalDocument>): void =>
    run(async () => {
      // The composer is most of the code, and the start screen appears without it.
      const [{ OpenDocumentScreen, openDocument }, document] = await Promise.all([
        import("./OpenDocumentScreen"),
        load(),
      ]);
      const open = openDocument(document);
      setDocuments((others) => [open, ...others]);
      setShowing({ Screen: OpenDocumentScreen, open });
    });
  const opener = useDocumentOpener((document) => start(async () => document));
  useDropAndPaste(opener.open);
  useLeaveWarning(() => documents.some((open) => open.hasUnsavedWork()));
  const show = (open: OpenDocument | undefined): void => setShowing(showing && { ...showing, open });

  return (
    <>
      {showing?.open ? (
        <showing.Screen
          key={showing.open.id}
          open={showing.open}
          onOpen={opener.chooseFile}
          onLeave={() => show(undefined)}
        />
      ) : (
        <StartScreen
          documents={documents}
          isBusy={isPending}
          onStart={start}
          onOpen={opener.chooseFile}
          onResume={show}
        />
      )}
      <div className="font-sans text-base">{opener.elements}</div>
      {failure}
    </>
  );
}
