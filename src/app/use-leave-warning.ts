import { useEffect, useEffectEvent } from "react";

/** Has the browser ask before the page is closed or reloaded over work that is kept nowhere else. */
export function useLeaveWarning(wouldLoseWork: () => boolean): void {
  const warn = useEffectEvent((event: BeforeUnloadEvent) => {
    if (wouldLoseWork()) event.preventDefault();
  });
  useEffect(() => {
    window.addEventListener("beforeunload", warn);
    return () => window.removeEventListener("beforeunload", warn);
  }, []);
}
