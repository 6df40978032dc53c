/** Measurements that repeat within a section, in one unit. Nothing is converted. */

import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { linkEntry } from "../document/linked-entry";
import { asObject, asString, type JsonObject, numberText, objectsIn } from "../json/json-value";
import { memberReferences } from "../kinds/observation/summary";
import { LOINC } from "../model/versions";
import { codingsOf, conceptText } from "../text/concept-text";
import { dateText } from "../text/date-text";
import type { LinkedResource } from "../text/linked-resource";
import { primitiveText } from "../text/primitive-text";
import { magnitudeText, unitText } from "../text/quantity-text";

export interface Reading {
  readonly value: number;
  /** Set where the true value lies somewhere beyond `value`. */
  readonly beyond: "below" | "above" | undefined;
  /** The number as it was written, with its comparator. */
  readonly text: string;
  readonly time: number;
  readonly when: string;
}

export interface Trend {
  readonly key: string;
  readonly name: string;
  readonly unit: string;
  /** Oldest first. */
  readonly readings: readonly Reading[];
}

const BEYOND = new Map<unknown, Reading["beyond"]>([
  [undefined, undefined],
  ["<", "below"],
  ["<=", "below"],
  [">", "above"],
  [">=", "above"],
]);

function testOf({ code }: JsonObject): string {
  const codings = codingsOf(code).filter((coding) => coding.code);
  const coding = codings.find(({ system }) => system === LOINC) ?? codings[0];
  return coding ? `${primitiveText(coding.system)}|${primitiveText(coding.code)}` : conceptText(code).toLowerCase();
}

/** One reading for the observation's own value, and one for each component's. */
function readingsOf(resource: JsonObject): Trend[] {
  const { effectiveDateTime, effectiveInstant, effectivePeriod, subject, focus, bodySite, specimen } = resource;
  const written = asString(effectiveDateTime ?? effectiveInstant ?? asObject(effectivePeriod)?.start) ?? "";
  const time = /^\d{4}-\d\d-\d\d/.test(written) ? Date.parse(written) : Number.NaN;
  if (resource.resourceType !== "Observation" || Number.isNaN(time)) return [];
  const about = [asObject(subject)?.reference, focus, conceptText(bodySite), asObject(specimen)?.display];

  return [resource, ...objectsIn(resource.component)].flatMap((result): Trend[] => {
    const quantity = asObject(result.valueQuantity) ?? { value: result.valueInteger };
    const value = Number(numberText(quantity.value));
    if (!Number.isFinite(value) || !BEYOND.has(quantity.comparator) || !testOf(result)) return [];
    if (result.modifierExtension) return [];
    const key = JSON.stringify([about, testOf(resource), testOf(result), quantity.code ?? quantity.unit]);
    const beyond = BEYOND.get(quantity.comparator);
    const reading = { value, beyond, text: magnitudeText(quantity), time, when: dateText(written) };
    const name = [conceptText(result.code), conceptText(bodySite)].filter(Boolean).join(", ");
    return [{ key, name, unit: unitText({ ...quantity, value: undefined }), readings: [reading] }];
  });
}

const isWithdrawn = ({ status, modifierExtension }: JsonObject): boolean =>
  status === "entered-in-error" || status === "cancelled" || modifierExtension !== undefined;

/** `entries` are the rows of a section. The results in their panels and reports count too. */
export function trendsOf(document: ClinicalDocument, entries: readonly Entry[]): Trend[] {
  const reached = new Map<JsonObject, LinkedResource>();
  const reach = (linked: LinkedResource | undefined): void => {
    if (linked && !isWithdrawn(linked.resource) && !reached.has(linked.resource)) reached.set(linked.resource, linked);
  };
  for (const entry of entries) reach(linkEntry(document, entry));
  // A Map visits what is added while it is iterated.
  for (const [resource, linked] of reached)
    for (const member of memberReferences(resource)) reach(linked.resolve(member));

  const byKey = new Map<string, Trend & { readings: Reading[] }>();
  for (const single of [...reached.keys()].flatMap(readingsOf)) {
    const trend = byKey.get(single.key) ?? { ...single, readings: [] };
    trend.readings.push(...single.readings);
    byKey.set(single.key, trend);
  }
  return [...byKey.values()]
    .filter(({ readings }) => new Set(readings.map(({ time }) => time)).size > 1)
    .map((trend) => ({ ...trend, readings: trend.readings.toSorted((a, b) => a.time - b.time) }));
}
