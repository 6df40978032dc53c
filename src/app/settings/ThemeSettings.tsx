import type { ReactNode } from "react";
import { THEMES, type Theme } from "../../ui/use-theme";

const NAMES: Readonly<Record<Theme, string>> = { system: "As the device", light: "Light", dark: "Dark" };

interface ThemeSettingsProps {
  readonly value: Theme;
  readonly onChange: (theme: Theme) => void;
}

export function ThemeSettings({ value, onChange }: ThemeSettingsProps): ReactNode {
  return (
    <div role="radiogroup" aria-label="Theme" className="flex flex-wrap gap-x-5">
      {THEMES.map((theme) => (
        <label key={theme} className="flex min-h-6 items-center gap-2">
          <input
            type="radio"
            name="theme"
            className="size-4 accent-accent"
            checked={theme === value}
            onChange={() => onChange(theme)}
          />
          {NAMES[theme]}
        </label>
      ))}
    </div>
  );
}
