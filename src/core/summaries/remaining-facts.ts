/**
 * All that a record says beyond what its caller worded, labelled from the model. A summary need not know an element
 * for it to show: only what it declares as worded, and what is in left-off.ts, is passed over.
 */
import { asList, isArray, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { absenceText } from "../text/concept-text";
import { LEADING, valueText, wordedElements } from "../text/datatype-text";
import { leavesText } from "../text/extension-text";
import { type LinkedResource, resourceTypeOf } from "../text/linked-resource";
import { flagsOfKey } from "../text/modifier-flags";
import { primitiveText } from "../text/primitive-text";
import { namedParts, recordFlags, recordName, resourceLabel, saysAboutWhom } from "../text/resource-name";
import { distinct, joined, withLeadIn } from "../words/joining";
import { elementLabel, spelledOut } from "../words/labels";
import { lowerFirst } from "../words/letter-case";
import { isLeftOff, type Place } from "./left-off";

/**
 * An element's name (`onset`), a path of names (`hospitalization.dischargeDisposition`), an extension's URL, or one
 * item of the resource itself, such as one of its names. What a datatype's usual wording leaves out of a worded value,
 * such as the period of a name, still remains. A part, extension or contained record given as an item is done with.
 */
export type Worded = string | JsonObject;

interface Walk {
  readonly record: LinkedResource;
  readonly worded: ReadonlySet<Worded>;
  /** Of the holder, ending in a dot. */
  readonly path: string;
  readonly parent?: Place;
  /** The holder's elements that were worded with it. */
  readonly wordedHere?: readonly string[] | "all";
  /** A flag on the record cannot say which of several parts it means, so such a part says it again. */
  readonly isOneOfSeveral?: boolean;
}

interface Fact {
  readonly name: string;
  readonly label: string;
  readonly words: string;
  readonly further: readonly Fact[];
}

function factText({ label, words, further }: Fact): string {
  const inner = further.map((fact) => lowerFirst(factText(fact))).join(", ");
  return joined(" ", [joined(": ", [label, words]), withLeadIn("(", inner, ")")]);
}

/** "Birth place" from HL7's `patient-birthPlace`, and "Lot number" from the cross-version `extension-Device.lotNumber`. */
function extensionLabel({ url }: JsonObject): string {
  const address = primitiveText(url);
  const name = address.split(/[/#]/).findLast(Boolean) ?? "";
  const isHl7s = /^http:\/\/hl7\.org\/fhir\/([\d.]+\/)?StructureDefinition\//.test(address);
  const own = isHl7s ? name.replace(/^extension-\w+\.|^\w+-(?=[a-z]+[A-Z])/, "").replaceAll(".", " ") : name;
  return spelledOut(own.replace(/^Extension-|-\d+$/g, ""));
}

const isAbsence = (extension: JsonObject): boolean => absenceText({ extension: [extension] }) !== "";

function extensionFacts(place: Place, extension: JsonObject, walk: Walk): Fact[] {
  const { record, worded } = walk;
  if (worded.has(extension) || worded.has(primitiveText(extension.url))) return [];
  const inner = factsIn(extension, "Extension", { record, worded, path: `${walk.path}extension.`, parent: place });
  const value = inner.find(({ name }) => name === "value");
  const further = [...(value?.further ?? []), ...inner.filter((fact) => fact !== value)];
  return [{ name: "extension", label: extensionLabel(extension) || "Extension", words: value?.words ?? "", further }];
}

/** A value with no content reads as the reason for that, which then is said. */
function withoutSaidAbsence(value: JsonObject, words: string): JsonObject {
  if (!words || words !== absenceText(value)) return value;
  return { ...value, extension: objectsIn(value.extension).filter((extension) => !isAbsence(extension)) };
}

function contentOf(place: Place, isWorded: boolean, walk: Walk): Pick<Fact, "words" | "further"> {
  const { record, value, type } = place;
  if (!isObject(value) || !type) {
    return { words: isWorded ? "" : type ? valueText(value, type, record) : leavesText(value), further: [] };
  }
  const elements = wordedElements(type, record);
  if (elements) {
    // A worded reference is not followed again, since it may lead to the document's own subject.
    const words = isWorded && type === "Reference" ? undefined : valueText(value, type, record);
    // Where the usual wording finds nothing to say, as of a phone with no number, each element speaks for itself.
    const wordedHere = words === "" && type !== "Reference" ? undefined : elements;
    const further = factsIn(withoutSaidAbsence(value, words ?? ""), type, { ...walk, wordedHere });
    return { words: isWorded ? "" : (words ?? ""), further };
  }
  if (walk.worded.has(value)) return { words: "", further: [] };
  const facts = factsIn(value, type, { ...walk, wordedHere: isWorded ? "all" : undefined });
  // A part's type, such as "deny", must be read before whom it concerns.
  const lead = value.type ? undefined : facts.find(({ name, words }) => words && LEADING.has(name));
  return { words: lead?.words ?? "", further: [...(lead?.further ?? []), ...facts.filter((fact) => fact !== lead)] };
}

/** Directions word their own extensions. */
const IN_DIRECTIONS = /^(Dosage|Dosage\.doseAndRate|Timing|Timing\.repeat)$/;

function areDirections(place: Place | undefined): boolean {
  if (!place || !IN_DIRECTIONS.test(place.type)) return false;
  return place.type === "Dosage" || areDirections(place.parent);
}

/** The extensions of a primitive, which stand beside it under `_name`. */
function primitiveFacts(
  places: readonly Place[],
  fact: Omit<Fact, "words" | "further">,
  isWorded: boolean,
  walk: Walk,
) {
  return places.flatMap((place): Fact[] => {
    if (!isObject(place.value)) return [];
    const absence = place.holder[place.key.slice(1)] === undefined ? absenceText(place.value) : "";
    const inner = { record: walk.record, worded: walk.worded, path: `${walk.path}${fact.name}.`, parent: place };
    const further = factsIn(withoutSaidAbsence(place.value, absence), "Element", inner);
    return [{ ...fact, words: isWorded ? "" : absence, further }];
  });
}

/** Plain items share one fact. Items with more to say have one each, numbered where nothing else tells them apart. */
function gathered(facts: readonly Fact[]): Fact[] {
  const [first] = facts;
  if (!first || facts.length === 1) return [...facts];
  if (facts.some(({ further }) => further.length > 0)) {
    return facts.map((fact, index) => (fact.words ? fact : { ...fact, label: `${fact.label} ${index + 1}` }));
  }
  const items = facts.map(({ words }) => words);
  return [{ ...first, words: joined(items.some((item) => item.includes(",")) ? "; " : ", ", items) }];
}

/** A reference in another version's place is still one, and its target is named as any other. */
function typeOf(value: JsonValue, declared: string, { model }: LinkedResource): string {
  const isMisplaced = isObject(value) && typeof value.reference === "string" && !model.property(declared, "reference");
  return isMisplaced ? "Reference" : declared;
}

function factsOfKey(holder: JsonObject, holderType: string, key: string, walk: Walk): Fact[] {
  const { record, worded, parent, wordedHere } = walk;
  const isBeside = key.startsWith("_");
  const property = record.model.property(holderType, isBeside ? key.slice(1) : key);
  const name = property?.element.name ?? key.replace(/^_/, "");
  if (key === "modifierExtension" || (!parent && (key === "contained" || key === "meta"))) return [];
  const path = walk.path + name;
  const isWorded = worded.has(path) || (wordedHere === "all" ? Boolean(property) : Boolean(wordedHere?.includes(name)));
  const content = holder[key];
  if (isWorded && !isObject(content) && !isArray(content)) return [];
  const type = isBeside ? "Element" : (property?.type.code ?? "");
  const places = asList(content)
    .map((value): Place => ({ record, holder, holderType, key, type: typeOf(value, type, record), value, parent }))
    .filter((place) => !isLeftOff(place));
  if (places.length === 0) return [];
  if (key === "extension") {
    if (areDirections(parent) || worded.has(`${walk.path}extension`)) return [];
    return places.flatMap((place) => (isObject(place.value) ? extensionFacts(place, place.value, walk) : []));
  }
  const label = elementLabel(holderType, name);
  if (isBeside) return primitiveFacts(places, { name, label }, isWorded, walk);
  const flags = flagsOfKey(holder, key, holderType, record);
  if (flags && walk.isOneOfSeveral && !isWorded) {
    return flags.map(({ text }) => ({ name: "", label: text, words: "", further: [] }));
  }
  const isFlagged = flags !== undefined || (!parent && saysAboutWhom(record, key));
  const isOneOfSeveral = walk.isOneOfSeveral || places.length > 1;
  return gathered(
    places.map((place) => {
      const { value } = place;
      // A status with parts of its own, as R5's adherence has, is flagged by its code alone.
      const isStatusPart = isFlagged && record.model.type(type)?.kind === "backbone";
      const known = isStatusPart ? new Set([...worded, `${path}.code`]) : worded;
      const isSaid = isWorded || (isFlagged && !isStatusPart) || (isObject(value) && worded.has(value));
      const inner = { record, worded: known, path: `${path}.`, parent: place, isOneOfSeveral };
      return { name, label, ...contentOf(place, isSaid, inner) };
    }),
  );
}

const LINK_TYPE = /^(Reference|uri|canonical)$/;

/** The model's order, so that JSON and XML read alike. A record's links and extensions follow what it says itself. */
function rankOf(key: string, holderType: string, { record: { model }, parent }: Walk): number {
  const elements = model.elements(holderType);
  const property = model.property(holderType, key.replace(/^_/, ""));
  if (!property || key === "extension") return 2 * elements.length;
  return elements.indexOf(property.element) + (!parent && LINK_TYPE.test(property.type.code) ? elements.length : 0);
}

const saysSomething = ({ name, words, further }: Fact): boolean => words !== "" || further.length > 0 || name === "";

function factsIn(holder: JsonObject, holderType: string, walk: Walk): Fact[] {
  const found: { key: string; rank: number; facts: Fact[] }[] = [];
  for (const key of Object.keys(holder)) {
    const facts = factsOfKey(holder, holderType, key, walk).filter(saysSomething);
    if (facts.length > 0) found.push({ key, rank: rankOf(key, holderType, walk), facts });
  }
  found.sort((left, right) => left.rank - right.rank || (left.key < right.key ? 1 : -1));
  return found.flatMap(({ facts }) => facts);
}

/** The remainder of a record whose row shows its flags and its contained records. */
export function unwordedFacts(record: LinkedResource, worded: Iterable<Worded>): string[] {
  return factsIn(record.resource, resourceTypeOf(record), { record, worded: new Set(worded), path: "" }).map(factText);
}

/** The remainder of a part that has a row to itself, with its flags. Paths start at the part. */
export function unwordedFactsOfPart(
  record: LinkedResource,
  part: JsonObject,
  type: string,
  worded: Iterable<Worded>,
): string[] {
  const parent = { record, holder: record.resource, holderType: resourceTypeOf(record), key: "", type, value: part };
  return factsIn(part, type, { record, worded: new Set(worded), path: "", parent }).map(factText);
}

function addressesIn(value: JsonValue | undefined): string[] {
  if (isArray(value)) return value.flatMap(addressesIn);
  if (!isObject(value)) return [];
  return typeof value.reference === "string" ? [value.reference] : Object.values(value).flatMap(addressesIn);
}

export interface ContainedRecord {
  readonly record: LinkedResource;
  /** Whether a reference leads to it, so that the page names it already. */
  readonly isNamed: boolean;
}

export function containedRecords(container: LinkedResource): ContainedRecord[] {
  const { contained, ...own } = container.resource;
  if (contained === undefined) return [];
  const byAddress = new Map(objectsIn(contained).map((one) => [`#${primitiveText(one.id)}`, one]));
  const named = new Set(addressesIn(own));
  for (const address of named) for (const further of addressesIn(byAddress.get(address))) named.add(further);
  return objectsIn(contained).map((resource) => {
    const reference = `#${primitiveText(resource.id)}`;
    const found = container.resolve({ reference });
    // One with no id, or with another's, cannot be referred to.
    if (found?.resource !== resource) return { record: { ...container, resource, kind: undefined }, isNamed: false };
    return { record: found, isNamed: named.has(reference) };
  });
}

/** A contained record has no place of its own on the page, so all that it says goes with its container. */
export function containedFact({ record, isNamed }: ContainedRecord): string {
  const facts = unwordedFacts(record, namedParts(record));
  if (isNamed && facts.length === 0 && recordFlags(record).length === 0) return "";
  return joined(". ", [distinct([resourceLabel(record), recordName(record)]).join(": "), ...facts]);
}

/**
 * The facts of a record, as "Label: value", that the caller did not word itself. They include its flags, such as a
 * status, a modifier extension or a security label (`meta`), and its contained records, unless those are named too.
 */
export function remainingFacts(linked: LinkedResource, worded: readonly Worded[]): string[] {
  const { model, resource } = linked;
  const isWorded = (key: string): boolean =>
    key !== "resourceType" && worded.includes(model.property(resourceTypeOf(linked), key)?.element.name ?? key);
  const unworded = Object.fromEntries(Object.entries(resource).filter(([key]) => !isWorded(key)));
  const contained = (isWorded("contained") ? [] : containedRecords(linked)).filter(
    ({ record }) => !worded.includes(record.resource) && !linked.surroundings?.isInSection(record.resource),
  );
  return distinct([
    ...recordFlags({ ...linked, resource: unworded }).map(({ text }) => text),
    ...unwordedFacts(linked, worded),
    ...contained.map(containedFact),
  ]);
}
