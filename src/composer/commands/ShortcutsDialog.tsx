import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { ACTIONS_WITH_KEYS } from "../prose/actions";
import { keyName } from "../prose/key-names";
import { KEYS } from "./command-keys";

type Shortcut = readonly [what: string, ...keys: string[]];

const SHORTCUTS: Readonly<Record<string, readonly Shortcut[]>> = {
  Anywhere: [
    ["Commands", KEYS.commands],
    ["This list", KEYS.shortcuts],
    ["Go on to the next section", "Mod-Enter"],
    ["Next blank", KEYS.nextBlank],
    ["Previous blank", KEYS.previousBlank],
    ["Undo", "Mod-z"],
    ["Redo", "Mod-Shift-z", "Mod-y"],
    ["Print or save as PDF", KEYS.print],
  ],
  "In a section's text": [
    ["Offer phrases, at the start of a word", "."],
    ["Insert the chosen phrase", "Enter", "Tab"],
    ...ACTIONS_WITH_KEYS.map(({ label, key = "" }): Shortcut => [label, key]),
    ["New line in the same paragraph", "Shift-Enter"],
    ["Next or previous cell of a table", "Tab", "Shift-Tab"],
    ["Go to the formatting buttons", "Alt-F10"],
  ],
  "In quick entry": [
    ["Add what is shown; on an empty line, go on", "Enter"],
    ["Choose another reading", "↑", "↓"],
    ["Hide the readings", "Esc"],
    ["On an empty line, edit the last one that waits", "Backspace"],
  ],
  "In an open entry": [["Close it", "Esc"]],
  "In the outline": [
    ["Go through the sections", "↑", "↓", "Home", "End"],
    ["Move the section up or down", "Alt-↑", "Alt-↓"],
    ["Move it in or out a level", "Alt-→", "Alt-←"],
    ["Delete the section", "Delete"],
  ],
};

export function ShortcutsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog title="Keyboard shortcuts" onClose={onClose} actions={<Button onPress={onClose}>Close</Button>}>
      {Object.entries(SHORTCUTS).map(([place, shortcuts]) => (
        <section key={place}>
          <h3 className="border-line border-b pb-1 font-semibold">{place}</h3>
          <dl className="mt-1 text-sm">
            {shortcuts.map(([what, ...keys]) => (
              <div key={what} className="flex items-baseline justify-between gap-3 py-0.5">
                <dt>{what}</dt>
                <dd className="flex shrink-0 gap-1">
                  {keys.map((key) => (
                    <kbd key={key} className="rounded border border-line bg-panel px-1.5 font-sans text-xs leading-5">
                      {keyName(key)}
                    </kbd>
                  ))}
                </dd>
              </div>
            ))}
          </dl>
        </section>
      ))}
    </Dialog>
  );
}
