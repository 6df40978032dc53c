/** Says a group's elements in the other version's own elements, as far as they go. `convert-group` sees to the rest. */
import { asObject, isObject, type JsonObject } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import type { ElementDefinition } from "../../model/definitions";
import type { End } from "../tables/mapping";
import { canSayUnknown, fillerFor, isFiller } from "../values/absence";
import { hl7CodesIn } from "../values/bound-codes";
import { holds, type Item, itemsOf, propertiesNamed, typeOf, withItemAdded, withItems, without } from "../values/items";
import { wordsOf } from "../values/value-words";
import { asExtensionValue, asOneOf } from "./choose-type";
import { itemsNamed, matches, objectFromPattern } from "./patterns";
import { firstStep, type Group, type Move, type Outcome } from "./plan";
import { attempt, type Step } from "./step";

export interface Mapped {
  readonly result: JsonObject;
  /** Every value went across as the type that it was, so there is no need to try the way back. */
  readonly isVerbatim: boolean;
}

/** The result while it is being built. */
type Columns = Map<ElementDefinition, Item[]>;

/** An object that moves whole leaves behind the parts that other moves take. */
function itemsAtEnd(step: Step, group: Group, source: JsonObject, end: End): Item[] {
  const [name = "", inner] = end.path.split(".");
  const isWanted = (item: Item): boolean => {
    const object = asObject(item.value) ?? {};
    const isExcluded = end.unless !== undefined && matches(step.from, object, typeOf(item), end.unless);
    return !isExcluded && matches(step.from, object, typeOf(item), end.where ?? {});
  };
  const items = itemsNamed(step.from, source, group.fromType, name).filter(isWanted);
  if (inner) return items.flatMap((item) => itemsNamed(step.from, asObject(item.value) ?? {}, typeOf(item), inner));
  const taken = group.moves.flatMap(
    ({ from }) => (firstStep(from.path) === name && !from.where && from.path.split(".")[1]) || [],
  );
  return items.flatMap((item) => {
    if (taken.length === 0 || !isObject(item.value)) return [item];
    const value = without(
      item.value,
      taken.flatMap((part) => step.from.model.element(typeOf(item), part) ?? []),
    );
    return Object.keys(value).length > 0 ? [{ ...item, value }] : [];
  });
}

function withValueRecoded(step: Step, source: JsonObject, move: Move, item: Item): Item {
  if (move.adjust && item.value !== undefined) {
    return { ...item, value: move.adjust(item.value, { owner: source, from: step.from, to: step.to }) };
  }
  const [code] = hl7CodesIn(item.value).flatMap((candidate) => lookUp(move.codes, candidate) ?? []);
  return code ? { ...item, property: { ...item.property, type: { code: "code" } }, value: code } : item;
}

/** Finds an item its type at the end of a path. */
function asTypeAt(step: Step, group: Group, end: End, item: Item): Item | undefined {
  const [name = "", inner] = end.path.split(".");
  if (group.toType === "Extension" && name === "value") return asExtensionValue(step, item, true);
  const places = propertiesNamed(step.to.model, group.toType, name);
  return asOneOf(step, item, inner ? propertiesNamed(step.to.model, places[0]?.type.code ?? "", inner) : places);
}

/** `undefined` when there is no room. */
function addToColumns(step: Step, group: Group, columns: Columns, end: End, retyped: Item): Item | undefined {
  const [name = "", inner] = end.path.split(".");
  const property = inner ? propertiesNamed(step.to.model, group.toType, name)[0] : retyped.property;
  if (!property) return undefined;
  const { element, type } = property;
  const column = columns.get(element) ?? [];
  columns.set(element, column);
  for (const [index, parent] of inner && (end.isShared || !element.repeats) ? column.entries() : []) {
    const value = withItemAdded(asObject(parent.value) ?? {}, retyped);
    if (!value) continue;
    column[index] = { property, value };
    return retyped;
  }
  if (column.length > 0 && !element.repeats) return undefined;
  column.push(
    inner
      ? { property, value: withItemAdded(objectFromPattern(step.to, type.code, end.where ?? {}), retyped) }
      : retyped,
  );
  return retyped;
}

/** A filler says nothing, so it goes unless the other version needs it in the same place. */
function withoutFillers(step: Step, group: Group, source: JsonObject): JsonObject {
  const isSpare = (element: ElementDefinition): boolean =>
    !group.targets.some(({ name, required }) => required && name === element.name) &&
    itemsOf(source, element).some((item) => isFiller(step.from, group.fromType, item));
  const spare = group.sources.filter((element) => element.required && isSpare(element));
  for (const { name } of spare) step.notes.push({ kind: "emptied", type: group.fromType, element: name });
  return spare.length > 0 ? without(source, spare) : source;
}

/** The required elements that the result lacks. What the source lacked against its own rules is left lacking. */
export function gapsIn(group: Group, source: JsonObject, result: JsonObject): ElementDefinition[] {
  const wasLacking = Object.keys(source).length === 0 && group.sources.some(({ required }) => required);
  return wasLacking ? [] : group.targets.filter((element) => element.required && !holds(result, element));
}

export function holdsFiller(step: Step, { targets, toType }: Group, result: JsonObject): boolean {
  return targets.some((element) => itemsOf(result, element).some((item) => isFiller(step.to, toType, item)));
}

function withFillers(step: Step, group: Group, source: JsonObject, mapped: JsonObject): JsonObject {
  let result = mapped;
  for (const element of gapsIn(group, source, mapped)) {
    const filler = fillerFor(step.to, group.toType, element);
    if (!filler || !(step.isCovered || canSayUnknown(step.to, element))) continue;
    result = withItems(result, element, [filler]);
    step.notes.push({ kind: "filled", type: group.toType, element: element.name });
  }
  return result;
}

function noteMove(step: Step, group: Group, move: Move, item: Item, changed: Item): void {
  const note = { type: group.fromType, element: firstStep(move.from.path) };
  if (firstStep(move.to.path) !== note.element) step.notes.push({ ...note, kind: "moved" });
  if (changed.value === item.value) return;
  step.notes.push({ ...note, kind: "recoded", before: wordsOf(item.value), after: wordsOf(changed.value) });
}

function noteOutcome(step: Step, group: Group, source: JsonObject, result: JsonObject, outcome: Outcome): void {
  const said = (object: JsonObject, names: readonly string[]): string =>
    names.flatMap((name) => (object[name] === undefined ? [] : `${name} ${wordsOf(object[name])}`)).join(", ");
  const [before, after] = [said(source, Object.keys(outcome.found).map(firstStep)), said(result, Object.keys(result))];
  if (before && after && before !== after) {
    step.notes.push({ kind: "recoded", type: group.fromType, element: "", before, after });
  }
}

export function mapGroup(step: Step, group: Group, original: JsonObject): Mapped {
  const source = withoutFillers(step, group, original);
  const outcome = group.outcomes.find(({ found }) => matches(step.from, source, group.fromType, found));
  const constants = objectFromPattern(step.to, group.toType, outcome?.written ?? {});
  if (outcome) noteOutcome(step, group, source, constants, outcome);
  const columns: Columns = new Map(group.targets.map((element) => [element, itemsOf(constants, element)]));
  let isComplete = true;
  let isVerbatim = group.isPlain && source === original;

  const noteCount = step.notes.length;
  for (const move of [...group.moves, ...(outcome?.moves ?? [])]) {
    if (outcome && Object.hasOwn(outcome.written, move.to.path)) continue;
    for (const item of itemsAtEnd(step, group, source, move.from)) {
      const changed = withValueRecoded(step, source, move, item);
      const stored = attempt(step, () => {
        const retyped = asTypeAt(step, group, move.to, changed);
        return retyped && addToColumns(step, group, columns, move.to, retyped);
      });
      isComplete &&= stored !== undefined;
      isVerbatim &&= stored !== undefined && isAsItWas(item, stored);
      if (stored) noteMove(step, group, move, item, changed);
    }
  }
  if (group.mapping.isWhole && !isComplete) {
    step.notes.length = noteCount;
    columns.clear();
  }
  const result = [...columns].reduce((owner, [element, items]) => withItems(owner, element, items), {});
  return { result: withFillers(step, group, original, result), isVerbatim };
}

function isAsItWas({ property: { type: before } }: Item, { property: { type: after } }: Item): boolean {
  const allowsTargets = !after.targets || before.targets?.every((target) => after.targets?.includes(target));
  return after.code === before.code && Boolean(allowsTargets);
}
