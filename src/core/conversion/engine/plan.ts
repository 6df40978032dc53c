/** Turns a table, a direction and two types into groups: elements of one type, and those of the other that they become. */

import { lookUp } from "../../json/look-up";
import type { ElementDefinition } from "../../model/definitions";
import type { Model } from "../../model/model";
import {
  type Direction,
  type End,
  type Link,
  link,
  type Mapping,
  type Pattern,
  type Table,
  together,
  versionBound,
} from "../tables/mapping";
import { propertiesNamed } from "../values/items";
import type { Side } from "../values/side";

export interface Move extends Pick<Link, "adjust"> {
  readonly from: End;
  readonly to: End;
  readonly codes: Readonly<Record<string, string>>;
}

export interface Outcome {
  readonly found: Pattern;
  readonly written: Pattern;
  readonly moves: readonly Move[];
}

export interface Group {
  readonly fromType: string;
  readonly toType: string;
  readonly sources: readonly ElementDefinition[];
  readonly targets: readonly ElementDefinition[];
  readonly moves: readonly Move[];
  readonly outcomes: readonly Outcome[];
  readonly mapping: Mapping;
  /** No table speaks of it: it is one name that both versions have. */
  readonly isPlain: boolean;
  /** The key of a primitive that both versions define alike, so that its value needs no more than copying. */
  readonly copiedKey?: string;
}

export interface Route {
  readonly from: Side;
  readonly to: Side;
  readonly direction: Direction;
  readonly table: Table;
  /** By the two types' names, filled as they are met. */
  readonly plans: Map<string, readonly Group[]>;
}

type Age = "older" | "newer";

const agesOf = (direction: Direction): [Age, Age] => (direction === "up" ? ["older", "newer"] : ["newer", "older"]);

export const firstStep = (path: string): string => path.split(".")[0] ?? path;

function namesIn({ links, cases = [] }: Mapping, age: Age): string[] {
  const ends = [...links, ...cases.flatMap((item) => item.links ?? [])].map((item) => item[age].path);
  return [...ends, ...cases.flatMap((item) => Object.keys(item[age]))].map(firstStep);
}

function elementsNamed(model: Model, type: string, names: readonly string[]): ElementDefinition[] {
  return [...new Set(names.flatMap((name) => propertiesNamed(model, type, name)[0]?.element ?? []))];
}

function movesOf(links: readonly Link[], direction: Direction): Move[] {
  const [from, to] = agesOf(direction);
  return links
    .filter(({ directions = [direction] }) => directions.includes(direction))
    .map((item) => ({ from: item[from], to: item[to], codes: item.codes?.[direction] ?? {}, adjust: item.adjust }));
}

function groupOf(route: Route, mapping: Mapping, fromType: string, toType: string): Group {
  const { direction } = route;
  const [from, to] = agesOf(direction);
  const outcomes = (mapping.cases ?? [])
    .filter(({ only = direction }) => only === direction)
    .map((item) => ({
      found: item[from],
      written: item[to],
      moves: movesOf(item.links ?? [], direction),
    }));
  return {
    fromType,
    toType,
    sources: elementsNamed(route.from.model, fromType, namesIn(mapping, from)),
    targets: elementsNamed(route.to.model, toType, namesIn(mapping, to)),
    moves: movesOf(mapping.links, direction),
    outcomes,
    mapping,
    isPlain: false,
  };
}

const reversals = new WeakMap<Group, Group>();

/** `back` is the route in the other direction. */
export function reversed(back: Route, group: Group): Group {
  const result = reversals.get(group) ?? {
    ...groupOf(back, group.mapping, group.toType, group.fromType),
    sources: group.targets,
    targets: group.sources,
  };
  reversals.set(group, result);
  return result;
}

/** Whether the models show the rename: each name is there on its own side, and a changed one is not on the other. */
function showsRename(route: Route, mapping: Mapping, fromType: string, toType: string): boolean {
  const [before = [], after = []] = agesOf(route.direction).map((age) => namesIn(mapping, age));
  const isInSource = (name: string): boolean => propertiesNamed(route.from.model, fromType, name).length > 0;
  const isInTarget = (name: string): boolean => propertiesNamed(route.to.model, toType, name).length > 0;
  return [...before, ...after].every(
    (name) => isInSource(name) === before.includes(name) && isInTarget(name) === after.includes(name),
  );
}

export function tabledMappings(route: Route, fromType: string, toType: string): readonly Mapping[] | undefined {
  return lookUp(route.table.types, route.direction === "up" ? fromType : toType);
}

/** The elements are those of one name, where the versions have it and no table has taken it. */
function plainGroup(
  route: Route,
  { fromType, toType }: Pick<Group, "fromType" | "toType">,
  name: string,
  before?: ElementDefinition,
  after?: ElementDefinition,
): Group {
  const mapping = before && after ? together(link(name)) : versionBound(name);
  const group = {
    ...groupOf(route, mapping, fromType, toType),
    sources: before ? [before] : [],
    targets: after ? [after] : [],
    isPlain: before !== undefined && after !== undefined,
  };
  if (!before || !after) return group;
  // Even a malformed id stays: references find a resource by it, and an extension with a value can hold no other.
  const keepsId = toType === "Extension" || route.to.model.type(toType)?.kind === "resource";
  if (name === "id" && keepsId) return { ...group, copiedKey: name };
  const type = before.types[0]?.code ?? "";
  const isAlike = before.repeats === after.repeats && after.types[0]?.code === type && !before.choice && !after.choice;
  const isFree = after.binding?.strength !== "required" && type !== "base64Binary";
  return isAlike && isFree && route.to.model.isPrimitive(type) ? { ...group, copiedKey: name } : group;
}

function buildPlan(route: Route, fromType: string, toType: string): Group[] {
  const groups: Group[] = [];
  const isTaken = (element: ElementDefinition, side: "sources" | "targets"): boolean =>
    groups.some((group) => group[side].includes(element));
  const general = route.table.throughout.filter((mapping) => showsRename(route, mapping, fromType, toType));
  for (const mapping of [...(tabledMappings(route, fromType, toType) ?? []), ...general]) {
    const group = groupOf(route, mapping, fromType, toType);
    if (!group.sources.some((element) => isTaken(element, "sources"))) groups.push(group);
  }

  const sources = route.from.model.elements(fromType).filter((element) => !isTaken(element, "sources"));
  const targets = route.to.model.elements(toType).filter((element) => !isTaken(element, "targets"));
  const names = new Set([...sources, ...targets].map(({ name }) => name));
  const named = (elements: readonly ElementDefinition[], name: string): ElementDefinition | undefined =>
    elements.find((element) => element.name === name);
  return groups.concat(
    [...names].map((name) => plainGroup(route, { fromType, toType }, name, named(sources, name), named(targets, name))),
  );
}

export function planFor(route: Route, fromType: string, toType: string): readonly Group[] {
  const key = `${route.direction} ${fromType} ${toType}`;
  const plan = route.plans.get(key) ?? buildPlan(route, fromType, toType);
  route.plans.set(key, plan);
  return plan;
}
