/** The document as one HTML page that runs no script and fetches nothing. */

import type { ClinicalDocument, Section } from "../document/clinical-document";
import { compositionOf } from "../document/links";
import { escapeAttribute, escapeText } from "../formats/xml-text";
import { asString } from "../json/json-value";
import { zonedDateText } from "../text/date-text";
import { joined, withLeadIn } from "../words/joining";
import { NARRATIVE_STYLE } from "../xhtml/narrative-style";
import { safeHtml } from "../xhtml/safe-html";
import { narrativeImageUrl } from "./attachments";
import { pageMarginStyle } from "./page-margins";
import {
  documentTitle,
  headingOf,
  isEnteredInError,
  type PresentedPart,
  presentHeading,
  presentSection,
} from "./presentation";
import { statedSignature } from "./signature";

const POLICY = "default-src 'none'; img-src data:; style-src 'unsafe-inline'; base-uri 'none'; form-action 'none'";

const PAGE_STYLE = `
body { max-width: 46rem; margin: 2rem auto; padding: 0 1rem; color: #17212b; background: #fff; font: 16px/1.45 "Times New Roman", serif; }
section > :is(h2, h3, h4, h5, h6), .remark { font-family: system-ui, sans-serif; break-after: avoid; }
section > h2 { margin: 1.4em 0 .4em; border-bottom: 1px solid #c9d1d9; font-size: 1.05em; }
section > :is(h3, h4, h5, h6) { margin: .8em 0 .2em; font-size: .95em; }
section section section { margin-inline-start: 1em; }
.remark { margin: .6em 0 .2em; color: #566573; font-size: .75em; }
`;

/** A row that a page cuts in two could part a dose from its medicine, and a narrow column must not cut a number. */
const PRINT_STYLE = `
@media print {
  body { max-width: none; margin: 0; padding: 0; color: #000; font-size: 11pt; }
  tr, img { break-inside: avoid; }
  .fhir-composer-generated { overflow-wrap: break-word; }
}
`;

/** In print, a fixed element comes again on every sheet. */
const WATERMARK_STYLE = `
body::after { content: "ENTERED IN ERROR"; position: fixed; inset: 0; display: grid; place-content: center; rotate: -30deg; white-space: nowrap; pointer-events: none; color: #a8231b40; font: 700 9vmin system-ui, sans-serif; print-color-adjust: exact; }
`;

/** A page cannot be verified, so it says only what the Signature states. */
function signatureHtml(document: ClinicalDocument): string {
  const stated = statedSignature(document);
  if (!stated) return "";
  const { who, onBehalfOf, when, image, typedName } = stated;
  const line = joined(", ", [who || "not named", withLeadIn("on behalf of ", onBehalfOf), zonedDateText(when)]);
  const picture = image ? `<img src="${escapeAttribute(image)}" alt="Drawn signature" style="max-height: 6em">` : "";
  return `<footer style="margin-top: 2em; break-inside: avoid">${picture}${withLeadIn("<p><i>", escapeText(typedName ?? ""), "</i></p>")}<p>Stated signer: ${escapeText(line)}</p><p class="remark">This page is a copy for reading, and carries no cryptographic signature.</p></footer>\n`;
}

export interface Page {
  readonly title: string;
  readonly language: string;
  readonly style: string;
  /** The `@page` rule, which a shadow root cannot hold. */
  readonly marginStyle: string;
  readonly body: string;
}

export function pageOf(document: ClinicalDocument): Page {
  const imageUrl = (src: string): string | undefined => narrativeImageUrl(document, src);
  const part = ({ xhtml, remark }: PresentedPart): string =>
    `${remark ? `<p class="remark">${escapeText(remark)}</p>` : ""}<div class="narrative" dir="auto">${safeHtml(xhtml, { imageUrl })}</div>`;
  const sectionHtml = (section: Section, level: number): string => {
    const tag = `h${Math.min(level, 6)}`;
    const text = presentSection(document, section);
    const children = section.children.map((child) => sectionHtml(child, level + 1)).join("");
    return `<section><${tag} dir="auto">${escapeText(headingOf(section))}</${tag}>${text ? part(text) : ""}${children}</section>\n`;
  };
  const isRetracted = isEnteredInError(document);
  return {
    title: `${isRetracted ? "ENTERED IN ERROR: " : ""}${documentTitle(document)}`,
    language: asString(compositionOf(document).resource.language) ?? "en",
    style: PAGE_STYLE + NARRATIVE_STYLE + PRINT_STYLE + (isRetracted ? WATERMARK_STYLE : ""),
    marginStyle: pageMarginStyle(document),
    body: `<header>${presentHeading(document).map(part).join("\n")}</header>
<main>
${document.sections.map((section) => sectionHtml(section, 2)).join("")}</main>
${signatureHtml(document)}`,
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
