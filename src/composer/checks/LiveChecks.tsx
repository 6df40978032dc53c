import { useEffect, useState } from "react";
import { needsPatient } from "../../core/document/linked-entry";
import { useOwnPackages } from "../profiles/use-own-packages";
import { useSelected, useStore } from "../state/use-store";
import { watchChecks } from "./watch-checks";

/** Keeps the checks running. They are the largest download, so with `mayWait` an untouched template does without. */
export function LiveChecks({ mayWait }: { readonly mayWait: boolean }): null {
  const store = useStore();
  const ownPackages = useOwnPackages();
  const isNeeded = useSelected(
    ({ history, view }) =>
      !mayWait ||
      history.past.length + history.future.length > 0 ||
      view.sideTab === "checks" ||
      !needsPatient(history.present),
  );
  const [hasStarted, setStarted] = useState(isNeeded);
  if (isNeeded && !hasStarted) setStarted(true);
  useEffect(() => (hasStarted ? watchChecks(store, ownPackages) : undefined), [hasStarted, store, ownPackages]);
  return null;
}
