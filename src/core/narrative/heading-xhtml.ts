/** A letter's heading as narrative. Without our stylesheet it reads rightly from top to bottom. */
import { joined, withLeadIn } from "../words/joining";
import type { HeadingBlock } from "./heading-block";
import type { LetterHeading, Letterhead } from "./letter-heading";
import { boldXhtml, linesXhtml } from "./summary-xhtml";

const paragraph = (lines: readonly string[]): string => withLeadIn("<p>", joined("<br/>", lines), "</p>");

function letterheadXhtml({ name, unit, contacts }: Letterhead): string {
  return `<div class="letter-head">${paragraph([boldXhtml(name), linesXhtml(unit)])}${paragraph(contacts.map(linesXhtml))}</div>`;
}

/** Capitals are left to the stylesheet, so that the text keeps a spelling such as "de la Cruz". */
function leadXhtml(lead: string, family: string | undefined): string {
  const capitals = family?.toUpperCase();
  if (!family || !capitals || !lead.startsWith(capitals)) return boldXhtml(lead);
  return `<b><span class="letter-family">${linesXhtml(family)}</span>${linesXhtml(lead.slice(capitals.length))}</b>`;
}

function blockXhtml({ label, lines: [lead = "", ...others], family }: HeadingBlock): string {
  const labelXhtml = `<span class="letter-label">${linesXhtml(label)}</span>`;
  return paragraph([labelXhtml, leadXhtml(lead, family), ...others.map(linesXhtml)]);
}

export const notesXhtml = (lines: readonly string[]): string =>
  lines.map((line) => withLeadIn('<p class="letter-note">', linesXhtml(line), "</p>")).join("");

export function headingXhtml({ letterhead, title, marks, blocks, lines }: LetterHeading): string {
  const marksXhtml = withLeadIn('<p class="document-flags">', linesXhtml(marks.join(" · ")), "</p>");
  return [
    letterhead ? letterheadXhtml(letterhead) : "",
    `<div class="letter-title"><h1>${linesXhtml(title)}</h1>${marksXhtml}</div>`,
    withLeadIn('<div class="letter-blocks">', blocks.map(blockXhtml).join(""), "</div>"),
    notesXhtml(lines),
  ].join("");
}
