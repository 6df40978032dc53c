import { type KeyboardEvent, type ReactNode, useEffect, useRef } from "react";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { LiveChecks } from "../checks/LiveChecks";
import { CommandButtons } from "../commands/CommandButtons";
import { useCommands } from "../commands/use-commands";
import { Outline } from "../outline/Outline";
import { DocumentPage } from "../page/DocumentPage";
import { PhraseSourceProvider } from "../phrases/PhraseSourceProvider";
import { ProfileBar } from "../profiles/ProfileBar";
import { SidePane } from "../side/SidePane";
import type { ComposerStore, View } from "../state/store";
import { StoreContext, useSelected, useStore } from "../state/use-store";
import { FileNotices } from "./FileNotices";
import { PatientBanner } from "./PatientBanner";
import { TopBar, type TopBarProps } from "./TopBar";
import { useUndoKeys } from "./use-undo-keys";

const PANES: readonly (readonly [View["pane"], string])[] = [
  ["outline", "Outline"],
  ["page", "Document"],
  ["side", "Preview and checks"],
];

function Announcer(): ReactNode {
  return (
    <p aria-live="polite" className="sr-only">
      {useSelected(({ view }) => view.announcement)}
    </p>
  );
}

/** Side by side where there is room, and otherwise one at a time. */
function Panes({ children }: { readonly children: Readonly<Record<View["pane"], ReactNode>> }): ReactNode {
  const store = useStore();
  const pane = useSelected(({ view }) => view.pane);
  const shown = (name: View["pane"]): string =>
    `relative min-h-0 min-w-0 contain-strict ${pane === name ? "" : "@max-5xl:hidden"}`;
  return (
    <>
      <div className="flex border-line border-b @5xl:hidden">
        {PANES.map(([name, label]) => (
          <button
            key={name}
            type="button"
            aria-pressed={pane === name}
            onClick={() => store.show({ pane: name })}
            className="h-10 flex-auto cursor-pointer border-transparent border-b-2 text-muted -outline-offset-2 aria-pressed:border-accent aria-pressed:font-semibold aria-pressed:text-ink"
          >
            {label}
          </button>
        ))}
      </div>
      <div className="grid min-h-0 flex-1 grid-cols-1 @5xl:grid-cols-[minmax(200px,236px)_minmax(520px,1fr)_minmax(300px,36%)]">
        <div className={`${shown("outline")} overflow-y-auto border-line border-e bg-panel`}>{children.outline}</div>
        <main className={`${shown("page")} overflow-y-auto`}>{children.page}</main>
        <aside className={`${shown("side")} bg-desk`}>{children.side}</aside>
      </div>
    </>
  );
}

interface ComposerScreenProps extends TopBarProps {
  readonly store: ComposerStore;
  /** The host's own messages, shown under the banner. */
  readonly notices?: ReactNode;
}

/** The whole screen for one document. It fills the height that its parent gives it. */
export function ComposerScreen({ store, notices, ...topBar }: ComposerScreenProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const onUndoKey = useUndoKeys(store, root);
  const commands = useCommands(store, root, topBar);
  const onKeyDown = (event: KeyboardEvent): void => {
    onUndoKey(event);
    commands.onKeyDown(event);
  };
  // Keys are heard only from inside. In a host's page, which has no start screen to leave for, the focus is the host's.
  const fillsWindow = topBar.onLeave !== undefined;
  useEffect(() => {
    const page = root.current?.ownerDocument;
    if (fillsWindow && page?.activeElement === page?.body) root.current?.focus({ preventScroll: true });
  }, [fillsWindow]);

  return (
    <StoreContext value={store}>
      {/* biome-ignore lint/a11y/noStaticElementInteractions: it only hears the shortcuts that bubble up from its controls */}
      <div
        ref={root}
        tabIndex={-1}
        onKeyDown={onKeyDown}
        className="@container flex h-full flex-col bg-surface font-sans text-base text-ink outline-none"
      >
        <TopBar {...topBar}>
          <CommandButtons print={commands.print} menu={commands.menu} />
        </TopBar>
        <ErrorBoundary what="The patient's banner">
          <PatientBanner />
        </ErrorBoundary>
        {notices}
        <FileNotices />
        <ProfileBar />
        <Panes>
          {{
            outline: <Outline />,
            page: (
              <ErrorBoundary what="The document">
                <PhraseSourceProvider>
                  <DocumentPage />
                </PhraseSourceProvider>
              </ErrorBoundary>
            ),
            side: <SidePane />,
          }}
        </Panes>
        <Announcer />
        {/* A host may be waiting for their result. */}
        <LiveChecks mayWait={fillsWindow} />
        {commands.dialogs}
      </div>
    </StoreContext>
  );
}
