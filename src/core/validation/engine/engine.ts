/** Everything that checking needs for one version, loaded once, and the reports on the parts checked so far. */
import type { JsonPath } from "../../json/json-path";
import type { JsonObject } from "../../json/json-value";
import type { Rules } from "../../model/definitions";
import type { Model, Property } from "../../model/model";
import { FhirPath } from "./fhirpath";
import type { Report } from "./report";

export interface Engine {
  readonly model: Model;
  readonly rules: Rules;
  readonly fhirPath: FhirPath;
  readonly reports: WeakMap<JsonObject, Report>;
}

/** Where a walk stands. */
export interface Site {
  readonly engine: Engine;
  readonly report: Report;
  /** From the part that the report is about. */
  readonly location: JsonPath;
  readonly typeName: string;
  /** What a clinician calls this field. */
  readonly label: string;
  /** Absent for a resource. */
  readonly parent?: { readonly site: Site; readonly value: JsonObject; readonly property: Property };
  /** The resource that holds the field. A section does not know its Composition. */
  readonly resource?: JsonObject | undefined;
}

const engines = new WeakMap<Model, Engine>();

export async function loadEngine(model: Model): Promise<Engine> {
  const rules = await model.loadRules();
  const engine = engines.get(model) ?? { model, rules, fhirPath: new FhirPath(model), reports: new WeakMap() };
  engines.set(model, engine);
  return engine;
}

/** `Type.element`, or the type's name for a resource. */
export function elementOf({ parent, typeName }: Site): string {
  return parent ? `${parent.site.typeName}.${parent.property.element.name}` : typeName;
}
