/**
 * Decides, each time a host's options change, which document is on the screen. Hosts re-render freely and echo
 * what they are given, so options count by content. Work is kept for each patient apart, and comes back with them.
 */

import { ComposerStore } from "../composer/state/store";
import type { ClinicalDocument } from "../core/document/clinical-document";
import { writeJson } from "../core/document/read-write";
import { isSealed } from "../core/document/sealed";
import { patientIdentities } from "../core/import/import-resources";
import type { Autosave } from "../services/storage/autosave";
import type { HostProfiles } from "./host-profiles";
import { loadDocument, resourceOption, textOf } from "./load-document";
import type { ComposerInputs, ComposerOptions, DocumentSnapshot } from "./options";
import { reportChecks } from "./report-checks";

export interface Session {
  readonly id: number;
  readonly patient: string;
  readonly store: ComposerStore;
  readonly autosave: Autosave | undefined;
  /** The marks of the states that went to the host, by which an echo is known. */
  readonly givenOut: Set<string>;
}

export type Shown = { readonly session?: Session; readonly failure?: Error };

const BUNDLE_MARK = /urn:uuid:([0-9a-f-]{36})/g;

/** FNV-1a. A state with no revision of its own, such as a signed one, is known again by its whole content. */
function contentMark(json: string): string {
  let hash = 0x811c9dc5;
  const text = JSON.stringify(JSON.parse(json));
  for (let index = 0; index < text.length; index++) hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
  return `${text.length}:${hash}`;
}

function marksOf(text: string): string[] {
  try {
    const { identifier }: { identifier?: unknown } = JSON.parse(text);
    const ids = [...JSON.stringify(identifier ?? "").matchAll(BUNDLE_MARK)].map(([, id = ""]) => id);
    return [...ids, contentMark(text)];
  } catch {
    return [];
  }
}

function snapshotOf(document: ClinicalDocument, { givenOut }: Session): DocumentSnapshot {
  let json: string | undefined;
  let bundle: Record<string, unknown> | undefined;
  const text = (): string => {
    if (json !== undefined) return json;
    json = writeJson(document);
    givenOut.add(document.revision && document.envelope ? document.revision.id : contentMark(json));
    return json;
  };
  return {
    get json() {
      return text();
    },
    get bundle() {
      const parsed: Record<string, unknown> = bundle ?? JSON.parse(text());
      bundle = parsed;
      return parsed;
    },
  };
}

const documentText = ({ document }: ComposerInputs): string | undefined =>
  document instanceof Uint8Array ? new TextDecoder().decode(document) : document ? textOf(document) : undefined;

const contentOf = (value: unknown): string => JSON.stringify(value ?? null);

export class Sessions {
  #options: ComposerOptions = {};
  #shown: Shown = {};
  #loading: Promise<void> = Promise.resolve();
  #wanted: { readonly key: string; readonly context: string; readonly text: string | undefined } | undefined;
  readonly #kept = new Map<string, Session>();
  #count = 0;

  constructor(
    private readonly onShown: () => void,
    private readonly profiles: HostProfiles,
  ) {}

  get shown(): Shown {
    return this.#shown;
  }

  /** Rejects with the reason when there is no document. */
  async current(): Promise<DocumentSnapshot> {
    for (let awaited: Promise<void> | undefined; awaited !== this.#loading; ) {
      awaited = this.#loading;
      await awaited;
    }
    const { session, failure } = this.#shown;
    if (!session) throw failure ?? new Error("The composer has no document.");
    return snapshotOf(session.store.document, session);
  }

  update(options: ComposerOptions): void {
    const previous = this.#options;
    this.#options = options;
    try {
      this.#choose(options, previous);
    } catch (error) {
      this.#wanted = undefined;
      this.#fail(error, undefined);
    }
    this.#shown.session?.store.setReadOnly(options.readOnly ?? false);
  }

  close(): void {
    this.#options = {};
    this.#wanted = undefined;
    this.#kept.clear();
  }

  #choose(options: ComposerOptions, previous: ComposerOptions): void {
    const resource = resourceOption(options, "patient");
    const patient = resource ? (patientIdentities(resource)[0] ?? "") : "";
    const given = options.document === previous.document && this.#wanted ? this.#wanted.text : documentText(options);
    const current = this.#shown.session;
    const echoed = given === undefined ? undefined : this.#sessionThatGave(given);
    const context = contentOf([options.author, options.encounter]);
    if (echoed?.[1].patient === patient) {
      this.#wanted = { key: echoed[0], context, text: given };
      if (echoed[1] !== current) this.#show({ session: echoed[1] });
      return;
    }
    // A host that switches patient often still holds the last one's document for a moment.
    const text = echoed ? undefined : given;
    const key = contentOf([patient, options.version, options.storageKey, options.server, text ?? options.template]);
    const isEdited = (session: Session | undefined): session is Session =>
      session !== undefined &&
      (session.givenOut.size > 0 || session.store.state.history.past.length > 0 || isSealed(session.store.document));
    if (key === this.#wanted?.key && (context === this.#wanted.context || text !== undefined || isEdited(current)))
      return;

    const wanted = { key, context, text: given };
    this.#wanted = wanted;
    const kept = this.#kept.get(key);
    if (isEdited(kept)) {
      this.#show({ session: kept });
      return;
    }
    const staysOnFailure = current?.patient === patient ? current : undefined;
    if (!staysOnFailure) this.#show({});
    this.#loading = this.#start({ ...options, document: echoed ? undefined : options.document }, patient).then(
      (session) => {
        if (this.#wanted !== wanted) return;
        for (const [oldKey, old] of this.#kept) if (!isEdited(old)) this.#kept.delete(oldKey);
        this.#kept.set(key, session);
        session.store.setReadOnly(this.#options.readOnly ?? false);
        this.#show({ session });
      },
      (error: unknown) => {
        if (this.#wanted === wanted) this.#fail(error, staysOnFailure);
      },
    );
  }

  #lastEcho: { readonly text: string; readonly marks: readonly string[] } | undefined;

  #sessionThatGave(text: string): [key: string, session: Session] | undefined {
    if (this.#kept.size === 0) return undefined;
    if (this.#lastEcho?.text !== text) this.#lastEcho = { text, marks: marksOf(text) };
    const { marks } = this.#lastEcho;
    return [...this.#kept].find(([, { givenOut }]) => marks.some((mark) => givenOut.has(mark)));
  }

  async #start(options: ComposerOptions, patient: string): Promise<Session> {
    // Profiles that fail to load are reported on their own, and are no reason to withhold a document.
    const fresh = await loadDocument(options, await this.profiles.loading.catch(() => []));
    const stored = options.storageKey
      ? await (await import("./stored-session")).resumeStored(`${options.storageKey} ${patient}`, fresh)
      : undefined;
    const store = new ComposerStore(stored?.document ?? fresh);
    store.editInPlace();
    const session = { id: this.#count++, patient, store, autosave: stored?.autosave, givenOut: new Set<string>() };

    let { document } = store;
    store.subscribe(() => {
      const before = document;
      document = store.document;
      if (document === before) return;
      session.autosave?.save(document);
      if (
        this.#shown.session !== session ||
        (document.revision === before.revision && document.source === before.source)
      )
        return;
      const snapshot = snapshotOf(document, session);
      this.#options.onChange?.(snapshot);
      // Signing leaves nothing to undo, where opening a signed file does.
      if (isSealed(document) && store.state.history.past.length + store.state.history.future.length === 0)
        this.#options.onSigned?.(snapshot);
    });
    reportChecks(store, (issues) => this.#shown.session === session && this.#options.onChecks?.(issues));
    return session;
  }

  #fail(error: unknown, session: Session | undefined): void {
    const failure = error instanceof Error ? error : new Error(String(error));
    const isNew = failure.message !== this.#shown.failure?.message;
    this.#show({ session, failure });
    if (isNew) this.#options.onError?.(failure);
  }

  #show(shown: Shown): void {
    this.#shown = shown;
    this.onShown();
  }
}
