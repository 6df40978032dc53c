/** What the palette, the More menu and the keys that work anywhere can do. */
import {
  type ComponentType,
  type KeyboardEvent,
  type ReactNode,
  type RefObject,
  useState,
  useSyncExternalStore,
} from "react";
import { flushSync } from "react-dom";
import { type Command, CommandDialog } from "../../ui/CommandDialog";
import { downloadHtml, downloadJson, downloadXml } from "../files/download";
import { usePdfDownload } from "../files/use-pdf-download";
import { goToBlank } from "../phrases/go-to-blank";
import type { Step } from "../prose/blank-selection";
import { keyName } from "../prose/key-names";
import { rememberedAuthor } from "../settings/author-setting";
import { useHost } from "../state/host";
import { type ComposerStore, isLocked } from "../state/store";
import { useAction } from "../state/use-action";
import { KEYS, keyOf } from "./command-keys";
import { editingCommands, goingCommands } from "./document-commands";

type DialogType = ComponentType<{ readonly onClose: () => void }>;

export interface Commands {
  readonly print: Command;
  /** In groups. */
  readonly menu: readonly (readonly Command[])[];
  readonly onKeyDown: (event: KeyboardEvent) => void;
  /** Render it inside the store's context. */
  readonly dialogs: ReactNode;
}

/** What whoever shows the composer does about the document as a whole. */
export interface DocumentActions {
  readonly onOpen?: () => void;
  readonly onDone?: () => void;
  readonly onLeave?: () => void;
  readonly onDownloaded?: () => void;
}

export function useCommands(
  store: ComposerStore,
  root: RefObject<HTMLElement | null>,
  actions: DocumentActions,
): Commands {
  const { onOpen, onLeave, onDownloaded } = actions;
  const host = useHost();
  const { run, failure } = useAction("That did not work");
  const isReadOnly = useSyncExternalStore(store.follow, () => store.state.isReadOnly);
  const pdf = usePdfDownload(store);
  const [shown, setShown] = useState<{ readonly Dialog: DialogType }>();
  const [listed, setListed] = useState<readonly Command[]>();

  const opening = (load: () => Promise<DialogType>) => (): void => run(async () => setShown({ Dialog: await load() }));
  const toBlank = (step: Step, isInText?: boolean): void => {
    if (root.current) goToBlank(store, root.current, step, isInText);
  };
  const startFromThis = async (): Promise<void> => {
    const [{ startFrom }, author] = await Promise.all([
      import("../../core/revisions/carry-over"),
      rememberedAuthor(host),
    ]);
    host.startDocument(startFrom(store.document, author));
  };
  const saveJson = (): void => {
    downloadJson(store.document);
    onDownloaded?.();
  };

  const print: Command = {
    label: "Print or save as PDF",
    hint: keyName(KEYS.print),
    run: () => run(async () => (await import("../print/print-document")).printDocument(store.document)),
  };
  const shortcuts: Command = {
    label: "Keyboard shortcuts",
    hint: keyName(KEYS.shortcuts),
    run: opening(async () => (await import("./ShortcutsDialog")).ShortcutsDialog),
  };
  const reuse: Command[] = [
    ...(isReadOnly
      ? []
      : [{ label: "Start a new document from this one", keywords: "copy carry over", run: () => run(startFromThis) }]),
    {
      label: "Save as a template",
      run: opening(async () => (await import("../templates/SaveTemplateDialog")).SaveTemplateDialog),
    },
    {
      label: "Phrases",
      keywords: "dot",
      run: opening(async () => (await import("../phrases/PhrasesDialog")).PhrasesDialog),
    },
  ];
  const writing: Command[] = [
    { label: "Next blank", hint: keyName(KEYS.nextBlank), run: () => toBlank("next") },
    { label: "Undo", hint: keyName("Mod-z"), run: () => store.undo() },
    { label: "Redo", hint: keyName("Mod-Shift-z"), run: () => store.redo() },
  ];
  const files: Command[] = [
    { label: "Download JSON", run: saveJson },
    { label: "Download PDF", run: pdf.start },
    { label: "Download XML", run: () => run(() => downloadXml(store.document).then(onDownloaded)) },
    { label: "Download as a web page", keywords: "html", run: () => run(() => downloadHtml(store.document)) },
    ...(onOpen ? [{ label: "Open document", run: onOpen }] : []),
    ...(onLeave ? [{ label: "All documents", keywords: "start screen drafts settings", run: onLeave }] : []),
  ];
  const palette: Command = {
    label: "Commands",
    hint: keyName(KEYS.commands),
    run: () => {
      const edits = isLocked(store.state) ? [] : [...editingCommands(store), ...writing];
      setListed([...goingCommands(store), ...edits, print, ...files, ...reuse, shortcuts]);
    },
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const { target, currentTarget } = event;
    // A dialog's keys bubble here through React, and are left alone.
    if (!(target instanceof Element) || !currentTarget.contains(target) || event.defaultPrevented) return;
    const isInText = target.closest(".prose-text") !== null;
    const action = new Map<string | undefined, () => void>([
      [KEYS.commands, palette.run],
      [KEYS.shortcuts, shortcuts.run],
      [KEYS.print, print.run],
      [KEYS.nextBlank, () => toBlank("next", isInText)],
      [KEYS.previousBlank, () => toBlank("previous", isInText)],
    ]).get(keyOf(event));
    if (!action) return;
    event.preventDefault();
    action();
  };

  const dialogs = (
    <>
      {/* The page takes no focus while a dialog is open, so this one is gone before its command runs. */}
      {listed && (
        <CommandDialog title="Commands" commands={listed} onClose={() => flushSync(() => setListed(undefined))} />
      )}
      {shown && <shown.Dialog onClose={() => setShown(undefined)} />}
      {pdf.messages}
      {failure}
    </>
  );
  return { print, menu: [[palette, shortcuts], reuse], onKeyDown, dialogs };
}
