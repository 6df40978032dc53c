import { type ReactNode, useMemo, useRef, useState } from "react";
import { UNSAFE_PortalProvider } from "react-aria";
import { SavedState, SaveNotices } from "../composer/files/SavedState";
import { useDocumentOpener } from "../composer/files/use-document-opener";
import { ComposerScreen } from "../composer/shell/ComposerScreen";
import { type Host, HostContext } from "../composer/state/host";
import { asString, type JsonObject } from "../core/json/json-value";
import { TerminologyContext } from "../forms/fields/terminology-context";
import { deviceKeyStore } from "../services/keys/device-key-store";
import { memoryKeyStore } from "../services/keys/key-store";
import { DeviceStorage } from "../services/storage/device-storage";
import { settingsInMemory } from "../services/storage/settings-store";
import { Terminology } from "../services/terminology/terminology";
import { Notice } from "../ui/Notice";
import { useTheme } from "../ui/use-theme";
import { hostHabits } from "./host-habits";
import type { HostProfiles } from "./host-profiles";
import { requireHostPatient, resourceOption, serverBase } from "./load-document";
import type { ComposerOptions } from "./options";
import type { Session, Shown } from "./sessions";

interface SessionProps {
  readonly session: Session;
  readonly options: ComposerOptions;
  readonly notice: ReactNode;
  readonly kept: Pick<Host, "settings" | "keys" | "profiles" | "habits">;
  readonly fetch: typeof fetch;
}

function chartNamedIn(options: ComposerOptions): { readonly base?: string; readonly patientId?: string } {
  try {
    const base = serverBase(options);
    return { base, patientId: base && asString(resourceOption(options, "patient")?.id) };
  } catch {
    // Loading the document reports a wrong option.
    return {};
  }
}

function authorResource(author: ComposerOptions["author"]): JsonObject | undefined {
  try {
    return resourceOption({ author }, "author");
  } catch {
    // Starting a document reports a wrong option.
    return undefined;
  }
}

function SessionScreen({ session: { store, autosave }, options, notice, kept, fetch }: SessionProps): ReactNode {
  const { signer, trustedCertificates, readOnly, onDone } = options;
  const { base, patientId } = chartNamedIn(options);
  const server = useMemo(() => (base ? { base, patientId, fetch } : undefined), [base, patientId, fetch]);
  const authorOption = useSameContent(options.author);
  const author = useMemo(() => authorResource(authorOption), [authorOption]);
  const host = useMemo(
    (): Host => ({
      ...kept,
      author,
      signer,
      trustedCertificates,
      server,
      startDocument: (document) => store.replace(document),
    }),
    [kept, author, signer, trustedCertificates, server, store],
  );
  const opener = useDocumentOpener(host.startDocument, (document) => requireHostPatient(document, options));
  return (
    <HostContext value={host}>
      <ComposerScreen
        store={store}
        onOpen={readOnly ? undefined : opener.chooseFile}
        onDone={onDone}
        savedState={autosave && <SavedState autosave={autosave} />}
        notices={
          <>
            {notice}
            {autosave && <SaveNotices autosave={autosave} />}
          </>
        }
      />
      {opener.elements}
    </HostContext>
  );
}

/** The same object for as long as its content is the same, since hosts write options inline. */
function useSameContent<Value>(value: Value): Value {
  const [kept, setKept] = useState({ seen: value, value });
  if (kept.seen === value) return kept.value;
  const next = { seen: value, value: JSON.stringify(value) === JSON.stringify(kept.value) ? kept.value : value };
  setKept(next);
  return next.value;
}

interface EmbeddedComposerProps extends Shown {
  readonly options: ComposerOptions;
  readonly profiles: HostProfiles;
  /** Stable, and calls the host's latest function. */
  readonly fetch: typeof fetch;
}

export function EmbeddedComposer({ session, failure, options, fetch, profiles }: EmbeddedComposerProps): ReactNode {
  const root = useRef<HTMLDivElement>(null);
  const theme = useTheme(options.theme ?? "light");
  const setup = useSameContent(options.terminology);
  const trustedCertificates = useSameContent(options.trustedCertificates);
  const terminology = useMemo(() => new Terminology({ ...setup, fetch }), [setup, fetch]);
  const mayStore = Boolean(options.storageKey);
  const stores = useMemo(
    () =>
      mayStore
        ? { settings: new DeviceStorage(), keys: deviceKeyStore() }
        : { settings: settingsInMemory(), keys: memoryKeyStore() },
    [mayStore],
  );
  const { packages, progress } = profiles;
  const { region, usualUnits, problem: habitsProblem } = hostHabits(options);
  const kept = useMemo(
    () => ({ ...stores, profiles: packages, habits: { region, usualUnits } }),
    [stores, packages, region, usualUnits],
  );
  const problem = [profiles.failure?.message, failure?.message, habitsProblem].filter(Boolean).join(" ");
  const loading =
    progress === undefined ? undefined : (
      <Notice role="status" className="px-4.5">
        Loading profiles… <progress aria-label="Loading profiles" value={progress} className="accent-accent" />
      </Notice>
    );
  const notice = !problem ? (
    loading
  ) : (
    <Notice tone="danger" role="alert" className="px-4.5">
      {problem}
    </Notice>
  );

  return (
    <div ref={root} data-theme={theme} lang="en" className="bg-surface font-sans text-base text-ink">
      <UNSAFE_PortalProvider getContainer={() => root.current}>
        <TerminologyContext value={terminology}>
          {session ? (
            <SessionScreen
              key={session.id}
              session={session}
              options={{ ...options, trustedCertificates }}
              notice={notice}
              kept={kept}
              fetch={fetch}
            />
          ) : (
            (notice ?? <Notice role="status">Loading…</Notice>)
          )}
        </TerminologyContext>
      </UNSAFE_PortalProvider>
    </div>
  );
}
