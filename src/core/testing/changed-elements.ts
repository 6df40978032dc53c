/** Changes the elements of HL7's examples one at a time, to learn which of them a page does not show. */
import { readdirSync, readFileSync, statSync } from "node:fs";
import type { ClinicalDocument } from "../document/clinical-document";
import { takeApart } from "../document/open";
import { parseJson } from "../formats/json-text";
import { type JsonPath, withValueAt } from "../json/json-path";
import { asList, asString, isArray, isObject, type JsonObject, type JsonValue, numberText } from "../json/json-value";
import type { FhirVersion, Rules } from "../model/definitions";
import type { Model } from "../model/model";
import { LEFT_OFF, type LeftOff, type Place } from "../summaries/left-off";
import { type LinkedResource, resourceTypeOf } from "../text/linked-resource";

export const EXAMPLE_PACKAGES: readonly (readonly [FhirVersion, string])[] = [
  ["R4", "hl7.fhir.r4.examples"],
  ["R5", "hl7.fhir.r5.examples"],
  ["STU3", "hl7.fhir.r3.examples"],
];

/**
 * Any record that can have a narrative, except the published definitions (those with a `publisher`: conformance,
 * terminology and knowledge resources), which are about no patient.
 */
function isPatientFacing(model: Model, type: string): boolean {
  return model.element(type, "text") !== undefined && model.element(type, "publisher") === undefined;
}

/** Each change redraws the whole record, so the few examples above this size would take most of the time. */
const LARGEST_EXAMPLE = 200_000;

export function exampleResources(model: Model, packageName: string): { file: string; resource: JsonObject }[] {
  const folder = `node_modules/${packageName}`;
  return readdirSync(folder)
    .filter((file) => file.endsWith(".json") && isPatientFacing(model, file.split("-", 1).join("")))
    .filter((file) => statSync(`${folder}/${file}`).size < LARGEST_EXAMPLE)
    .sort()
    .map((file) => ({ file, resource: parseJson(readFileSync(`${folder}/${file}`, "utf8").replace(/^\uFEFF/, "")) }))
    .flatMap(({ file, resource }) => (isObject(resource) ? [{ file, resource }] : []));
}

/** A changed reference leads here. */
const STAND_IN = { fullUrl: "urn:uuid:stand-in", resource: { resourceType: "Basic", code: { text: "Stand-in" } } };

/** A document of these resources, at `urn:uuid:0` and on, the first being its Composition. */
export function documentOf(model: Model, ...resources: JsonObject[]): ClinicalDocument {
  const entry = [...resources.map((resource, index) => ({ fullUrl: `urn:uuid:${index}`, resource })), STAND_IN];
  return takeApart({ resourceType: "Bundle", type: "document", entry }, model);
}

interface Leaf {
  readonly path: JsonPath;
  readonly place: Place;
}

function leavesIn(
  record: LinkedResource,
  holder: JsonObject,
  holderType: string,
  at: JsonPath,
  parent?: Place,
): Leaf[] {
  return Object.entries(holder).flatMap(([key, content]) => {
    const type = key.startsWith("_") ? "Element" : (record.model.property(holderType, key)?.type.code ?? "");
    return asList(content).flatMap((value, index): Leaf[] => {
      const path = isArray(content) ? [...at, key, index] : [...at, key];
      const place = { record, holder, holderType, key, type, value, parent };
      if (!isObject(value)) return value === null || key === "resourceType" ? [] : [{ path, place }];
      if (key !== "contained") return leavesIn(record, value, type, path, place);
      const inner = record.resolve({ reference: `#${asString(value.id)}` }) ?? { ...record, resource: value };
      return leavesIn(inner, value, asString(value.resourceType) ?? "", path);
    });
  });
}

const leavesOf = (record: LinkedResource): Leaf[] => leavesIn(record, record.resource, resourceTypeOf(record), []);

const otherDigit = (text: string, at: number): string =>
  text.slice(0, at) + ((Number(text.charAt(at)) + 1) % 10) + text.slice(at + 1);

function otherCode({ record, holderType, key, value }: Place, rules: Rules): string {
  const valueSet = record.model.property(holderType, key)?.element.binding?.valueSet ?? "";
  const codes = Object.values(rules.valueSets[valueSet] ?? {}).flat();
  const next = codes[(codes.indexOf(String(value)) + 1) % codes.length];
  return next !== undefined && next !== value ? next : "quite-another";
}

/** Values that mean something else. A time has one for its year, one for its minute and one for its second. */
function otherValues(place: Place, rules: Rules): JsonValue[] {
  const { value, type, key, holderType } = place;
  if (typeof value === "boolean") return [!value];
  const number = numberText(value);
  if (number !== undefined) return [Math.trunc(Number(number) % 1e9) + 7];
  const text = String(value);
  if (holderType === "Reference" && key === "reference") return [STAND_IN.fullUrl];
  if (/^(date|dateTime|instant)$/.test(type)) {
    return [3, 15, 18].filter((at) => at < text.length).map((at) => otherDigit(text, at));
  }
  if (type === "time") return [otherDigit(text, 4)];
  if (type === "xhtml") return ['<div xmlns="http://www.w3.org/1999/xhtml">Quite another</div>'];
  if (type === "base64Binary") return ["QW5vdGhlcg=="];
  if (/^(uri|url|canonical|oid|uuid)$/.test(type)) return ["http://example.org/quite-another"];
  return [type === "code" ? otherCode(place, rules) : "Quite another"];
}

function itemCovering(place: Place | undefined): LeftOff | undefined {
  return place && (itemCovering(place.parent) ?? LEFT_OFF.find((item) => item.covers?.(place)));
}

/** A value that is left off must show once it becomes one that is not, and the other way round. */
function excuseFor(before: Place, after: Place | undefined): LeftOff | undefined {
  const partly = LEFT_OFF.find((item) => {
    const shown = item.shownPart?.(before);
    return shown !== undefined && after !== undefined && shown === item.shownPart?.(after);
  });
  return partly ?? (itemCovering(after) && itemCovering(before));
}

export interface Drawn {
  /** The resource as it stands in the document. */
  readonly record: LinkedResource;
  readonly page: string;
}

/** How often one element of one type is changed, where the examples repeat it. Set FHIR_ALL_EXAMPLES to change every one. */
const TRIES = process.env.FHIR_ALL_EXAMPLES ? Number.POSITIVE_INFINITY : 6;

/** Gathers its findings over many resources. */
export class ElementTrial {
  /** By element, one example of a change that the page did not show and that is not on the list. */
  readonly unshown = new Map<string, string>();
  /** The items of the list without which some change, or the loss of some value, would have been a failure. */
  readonly needed = new Set<LeftOff>();
  changes = 0;
  readonly #tries = new Map<string, number>();

  constructor(readonly rules: Rules) {}

  run(name: string, resource: JsonObject, draw: (resource: JsonObject) => Drawn): void {
    const { record, page } = draw(resource);
    const type = asString(resource.resourceType) ?? "";
    const drawWith = (path: JsonPath, value: JsonValue | undefined): Drawn => {
      const changed = withValueAt(resource, path, value);
      return draw(isObject(changed) ? changed : {});
    };
    for (const { path, place } of leavesOf(record)) {
      const element = [type, ...path.filter((step) => typeof step === "string")].join(".");
      const cover = itemCovering(place);
      // Values that are left off, and later items of a list, must not use up the tries of the others.
      const sort = `${element} ${cover?.what} ${path.some((step) => typeof step === "number" && step > 0)}`;
      const tries = this.#tries.get(sort) ?? 0;
      if (tries >= (cover ? TRIES / 6 : TRIES)) continue;
      this.#tries.set(sort, tries + 1);
      if (cover && !this.needed.has(cover) && drawWith(path, undefined).page === page) this.needed.add(cover);
      for (const other of otherValues(place, this.rules)) {
        this.changes += 1;
        const drawn = drawWith(path, other);
        if (drawn.page !== page) continue;
        const excuse = excuseFor(place, leavesOf(drawn.record).find((leaf) => leaf.path.join() === path.join())?.place);
        if (excuse) this.needed.add(excuse);
        else this.unshown.set(element, `${name} ${path.join(".")}: ${String(place.value).slice(0, 40)} → ${other}`);
      }
    }
  }
}
