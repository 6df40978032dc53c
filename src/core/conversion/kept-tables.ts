/**
 * A table that the composer generated is compared with the entries whenever the document is opened. After a conversion
 * the entries may be worded otherwise, or be gone, and the table is still what the author attested. Such a table gets
 * another class, under which it counts as the author's text, and gets the first back once the two agree again.
 */
import type { ClinicalDocument, Section } from "../document/clinical-document";
import { divOf, isSectionNarrativeStale } from "../document/narratives";
import { allSections, mapSections } from "../document/section-tree";
import { asObject } from "../json/json-value";
import { GENERATED_CLASS } from "../xhtml/section-narrative";

const KEPT_CLASS = "fhir-composer-converted";

function reclassed(section: Section, from: string, to: string): Section {
  const div = divOf(section.data) ?? "";
  const [tag, newTag] = [`<div class="${from}"`, `<div class="${to}"`];
  const start = div.lastIndexOf(tag);
  if (start < 0) return section;
  const text = { ...asObject(section.data.text), div: div.slice(0, start) + newTag + div.slice(start + tag.length) };
  return { ...section, data: { ...section.data, text } };
}

/** A table that was out of date in the source stays marked, so that it is still reported. */
export function withKeptTables(source: ClinicalDocument, converted: ClinicalDocument): ClinicalDocument {
  const originals = allSections(source.sections);
  const wasStale = new Set(
    allSections(converted.sections)
      .filter((_, index) => originals[index] && isSectionNarrativeStale(source, originals[index].section))
      .map(({ section }) => section.key),
  );
  const sections = mapSections(converted.sections, (section) => {
    if (wasStale.has(section.key)) return section;
    if (isSectionNarrativeStale(converted, section)) return reclassed(section, GENERATED_CLASS, KEPT_CLASS);
    const revived = divOf(section.data)?.includes(GENERATED_CLASS)
      ? section
      : reclassed(section, KEPT_CLASS, GENERATED_CLASS);
    return isSectionNarrativeStale(converted, revived) ? section : revived;
  });
  return { ...converted, sections };
}
