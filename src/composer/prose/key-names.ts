export const IS_APPLE: boolean = typeof navigator !== "undefined" && /Mac|iP(?:hone|ad)/.test(navigator.userAgent);

/** "Mod-Shift-x" as "Ctrl+Shift+X". */
export function keyName(key: string, modifier: string = IS_APPLE ? "Cmd" : "Ctrl"): string {
  return key
    .replace("Mod", modifier)
    .replaceAll("-", "+")
    .replace(/\b[a-z]$/, (letter) => letter.toUpperCase());
}
