/**
 * The FHIR model of one version. Structure is one small file, so every walk over a resource is synchronous;
 * help text and code lists are far larger and load by resource type when a form opens.
 */
import { type JsonObject, ownValue } from "../json/json-value";
import type {
  CompiledVersion,
  Details,
  ElementDefinition,
  ElementType,
  ExtensionDetails,
  FhirVersion,
  Rules,
  TypeDefinition,
} from "./definitions";
import { compiledVersions } from "./generated/index.js";

/** An element with one of its types chosen, which fixes its key in JSON. */
export interface Property {
  readonly key: string;
  readonly element: ElementDefinition;
  readonly type: ElementType;
}

export function propertiesOf(element: ElementDefinition): Property[] {
  return element.types.map((type) => ({
    key: element.choice ? element.name + type.code.charAt(0).toUpperCase() + type.code.slice(1) : element.name,
    element,
    type,
  }));
}

/** The variant of an element that an object holds, by value or by its extensions alone. */
export function propertyIn(object: JsonObject | undefined, element: ElementDefinition): Property | undefined {
  if (!object) return undefined;
  return propertiesOf(element).find(({ key }) => (ownValue(object, key) ?? ownValue(object, `_${key}`)) !== undefined);
}

export class Model {
  readonly #propertiesByType = new Map<string, ReadonlyMap<string, Property>>();

  constructor(
    readonly version: FhirVersion,
    readonly compiled: CompiledVersion,
  ) {}

  type(name: string): TypeDefinition | undefined {
    const { structures } = this.compiled;
    return Object.hasOwn(structures, name) ? structures[name] : undefined;
  }

  elements(typeName: string): readonly ElementDefinition[] {
    return this.type(typeName)?.elements ?? [];
  }

  element(typeName: string, name: string): ElementDefinition | undefined {
    return this.elements(typeName).find((element) => element.name === name);
  }

  /** Looks up a JSON key, such as `valueQuantity`. */
  property(typeName: string, key: string): Property | undefined {
    let properties = this.#propertiesByType.get(typeName);
    if (!properties) {
      const all = this.elements(typeName).flatMap(propertiesOf);
      properties = new Map(all.map((property) => [property.key, property]));
      this.#propertiesByType.set(typeName, properties);
    }
    return properties.get(key);
  }

  isPrimitive(typeName: string): boolean {
    return this.type(typeName)?.kind === "primitive";
  }

  /** True for the type itself and its descendants: an Age is a Quantity. */
  isKindOf(typeName: string, ancestor: string): boolean {
    const base = this.type(typeName)?.base;
    return typeName === ancestor || (base !== undefined && this.isKindOf(base, ancestor));
  }

  resourceTypes(): string[] {
    return Object.entries(this.compiled.structures)
      .filter(([, type]) => type.kind === "resource" && !type.abstract)
      .map(([name]) => name);
  }

  /** Help and code lists for a resource type, its backbone elements and all datatypes. */
  async loadDetails(resourceType: string): Promise<Details> {
    const { details } = this.compiled;
    const names = ["datatypes", resourceType].filter((name) => Object.hasOwn(details, name));
    const files = await Promise.all(names.map(async (name) => (await details[name]?.())?.default));
    return {
      help: Object.assign({}, ...files.map((file) => file?.help)),
      valueSets: Object.assign({}, ...files.map((file) => file?.valueSets)),
    };
  }

  async loadExtensions(): Promise<ExtensionDetails> {
    return (await this.compiled.extensions()).default;
  }

  async loadRules(): Promise<Rules> {
    return (await this.compiled.rules()).default;
  }
}

const models = new WeakMap<CompiledVersion, Model>();

export async function loadModel(version: FhirVersion): Promise<Model> {
  if (!Object.hasOwn(compiledVersions, version)) {
    throw new Error(`"${version}" is not a FHIR version that can be used here. Use STU3, R4, R4B or R5.`);
  }
  const compiled = (await compiledVersions[version]()).default;
  const model = models.get(compiled) ?? new Model(version, compiled);
  models.set(compiled, model);
  return model;
}
