/**
 * What is left off the page. Any other filled element shows. docs/narrative.md gives the same list, and
 * narrative/whole-truth.test.ts holds the page to it.
 */
import { isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { LOINC } from "../model/versions";
import { codesOf, codingsOf, sourceOfWords } from "../text/concept-text";
import { confidentialityOf } from "../text/confidentiality";
import { isForMachines } from "../text/dosage-text";
import type { LinkedResource } from "../text/linked-resource";
import { flagsOfKey } from "../text/modifier-flags";
import { usualLabel } from "../text/person-text";
import { primitiveText } from "../text/primitive-text";
import { saysAboutWhom } from "../text/resource-name";
import { SCHEDULES } from "../text/timing-text";

/** One value of one element. */
export interface Place {
  readonly record: LinkedResource;
  readonly holder: JsonObject;
  readonly holderType: string;
  readonly key: string;
  /** Empty for a key that the model lacks. */
  readonly type: string;
  /** One item, where the element repeats. */
  readonly value: JsonValue;
  /** Absent for an element of the resource itself. */
  readonly parent?: Place;
}

export interface LeftOff {
  readonly what: string;
  readonly why: string;
  /** True where the value, with all that it holds, is left off. */
  covers?(place: Place): boolean;
  /** For a value that shows only in part: that part. */
  shownPart?(place: Place): string | undefined;
}

const isRestricting = (label: JsonValue): boolean =>
  confidentialityOf({ meta: { security: [label] } }).some(({ isRestricted }) => isRestricted);

function isBookkeeping({ holderType, key, value, parent }: Place): boolean {
  if (holderType === "Meta") return key !== "security" || !isRestricting(value);
  if (holderType === "Extension" && key === "url") return true;
  if (key === "extension") return isObject(value) && isForMachines(value);
  return /^(id|resourceType|fhir_comments)$/.test(key) || (key === "language" && !parent);
}

function isBehindWords({ record, holder, holderType, key, parent }: Place): boolean {
  if (holderType === "Coding") {
    const source = sourceOfWords(parent?.holderType === "CodeableConcept" ? parent.holder : holder);
    return source.holder !== holder || source.key !== key;
  }
  if (holderType === "Identifier") return key === "system";
  if (!record.model.isKindOf(holderType, "Quantity")) return false;
  return key === "system" || (key === "code" && primitiveText(holder.unit) !== "");
}

function isBehindName({ record, holder, holderType, key }: Place): boolean {
  if (holderType !== "Reference") return false;
  if (key === "type" || (key === "identifier" && holder.display !== undefined)) return true;
  return (key === "display" || key === "identifier") && record.resolve(holder) !== undefined;
}

/** The elements that say who wrote a record down, or asked for it. */
const AUTHOR_KEYS = /^(author|recorder|requester|asserter|enterer|agent)$/;

function isInHeading({ record, holderType, key, type, value, parent }: Place): boolean {
  const { surroundings } = record;
  if (type !== "Reference") return false;
  // STU3 wraps a requester in a part of its own.
  if (parent && parent.key !== "requester") return false;
  if (saysAboutWhom(record, key)) return surroundings?.isOwn("subject", value) ?? key !== "focus";
  if (holderType === "Composition") return false;
  const role = /^(encounter|context)$/.test(key) ? "encounter" : AUTHOR_KEYS.test(key) && "author";
  return role !== false && (surroundings?.isOwn(role, value) ?? false);
}

/** By key: the codes that a reader assumes, or that only say where a record is filed. */
const ASSUMED: Readonly<Record<string, RegExp>> = {
  category: /^(laboratory|LAB|vital-signs|problem-list-item|encounter-diagnosis|medication|food|environment)$/,
  priority: /^routine$/,
  type: /^(allergy|normal)$/,
  use: /^(usual|official|home)$/,
};

function goesWithoutSaying({ record, holder, holderType, key, value }: Place): boolean {
  if (flagsOfKey(holder, key, holderType, record)?.length === 0) return true;
  // STU3 demands an answer, where later versions leave it out.
  if (key === "primarySource") return value === false && record.model.version === "STU3";
  const assumed = lookUp(ASSUMED, key);
  return assumed !== undefined && codesOf(value).some((code) => assumed.test(code));
}

/** Systolic or diastolic, with no word of posture. */
export const isPlainPressure = (concept: JsonValue | undefined): boolean =>
  codingsOf(concept).some(({ system, code }) => system === LOINC && (code === "8480-6" || code === "8462-4"));

function hasOurOwnWord(place: Place): boolean {
  if (place.holderType === "Identifier") return place.key === "type" && usualLabel(place.holder) !== undefined;
  const concept = place.parent?.key === "coding" ? place.parent.parent : place.parent;
  if (!concept || !/^(text|display)$/.test(place.key)) return false;
  const { record, holder, holderType, key, value } = concept;
  if (key === "code" && holderType === "Observation.component") return isPlainPressure(value);
  if (key === "code" && holderType === "Timing") return codesOf(value).some((code) => lookUp(SCHEDULES, code));
  if (key === "code" && holderType === "MedicationStatement.adherence") return codesOf(value).length > 0;
  if (key === "class" && holderType === "Encounter") return /^(IMP|AMB)$/.test(codesOf(value).join());
  if (key === "mode" && holderType === "Composition.attester") return codesOf(value).join() === "legal";
  const isStatus = /status$/i.test(key) && flagsOfKey(holder, key, holderType, record) !== undefined;
  return isStatus && codesOf(value).length > 0;
}

export const LEFT_OFF: readonly LeftOff[] = [
  {
    what: "Ids, a record's language, links into narrative, and meta other than a label that restricts",
    why: "Bookkeeping between systems",
    covers: isBookkeeping,
  },
  {
    what: "A record's own identifiers, unless it is a patient, a device or an insurance",
    why: "Filing numbers of the sender's system",
    covers: ({ holderType, key, parent }) =>
      !parent &&
      /^(identifier|masterIdentifier|groupIdentifier)$/.test(key) &&
      !/^(Patient|Device|Coverage)$/.test(holderType),
  },
  {
    what: "A record's own narrative",
    why: "It retells the record's data, which shows",
    covers: ({ holderType, key, type, parent }) =>
      (type === "Narrative" && !parent) || (holderType === "Narrative" && key === "status"),
  },
  {
    what: "The codes, systems and translations behind the words of a concept, a unit or an identifier",
    why: "The words say it. A code with no words shows, and so does a medicine's other name with a further number",
    covers: isBehindWords,
  },
  {
    what: "The sender's words for a coded status, schedule, setting, attestation, blood pressure or identifier",
    why: "Each has the same word everywhere, taken from its code",
    covers: hasOurOwnWord,
  },
  {
    what: "What a reference repeats of a record that it names",
    why: "The record's own name shows, and so does a medicine's other name with a further number",
    covers: isBehindName,
  },
  {
    what: "The document's own patient, encounter and author, on an entry",
    why: "The heading names them once, and any other shows",
    covers: isInHeading,
  },
  {
    what: "Ordinary values, such as active, final, an order, routine, and the categories Laboratory and Vital signs",
    why: "A reader assumes them, and any other value shows",
    covers: goesWithoutSaying,
  },
  {
    what: "The number of a dosage's step, and what a section is sorted by",
    why: "Steps and entries show in their order",
    covers: ({ holderType, key }) =>
      (holderType === "Dosage" && key === "sequence") || (holderType === "Composition.section" && key === "orderedBy"),
  },
  {
    what: "The code of a section that has a title",
    why: "The title says it",
    covers: ({ holder, holderType, key }) =>
      holderType === "Composition.section" && key === "code" && primitiveText(holder.title) !== "",
  },
  {
    what: "The bytes of an attachment or a signature, and the samples of a trace",
    why: "They are not words. The page says that they are there",
    covers: ({ holderType, key }) =>
      (holderType === "Attachment" && /^(data|hash|size)$/.test(key)) ||
      (holderType === "SampledData" && key === "data"),
    shownPart: ({ type }) => (type === "base64Binary" ? "" : undefined),
  },
  {
    what: "Seconds, and an offset from UTC that no other time in the table contradicts",
    why: "A time reads as the clock did where it was recorded",
    shownPart: ({ type, value }) => (/^(dateTime|instant)$/.test(type) ? primitiveText(value).slice(0, 16) : undefined),
  },
];

export const isLeftOff = (place: Place): boolean => LEFT_OFF.some((item) => item.covers?.(place));
