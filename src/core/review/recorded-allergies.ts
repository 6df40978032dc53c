/** What a document says about allergies. The banner must never suggest that there are none where it names some. */

import { isAddendum } from "../document/amend-relation";
import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { linkEntry, rowsOf } from "../document/linked-entry";
import { partsOf } from "../document/narratives";
import { includedEntries } from "../document/reachability";
import { usualKindOf } from "../document/section-kind";
import { allSections, titleOf } from "../document/section-tree";
import { allergyAbsence, isDeniedBy } from "../kinds/allergy/allergy-absence";
import { allergyBadge } from "../kinds/allergy/allergy-banner";
import { ALLERGY_KIND } from "../kinds/allergy/kind";
import type { Flag } from "../summaries/modifier-flags";
import { conceptText } from "../text/concept-text";
import { lowerFirst } from "../words/letter-case";
import { listed } from "../words/lists-and-plurals";
import { hasVisibleContent } from "../xhtml/section-narrative";
import type { Note } from "./note";

const SEE_THE_SECTION: Flag = { text: "Allergies: see the section", tone: "caution" };
const SEE_THE_ORIGINAL: Flag = { text: "Allergies: see the original document", tone: "caution" };

interface AllergyRecord {
  readonly entry: Entry;
  readonly flag: Flag;
}

function allergyRecords(document: ClinicalDocument): AllergyRecord[] {
  return includedEntries(document).flatMap((entry) => {
    const flag = entry.resource.resourceType === "AllergyIntolerance" && allergyBadge(linkEntry(document, entry));
    return flag ? [{ entry, flag }] : [];
  });
}

const isAboutAllergies = (section: Section): boolean =>
  usualKindOf(section) === ALLERGY_KIND || /\ball?erg/i.test(titleOf(section));

function sectionFlag(document: ClinicalDocument, section: Section, hasRecords: boolean): Flag | undefined {
  const rows = rowsOf(document, section);
  if (rows.some(({ entry }) => !entry)) return SEE_THE_SECTION;
  if (hasRecords) return undefined;
  if (rows.length > 0 || hasVisibleContent(partsOf(section.data).prose)) return SEE_THE_SECTION;
  const reason = conceptText(section.data.emptyReason);
  return reason ? { text: `Allergies: ${lowerFirst(reason)}`, tone: "caution" } : undefined;
}

export function recordedAllergies(document: ClinicalDocument): Flag[] {
  const fromRecords = allergyRecords(document).map(({ flag }) => flag);
  const fromSections = allSections(document.sections)
    .filter(({ section }) => isAboutAllergies(section))
    .flatMap(({ section }) => sectionFlag(document, section, fromRecords.length > 0) ?? []);
  const flags = [...new Map([...fromRecords, ...fromSections].map((flag) => [flag.text, flag])).values()];
  return flags.length === 0 && isAddendum(document) ? [SEE_THE_ORIGINAL] : flags;
}

/** A record that denies allergies, beside one of an allergy that it would cover. */
export function deniedAllergyNotes(document: ClinicalDocument): Note[] {
  const records = allergyRecords(document);
  const present = records.filter(({ flag }) => flag.tone === "danger");
  return records.flatMap(({ entry, flag }): Note[] => {
    const absence = allergyAbsence(entry.resource);
    const denied = absence ? present.filter((record) => isDeniedBy(absence, record.entry.resource)) : [];
    const others = denied.map((record) => `“${record.flag.text}”`);
    if (others.length === 0) return [];
    const message = `“${flag.text}” stands beside ${listed(others)}. Check that they agree.`;
    return [
      {
        severity: "warning",
        rule: "denied-allergy",
        message,
        where: { kind: "entry", key: entry.key, path: [] },
        repairs: [],
      },
    ];
  });
}
