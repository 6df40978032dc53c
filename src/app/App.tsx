import { useQueryClient } from "@tanstack/react-query";
import { type ComponentType, type ReactNode, useEffect, useEffectEvent, useMemo, useRef, useState } from "react";
import { useDocumentOpener } from "../composer/files/use-document-opener";
import { type Host, HostContext } from "../composer/state/host";
import { useAction } from "../composer/state/use-action";
import type { ClinicalDocument } from "../core/document/clinical-document";
import { DISCHARGE_SUMMARY } from "../core/templates/templates";
import { type Device, draftToResume } from "./device";
import { showInAddress } from "./drafts/draft-address";
import type { OpenDocument, OpenDocumentScreenProps } from "./drafts/OpenDocumentScreen";
import { useSafeUnload } from "./drafts/use-safe-unload";
import { StartScreen } from "./StartScreen";
import { AppliedSettings } from "./settings/AppliedSettings";
import { useDropAndPaste } from "./use-drop-and-paste";

/** The composer is most of the code, and the start screen appears without it. */
const loadComposer = (): Promise<typeof import("./drafts/OpenDocumentScreen")> => import("./drafts/OpenDocumentScreen");

interface Showing {
  readonly Screen: ComponentType<OpenDocumentScreenProps>;
  readonly open: OpenDocument;
}

/** The stand-alone app. Opening a document never loses another: it is stored, or stays listed in this window. */
export function App({ device }: { readonly device: Device }): ReactNode {
  const { storage, launch } = device;
  const queries = useQueryClient();
  const [documents, setDocuments] = useState<readonly OpenDocument[]>([]);
  const [showing, setShowing] = useState<Showing>();
  const { run, failure, isPending } = useAction("The document could not be shown");
  const unsaved = documents.filter((open) => open.hasUnsavedWork());

  const show = async (pending: OpenDocument | Promise<OpenDocument>): Promise<void> => {
    const [{ OpenDocumentScreen }, open] = await Promise.all([loadComposer(), pending]);
    setDocuments((others) => [open, ...others.filter((other) => other !== open && other.hasUnsavedWork())]);
    opener.dismiss();
    setShowing({ Screen: OpenDocumentScreen, open });
  };
  const start = (load: () => Promise<ClinicalDocument>): void =>
    run(async () => {
      const [{ openUnstored }, document] = await Promise.all([loadComposer(), load()]);
      await show(openUnstored(document, storage));
    });
  const openDraft = async (id: string | undefined): Promise<void> => {
    if (id && storage) await show((await loadComposer()).openStoredDraft(storage, id));
  };
  const leave = (): void => {
    showInAddress(undefined);
    opener.dismiss();
    setShowing(undefined);
  };

  const opener = useDocumentOpener((document) => start(async () => document));
  const chooseFirstFile = (): void => {
    opener.chooseFile();
    loadComposer().catch(() => undefined);
  };
  useDropAndPaste(opener.open);
  useSafeUnload(documents);

  const hasResumed = useRef(false);
  const resume = useEffectEvent(() =>
    run(async () => {
      const id = await draftToResume(device);
      const launched = launch?.launched;
      if (!id && launched) start(() => launched.newDocument(DISCHARGE_SUMMARY));
      await openDraft(id).finally(() => queries.invalidateQueries({ queryKey: ["drafts"] }));
    }),
  );
  useEffect(() => {
    if (!hasResumed.current) resume();
    hasResumed.current = true;
  }, []);

  const startLatest = useRef(start);
  useEffect(() => {
    startLatest.current = start;
  });
  const host = useMemo(
    (): Host => ({
      ...device.host,
      offersSettings: true,
      startDocument: (document) => startLatest.current(async () => document),
    }),
    [device],
  );

  return (
    <HostContext value={host}>
      <AppliedSettings>
        {showing ? (
          <showing.Screen
            key={showing.open.id}
            open={showing.open}
            onOpen={opener.chooseFile}
            onLeave={leave}
            onOpenDraft={(id) => run(() => openDraft(id))}
          />
        ) : (
          <StartScreen
            drafts={{
              storage,
              unsaved,
              onOpenDraft: (id) => run(() => openDraft(id)),
              onResume: (open) => run(() => show(open)),
            }}
            launch={launch}
            isBusy={isPending}
            onStart={start}
            onOpen={chooseFirstFile}
          />
        )}
        <div className="font-sans text-base">{opener.elements}</div>
        {failure}
      </AppliedSettings>
    </HostContext>
  );
}
