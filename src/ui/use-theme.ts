import { useSyncExternalStore } from "react";

export const THEMES = ["system", "light", "dark"] as const;
export type Theme = (typeof THEMES)[number];

const PREFERS_DARK = "(prefers-color-scheme: dark)";

function watchSystem(onChange: () => void): () => void {
  const query = matchMedia(PREFERS_DARK);
  query.addEventListener("change", onChange);
  return () => query.removeEventListener("change", onChange);
}

/** The value for a `data-theme` attribute. */
export function useTheme(theme: Theme): "light" | "dark" {
  const system = useSyncExternalStore(watchSystem, () => (matchMedia(PREFERS_DARK).matches ? "dark" : "light"));
  return theme === "system" ? system : theme;
}
