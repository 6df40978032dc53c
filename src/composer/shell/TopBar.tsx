import { ChevronDown, ChevronLeft, Download, FolderOpen, type LucideIcon, Redo2, Undo2 } from "lucide-react";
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
import { startEditing } from "../state/navigation";
import { isLocked, isReading } from "../state/store";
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

/** The words are the button's name at every width. */
function WordsOrIcon({ Icon, children }: { readonly Icon: LucideIcon; readonly children: string }): ReactNode {
  return (
    <>
      <Icon aria-hidden size={16} className="@5xl:hidden" />
      <span className="@max-5xl:sr-only">{children}</span>
    </>
  );
}

function NextStep(): ReactNode {
  const store = useStore();
  const offersEdit = useSelected((state) => isReading(state) && !isLocked(state));
  if (!offersEdit) return <SignButton />;
  return (
    <Button className="min-w-16" onPress={() => startEditing(store)}>
      Edit
    </Button>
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
      <Button className="rounded-e-none" onPress={downloadAtOnce}>
        <WordsOrIcon Icon={Download}>Download JSON</WordsOrIcon>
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
    <header className="flex min-h-[51px] items-center gap-x-2.5 gap-y-0.5 border-line border-b px-4.5 py-1 @max-3xl:flex-wrap @max-xl:px-3">
      <div className="flex min-w-0 flex-1 items-center gap-x-2.5 @max-3xl:basis-72 @max-xl:basis-full">
        {onLeave && (
          <Button look="icon" aria-label="All documents" className="-mx-2" onPress={onLeave}>
            <ChevronLeft aria-hidden size={18} />
          </Button>
        )}
        <div className="flex min-w-0 gap-x-2.5 @max-6xl:flex-col @6xl:items-center">
          <div className="flex min-w-0 items-center gap-x-2.5">
            <h1 dir="auto" title={title} className="truncate font-bold text-lg leading-6">
              {title}
            </h1>
            {status && (
              <span className="flex shrink-0">
                <Badge tone={isRetracted ? "danger" : "neutral"}>{status}</Badge>
              </span>
            )}
          </div>
          <div className="flex shrink-0 flex-wrap items-center gap-x-2.5 leading-4">
            <VersionMenu />
            {savedState}
          </div>
        </div>
      </div>
      <div className="flex flex-wrap items-center justify-end gap-x-2.5 gap-y-1 @max-3xl:grow @3xl:shrink-0 @max-6xl:gap-x-1.5 @max-xl:gap-x-1 @max-xl:text-sm">
        <div className="flex items-center @max-xl:-ms-1.5 @max-xl:me-auto @6xl:gap-x-2.5">
          <HistoryButtons />
          {children}
        </div>
        <div className="contents @max-6xl:[&_button]:px-2.5 @max-xl:[&_button]:h-8 @max-xl:[&_button]:px-2">
          <Suspense>{server && <ChartMenu server={server} onSaved={onDownloaded} />}</Suspense>
          {onOpen && (
            <Button onPress={onOpen}>
              <WordsOrIcon Icon={FolderOpen}>Open document</WordsOrIcon>
            </Button>
          )}
          <DownloadButtons onDownloaded={onDownloaded} />
          <NextStep />
          {onDone && <Button onPress={onDone}>Done</Button>}
        </div>
      </div>
    </header>
  );
}
