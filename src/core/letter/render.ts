/** The document as one HTML page that runs no script and fetches nothing. */

import type { ClinicalDocument } from "../document/clinical-document";
import { escapeAttribute, escapeText } from "../formats/xml-text";
import { withLeadIn } from "../words/joining";
import { LETTER_FONT, NARRATIVE_STYLE } from "../xhtml/narrative-style";
import { pageHtml } from "../xhtml/safe-html";
import { narrativeImageUrl } from "./attachments";
import { type LetterSection, letterOf } from "./letter";
import { pageMarginStyle } from "./page-margins";
import { type PresentedPart, presentHeading, presentSignOff } from "./presentation";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

const PAGE_STYLE = `
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; color: #17212b; background: #fff; font: 15px/1.45 ${LETTER_FONT}; }
section > :is(h2, h3, h4, h5, h6), .remark { break-after: avoid; }
section > h2 { margin: 1.1em 0 .4em; padding-bottom: .15em; border-bottom: 1px solid #c9d1d9; font-size: 1.1em; }
section > :is(h3, h4, h5, h6) { margin: .7em 0 .15em; font-size: 1em; }
section section section { margin-inline-start: 1em; }
.remark { margin: .6em 0 .2em; color: #566573; font-size: .8em; font-style: italic; }
footer { margin-top: 1.6em; }
`;

/** A row that a page cuts in two could part a dose from its medicine, and a signature must not stand alone. */
const PRINT_STYLE = `
@media print {
  body { max-width: none; margin: 0; padding: 0; color: #000; font-size: 9.5pt; line-height: 1.4; }
  tr, img, footer, .letter-blocks { break-inside: avoid; }
  footer { break-before: avoid; }
}
`;

/** In print, a fixed element comes again on every sheet. */
const WATERMARK_STYLE = `
body::after { content: "ENTERED IN ERROR"; position: fixed; inset: 0; display: grid; place-content: center; rotate: -30deg; white-space: nowrap; pointer-events: none; color: #a8231b40; font: 700 9vmin system-ui, sans-serif; print-color-adjust: exact; }
`;

export interface Page {
  readonly title: string;
  readonly language: string;
  readonly style: string;
  /** The `@page` rule, which a shadow root cannot hold. */
  readonly marginStyle: string;
  readonly body: string;
}

export function pageOf(document: ClinicalDocument): Page {
  const { language, isEnteredInError, heading, sections } = letterOf(document);
  const imageUrl = (src: string): string | undefined => narrativeImageUrl(document, src);
  const partHtml = ({ xhtml, remark }: PresentedPart): string =>
    `${remark ? `<p class="remark">${escapeText(remark)}</p>` : ""}<div class="narrative" dir="auto">${pageHtml(xhtml, { imageUrl })}</div>`;
  const sectionHtml = ({ depth, heading: title, parts }: LetterSection, position: number): string => {
    const tag = `h${Math.min(depth + 2, 6)}`;
    const ends = "</section>\n".repeat(depth + 1 - (sections[position + 1]?.depth ?? 0));
    return `<section><${tag} dir="auto">${escapeText(title)}</${tag}>${parts.map(partHtml).join("")}${ends}`;
  };
  return {
    title: `${isEnteredInError ? "ENTERED IN ERROR: " : ""}${heading.title}`,
    language,
    style: PAGE_STYLE + NARRATIVE_STYLE + PRINT_STYLE + (isEnteredInError ? WATERMARK_STYLE : ""),
    marginStyle: pageMarginStyle(document),
    body: `<header>${presentHeading(document).map(partHtml).join("\n")}</header>
<main>
${sections.map(sectionHtml).join("")}</main>
${withLeadIn("<footer>", presentSignOff(document).map(partHtml).join(""), "</footer>\n")}`,
  };
}

export function renderDocument(document: ClinicalDocument): string {
  const { title, language, style, marginStyle, body } = pageOf(document);
  return `<!doctype html>
<html lang="${escapeAttribute(language)}">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${POLICY}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${escapeText(title)}</title>
<style>${style}${marginStyle}</style>
</head>
<body>
${body}</body>
</html>
`;
}
