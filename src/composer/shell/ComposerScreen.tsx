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
import type { ComposerStore } from "../state/store";
import { StoreContext, useSelected } from "../state/use-store";
import { FileNotices } from "./FileNotices";
import { Panes } from "./Panes";
import { PatientBanner } from "./PatientBanner";
import { TopBar, type TopBarProps } from "./TopBar";
import { useEditor } from "./use-editor";
import { useUndoKeys } from "./use-undo-keys";

function Announcer(): ReactNode {
  return (
    <p aria-live="polite" className="sr-only">
      {useSelected(({ view }) => view.announcement)}
    </p>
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
  useEditor(store);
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
