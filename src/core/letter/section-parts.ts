/** What a reader sees of one section: its text, and its entries too where that text does not say what they say. */
import type { ClinicalDocument, Section } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { dataBeyondText, divOf, doubtAboutText, generatedXhtml, partsOf, storedTable } from "../document/narratives";
import { settle } from "../json/settle";
import { notesXhtml } from "../narrative/heading-xhtml";
import { sectionFacts } from "../narrative/section-facts";
import { hasVisibleContent, narrativeDiv } from "../xhtml/section-narrative";
import { OUT_OF_DATE, type PresentedPart } from "./presentation";

const MADE_FOR_DISPLAY = "The document has no text here. This was generated from its data, for display only.";
const NOT_AS_THE_DATA = "The data would be worded differently today, so this text may be out of date.";
const ALSO_IN_THE_DATA = "Also in the data of this section, and not in its text:";
const SENDERS_TEXT = "The sender's text:";
const BESIDE_THE_TEXT =
  "From the data in this section, which the text above may not match. Generated for display only:";

function textAndData(document: ClinicalDocument, section: Section): PresentedPart[] {
  const xhtml = divOf(section.data);
  const data = (remark: string): PresentedPart[] => {
    const generated = generatedXhtml(document, section);
    return generated ? [{ xhtml: narrativeDiv(generated), remark }] : [];
  };
  if (xhtml === undefined || !hasVisibleContent(xhtml)) return data(MADE_FOR_DISPLAY);
  const beyond = dataBeyondText(document, section);
  const lesserFacts = beyond?.length ? [{ xhtml: narrativeDiv(notesXhtml(beyond)), remark: ALSO_IN_THE_DATA }] : [];
  const beside = beyond ? lesserFacts : data(BESIDE_THE_TEXT);
  // Above subsections, saying that there is no text would be wrong.
  if (storedTable(section) === "" && partsOf(section.data).prose === "" && section.children.length > 0) return beside;
  const doubt = doubtAboutText(document, section);
  const whose = !beyond && beside.length > 0 && storedTable(section) === undefined ? SENDERS_TEXT : undefined;
  return [{ xhtml, remark: doubt ? { changed: OUT_OF_DATE, differs: NOT_AS_THE_DATA }[doubt] : whose }, ...beside];
}

export function presentSection(document: ClinicalDocument, section: Section): PresentedPart[] {
  const facts = notesXhtml(sectionFacts(settle(section.data) ?? {}, linkEntry(document, compositionOf(document))));
  return [...(facts ? [{ xhtml: narrativeDiv(facts) }] : []), ...textAndData(document, section)];
}
