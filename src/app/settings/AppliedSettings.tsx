import { type ReactNode, useLayoutEffect, useMemo } from "react";
import { useSetting } from "../../composer/settings/use-setting";
import { TerminologyContext } from "../../forms/fields/terminology-context";
import { Terminology } from "../../services/terminology/terminology";
import { useTheme } from "../../ui/use-theme";
import { TERMINOLOGY, THEME } from "./app-settings";

/** Puts the user's theme and terminology into effect for everything inside it. */
export function AppliedSettings({ children }: { readonly children: ReactNode }): ReactNode {
  const theme = useTheme(useSetting(THEME)[0]);
  const [setup] = useSetting(TERMINOLOGY);
  const terminology = useMemo(() => new Terminology(setup), [setup]);
  useLayoutEffect(() => {
    document.documentElement.dataset.theme = theme;
  }, [theme]);
  return <TerminologyContext value={terminology}>{children}</TerminologyContext>;
}
