/** The rules in force at a place inside a resource, for forms. Unlike the checks, it goes by what an item is meant to be. */
import type { JsonPath } from "../json/json-path";
import type { ElementRule } from "./definitions";
import { type Item, itemsOf } from "./items";
import { isInSlice, type Matcher, meantSlice } from "./slicing";

export interface Ruled {
  readonly item: Item;
  readonly rules: readonly ElementRule[];
}

export function childRules({ rules }: Ruled, name?: string): ElementRule[] {
  return rules.flatMap(({ children = [] }) => children.filter((child) => name === undefined || child.name === name));
}

export function sliceOf(sliced: ElementRule, item: Item, matcher: Matcher): ElementRule | undefined {
  return (
    sliced.slices?.find((slice) => isInSlice(sliced, slice, item, matcher)) ?? meantSlice(sliced, item, matcher)?.slice
  );
}

/** For one item of the owner's element `name`. */
export function ruledItem(owner: Ruled, name: string, item: Item, matcher: Matcher): Ruled {
  const withSlices = (rule: ElementRule): ElementRule[] => {
    const slice = sliceOf(rule, item, matcher);
    return [rule, ...(slice ? withSlices({ discriminators: rule.discriminators, ...slice }) : [])];
  };
  const rules = childRules(owner, name).flatMap(withSlices);
  return { item, rules: rules.flatMap((rule) => matcher.profiles.withTypeRule(rule, item.typeName)) };
}

/** The place need not hold anything yet. */
export function ruledAt(owner: Ruled, [key, ...rest]: JsonPath, matcher: Matcher): Ruled {
  if (key === undefined) return owner;
  const { model } = matcher.profiles;
  const property = model.property(owner.item.typeName, String(key).replace(/^_/, ""));
  if (!property || owner.rules.length === 0) return { ...owner, rules: [] };
  const { element, type } = property;
  const [index] = rest;
  const items = itemsOf(model, owner.item, element.name).filter(
    ({ location }) => location.slice(owner.item.innerLocation.length)[0] === property.key,
  );
  const item = items[typeof index === "number" ? index : 0] ?? {
    ...owner.item,
    value: undefined,
    inner: undefined,
    typeName: type.code,
  };
  return ruledAt(
    ruledItem(owner, element.name, item, matcher),
    typeof index === "number" ? rest.slice(1) : rest,
    matcher,
  );
}
