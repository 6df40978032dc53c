/** Text as XML and XHTML spell it. */

export const XHTML_NAMESPACE = "http://www.w3.org/1999/xhtml";

const NAMED_ESCAPES: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** No spelling gets these into XML. With the `u` flag, a surrogate matches only when it is unpaired. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;

export const characterReference = (character: string): string =>
  NAMED_ESCAPES[character] ?? `&#${character.codePointAt(0)};`;

export const writableText = (text: string): string => text.replace(UNWRITABLE, "\uFFFD");
export const escapeText = (text: string): string => writableText(text).replace(/[&<>]/g, characterReference);
export const escapeAttribute = (text: string): string => writableText(text).replace(/[&<>"]/g, characterReference);
