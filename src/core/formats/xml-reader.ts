/**
 * An XML tree to FHIR's JSON form. The model says what repeats and what is a number; whatever it does not expect is
 * kept in the shape it came in, so that checks can report it and the writer can write it again.
 */

import type { JsonPath } from "../json/json-path";
import { type JsonObject, type JsonValue, numberFromText } from "../json/json-value";
import type { Model, Property } from "../model/model";
import { jsonTypeOf, propertyFor, UnorderedModel } from "../model/model-lookup";
import type { XmlElement } from "./xml-tree";

export { parseXml } from "./xml-tree";

/** A fault of the XML form that the JSON tree cannot show. */
export interface XmlProblem {
  readonly path: JsonPath;
  readonly message: string;
}

export interface XmlReading {
  readonly resource: JsonObject;
  readonly problems: readonly XmlProblem[];
  /** The elements found out of order, as `Type.element`. */
  readonly misplaced: ReadonlySet<string>;
}

/** One occurrence of an element: what goes under its key, and what goes under the key with an underscore. */
type Item = readonly [value: JsonValue, extras: JsonObject | null];

const JSON_NUMBER = /^-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?$/;
const MOST_PROBLEMS = 1000;

class XmlReader {
  readonly problems: XmlProblem[] = [];
  readonly misplaced = new Set<string>();

  constructor(private readonly model: Model) {}

  resource(element: XmlElement, path: JsonPath): JsonObject {
    return { resourceType: element.name, ...this.#members(element, element.name, path) };
  }

  #report(path: JsonPath, message: string): void {
    if (this.problems.length < MOST_PROBLEMS) this.problems.push({ path, message });
  }

  #reportAttribute(name: string, value: string, path: JsonPath): void {
    this.#report(path, `The attribute ${name}="${value.slice(0, 200)}" does not belong here.`);
  }

  #members(element: XmlElement, type: string, path: JsonPath): JsonObject {
    for (const fault of element.faults ?? []) this.#report(path, fault);
    const members = new Map<string, JsonValue>();
    const groups = this.#groups(element, type, path);
    for (const [name, value] of element.attributes) {
      const isKnown = propertyFor(this.model, type, name)?.element.xmlAttribute && !groups.has(name);
      if (!isKnown) this.#reportAttribute(name, value, path);
      // An unknown attribute is kept under a key that no element can have. A prefix would lose its meaning there.
      if (!name.includes(":")) members.set(isKnown ? name : `@${name}`, value);
    }
    for (const [key, children] of groups) {
      const property = propertyFor(this.model, type, key);
      if (property?.element.xmlAttribute && this.model.type(type)) {
        this.#report([...path, key], `"${key}" is written as an element, but must be an attribute.`);
      }
      const isList = children.length > 1 || property?.element.repeats;
      const items = children.map((child, index) => this.#item(child, property, path, isList ? [index] : []));
      for (const [name, column] of [
        [key, items.map(([value]) => value)],
        [`_${key}`, items.map(([, extras]) => extras)],
      ] as const) {
        if (column.some((value) => value !== null)) members.set(name, isList ? column : (column[0] ?? null));
      }
    }
    return Object.fromEntries(members);
  }

  /** The children by name, with a report of those that break the model's order. */
  #groups(element: XmlElement, type: string, path: JsonPath): Map<string, XmlElement[]> {
    const groups = new Map<string, XmlElement[]>();
    const order = this.model instanceof UnorderedModel ? [] : this.model.elements(type);
    let previous = { rank: -1, name: "" };
    for (const child of element.children) {
      const { name } = child;
      if (name === "resourceType" && this.model.type(type)?.kind !== "backbone") {
        this.#report(path, "XML has no resourceType element, so this one is not read.");
        continue;
      }
      const group = groups.get(name) ?? [];
      groups.set(name, group);
      group.push(child);
      const property = this.model.property(type, name);
      if (!property || property.element.xmlAttribute) continue;
      const rank = order.indexOf(property.element);
      if (rank < previous.rank) {
        this.misplaced.add(`${type}.${name}`);
        this.#report([...path, name], `"${name}" is out of order: in XML it must come before "${previous.name}".`);
      }
      previous = { rank, name };
    }
    return groups;
  }

  #item(element: XmlElement, property: Property | undefined, owner: JsonPath, index: JsonPath): Item {
    const path = [...owner, element.name, ...index];
    const type = property?.type.code ?? "";
    const [first, ...others] = element.children;
    if (element.markup !== undefined) {
      for (const fault of element.faults ?? []) this.#report(path, fault);
      return [element.markup, null];
    }
    const mayHoldResource = !property || this.model.type(type)?.kind === "resource";
    const text = element.attributes.find(([name]) => name === "value")?.[1];
    if (mayHoldResource && text === undefined && first && others.length === 0 && /^[A-Z]/.test(first.name)) {
      for (const fault of element.faults ?? []) this.#report(path, fault);
      for (const [name, value] of element.attributes) this.#reportAttribute(name, value, path);
      return [this.resource(first, path), null];
    }
    const isValueless = this.model.isPrimitive(type) && element.children.every(({ name }) => name === "extension");
    if (text === undefined && !isValueless) return [this.#members(element, type, path), null];
    const attributes = element.attributes.filter(([name]) => name !== "value");
    const extras = this.#members({ ...element, attributes }, type, path);
    if (text === undefined) return [null, extras];
    return [this.#primitive(text, type), Object.keys(extras).length > 0 ? extras : null];
  }

  #primitive(text: string, type: string): JsonValue {
    const jsonType = jsonTypeOf(this.model, type);
    if (jsonType === "boolean" && (text === "true" || text === "false")) return text === "true";
    return jsonType === "number" && JSON_NUMBER.test(text) ? numberFromText(text) : text;
  }
}

export function readXml(root: XmlElement, model: Model): XmlReading {
  const reader = new XmlReader(model);
  const resource = reader.resource(root, []);
  return { resource, problems: reader.problems, misplaced: reader.misplaced };
}
