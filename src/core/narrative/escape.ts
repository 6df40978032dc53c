const ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Characters that XML cannot hold in any spelling. With the `u` flag the surrogates match only when unpaired. */
// biome-ignore lint/suspicious/noControlCharactersInRegex: finding them is the purpose
const NOT_XML = /[\u0000-\u0008\u000B\u000C\u000E-\u001F\uD800-\uDFFF\uFFFE\uFFFF]/gu;

function escapeMatches(text: string, special: RegExp): string {
  return text.replace(NOT_XML, "\uFFFD").replace(special, (character) => ESCAPES[character] ?? character);
}

export const escapeText = (text: string): string => escapeMatches(text, /[&<>]/g);
export const escapeAttribute = (text: string): string => escapeMatches(text, /[&<>"]/g);
