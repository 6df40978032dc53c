import type { ComposerStore } from "../composer/state/store";
import { locationName } from "../core/review/location";
import type { Issue } from "./options";

/** Calls back after each finished run of the checks. What only the composer knows has a name in place of a FHIRPath. */
export function reportChecks(store: ComposerStore, report: (issues: readonly Issue[]) => void): void {
  let { notes } = store.state.checks;
  store.subscribe(() => {
    const { checks } = store.state;
    if (checks.notes === notes || checks.status === "waiting") return;
    notes = checks.notes;
    const issues = notes.map(({ severity, message, path, where }): Issue => {
      return { severity, message, path: path ?? (where ? locationName(store.document, where) : "") };
    });
    // An empty list must never stand for checks that did not run.
    report(checks.failure ? [{ severity: "error", path: "", message: checks.failure }, ...issues] : issues);
  });
}
