/** What the banner says about allergies. It must never suggest that there are none where a section names some. */
import { allergyBadge } from "../narrative/allergy-banner";
import { conceptText } from "../narrative/concept-text";
import type { Flag } from "../narrative/modifier-flags";
import { hasVisibleContent } from "../narrative/section-narrative";
import { lowerFirst } from "../narrative/wording";
import type { ClinicalDocument, Section } from "./clinical-document";
import { linkEntry, rowsOf } from "./linked-entry";
import { partsOf } from "./narratives";
import { includedEntries } from "./reachability";
import { allSections, titleOf } from "./section-tree";
import { usualEntryType } from "./templates";

const SEE_THE_SECTION: Flag = { text: "Allergies: see the section", tone: "caution" };

const isAboutAllergies = (section: Section): boolean =>
  usualEntryType(section) === "AllergyIntolerance" || /\ball?erg/i.test(titleOf(section));

function sectionFlag(document: ClinicalDocument, section: Section, hasRecords: boolean): Flag | undefined {
  const rows = rowsOf(document, section);
  if (rows.some(({ entry }) => !entry)) return SEE_THE_SECTION;
  if (hasRecords) return undefined;
  if (rows.length > 0 || hasVisibleContent(partsOf(section.data).prose)) return SEE_THE_SECTION;
  const reason = conceptText(section.data.emptyReason);
  return reason ? { text: `Allergies: ${lowerFirst(reason)}`, tone: "caution" } : undefined;
}

export function recordedAllergies(document: ClinicalDocument): Flag[] {
  const fromRecords = includedEntries(document)
    .filter(({ resource }) => resource.resourceType === "AllergyIntolerance")
    .flatMap((entry) => allergyBadge(linkEntry(document, entry)) ?? []);
  const fromSections = allSections(document.sections)
    .filter(({ section }) => isAboutAllergies(section))
    .flatMap(({ section }) => sectionFlag(document, section, fromRecords.length > 0) ?? []);
  return [...new Map([...fromRecords, ...fromSections].map((flag) => [flag.text, flag])).values()];
}
