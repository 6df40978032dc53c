import { ChevronDown, ChevronLeft, Redo2, Undo2 } from "lucide-react";
import { type PropsWithChildren, type ReactNode, Suspense } from "react";
import { compositionOf } from "../../core/document/links";
import { isSealed } from "../../core/document/sealed";
import { documentTitle, isEnteredInError } from "../../core/letter/presentation";
import { statusText } from "../../core/narrative/status-text";
import { Badge } from "../../ui/Badge";
import { Button } from "../../ui/Button";
import { Menu, MenuItem } from "../../ui/Menu";
import type { DocumentActions } from "../commands/use-commands";
import { useConversion } from "../conversion/use-conversion";
import { downloadHtml, downloadJson, downloadXml } from "../files/download";
import { usePdfDownload } from "../files/use-pdf-download";
import { ChartMenu } from "../server/on-demand";
import { SignButton } from "../signing/SignButton";
import { useHost } from "../state/host";
import { useAction } from "../state/use-action";
import { useDocument, useSelected, useStore } from "../state/use-store";
import { VersionMenu } from "./VersionMenu";

export interface TopBarProps extends DocumentActions {
  /** Says where the work is kept. */
  readonly savedState?: ReactNode;
}

function HistoryButtons(): ReactNode {
  const store = useStore();
  const canUndo = useSelected(({ history }) => history.past.length > 0);
  const canRedo = useSelected(({ history }) => history.future.length > 0);
  return (
    <div className="flex">
      <Button look="icon" aria-label="Undo" isDisabled={!canUndo} onPress={() => store.undo()}>
        <Undo2 aria-hidden size={16} />
      </Button>
      <Button look="icon" aria-label="Redo" isDisabled={!canRedo} onPress={() => store.redo()}>
        <Redo2 aria-hidden size={16} />
      </Button>
    </div>
  );
}

function DownloadButtons({ onDownloaded }: Pick<TopBarProps, "onDownloaded">): ReactNode {
  const store = useStore();
  const { run, failure } = useAction("The download failed");
  const isSigned = useDocument(isSealed);
  const conversion = useConversion();
  const pdf = usePdfDownload(store);
  const downloadAtOnce = (): void => {
    downloadJson(store.document);
    onDownloaded?.();
  };
  return (
    <div className="flex">
      <Button className="grow rounded-e-none" onPress={downloadAtOnce}>
        Download JSON
      </Button>
      <Menu
        trigger={
          <Button aria-label="Other formats" className="rounded-s-none border-s-0 px-2!">
            <ChevronDown aria-hidden size={16} />
          </Button>
        }
      >
        <MenuItem onAction={pdf.start}>Download PDF</MenuItem>
        <MenuItem onAction={() => run(() => downloadXml(store.document).then(onDownloaded))}>
          {isSigned ? "Download XML (signatures verify in JSON only)" : "Download XML"}
        </MenuItem>
        <MenuItem onAction={() => run(() => downloadHtml(store.document))}>Download as a web page</MenuItem>
        {conversion.menuItems}
      </Menu>
      {conversion.dialog}
      {pdf.messages}
      {failure}
    </div>
  );
}

export function TopBar({
  onOpen,
  onDone,
  onLeave,
  savedState,
  onDownloaded,
  children,
}: PropsWithChildren<TopBarProps>): ReactNode {
  const { server } = useHost();
  const title = useDocument(documentTitle);
  const status = useDocument((document) => statusText(compositionOf(document).resource));
  const isRetracted = useDocument(isEnteredInError);
  return (
    <header className="flex min-h-[51px] flex-wrap items-center gap-x-2.5 gap-y-1 border-line border-b px-4.5 py-2 @max-xl:px-3">
      <div className="flex min-w-0 flex-1 basis-96 items-center gap-x-2.5 @max-xl:basis-48 @max-xl:flex-wrap">
        {onLeave && (
          <Button look="icon" aria-label="All documents" className="-mx-2" onPress={onLeave}>
            <ChevronLeft aria-hidden size={18} />
          </Button>
        )}
        <h1 dir="auto" className="truncate font-bold text-lg">
          {title}
        </h1>
        {status && (
          <span className="shrink-0">
            <Badge tone={isRetracted ? "danger" : "neutral"}>{status}</Badge>
          </span>
        )}
        <VersionMenu />
        {savedState}
      </div>
      <div className="flex items-center gap-x-2.5 @max-xl:gap-x-0">
        <HistoryButtons />
        {children}
      </div>
      <div className="ms-auto flex flex-wrap items-center gap-x-2.5 gap-y-1 @max-xl:w-full @max-xl:gap-x-1 @max-xl:text-xs @max-xl:*:grow @max-xl:[&_button]:px-1.5">
        <Suspense>{server && <ChartMenu server={server} onSaved={onDownloaded} />}</Suspense>
        {onOpen && <Button onPress={onOpen}>Open document</Button>}
        <DownloadButtons onDownloaded={onDownloaded} />
        <SignButton />
        {onDone && <Button onPress={onDone}>Done</Button>}
      </div>
    </header>
  );
}
