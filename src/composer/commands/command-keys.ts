import type { KeyboardEvent } from "react";
import { IS_APPLE } from "../prose/key-names";

/** The keys that work anywhere in the composer, in prosemirror-keymap's spelling. */
export const KEYS = {
  commands: "Mod-k",
  shortcuts: "Mod-/",
  print: "Mod-p",
  nextBlank: "F2",
  previousBlank: "Shift-F2",
} as const;

export function keyOf({ key, code, ctrlKey, metaKey, altKey, shiftKey }: KeyboardEvent): string | undefined {
  if (altKey || (IS_APPLE ? ctrlKey : metaKey)) return undefined;
  // On a keyboard with no Latin letters, the key's position counts. On many, a slash needs Shift.
  const typed = /^[^ -~]$/u.test(key) ? code.replace("Key", "") : key;
  const name = typed.length === 1 ? typed.toLowerCase() : typed;
  return `${ctrlKey || metaKey ? "Mod-" : ""}${shiftKey && name !== "/" ? "Shift-" : ""}${name}`;
}
