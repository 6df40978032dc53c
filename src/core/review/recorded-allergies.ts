/**
 * What a document says about allergies. The banner names each one that is recorded, points to text that may name
 * more, and repeats a denial only where nothing in the document may contradict it.
 */

import { isAddendum } from "../document/amend-relation";
import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { typeOf } from "../document/deletion";
import { linkEntry, subjectOf } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import { isSectionNarrativeStale, partsOf } from "../document/narratives";
import { usualKindOf } from "../document/section-kind";
import { allSections, type SectionInTree, titleOf } from "../document/section-tree";
import { asObject, type JsonObject, objectsIn } from "../json/json-value";
import { type AllergyAbsence, allergyAbsence, isDeniedBy } from "../kinds/allergy/allergy-absence";
import { allergyBadge, isWithdrawn } from "../kinds/allergy/allergy-banner";
import { isPlainHeading, saysMoreThan, saysMoreThanDenial, textsWithin } from "../kinds/allergy/allergy-words";
import { ALLERGY_KIND } from "../kinds/allergy/kind";
import { codesOf, codingsOf, conceptText } from "../text/concept-text";
import type { LinkedResource } from "../text/linked-resource";
import { distinctFlags, type Flag } from "../text/modifier-flags";
import { typeLabel } from "../words/labels";
import { lowerFirst } from "../words/letter-case";
import { listed } from "../words/lists-and-plurals";
import { plainText } from "../xhtml/section-narrative";
import { listsEntry, partMentioningAllergy } from "./allergy-mentions";
import { ownProseOf } from "./carry-marks";
import { type HeldRecord, heldAllergies, listedIn } from "./held-allergies";
import type { Note } from "./note";
import { whoseRecord } from "./same-person";

const pointerTo = (place: string): Flag => ({ text: `Allergies: see ${place}`, tone: "caution" });
const SEE_THE_SECTION = pointerTo("the section");

interface AllergyRecord {
  /** Absent for a Condition or a Flag that counts only because an allergy section lists it. */
  readonly entry?: Entry;
  readonly resource: JsonObject;
  readonly flag: Flag;
  readonly absence: AllergyAbsence | undefined;
  /** It may be another person's, or its List has withdrawn it. */
  readonly isDoubted: boolean;
}

function remembering<Value>(): (section: Section, find: () => Value) => Value {
  const known = new WeakMap<Section, Value>();
  return (section, find) => {
    const value = known.get(section) ?? find();
    known.set(section, value);
    return value;
  };
}

const ALLERGY_HEADING = /\b(all?[eé]rg|intoleran|adverse (drug )?reaction)/i;
const allergyHeadings = remembering<boolean>();

const hasAllergyHeading = (section: Section): boolean =>
  allergyHeadings(
    section,
    () =>
      usualKindOf(section) === ALLERGY_KIND ||
      ALLERGY_HEADING.test(`${titleOf(section)} ${conceptText(section.data.code)}`),
  );

const isAboutAllergies = ({ section, parent }: SectionInTree): boolean =>
  hasAllergyHeading(section) || (parent !== undefined && isAboutAllergies(parent));

/** A table's headings are no data, and an image may show anything. */
function wordsOfProse(prose: string): string {
  return plainText(prose.replace(/<thead\b[\s\S]*?(<\/thead>|$)/g, "").replace(/<img\b/g, "image <img"));
}

const TELLING_KEYS = "code reaction type category criticality clinicalStatus verificationStatus extension".split(" ");

const isDenialCode = ({ code }: JsonObject): boolean => allergyAbsence({ code: { coding: [{ code }] } }) !== undefined;

function wordsOfRecord({ resource, absence }: AllergyRecord): string[] {
  // A denial's code has one meaning in any language, but its text is free.
  if (absence) return [absence.text, ...textsWithin(codingsOf(resource.code).filter(isDenialCode))];
  return TELLING_KEYS.flatMap((key) => textsWithin(resource[key]));
}

function textSaysMore(text: string, records: readonly AllergyRecord[]): boolean {
  const words = records.flatMap(wordsOfRecord);
  return records.every(({ absence }) => absence) ? saysMoreThanDenial(text, words) : saysMoreThan(text, words);
}

/** "No known allergies" with a reaction, a note or words of its own may be "none but this". */
function isQualifiedDenial(record: AllergyRecord): boolean {
  const { code, note, reaction } = record.resource;
  if (!record.absence?.denies) return false;
  if (record.isDoubted) return true;
  const otherCodes = codingsOf(code).filter((coding) => !isDenialCode(coding));
  const written = [
    asObject(code)?.text,
    ...otherCodes.map(conceptText),
    ...objectsIn(note).map(({ text }) => text),
    reaction,
  ].flatMap(textsWithin);
  return textSaysMore([...written, wordsOfProse(partsOf(record.resource).prose)].join("\n"), [record]);
}

interface Allergies {
  readonly records: readonly AllergyRecord[];
  /** Places that may name an allergy which no badge shows. */
  readonly pointers: readonly Flag[];
  readonly emptySections: readonly Section[];
}

const sectionWords = remembering<string>();
const sectionHasOldTable = remembering<boolean>();
const sectionHasPlainHeadings = remembering<boolean>();

const hasPlainHeadings = (section: Section): boolean =>
  sectionHasPlainHeadings(section, () => {
    const ofTables = ownProseOf(section).match(/<thead\b[\s\S]*?(<\/thead>|$)/g) ?? [];
    return [titleOf(section), ...ofTables.map((head) => plainText(`<table>${head}</table>`))].every(isPlainHeading);
  });

function pointerToPart(document: ClinicalDocument, part: Entry | Section): Flag {
  const place = allSections(document.sections).find(({ section }) =>
    "resource" in part ? listsEntry(document, section, part) : section === part,
  );
  if (place) return isAboutAllergies(place) ? SEE_THE_SECTION : pointerTo(titleOf(place.section) || "the text");
  const isRecord = "resource" in part && part.key !== document.compositionKey;
  return pointerTo(
    isRecord ? `the ${lowerFirst(typeLabel(typeOf(part)))} record` : "the document's own title and text",
  );
}

function allergiesOf(document: ClinicalDocument): Allergies {
  const composition = linkEntry(document, compositionOf(document));
  const held = heldAllergies(document);
  const recordOf = (linked: LinkedResource, entry?: Entry): AllergyRecord[] => {
    const { resource } = linked;
    const whose = whoseRecord(linked, composition);
    const doubts = [
      ...(whose === "unsure" ? ["may be another person's"] : []),
      held.listDoubts.get(resource) ?? [],
    ].flat();
    const flag = whose !== "other" && allergyBadge(linked, doubts);
    return flag ? [{ entry, resource, flag, absence: allergyAbsence(resource), isDoubted: doubts.length > 0 }] : [];
  };
  const records = new Map(
    held.records.flatMap(({ linked, entry }) => recordOf(linked, entry)).map((record) => [record.resource, record]),
  );
  const inTree = allSections(document.sections);
  const sections = inTree.filter(isAboutAllergies).map(({ section }) => section);
  const doubtful = sections.filter((section) => {
    const list = listedIn(document, section);
    const own = list.records.flatMap((linked) => records.get(linked.resource) ?? recordOf(linked));
    for (const record of own) records.set(record.resource, record);
    const hasOldTable = sectionHasOldTable(
      section,
      () => partsOf(section.data).generated !== undefined && isSectionNarrativeStale(document, section),
    );
    const text = sectionWords(section, () => wordsOfProse(ownProseOf(section)));
    const saysMore = own.length === 0 ? text !== "" : textSaysMore(text, own);
    const unshown = list.records.filter(({ resource }) => !records.has(resource));
    const hidesOne = unshown.some(({ resource }) => records.size === 0 || !isWithdrawn(resource));
    return list.listsMore || saysMore || hasOldTable || hidesOne;
  });
  const all = [...records.values()];
  const emptySections = sections.filter(({ data }) => data.emptyReason);
  const hasDenial =
    all.some(({ absence }) => absence?.denies) ||
    emptySections.some(({ data }) => codesOf(data.emptyReason).includes("nilknown"));
  const isInDoubt = doubtful.length > 0 || (hasDenial && !sections.every(hasPlainHeadings));
  const pointers = isInDoubt ? [SEE_THE_SECTION] : [];
  if (all.some(isQualifiedDenial)) pointers.push(sections.length > 0 ? SEE_THE_SECTION : pointerTo("the record"));
  if (
    pointers.length === 0 &&
    (all.length > 0 || hasDenial || subjectOf(document)?.resource.resourceType === "Patient")
  ) {
    const present = all.filter(({ absence }) => !absence).flatMap(wordsOfRecord);
    const part = partMentioningAllergy(document, {
      sections: inTree.map(({ section }) => section).filter((section) => !sections.includes(section)),
      saysMore: (sentence) => present.length === 0 || saysMoreThan(sentence, present),
      readsRecords: hasDenial,
    });
    const isLeftOut = ({ linked: { resource } }: HeldRecord): boolean =>
      hasDenial && !records.has(resource) && !isWithdrawn(resource) && !allergyAbsence(resource);
    const place = part ?? held.records.find(isLeftOut)?.entry;
    if (place) pointers.push(pointerToPart(document, place));
  }
  return { records: all, pointers, emptySections };
}

/** What the banner shows in place of a denial. Empty where the denial stands. */
function contradicting({ absence }: AllergyRecord, { records, pointers }: Allergies): Flag[] {
  if (!absence?.denies) return [];
  const denied = records.filter((other) => !other.absence && isDeniedBy(absence, other.resource));
  return [...denied.map(({ flag }) => flag), ...pointers];
}

function emptyReasonFlags({ records, pointers, emptySections }: Allergies): Flag[] {
  if (records.length + pointers.length > 0) return [];
  const reasons = emptySections.map(({ data }) => data.emptyReason);
  // "Nil known" in one section must not speak for another that was not asked about.
  const open = reasons.filter((reason) => !codesOf(reason).includes("nilknown"));
  return (open.length > 0 ? open : reasons)
    .map(conceptText)
    .filter(Boolean)
    .map((reason) => ({ text: `Allergies: ${lowerFirst(reason)}`, tone: "caution" }));
}

export function recordedAllergies(document: ClinicalDocument): Flag[] {
  const allergies = allergiesOf(document);
  const standing = allergies.records.filter((record) => contradicting(record, allergies).length === 0);
  const flags = distinctFlags([
    ...standing.map(({ flag }) => flag),
    ...allergies.pointers,
    ...emptyReasonFlags(allergies),
  ]);
  return flags.length === 0 && isAddendum(document) ? [pointerTo("the original document")] : flags;
}

/** A record that denies allergies, beside an allergy that it would cover or text that may name one. */
export function deniedAllergyNotes(document: ClinicalDocument): Note[] {
  const allergies = allergiesOf(document);
  return allergies.records.flatMap((record): Note[] => {
    const against = contradicting(record, allergies);
    const present = against.filter(({ tone }) => tone === "danger").map(({ text }) => `“${text}”`);
    const isBesideText = against.some((flag) => allergies.pointers.includes(flag));
    if (!record.entry || (present.length === 0 && !isBesideText)) return [];
    const others = listed(present) || "words that may name an allergy";
    return [
      {
        severity: "warning",
        rule: "denied-allergy",
        message: `“${record.flag.text}” stands beside ${others}. Check that they agree.`,
        where: { kind: "entry", key: record.entry.key, path: [] },
        repairs: [],
      },
    ];
  });
}
