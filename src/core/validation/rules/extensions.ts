/** Extensions. Those that HL7 defines with the version are held to their definitions; any other is taken on trust. */
import { asList, asString, isObject, type JsonObject, ownValue } from "../../json/json-value";
import type { ExtensionRule, ExtensionShape } from "../../model/definitions";
import { propertyIn } from "../../model/model";
import { spelledOut, typeLabel } from "../../words/labels";
import { alternatives } from "../../words/lists-and-plurals";
import { type Engine, elementOf, type Site } from "../engine/engine";
import { error, type Fault, quoted, under, warning } from "../engine/finding";
import { bindingFaults } from "./codes";
import { isAbsoluteUri } from "./primitives";

const nameOf = (url: string): string => `The extension ${quoted(spelledOut(url.slice(url.lastIndexOf("/") + 1)))}`;

function fullPathOf({ parent, typeName }: Site): string {
  return parent ? `${fullPathOf(parent.site)}.${parent.property.element.name}` : typeName;
}

function isInContext({ contexts }: ExtensionRule, owner: Site): boolean {
  const isMatch = (context: string): boolean =>
    // A context may also be any element, or a URL or FHIRPath expression, which is not followed up.
    !/^(?!Element$|Any$)[A-Z][\w.]*$/.test(context) ||
    owner.engine.model.isKindOf(owner.typeName, context) ||
    [elementOf(owner), fullPathOf(owner)].includes(context);
  return contexts.length === 0 || contexts.some(isMatch);
}

function shapeFaults(extension: JsonObject, shape: ExtensionShape, name: string, engine: Engine): Fault[] {
  const valueElement = engine.model.element("Extension", "value");
  const value = valueElement && propertyIn(extension, valueElement);
  if (value && !shape.types.includes(value.type.code)) {
    const expected =
      shape.types.length > 0 ? alternatives(shape.types.map(typeLabel)).toLowerCase() : "parts, not a value";
    return [error("extension-type", `${name} must hold this kind of content: ${expected}.`, [value.key])];
  }
  if (value) {
    const { key, type } = value;
    const binding = { strength: "required", valueSet: shape.valueSet ?? "" } as const;
    return under([key], bindingFaults(extension[key], type.code, binding, name, engine));
  }
  const parts = asList(extension.extension);
  if (!shape.parts) {
    const needsValue = shape.types.length > 0 && parts.length > 0;
    return needsValue ? [error("extension-type", `${name} must hold a value, not parts.`, ["extension"])] : [];
  }
  const definitions = new Map(Object.entries(shape.parts));
  const missing = [...definitions]
    .filter(([url, { required }]) => required && !parts.some((part) => isObject(part) && part.url === url))
    .map(([url]) => error("extension-part", `${name} needs its part ${quoted(url)}.`, ["extension"]));
  const wrong = parts.flatMap((part, index) => {
    if (!isObject(part) || typeof part.url !== "string" || isAbsoluteUri(part.url)) return [];
    const definition = definitions.get(part.url);
    const faults = definition
      ? shapeFaults(part, definition, nameOf(part.url), engine)
      : [error("extension-part", `${name} has no part called ${quoted(part.url)}.`)];
    return under(["extension", index], faults);
  });
  return [...missing, ...wrong];
}

export function extensionFaults(extension: JsonObject, site: Site): Fault[] {
  const { engine, parent } = site;
  const url = asString(extension.url);
  if (!url || !parent) return [];
  const name = nameOf(url);
  const hasValue = Object.keys(extension).some((key) => /^_?value/.test(key) && extension[key] !== undefined);
  if (hasValue === (ownValue(extension, "extension") !== undefined)) {
    return [error("ext-1", hasValue ? `${name} has both a value and parts.` : `${name} has no value.`)];
  }
  if (parent.site.typeName === "Extension" && !isAbsoluteUri(url)) return [];
  if (!isAbsoluteUri(url) || url.includes("|")) {
    return [error("extension-url", `${name} must be named by a full address, without a version.`, ["url"])];
  }
  const rule = engine.rules.extensions[url];
  const isModifier = parent.property.element.name === "modifierExtension";
  if (!rule) {
    const message = `${name} changes the meaning of this record in a way that is not known here. Ask the sender.`;
    return isModifier ? [warning("unknown-modifier", message)] : [];
  }
  if (isModifier !== Boolean(rule.modifier)) {
    const message = `${name} ${isModifier ? "is wrongly" : "must be"} marked as changing the meaning of the record.`;
    return [error("extension-modifier", message)];
  }
  const faults = shapeFaults(extension, rule, name, engine);
  const { site: owner, value } = parent;
  const isUnmet = (condition: string): boolean =>
    ["false", "unknown"].includes(engine.fhirPath.test(condition, owner.typeName, value, { resource: site.resource }));
  if (rule.conditions?.some(isUnmet)) {
    return [...faults, error("extension-context", `${name} does not apply to ${owner.label} as it is filled in.`)];
  }
  // HL7 has since widened many contexts, outside the packages of these versions.
  if (isInContext(rule, owner)) return faults;
  return [...faults, warning("extension-context", `${name} is not meant for use on ${owner.label}.`)];
}
