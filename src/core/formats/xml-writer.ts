/**
 * FHIR's JSON form to XML: known elements in the model's order, then unknown ones. A value is written by the shape
 * it has, not the shape it should have, so invalid content survives. Load this module on demand: it brings parsers.
 */

import {
  asList,
  asObject,
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  numberText,
  ownValue,
  Unsettled,
} from "../json/json-value";
import type { Model } from "../model/model";
import { propertyFor } from "../model/model-lookup";
import { rootOf, wellFormedNarrative } from "./xml-narrative";
import { FHIR_NAMESPACE, withXmlEntities, xmlAttribute, xmlName } from "./xml-syntax";

const NO_MEMBERS: JsonObject = {};

function primitiveText(value: JsonValue | undefined): string | undefined {
  if (value instanceof Unsettled) throw new Error("An unsettled value reached the XML writer.");
  return typeof value === "boolean" ? String(value) : (asString(value) ?? numberText(value));
}

class XmlWriter {
  readonly lines = ['<?xml version="1.0" encoding="UTF-8"?>'];

  constructor(private readonly model: Model) {}

  resource({ resourceType, ...members }: JsonObject, indent: string, attributes = ""): void {
    const type = asString(resourceType) ?? "Resource";
    this.#element(type, attributes, members, type, indent);
  }

  #element(name: string, attributes: string, members: JsonObject, type: string, indent: string): void {
    let tag = `${indent}<${xmlName(name)}`;
    const lineCount = this.lines.push("");
    for (const key of this.#keysInOrder(members, type)) {
      const attribute = this.#attribute(members, key, type);
      if (attribute) tag += attribute;
      else this.#member(members, key, type, `${indent}  `);
    }
    const isEmpty = this.lines.length === lineCount;
    this.lines[lineCount - 1] = `${tag}${attributes}${isEmpty ? "/>" : ">"}`;
    if (!isEmpty) this.lines.push(`${indent}</${xmlName(name)}>`);
  }

  /** Empty for a member that is written as an element. */
  #attribute(members: JsonObject, key: string, type: string): string {
    const text = primitiveText(ownValue(members, key));
    if (text === undefined || ownValue(members, `_${key}`) !== undefined) return "";
    const isAttribute = (name: string): boolean => Boolean(propertyFor(this.model, type, name)?.element.xmlAttribute);
    if (isAttribute(key)) return xmlAttribute(key, text);
    if (!key.startsWith("@")) return "";
    const name = key.slice(1);
    const isFree = name === xmlName(name) && name !== "value" && name !== "xmlns" && !isAttribute(name);
    return isFree ? xmlAttribute(name, text) : "";
  }

  #keysInOrder(members: JsonObject, type: string): string[] {
    if (members === NO_MEMBERS) return [];
    const order = this.model.elements(type);
    const rank = (key: string): number => {
      const property = this.model.property(type, key);
      return property ? order.indexOf(property.element) : order.length;
    };
    const keys = Object.keys(members).map((key) => (holdsExtras(members, key) ? key.slice(1) : key));
    return [...new Set(keys)].sort((left, right) => rank(left) - rank(right));
  }

  #member(owner: JsonObject, key: string, ownerType: string, indent: string): void {
    const type = propertyFor(this.model, ownerType, key)?.type.code ?? "";
    const values = holdsExtras(owner, key) ? [] : asList(ownValue(owner, key));
    const extras = holdsExtras(owner, `_${key}`) ? asList(ownValue(owner, `_${key}`)) : [];
    for (let index = 0; index < Math.max(values.length, extras.length); index++) {
      this.#item(key, values[index], asObject(extras[index]), type, indent);
    }
  }

  #item(key: string, value: JsonValue | undefined, extras: JsonObject | undefined, type: string, indent: string): void {
    const text = primitiveText(value);
    const markup = text === undefined ? undefined : markupOf(key, text, type);
    if (markup !== undefined) {
      this.lines.push(indent + markup);
    } else if (isArray(value)) {
      for (const item of value) this.#item(key, item, undefined, type, indent);
    } else if (!isObject(value)) {
      if (text === undefined && !extras) return;
      this.#element(key, text === undefined ? "" : xmlAttribute("value", text), extras ?? NO_MEMBERS, type, indent);
    } else if (typeof value.resourceType === "string" && !this.model.property(type, "resourceType")) {
      this.lines.push(`${indent}<${xmlName(key)}>`);
      this.resource(value, `${indent}  `);
      this.lines.push(`${indent}</${xmlName(key)}>`);
    } else {
      this.#element(key, "", { ...extras, ...value }, type, indent);
    }
  }
}

/** True for `_given` beside `given`, and false for a key that merely starts with an underscore. */
function holdsExtras(owner: JsonObject, key: string): boolean {
  return /^_[^_]/.test(key) && asList(ownValue(owner, key)).every((item) => item === null || isObject(item));
}

/** Narrative, and the elements of other namespaces that the reader kept whole. */
function markupOf(key: string, text: string, type: string): string | undefined {
  if (type === "xhtml" || (key === "div" && text.trimStart().startsWith("<"))) return wellFormedNarrative(text);
  const markup = key.startsWith("{") ? withXmlEntities(text) : "";
  return rootOf(markup) && markup;
}

/** The resource must be settled. */
export function writeXml(resource: JsonObject, model: Model): string {
  const writer = new XmlWriter(model);
  writer.resource(resource, "", xmlAttribute("xmlns", FHIR_NAMESPACE));
  return `${writer.lines.join("\n")}\n`;
}
