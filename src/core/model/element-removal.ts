/** Takes a value out of a resource, together with whatever means nothing without it. */
import { type JsonPath, valueAt, withValueAt } from "../json/json-path";
import { asList, asObject, asString, type JsonObject, type JsonValue } from "../json/json-value";
import type { Model, Property } from "./model";

/** These only describe their neighbour, as the rank of a diagnosis does. */
const DESCRIBING_KEYS = ["id", "use", "rank"];

interface Step {
  /** To the value, which may be an item of a list. */
  readonly path: JsonPath;
  readonly key: string;
  readonly owner: JsonObject;
  readonly ownerType: string;
  readonly property: Property | undefined;
}

function stepsTo(model: Model, root: JsonObject, rootType: string, path: JsonPath): Step[] {
  const steps: Step[] = [];
  let declaredType = rootType;
  for (const [index, key] of path.entries()) {
    const owner = asObject(valueAt(root, path.slice(0, index)));
    if (typeof key !== "string" || !owner) continue;
    const ownerType = asString(owner.resourceType) ?? declaredType;
    const property = model.property(ownerType, key);
    const end = index + (typeof path[index + 1] === "number" ? 2 : 1);
    steps.push({ path: path.slice(0, end), key, owner, ownerType, property });
    declaredType = property?.type.code ?? "";
  }
  return steps;
}

function emptiesOwner({ key, owner, ownerType, property }: Step): boolean {
  if (ownerType === "CodeableReference" || ownerType === "Extension" || ("url" in owner && key.startsWith("value")))
    return true;
  if (asList(owner[key]).length > 1) return false;
  return (
    property?.element.required === true ||
    Object.keys(owner).every((other) => other === key || DESCRIBING_KEYS.includes(other))
  );
}

/** `undefined` where the resource cannot do without the value: it is required, or changes what the rest means. */
export function withoutElement(
  model: Model,
  root: JsonObject,
  rootType: string,
  path: JsonPath,
): JsonObject | undefined {
  const steps = stepsTo(model, root, rootType, path);
  if (steps.some(({ key, property }) => key === "modifierExtension" || property?.element.modifier)) return undefined;
  for (const step of steps.toReversed()) {
    const isOfResource = step.owner === root || step.owner.resourceType !== undefined;
    if (!isOfResource && emptiesOwner(step)) continue;
    const items: readonly JsonValue[] = asList(step.owner[step.key]);
    if (items.length <= 1 && step.property?.element.required) return undefined;
    const isLastItem = typeof step.path.at(-1) === "number" && items.length === 1;
    return asObject(withValueAt(root, isLastItem ? step.path.slice(0, -1) : step.path, undefined));
  }
  return undefined;
}
