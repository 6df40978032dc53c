/** What each page carries in its margins. */

import type { ClinicalDocument } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { objectsIn } from "../json/json-value";
import { patientBanner } from "../narrative/patient-text";
import { statusText } from "../narrative/status-text";
import { confidentialityOf } from "../text/confidentiality";
import { dateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { referenceText } from "../text/resource-name";
import { distinct, joined, withLeadIn } from "../words/joining";
import { LETTER_FONT } from "../xhtml/narrative-style";
import { documentTitle } from "./presentation";

export interface PageMarks {
  /** The patient, and the confidentiality. */
  readonly patient: string;
  /** Such as "Draft". Empty for a final document. */
  readonly status: string;
}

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

function patientText(composition: LinkedResource): string {
  const people = objectsIn(composition.resource.subject).map((reference) => {
    const subject = composition.resolve(reference);
    if (!subject) return { name: referenceText(reference, composition), facts: "" };
    const { name, identifiers } = patientBanner(subject, "");
    return { name, facts: joined(" · ", [withLeadIn("born ", dateText(subject.resource.birthDate)), identifiers[0]]) };
  });
  const [only] = people.length === 1 ? people : [];
  const names = shortened(people.map(({ name }) => name).join("; "), 110) || "No patient named";
  return joined(" · ", [names, only && shortened(only.facts, 90)]);
}

export function pageMarksOf(document: ClinicalDocument): PageMarks {
  const composition = linkEntry(document, compositionOf(document));
  const marks = [composition.resource, { meta: document.envelope?.meta }].flatMap((owner) => confidentialityOf(owner));
  const restrictionsFirst = marks.toSorted((a, b) => Number(b.isRestricted) - Number(a.isRestricted));
  const confidentiality = distinct(restrictionsFirst.map(({ text }) => text)).join(" · ");
  return {
    patient: joined(" · ", [patientText(composition), shortened(confidentiality, 90)]),
    status: shortened(statusText(composition.resource), 30),
  };
}

export function pageMarginStyle(document: ClinicalDocument): string {
  const { patient, status } = pageMarksOf(document);
  const date = dateText(compositionOf(document).resource.date);
  const title = joined(" · ", [shortened(documentTitle(document), 90), shortened(date, 30)]);
  const look = `font: 8pt/1.3 ${LETTER_FONT}; color: #39454f;`;
  const foot = `${look} margin-top: 5mm; padding-top: 1.5mm; border-top: 0.5pt solid #8494a3; vertical-align: top;`;
  return `
@page {
  margin: 18mm 18mm 22mm;
  @top-left { content: ${cssString(title)}; ${look} }
  @top-right { content: ${cssString(status.toUpperCase())}; ${look} font-weight: 700; white-space: nowrap; }
  @bottom-left { content: ${cssString(patient)}; ${foot} width: 84%; }
  @bottom-right { content: "Page " counter(page) " of " counter(pages); ${foot} width: 16%; white-space: nowrap; }
}
@page :first { @top-left { content: none; } }
`;
}
