/**
 * What was carried over and is not yet reviewed. The mark is a sentence at the head of the section's narrative, so
 * every reader sees it, and it lasts through a download and a reopening. Its classes say which parts it covers, and
 * its title where they came from, so that the sentence can be in any words.
 */

import type { ClinicalDocument, Edit, Section } from "../document/clinical-document";
import { inTurn } from "../document/entry-edits";
import { partsOf, storedTable, withSectionText } from "../document/narratives";
import { setProse, updateSection } from "../document/section-edits";
import { findSection } from "../document/section-tree";
import { escapeAttribute, escapeText } from "../formats/xml-text";
import { asList, asObject, asString, type JsonValue } from "../json/json-value";
import { withSendersStars } from "../phrases/blanks";
import { counted, listed } from "../words/lists-and-plurals";
import { hasVisibleContent, plainText } from "../xhtml/section-narrative";

export interface CarryMark {
  /** Such as "Discharge summary, 20 Dec 2026". */
  readonly source: string;
  /** `TEXT_PART`, and a `rowPart` for each row. */
  readonly parts: readonly string[];
}

const TEXT_PART = "carried-text";
const MARK = /<p class="fhir-composer-carried ([\w./: -]+)"><i(?: title="([^"]*)")?>([^<]*)<\/i><\/p>/gy;
/** Its marks have no title. This is a stored format, and stays as it is when the sentence changes. */
const SOURCE_IN_FIRST_RELEASE = /^Carried over from (.*)\. Not yet reviewed: [^.]*\.$/s;

function rowPart(item: JsonValue | undefined): string {
  const { reference, display } = asObject(item) ?? {};
  return `carried-row:${(asString(reference) ?? asString(display) ?? "").replace(/[^\w./:-]/g, "_")}`;
}

const matchesIn = ({ data }: Section): RegExpExecArray[] => [...partsOf(data).prose.matchAll(MARK)];

export function carryMarksOf(section: Section): CarryMark[] {
  return matchesIn(section).map(([, parts = "", title, sentence = ""]) => ({
    source: plainText(title ?? SOURCE_IN_FIRST_RELEASE.exec(sentence)?.[1] ?? sentence),
    parts: parts.split(" "),
  }));
}

/** The prose without the marks, which is what the author edits. */
export function ownProseOf(section: Section): string {
  return partsOf(section.data).prose.replace(MARK, "");
}

/** The parts of the section that say something. */
export function reviewableParts(section: Section): string[] {
  const hasText = hasVisibleContent(ownProseOf(section)) || section.data.emptyReason !== undefined;
  return [...new Set([...(hasText ? [TEXT_PART] : []), ...asList(section.data.entry).map(rowPart)])];
}

/** `index` is the row's place in the section's `entry`. */
export function rowSource(marks: readonly CarryMark[], { data }: Section, index: number): string | undefined {
  return marks.find(({ parts }) => parts.includes(rowPart(asList(data.entry)[index])))?.source;
}

export function markText({ source, parts }: CarryMark): string {
  const rows = parts.filter((part) => part !== TEXT_PART).length;
  const what = [parts.includes(TEXT_PART) && "the text", rows > 0 && counted(rows, "entry", "entries")];
  return `Carried over from ${source}. Not yet reviewed: ${listed(what.filter((words) => words !== false))}.`;
}

function markXhtml(mark: CarryMark): string {
  const sentence = `<i title="${escapeAttribute(mark.source)}">${escapeText(markText(mark))}</i>`;
  return `<p class="fhir-composer-carried ${mark.parts.join(" ")}">${sentence}</p>`;
}

export function withCarryMarks(document: ClinicalDocument, section: Section, marks: readonly CarryMark[]): Section {
  const sentences = marks.filter(({ parts }) => parts.length > 0).map(markXhtml);
  const marked = sentences.join("") + ownProseOf(section);
  const { prose } = partsOf(section.data);
  return marked === prose ? section : withSectionText(document, section, marked, storedTable(section));
}

const keeping = (marks: readonly CarryMark[], keeps: (part: string) => boolean): CarryMark[] =>
  marks.map(({ source, parts }) => ({ source, parts: parts.filter(keeps) }));

export function reviewSection(key: string): Edit {
  return updateSection(key, (section, document) => withCarryMarks(document, section, []));
}

export function reviewRow(key: string, index: number): Edit {
  return updateSection(key, (section, document) => {
    const reviewed = rowPart(asList(section.data.entry)[index]);
    const marks = keeping(carryMarksOf(section), (part) => part !== reviewed);
    return withCarryMarks(document, section, marks);
  });
}

/** Runs an edit of a section as if it had no marks, then marks again whatever is left of the carried parts. */
export function underMarks(key: string, edit: Edit): Edit {
  return (document) => {
    const before = findSection(document.sections, key)?.section;
    const marks = before ? carryMarksOf(before) : [];
    if (marks.length === 0) return edit(document);
    const markAgain = updateSection(key, (section, edited) => {
      const left = new Set(reviewableParts(section));
      const kept = keeping(marks, (part) => left.has(part));
      return withCarryMarks(edited, section, kept);
    });
    return inTurn(reviewSection(key), edit, markAgain)(document);
  };
}

/** What typing in a section does. Changing carried text is not yet reviewing it. */
export function setOwnProse(key: string, prose: string): Edit {
  return inTurn(updateSection(key, withSendersStars), underMarks(key, setProse(key, prose)));
}
