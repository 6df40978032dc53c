/** What each printed page carries in its margins, as CSS. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { objectsIn } from "../json/json-value";
import { patientBanner } from "../narrative/patient-text";
import { statusText } from "../narrative/status-text";
import { confidentialityOf } from "../text/confidentiality";
import { dateText } from "../text/date-text";
import { referenceText } from "../text/resource-name";
import { distinct, joined } from "../words/joining";
import { documentTitle } from "./presentation";

/** A margin has room for a few lines only. */
function shortened(text: string, longest: number): string {
  const characters = [...text.replace(/[\s\p{Cc}\p{Bidi_Control}]+/gu, " ").trim()];
  return characters.length > longest ? `${characters.slice(0, longest - 1).join("")}…` : characters.join("");
}

/** Nothing but letters, digits and spaces stays as it is, so no name can end the string or the style element. */
function cssString(text: string): string {
  const escaped = text.replace(/[^A-Za-z0-9 ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `);
  return `"${escaped}"`;
}

function patientLines(document: ClinicalDocument): string {
  const composition = linkEntry(document, compositionOf(document));
  const people = objectsIn(composition.resource.subject).map((reference) => {
    const subject = composition.resolve(reference);
    // No age, since paper outlives the day it was printed.
    return subject
      ? patientBanner(subject, "")
      : { name: referenceText(reference, composition), facts: "", identifiers: [] };
  });
  const [only] = people.length === 1 ? people : [];
  const names = shortened(people.map(({ name }) => name).join("; "), 110) || "No patient named";
  return joined("\n", [names, only && shortened(joined(" · ", [only.facts, only.identifiers[0]]), 110)]);
}

export function pageMarginStyle(document: ClinicalDocument): string {
  const { resource } = linkEntry(document, compositionOf(document));
  const marks = [resource, { meta: document.envelope?.meta }].flatMap((owner) => confidentialityOf(owner));
  const restrictionsFirst = marks.toSorted((a, b) => Number(b.isRestricted) - Number(a.isRestricted));
  const confidentiality =
    distinct(restrictionsFirst.map(({ text }) => text)).join(" · ") || "Confidentiality not stated";
  const standing = joined("\n", [shortened(statusText(resource).toUpperCase(), 30), shortened(confidentiality, 110)]);
  const title = joined(" · ", [shortened(documentTitle(document), 90), shortened(dateText(resource.date), 30)]);
  const look = "font: 9pt/1.3 system-ui, sans-serif; color: #000; white-space: pre-wrap;";
  const top = `${look} margin-bottom: 5mm; padding-bottom: 1.5mm; border-bottom: 0.5pt solid #000; vertical-align: bottom;`;
  return `
@page {
  margin: 30mm 18mm 20mm;
  @top-left { content: ${cssString(patientLines(document))}; ${top} width: 62%; }
  @top-right { content: ${cssString(standing)}; ${top} width: 38%; font-weight: 700; }
  @bottom-left { content: ${cssString(title)}; ${look} }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${look} white-space: nowrap; }
}
`;
}
