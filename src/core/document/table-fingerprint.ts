/**
 * A generated table ends in an empty span, whose class is a hash of the table's words and of the data behind them.
 * So a table is known to be still true without writing it again, whatever release or language it was written in.
 * It detects accidents only. A signature is what proves that nothing changed.
 */
import { asList, isArray, isObject, type JsonValue, numberText } from "../json/json-value";
import { settle, settleValue } from "../json/settle";
import type { ClinicalDocument, Entry, Section } from "./clinical-document";
import { deriveSummary, linkEntry, listBasisOf, referenceText } from "./linked-entry";
import { compositionOf, findEntry, resolveEntry } from "./links";

const MARK = /<span class="fhir-composer-data-([0-9a-f]+)"\s*(?:\/>|><\/span>)\s*$/;

/** FNV-1a, since this runs on each key, and the platform's hashes are all asynchronous. */
function hash(text: string): string {
  let value = 0x811c9dc5;
  for (let at = 0; at < text.length; at += 1) value = Math.imul(value ^ text.charCodeAt(at), 0x01000193);
  return (value >>> 0).toString(16);
}

/** The same for the same data, in whatever order a file gives the keys. Narrative is no data. */
function spelled(value: JsonValue | undefined): string {
  if (isArray(value)) return `[${value.map(spelled).join()}]`;
  if (!isObject(value)) return numberText(value) ?? JSON.stringify(value) ?? "";
  const keys = Object.keys(value).filter((key) => value[key] !== undefined && !(key === "text" && value.resourceType));
  return `{${keys.sort().map((key) => `${key}:${spelled(value[key])}`)}}`;
}

const hashByEntry = new WeakMap<Entry, string>();

/** It covers the other entries that the row shows, such as a prescription's Medication, and what Lists say of them. */
function entryHash(document: ClinicalDocument, entry: Entry): string {
  let known = hashByEntry.get(entry);
  if (known === undefined) {
    const derived = deriveSummary(document, entry);
    const shown = [...derived.reads].flatMap((key) => findEntry(document, key) ?? []);
    known = hash(spelled([entry, ...shown].map(({ resource }) => settle(resource) ?? null)) + listBasisOf(derived));
    hashByEntry.set(entry, known);
  }
  return known;
}

function fingerprint(document: ClinicalDocument, { data }: Section, table: string): string {
  const composition = compositionOf(document);
  const rows = asList(settleValue(data.entry ?? null)).map((reference) => {
    const entry = resolveEntry(document, referenceText(reference), composition);
    if (entry) return entryHash(document, entry);
    return spelled(linkEntry(document, composition).resolve(reference)?.resource ?? reference);
  });
  return hash([table.replace(/<[^<>]*>|\s+/g, ""), spelled(settleValue(data.emptyReason ?? null)), ...rows].join("\n"));
}

export const hasFingerprint = (generated: string): boolean => MARK.test(generated.slice(-100));

export const withoutFingerprint = (generated: string): string => generated.replace(MARK, "");

export function withFingerprint(document: ClinicalDocument, section: Section, table: string): string {
  return table && `${table}<span class="fhir-composer-data-${fingerprint(document, section, table)}"></span>`;
}

/** `undefined` for a table that has none, as those of the first release. */
export function fitsFingerprint(document: ClinicalDocument, section: Section, generated: string): boolean | undefined {
  const stated = MARK.exec(generated)?.[1];
  return stated === undefined ? undefined : stated === fingerprint(document, section, withoutFingerprint(generated));
}
