/** Decides which of a type's elements a form shows: the required, the common, the filled and the asked for. */

import { asList, asObject, type JsonValue, ownValue } from "../../core/json/json-value";
import { unreadTextIn } from "../../core/json/settle";
import type { ElementDefinition } from "../../core/model/definitions";
import { propertiesOf, propertyIn } from "../../core/model/model";
import type { ProfiledElement } from "../../core/profiles/form-profile";
import { type Owner, placeIn, startsWith } from "./field";
import type { Form } from "./form-context";
import { isBookkeeping, type Layout, layoutOf } from "./hints";
import { profiled } from "./profiled";

/** An owner, and which of its elements are wanted. */
export interface Scope {
  readonly owner: Owner;
  readonly only?: readonly string[];
  readonly omit?: readonly string[];
  /** Filled, but left for "More fields". */
  readonly folded?: readonly string[];
  /** In place of the type's own hints. */
  readonly layout?: Layout;
  /** List items that another input shows. */
  readonly isShownElsewhere?: (elementName: string, item: JsonValue | undefined, index: number) => boolean;
}

export const NOTHING_COMMON: Layout = { common: [], offered: [] };

/** Every way in which a path may name the element. */
export function stepsTo(element: ElementDefinition): string[] {
  const keys = propertiesOf(element).flatMap(({ key }) => [key, `_${key}`]);
  return element.choice ? [element.name, `${element.name}[x]`, ...keys] : keys;
}

export function isWanted({ only, omit }: Scope, name: string): boolean {
  return only ? only.includes(name) : !omit?.includes(name);
}

export function reachableElements(form: Form, scope: Scope): ProfiledElement[] {
  return form.model
    .elements(scope.owner.typeName)
    .filter(({ name, types }) => isWanted(scope, name) && types.length > 0 && types[0]?.code !== "Narrative")
    .map((element) => profiled(form, scope.owner, element))
    .filter((element) => element.max !== 0 || isFilled(scope, element));
}

export function isRevealed(
  { revealed }: Form,
  { owner, isShownElsewhere }: Scope,
  element: ElementDefinition,
): boolean {
  return revealed.some((path) => {
    const [key, index] = path.slice(owner.path.length);
    if (!startsWith(path, owner.path) || !stepsTo(element).some((step) => step === key)) return false;
    return (
      typeof index !== "number" || !isShownElsewhere?.(element.name, placeIn(owner, element.name, index).value, index)
    );
  });
}

export function isFilled({ owner, isShownElsewhere }: Scope, element: ElementDefinition): boolean {
  const object = asObject(owner.value);
  const property = propertyIn(object, element);
  if (!object || !property) return false;
  const items = asList(ownValue(object, property.key));
  return items.length === 0 || items.some((item, index) => !isShownElsewhere?.(element.name, item, index));
}

export function layoutIn({ model }: Form, scope: Scope): Layout {
  if (scope.layout) return scope.layout;
  const layout = layoutOf(model, scope.owner);
  if (!scope.only) return layout;
  const repeating = scope.only.filter((name) => model.element(scope.owner.typeName, name)?.repeats);
  return { common: scope.only.filter((name) => !layout.offered.includes(name)), offered: repeating };
}

export function shownElements(form: Form, scope: Scope): ElementDefinition[] {
  const { common, offered } = layoutIn(form, scope);
  const order = [...common, ...offered];
  const rank = ({ name, types }: ElementDefinition): number => {
    if (order.includes(name)) return order.indexOf(name);
    return order.length + Number(name === "meta" || ["Extension", "Resource"].includes(types[0]?.code ?? ""));
  };
  const isShown = (element: ElementDefinition): boolean => {
    if (isRevealed(form, scope, element)) return true;
    if (scope.folded?.includes(element.name)) return false;
    if (element.required || common.includes(element.name)) return true;
    if (!isBookkeeping(scope.owner, element)) return isFilled(scope, element);
    return unreadTextIn(asObject(scope.owner.value)?.[element.name]).length > 0;
  };
  return reachableElements(form, scope)
    .filter(isShown)
    .sort((left, right) => rank(left) - rank(right));
}
