/** Converts a resource, a datatype or a backbone element, group by group. */
import { withKeys } from "../../json/json-path";
import {
  asList,
  asObject,
  asString,
  isArray,
  isSameValue,
  type JsonObject,
  objectsIn,
  ownValue,
} from "../../json/json-value";
import { releaseNumber } from "../../model/versions";
import { isKeptAcross } from "../tables/shared-elements";
import { type Item, only, splitOffStrays, typeOf } from "../values/items";
import { wordsOf } from "../values/value-words";
import { convertGroup } from "./convert-group";
import { crossVersionUrl, originOf, pack, unpack } from "./cross-version-extension";
import { gapsIn, holdsFiller } from "./map-group";
import { planFor } from "./plan";
import { type Step, trial } from "./step";

const EXTENSION_KEYS = ["extension", "modifierExtension"] as const;

/** The element that an extension holds for the version ahead, if that has a place for it here. */
function returningItem(step: Step, extension: JsonObject, toType: string): Item | undefined {
  const origin = originOf(extension);
  const element = origin?.type === toType ? step.to.model.element(toType, origin.element) : undefined;
  if (!origin || !element || origin.release === releaseNumber(step.from.model.version)) return undefined;
  const item = unpack(trial(step), extension, element);
  return item && isKeptAcross(origin.release, step.to.model.version, `${toType}.${item.property.key}`)
    ? item
    : undefined;
}

function withoutReturning(step: Step, object: JsonObject, toType: string, returning: Item[]): JsonObject {
  let rest = object;
  for (const key of EXTENSION_KEYS) {
    const extensions = objectsIn(object[key]);
    const staying = extensions.filter((extension) => {
      const item = returningItem(step, extension, toType);
      const hasRoom =
        item?.property.element.repeats || !returning.some((other) => other.property.element === item?.property.element);
      return !(item && hasRoom && returning.push(item));
    });
    if (staying.length < extensions.length) rest = withKeys(rest, { [key]: staying.length > 0 ? staying : undefined });
  }
  return rest;
}

/** A Bundle or a Binary has no extensions of its own, so its `meta` holds them. */
const hostsOnMeta = ({ model }: Step["to"], type: string): boolean =>
  model.type(type)?.kind === "resource" && !model.element(type, "extension");

function takeReturning(step: Step, object: JsonObject, fromType: string, toType: string): [JsonObject, Item[]] {
  const returning: Item[] = [];
  const meta = hostsOnMeta(step.from, fromType) ? asObject(object.meta) : undefined;
  if (!meta) return [withoutReturning(step, object, toType, returning), returning];
  const rest = withoutReturning(step, meta, toType, returning);
  return [withKeys(object, { meta: Object.keys(rest).length > 0 ? rest : undefined }), returning];
}

const negates = ({ property: { element }, value }: Item): boolean =>
  value === true && (element.modifier === true || /^(not|doNot)[A-Z]/.test(element.name));

/** Directions are wrong without one of their parts, although HL7 marks none of those as a modifier. */
function isPartOfDirections(item: Item, type: string, source: JsonObject): boolean {
  const { key } = item.property;
  if (key === "doseAndRate") return objectsIn(source[key]).length > 1;
  return key !== "asNeeded" && [type, typeOf(item)].some((name) => /^(Dosage|Timing)/.test(name));
}

/** `undefined` when the object would mislead without the item, and cannot say so. */
function withCarried(
  step: Step,
  result: JsonObject,
  types: readonly [string, string],
  item: Item,
): JsonObject | undefined {
  const [fromType, toType] = types;
  const { element } = item.property;
  const key = element.modifier ? "modifierExtension" : "extension";
  const isOnMeta = hostsOnMeta(step.to, toType);
  const isHalfOfRatio = fromType === "Ratio";
  if (!step.to.model.element(isOnMeta ? "Meta" : toType, key) || isHalfOfRatio) return undefined;
  if (!step.isCovered && negates(item)) return undefined;
  const extension = pack(trial(step), crossVersionUrl(step.from.model.version, fromType, element.name), item);
  if (!extension) return undefined;
  const added = (host: JsonObject | undefined): JsonObject => ({
    ...host,
    [key]: [...objectsIn(host?.[key]), extension],
  });
  return isOnMeta ? { ...result, meta: added(asObject(result.meta)) } : added(result);
}

function inModelOrder(step: Step, object: JsonObject, type: string): JsonObject {
  const elements = step.to.model.elements(type);
  const ranked = Object.entries(object).map((member) => {
    const element = step.to.model.property(type, member[0].replace(/^_/, ""))?.element;
    return { member, rank: element ? elements.indexOf(element) : elements.length };
  });
  return Object.fromEntries(ranked.sort((left, right) => left.rank - right.rank).map(({ member }) => member));
}

/** What was invalid is copied as it is. Where the conversion wrote the same key, a stray "yes" may be a negation, and wins. */
function withStrays(step: Step, converted: JsonObject, strays: JsonObject, type: string): JsonObject {
  let result = converted;
  for (const [key, value] of Object.entries(strays)) {
    const present = ownValue(result, key);
    if (present !== undefined && (isSameValue(present, value) || asList(value).length === 0)) continue;
    const isCopied = present === undefined || value === true;
    const joined = isArray(present) && EXTENSION_KEYS.some((known) => known === key) && [...asList(value), ...present];
    if (isCopied || joined) result = { ...result, [key]: joined || value };
    step.notes.push({ kind: isCopied || joined ? "stray" : "outdated", type, element: key, before: wordsOf(value) });
  }
  return result;
}

function convertMembers(step: Step, object: JsonObject, fromType: string, toType: string): JsonObject | undefined {
  const { sound, strays } = splitOffStrays(object, fromType, step.from.model);
  const [source, returning] = takeReturning(step, sound, fromType, toType);
  const names = new Set(
    Object.keys(source).map((key) => step.from.model.property(fromType, key.replace(/^_/, ""))?.element),
  );
  let result: JsonObject | undefined = {};
  const carried: Item[] = [];
  let isGapFilled = false;
  for (const group of planFor(step, fromType, toType)) {
    const own = returning.filter(({ property }) => group.targets.includes(property.element));
    const isNeeded = own.length > 0 || group.targets.some(({ required }) => required);
    if (!isNeeded && !group.sources.some((element) => names.has(element))) continue;
    const part = only(source, group.sources);
    const converted = convertGroup(step, group, part, own);
    if (gapsIn(group, part, converted.result).length > 0) return undefined;
    result = { ...result, ...converted.result };
    isGapFilled ||= !step.isCovered && holdsFiller(step, group, converted.result);
    for (const item of converted.carried) carried.push(item);
  }
  // Where no table says otherwise, an element without a place may be the missing answer under another name.
  if (isGapFilled && carried.length > 0) return undefined;
  for (const item of carried) {
    result = result && withCarried(step, result, [fromType, toType], item);
    const { name, modifier } = item.property.element;
    // Without its focus, a finding about a fetus or a donor would be read as the patient's own.
    const isWeighty = modifier || name === "focus" || isPartOfDirections(item, fromType, source);
    step.notes.push({ kind: "carried", type: fromType, element: name, isWeighty, before: wordsOf(item.value) });
  }
  return result && inModelOrder(step, withStrays(step, result, strays, fromType), toType);
}

export function convertObject(
  step: Step,
  object: JsonObject,
  fromType: string,
  toType: string,
): JsonObject | undefined {
  if (step.from.model.type(fromType)?.kind !== "resource") return convertMembers(step, object, fromType, toType);
  const resourceType = asString(object.resourceType) ?? "";
  const isInBoth = [step.from, step.to].every(({ model }) => model.type(resourceType)?.kind === "resource");
  if (!isInBoth || step.table.refused.includes(resourceType)) return undefined;
  const inner = { ...step, isCovered: step.table.covered.includes(resourceType) };
  const members = convertMembers(inner, withKeys(object, { resourceType: undefined }), resourceType, resourceType);
  return members && { resourceType, ...members };
}
