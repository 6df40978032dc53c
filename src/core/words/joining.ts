/** Putting pieces of text together, of which any may be empty. */

/** Joins the parts that say something. */
export function joined(separator: string, parts: readonly (string | false | undefined)[]): string {
  return parts.filter(Boolean).join(separator);
}

/** Nothing without the text, so that a lead-in never stands alone. */
export function withLeadIn(leadIn: string, text: string, ending = ""): string {
  return text && leadIn + text + ending;
}

/** "Text (qualifier)", or whichever of the two there is. */
export function qualified(text: string, qualifier: string): string {
  return text && qualifier ? `${text} (${qualifier})` : text || qualifier;
}

export const distinct = (texts: readonly string[]): string[] => [...new Set(texts)].filter(Boolean);
