/** Decides which of a type's elements a form shows: the required, the common, the filled and the asked for. */

import type { JsonPath } from "../../core/json/json-path";
import { asList, asObject, ownValue } from "../../core/json/json-value";
import { unreadTextIn } from "../../core/json/settle";
import type { ElementDefinition } from "../../core/model/definitions";
import { type Model, propertiesOf, propertyIn } from "../../core/model/model";
import type { ProfiledElement } from "../../core/profiles/form-profile";
import { placeIn, startsWith } from "./field";
import type { Form } from "./form-context";
import { isBookkeeping, type Layout, layoutOf } from "./hints";
import { narrowedByProfile } from "./profile-limits";
import type { Scope } from "./scope";

export const NOTHING_COMMON: Layout = { common: [], offered: [] };

/** Every way in which a path may name the element. */
export function stepsTo(element: ElementDefinition): string[] {
  const keys = propertiesOf(element).flatMap(({ key }) => [key, `_${key}`]);
  return element.choice ? [element.name, `${element.name}[x]`, ...keys] : keys;
}

export function isWanted({ only, omit }: Scope, name: string): boolean {
  return only ? only.includes(name) : !omit?.includes(name);
}

/** Whether a path from the owner starts at a wanted element. One that names no element belongs to a whole form. */
export function isInScope(model: Model, scope: Scope, [step]: JsonPath): boolean {
  const element = model.elements(scope.owner.typeName).find((one) => stepsTo(one).some((own) => own === step));
  return element ? isWanted(scope, element.name) : !scope.only;
}

export function reachableElements(form: Form, scope: Scope): ProfiledElement[] {
  return form.model
    .elements(scope.owner.typeName)
    .filter(({ name, types }) => isWanted(scope, name) && types.length > 0 && types[0]?.code !== "Narrative")
    .map((element) => narrowedByProfile(form, scope.owner, element))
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
      typeof index !== "number" || !isShownElsewhere?.(element.name, placeIn(owner, element.name, index).read(), index)
    );
  });
}

export function isFilled({ owner, isShownElsewhere }: Scope, element: ElementDefinition): boolean {
  const object = asObject(owner.read());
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
    return unreadTextIn(asObject(scope.owner.read())?.[element.name]).length > 0;
  };
  return reachableElements(form, scope)
    .filter(isShown)
    .sort((left, right) => rank(left) - rank(right));
}
