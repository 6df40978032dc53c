/** Says a group's elements in the other version's own elements, as far as they go. `convert-group` sees to the rest. */
import { asObject, isObject, type JsonObject } from "../formats/json-value";
import type { ElementDefinition } from "../model/definitions";
import { lookUp } from "../narrative/wording";
import { fillerFor, isFiller } from "./absence";
import { hl7CodesIn } from "./bound-codes";
import { fitAmong, fitExtensionValue } from "./fit";
import { holds, type Item, itemsOf, propertiesNamed, typeOf, withItemAdded, withItems, without } from "./items";
import type { End } from "./mapping";
import { itemsNamed, matches, written } from "./patterns";
import { firstStep, type Group, type Move } from "./plan";
import { attempt, type Step } from "./step";
import { wordsOf } from "./value-words";

export interface Mapped {
  readonly result: JsonObject;
  /** Every value went across as the type that it was, so there is no need to try the way back. */
  readonly isVerbatim: boolean;
}

/** An object that moves whole leaves behind the parts that other moves take. */
function read(step: Step, group: Group, source: JsonObject, end: End): Item[] {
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

function prepared(step: Step, source: JsonObject, move: Move, item: Item): Item {
  if (move.adjust && item.value !== undefined) {
    return { ...item, value: move.adjust(item.value, { owner: source, from: step.from, to: step.to }) };
  }
  const [code] = hl7CodesIn(item.value).flatMap((candidate) => lookUp(move.codes, candidate) ?? []);
  return code ? { ...item, property: { ...item.property, type: { code: "code" } }, value: code } : item;
}

/** `undefined` when the item does not fit, or there is no room for it. */
function write(step: Step, group: Group, owner: JsonObject, end: End, item: Item): JsonObject | undefined {
  const [name = "", inner] = end.path.split(".");
  const places = propertiesNamed(step.to.model, group.toType, name);
  const [property] = places;
  if (!property) return undefined;
  if (!inner) {
    const isExtensionValue = group.toType === "Extension" && name === "value";
    const fitted = isExtensionValue ? fitExtensionValue(step, item, true) : fitAmong(step, item, places);
    return fitted && withItemAdded(owner, fitted);
  }
  const { element, type } = property;
  const fitted = fitAmong(step, item, propertiesNamed(step.to.model, type.code, inner));
  if (!fitted) return undefined;
  const parents = itemsOf(owner, element);
  for (const [index, parent] of end.isShared || !element.repeats ? parents.entries() : []) {
    const value = withItemAdded(asObject(parent.value) ?? {}, fitted);
    if (value) return withItems(owner, element, parents.with(index, { property, value }));
  }
  return withItemAdded(owner, { property, value: withItemAdded(written(step.to, type.code, end.where ?? {}), fitted) });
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

function filled(step: Step, group: Group, source: JsonObject, mapped: JsonObject): JsonObject {
  let result = mapped;
  for (const element of step.isCovered ? gapsIn(group, source, mapped) : []) {
    const filler = fillerFor(step.to, group.toType, element);
    if (!filler) continue;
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

function noteOutcome(step: Step, group: Group, source: JsonObject, result: JsonObject, found: readonly string[]): void {
  const said = (object: JsonObject, names: readonly string[]): string =>
    names.flatMap((name) => (object[name] === undefined ? [] : `${name} ${wordsOf(object[name])}`)).join(", ");
  const [before, after] = [said(source, found.map(firstStep)), said(result, Object.keys(result))];
  if (before && after && before !== after) {
    step.notes.push({ kind: "recoded", type: group.fromType, element: "", before, after });
  }
}

export function mapGroup(step: Step, group: Group, original: JsonObject): Mapped {
  const source = withoutFillers(step, group, original);
  const outcome = group.outcomes.find(({ found }) => matches(step.from, source, group.fromType, found));
  let result = written(step.to, group.toType, outcome?.written ?? {});
  if (outcome) noteOutcome(step, group, source, result, Object.keys(outcome.found));
  let isComplete = true;
  let isVerbatim = group.isPlain && source === original;

  const noteCount = step.notes.length;
  for (const move of [...group.moves, ...(outcome?.moves ?? [])]) {
    if (outcome && Object.hasOwn(outcome.written, move.to.path)) continue;
    for (const item of read(step, group, source, move.from)) {
      const changed = prepared(step, source, move, item);
      const next = attempt(step, () => write(step, group, result, move.to, changed));
      isComplete &&= next !== undefined;
      isVerbatim &&=
        next !== undefined && group.targets.some(({ types }) => types.some((type) => isAsWide(type, item)));
      if (next) noteMove(step, group, move, item, changed);
      result = next ?? result;
    }
  }
  if (group.mapping.isWhole && !isComplete) {
    step.notes.length = noteCount;
    result = {};
  }
  return { result: filled(step, group, original, result), isVerbatim };
}

function isAsWide(type: ElementDefinition["types"][number], { property }: Item): boolean {
  const allowsTargets = !type.targets || property.type.targets?.every((target) => type.targets?.includes(target));
  return type.code === property.type.code && Boolean(allowsTargets);
}
