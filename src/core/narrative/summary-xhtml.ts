/** The pieces of a summary as inline XHTML. */
import { escapeText } from "../formats/xml-text";
import type { EntrySummary } from "../summaries/summary-parts";
import type { Flag } from "../text/modifier-flags";
import { distinct, withLeadIn } from "../words/joining";

/** Text whose line breaks survive. */
export const linesXhtml = (text: string): string => escapeText(text).replace(/\r\n?|\n/g, "<br/>");

export const boldXhtml = (text: string): string => withLeadIn("<b>", linesXhtml(text), "</b>");
export const alertXhtml = (text: string): string => withLeadIn('<b class="letter-alert">', linesXhtml(text), "</b>");

export function flagsXhtml(flags: readonly Flag[]): string {
  return flags
    .map(({ text, tone }) => (tone === "caution" || tone === "danger" ? boldXhtml(text) : linesXhtml(text)))
    .join(", ");
}

/** Why, and what people wrote about it. */
export const remarksOf = ({ reasons = [], notes }: EntrySummary): string[] => distinct([...reasons, ...notes]);

/** The details that the remarks do not give. */
export function smallPrintXhtml(summary: EntrySummary): string {
  const remarks = remarksOf(summary);
  const details = summary.details.filter((detail) => !remarks.includes(detail));
  return withLeadIn("<small>", linesXhtml(details.join(" · ")), "</small>");
}
