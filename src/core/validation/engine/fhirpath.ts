/** The fhirpath package, fed from our own model. It is large, so the checks are only ever imported lazily. */
import { compile, type Model as LibraryModel, type ResourceNode, ucumUtils } from "fhirpath";
import { ExactNumber, isArray, isObject, type JsonObject, type JsonValue } from "../../json/json-value";
import { type Model, propertiesOf } from "../../model/model";

export interface Surroundings {
  readonly resource?: JsonObject | undefined;
  readonly resolve?: (reference: string) => JsonObject | undefined;
}

type Evaluator = (value: unknown, variables: Record<string, unknown>) => unknown[];

function libraryModel(model: Model): LibraryModel {
  const choiceTypePaths: Record<string, string[]> = {};
  const pathsDefinedElsewhere: Record<string, string> = {};
  const type2Parent: Record<string, string> = {};
  const path2Type: Record<string, string> = {};
  const path2TypeWithoutElements: Record<string, string> = {};
  for (const [typeName, { kind, base, elements }] of Object.entries(model.compiled.structures)) {
    if (base && kind !== "backbone") type2Parent[typeName] = base;
    for (const { key, element, type } of elements.flatMap(propertiesOf)) {
      const path = `${typeName}.${key}`;
      const choicePath = `${typeName}.${element.name}`;
      const isBackbone = model.type(type.code)?.kind === "backbone";
      if (element.choice)
        choiceTypePaths[choicePath] = [...(choiceTypePaths[choicePath] ?? []), key.slice(element.name.length)];
      path2Type[path] = isBackbone ? "BackboneElement" : type.code;
      if (!isBackbone) path2TypeWithoutElements[path] = type.code;
      else if (type.code !== path) pathsDefinedElsewhere[path] = type.code;
    }
  }
  const tables = { choiceTypePaths, pathsDefinedElsewhere, type2Parent, path2Type, path2TypeWithoutElements };
  // The library reads `availableTypes` without declaring it, and `version` only for functions that no invariant calls.
  const availableTypes = new Set(Object.entries(type2Parent).flat());
  const unused = { version: "r4", path2Repeating: {}, path2RefType: {}, resourcesWithUrlParam: {} } as const;
  return Object.assign({ ...tables, ...unused }, { availableTypes });
}

export class FhirPath {
  readonly #model: LibraryModel;
  readonly #evaluators = new Map<string, Evaluator>();
  readonly #copies = new WeakMap<JsonObject, unknown>();
  readonly #units = new Map<string, boolean>();
  /** Only the library's own nodes carry a type for `is` to test. */
  readonly #asNode: Evaluator;
  #resolve: Surroundings["resolve"];

  constructor(model: Model) {
    this.#model = libraryModel(model);
    this.#asNode = compile("$this", this.#model, { resolveInternalTypes: false });
  }

  /** "unknown" is FHIRPath's empty result. Values that do not fit the model, and terminology, give "unevaluable". */
  test(
    expression: string,
    typeName: string,
    value: JsonValue,
    { resource, resolve }: Surroundings,
  ): "true" | "false" | "unknown" | "unevaluable" {
    this.#resolve = resolve;
    try {
      const root = expression.includes("esource") && resource ? this.#plain(resource) : [];
      const result = this.#evaluator(expression, typeName)(this.#plain(value), { resource: root, rootResource: root });
      if (result.length === 0) return "unknown";
      return result.length === 1 && result[0] === false ? "false" : "true";
    } catch {
      return "unevaluable";
    } finally {
      this.#resolve = undefined;
    }
  }

  isUcumUnit(code: string): boolean {
    // The library trims a code, logs one with a space inside, and reads unit names such as "Gram" as their codes.
    const isValid = this.#units.get(code) ?? (!/\s/.test(code.replace(/\{[^}]*\}/g, "")) && this.#parsesAsUnit(code));
    this.#units.set(code, isValid);
    return isValid;
  }

  /** `undefined` where the units measure different things. */
  convert(value: number, from: string, to: string): number | undefined {
    if (!this.isUcumUnit(from) || !this.isUcumUnit(to)) return undefined;
    const { status, toVal } = ucumUtils.convertUnitTo(from, value, to);
    return status === "succeeded" ? toVal : undefined;
  }

  #parsesAsUnit(code: string): boolean {
    try {
      return ucumUtils.validateUnitString(code.replace(/\{[ -z|~]*\}/g, "{a}")).status === "valid";
    } catch {
      return false;
    }
  }

  #evaluator(expression: string, base: string): Evaluator {
    const key = `${base} ${expression}`;
    const evaluator =
      this.#evaluators.get(key) ??
      compile({ base, expression }, this.#model, {
        traceFn: () => undefined,
        // The library's own resolve() asks a server.
        userInvocationTable: {
          resolve: { fn: (nodes: ResourceNode[]) => this.#targets(nodes), arity: { 0: [] }, internalStructures: true },
        },
      });
    this.#evaluators.set(key, evaluator);
    return evaluator;
  }

  #targets(nodes: readonly ResourceNode[]): unknown[] {
    return nodes.flatMap(({ data }) => {
      const reference: unknown = typeof data === "string" ? data : data?.reference;
      const target = typeof reference === "string" ? this.#resolve?.(reference) : undefined;
      return target ? this.#asNode(this.#plain(target), {}) : [];
    });
  }

  /** The library throws on exact numbers and writes into what it is given, so it gets a copy. */
  #plain(value: JsonValue | undefined): unknown {
    if (value instanceof ExactNumber) return Number(value.text);
    if (isArray(value)) return value.map((item) => this.#plain(item));
    if (!isObject(value)) return value;
    const known = this.#copies.get(value);
    if (known) return known;
    const copy: Record<string, unknown> = { ...value };
    for (const key of Object.keys(value)) if (typeof value[key] === "object") copy[key] = this.#plain(value[key]);
    this.#copies.set(value, copy);
    return copy;
  }
}
