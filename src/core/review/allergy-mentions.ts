/** Every string of a document that may speak of an allergy. Each entry and section is read once, until it changes. */
import type { ClinicalDocument, Entry, Section } from "../document/clinical-document";
import { linkEntry, referenceText } from "../document/linked-entry";
import { compositionOf, resolveEntry } from "../document/links";
import { partsOf } from "../document/narratives";
import { includedEntries } from "../document/reachability";
import { asString, isArray, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { isWithdrawn } from "../kinds/allergy/allergy-banner";
import { allergySentences, hasAllergyStem } from "../kinds/allergy/allergy-words";
import { plainText } from "../xhtml/section-narrative";
import { isAllergy } from "./held-allergies";

interface Mention {
  /** Absent where a code or a link says it, which no record's words can explain. */
  readonly sentence?: string;
  /** A link to an allergy, which counts unless that is in the file. */
  readonly link?: JsonObject;
  /** It is part of an allergy's own record. */
  readonly isInRecord?: boolean;
}

const MACHINE_KEYS = /^(resourceType|id|meta|url|fullUrl|system|reference|data|div)$/;
/** ICD-10's allergy status, to a drug and to anything else. */
const ALLERGY_STATUS = /^Z(88|91\.?0)/;

const inText = (text: string): Mention[] => allergySentences(text).map((sentence) => ({ sentence }));

/** Our own part of a narrative only repeats data. */
function inNarrative(owner: JsonObject): Mention[] {
  const { prose } = partsOf(owner);
  return hasAllergyStem(prose.replace(/<[^<>]*>/g, "")) || prose.includes("&#") ? inText(plainText(prose)) : [];
}

function inElements(owner: JsonObject): Mention[] {
  const isCoded = /icd/i.test(asString(owner.system) ?? "") && ALLERGY_STATUS.test(asString(owner.code) ?? "");
  const links = [
    ...objectsIn(owner.allergyIntolerance),
    ...(referenceText(owner)?.includes("AllergyIntolerance/") ? [owner] : []),
  ];
  return [
    ...(isCoded ? [{}] : []),
    ...links.map((link) => ({ link })),
    ...inNarrative(owner),
    ...Object.entries(owner).flatMap(([key, value]) =>
      MACHINE_KEYS.test(key) && (key === "meta" || !isObject(value)) ? [] : inValue(value),
    ),
  ];
}

function inValue(value: JsonValue | undefined): Mention[] {
  if (typeof value === "string") return inText(value);
  if (isArray(value)) return value.flatMap(inValue);
  if (!isObject(value)) return [];
  if (!isAllergy(value)) return inElements(value);
  // Its badge speaks for its name and its statuses, and one that is withdrawn names no allergy.
  const { note, contained } = value;
  const prose = isWithdrawn(value) ? [] : inNarrative(value);
  return [...inValue([note ?? null, contained ?? null]), ...prose].map((one) => ({ ...one, isInRecord: true }));
}

const known = new WeakMap<Entry | Section, readonly Mention[]>();

function mentionsIn(part: Entry | Section): readonly Mention[] {
  const mentions = known.get(part) ?? inValue("resource" in part ? part.resource : part.data);
  known.set(part, mentions);
  return mentions;
}

export interface Search {
  readonly sections: readonly Section[];
  /** Whether a sentence says more than the badges do. */
  readonly saysMore: (sentence: string) => boolean;
  readonly readsRecords: boolean;
}

/** The first of the sections, or else the first entry, that may speak of an allergy which no badge shows. */
export function partMentioningAllergy(document: ClinicalDocument, search: Search): Entry | Section | undefined {
  return [...search.sections, ...includedEntries(document)].find((part) =>
    mentionsIn(part).some(({ sentence, link, isInRecord }) => {
      if (isInRecord && !search.readsRecords) return false;
      if (link) return !linkEntry(document, "resource" in part ? part : compositionOf(document)).resolve(link);
      return sentence === undefined || search.saysMore(sentence);
    }),
  );
}

const rowKeys = new WeakMap<Section, ReadonlySet<string | undefined>>();

export function listsEntry(document: ClinicalDocument, section: Section, { key }: Entry): boolean {
  const keyOf = (row: JsonObject): string | undefined =>
    resolveEntry(document, referenceText(row), compositionOf(document))?.key;
  const keys = rowKeys.get(section) ?? new Set(objectsIn(section.data.entry).map(keyOf));
  rowKeys.set(section, keys);
  return keys.has(key);
}
