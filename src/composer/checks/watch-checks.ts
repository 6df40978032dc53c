/** Checks the document in a worker whenever the typing pauses. */

import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { compositionOf, findEntry } from "../../core/document/links";
import { QUICK_ENTRY } from "../../core/document/quick-entry-text";
import type { ProfilePackage } from "../../core/profiles/definitions";
import { authoringNotes } from "../../core/review/authoring-notes";
import { locationAt } from "../../core/review/location";
import type { Note } from "../../core/review/note";
import { repairsFor } from "../../core/review/repairs";
import type { Fault, Finding } from "../../core/validation/engine/finding";
import { ChecksClient } from "../../services/checks/checks-client";
import { arrangeNotes, type Checks } from "../state/check-results";
import type { ComposerStore } from "../state/store";

const PAUSE_MS = 300;

function toNote(
  document: ClinicalDocument,
  { severity, rule, message, location, path }: Fault & { path?: string },
): Note {
  const where = locationAt(document, location);
  return { severity, rule, message, path, where, repairs: repairsFor(rule, where, document) };
}

/** Faults of the XML form are gone once the document is written anew. */
function sourceNotes(document: ClinicalDocument): Note[] {
  const problems = document.revision ? [] : (document.source?.problems ?? []);
  return problems.map(({ path, message }) =>
    toNote(document, { severity: "error", rule: "xml", message, location: path }),
  );
}

/** Returns the function that stops it and frees the worker. */
export function watchChecks(store: ComposerStore, ownPackages?: readonly ProfilePackage[]): () => void {
  const client = new ChecksClient(ownPackages);
  let latest: ClinicalDocument | undefined;
  let lineWithCursor: string | undefined;
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isRunning = false;
  let isStopped = false;

  const publish = (
    document: ClinicalDocument,
    findings: readonly Finding[],
    outcome: Pick<Checks, "status" | "failure">,
  ): void => {
    if (isStopped) return;
    const notes = [
      ...authoringNotes(document),
      ...sourceNotes(document),
      ...findings.map((finding) => toNote(document, finding)),
    ];
    // A line that is being typed is not yet left behind.
    const isBeingTyped = ({ where }: Note): boolean => where?.path[0] === QUICK_ENTRY && where.key === lineWithCursor;
    store.setChecks({
      ...arrangeNotes(notes.filter((note) => !isBeingTyped(note))),
      ...outcome,
      isInProgress: (key) => (findEntry(document, key) ?? compositionOf(document)).isAuthored ?? false,
    });
  };
  const showProgress = (done: number, total: number): void => {
    if (store.state.checks.status === "waiting") store.setChecks({ ...store.state.checks, progress: done / total });
  };

  const run = async (): Promise<void> => {
    if (isRunning) return;
    isRunning = true;
    const { document } = store;
    try {
      publish(document, await client.check(assemble(document), document.version, showProgress), { status: "done" });
    } catch (error) {
      publish(document, [], { status: "failed", failure: error instanceof Error ? error.message : String(error) });
    }
    isRunning = false;
    if (store.document !== document && !isStopped) schedule();
  };
  const schedule = (): void => {
    latest = store.document;
    lineWithCursor = store.state.view.quickEntryIn;
    clearTimeout(timer);
    timer = setTimeout(run, PAUSE_MS);
  };

  schedule();
  const unsubscribe = store.subscribe(() => {
    if (store.document !== latest || store.state.view.quickEntryIn !== lineWithCursor) schedule();
  });
  return () => {
    isStopped = true;
    unsubscribe();
    clearTimeout(timer);
    client.dispose();
  };
}
