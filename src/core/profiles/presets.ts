/** Fills in the values that a profile fixes. Nothing that is there is replaced, and nothing optional is added. */
import { withKeys, withValueAt } from "../json/json-path";
import { asList, asObject, isObject, type JsonObject, type JsonValue, Unsettled } from "../json/json-value";
import { settle } from "../json/settle";
import type { ElementDefinition } from "../model/definitions";
import { type Model, type Property, propertiesOf } from "../model/model";
import type { ElementRule } from "./definitions";
import { itemsOf, rootItem } from "./items";
import { childRules, type Ruled, ruledItem, sliceOf } from "./rules-at";
import { extensionUrlOf, type Matcher } from "./slicing";

/** An extension may be made of itself. */
const DEEPEST = 8;

/** A fixed code or unit added to what was typed would change its meaning, so these are preset whole or not at all. */
const isIndivisible = (model: Model, typeName: string): boolean =>
  ["Quantity", "Coding", "CodeableConcept"].some((kind) => model.isKindOf(typeName, kind));

function propertyFor(element: ElementDefinition, { preset, types }: ElementRule): Property | undefined {
  const properties = propertiesOf(element);
  if (!element.choice) return properties[0];
  if (preset) return properties.find(({ key }) => key === element.name + preset.key);
  return types?.length === 1 ? properties.find(({ type }) => type.code === types[0]?.code) : undefined;
}

/** What a new item of an element or a slice starts with. `undefined` where the profile presets nothing in it. */
export function startOf(rule: ElementRule, typeName: string, matcher: Matcher, depth = 0): JsonValue | undefined {
  const { profiles } = matcher;
  const rules = profiles.withTypeRule(rule, typeName);
  const preset = rules.find((one) => one.preset)?.preset?.value;
  if (depth > DEEPEST || profiles.model.isPrimitive(typeName)) return preset;
  const start = filled({ item: rootItem(asObject(preset) ?? {}, typeName), rules }, matcher, depth + 1);
  if (typeName === "Extension") {
    const hasContent = Object.keys(start).some((key) => key !== "url");
    return hasContent ? { url: extensionUrlOf(rule), ...start } : undefined;
  }
  return Object.keys(start).length > 0 ? start : undefined;
}

/** An extension of a slice, ready to be typed into. It is not exported while it is blank. */
export function blankExtension(slice: ElementRule, matcher: Matcher, depth = 0): JsonObject {
  const rules = matcher.profiles.withTypeRule(slice, "Extension");
  const parts = childRules({ item: rootItem({}, "Extension"), rules }, "extension").flatMap(
    ({ slices = [] }) => slices,
  );
  const blanks = depth < 2 ? parts.map((part) => blankExtension(part, matcher, depth + 1)) : [];
  return { url: extensionUrlOf(slice), ...(blanks.length > 0 ? { extension: blanks } : { _id: new Unsettled() }) };
}

function withRequired(
  object: JsonObject,
  typeName: string,
  rule: ElementRule,
  matcher: Matcher,
  depth: number,
): JsonObject {
  const { model } = matcher.profiles;
  const element = model.element(typeName, rule.name);
  // Sections are held apart from their Composition, and come from its template.
  if (!element || element.types[0]?.code === "Composition.section") return object;
  const items = itemsOf(model, rootItem(object, typeName), rule.name);
  const present = items.map((item) => sliceOf(rule, item, matcher));
  // A list that holds only other things says that this is another kind of record. The checks will say so.
  const mayGrow =
    items.length === 0 || (element.repeats && (element.types[0]?.code === "Extension" || present.some(Boolean)));
  if (!mayGrow) return object;
  const slices = (rule.slices ?? []).filter((slice) => slice.min && !present.includes(slice));
  const isWanted = items.length === 0 && (rule.min || element.required);
  return (slices.length > 0 ? slices : isWanted ? [rule] : []).reduce((current, wanted) => {
    const property = propertyFor(element, wanted);
    const start = property && startOf(wanted, property.type.code, matcher, depth);
    if (!property || start === undefined) return current;
    return withKeys(current, { [property.key]: element.repeats ? [...asList(current[property.key]), start] : start });
  }, object);
}

function filled(owner: Ruled, matcher: Matcher, depth: number): JsonObject {
  const { model } = matcher.profiles;
  const { inner: original = {}, typeName } = owner.item;
  let object = original;
  for (const name of new Set(childRules(owner).map((rule) => rule.name))) {
    for (const item of itemsOf(model, rootItem(original, typeName), name)) {
      if (!isObject(item.value) || !settle(item.value) || isIndivisible(model, item.typeName)) continue;
      const ruled = ruledItem(owner, name, item, matcher);
      const lacking = ruled.rules
        .flatMap(({ preset }) => Object.entries(asObject(preset?.value) ?? {}))
        .filter(([key]) => item.inner?.[key] === undefined);
      const inner = lacking.length > 0 ? withKeys(item.value, Object.fromEntries(lacking)) : item.value;
      const next = filled({ ...ruled, item: { ...item, inner } }, matcher, depth);
      if (next !== item.value) object = asObject(withValueAt(object, item.location, next)) ?? object;
    }
  }
  return childRules(owner).reduce((current, rule) => withRequired(current, typeName, rule, matcher, depth), object);
}

/** Returns the same object when nothing is missing. */
export const withPresets = (owner: Ruled, matcher: Matcher): JsonObject => filled(owner, matcher, 0);
