/** Walks one resource beside one profile. What the profile asks of other resources is noted, for `check-profiles.ts`. */
import type { JsonPath } from "../../json/json-path";
import type { JsonObject } from "../../json/json-value";
import type { ElementRule, Profile } from "../../profiles/definitions";
import { type Item, isAmong, itemsOf, meetsPreset, rootItem } from "../../profiles/items";
import { sliceLabel } from "../../profiles/labels";
import { baseTypeAt } from "../../profiles/profile-set";
import { isInSlice, type Matcher, meantProfile, meantSlice, targetOf } from "../../profiles/slicing";
import { elementLabel, typeLabel } from "../../words/labels";
import { alternatives } from "../../words/lists-and-plurals";
import type { Engine } from "../engine/engine";
import { error, type Fault, quoted } from "../engine/finding";
import { bindingFaults } from "../rules/codes";
import { brokenInvariant, choicesMessage, countFault, presetMessage } from "./wording";

export interface Demand {
  readonly resource: JsonObject;
  readonly profile: Profile;
  /** The profile is meant for it, but an open list lets it stand without. */
  readonly isWish?: boolean;
}

export interface Outcome {
  readonly faults: Fault[];
  readonly demands: Demand[];
  /** Definitions that were wanted and are not loaded. */
  readonly missing: Set<string>;
}

export interface Walk extends Matcher, Outcome {
  readonly engine: Engine;
  readonly resource: JsonObject;
  readonly guide: string;
}

/** They have no meaning to a clinician, so messages use the label of the field that holds them. */
const WRAPPER = /^(CodeableConcept\.coding|Extension\.value)$/;

function note(walk: Walk, location: JsonPath, fault: Fault | undefined): void {
  if (fault) walk.faults.push({ ...fault, location: [...location, ...fault.location] });
}

/** One of the profiles must hold. Where none does, the faults shown are those against the one that seems meant. */
function demandOneOf(resource: JsonObject, urls: readonly string[], item: Item, label: string, walk: Walk): void {
  const { profiles, guide } = walk;
  const found = rootItem(resource);
  const fitting = urls.filter((url) => profiles.model.isKindOf(found.typeName, profiles.typeAt(url) ?? ""));
  if (fitting.some((url) => baseTypeAt(profiles.model, url))) return;
  const candidates = fitting.flatMap((url) => profiles.find(url) ?? []);
  const unknown = urls.filter((url) => !profiles.typeAt(url));
  const met = candidates.find((candidate) => walk.conforms(found, candidate));
  const profile = met ?? (unknown.length > 0 ? undefined : (meantProfile(resource, fitting, walk) ?? candidates[0]));
  if (profile) walk.demands.push({ resource, profile });
  else if (unknown.length > 0) for (const url of unknown) walk.missing.add(url);
  else {
    const kinds = [...new Set(urls.map((url) => typeLabel(profiles.typeAt(url) ?? "").toLowerCase()))];
    const message = `${label} is of the kind ${quoted(typeLabel(found.typeName).toLowerCase())}, where ${guide} allows ${alternatives(kinds)}.`;
    note(walk, item.location, error("profile-target", message));
  }
}

function checkType(rule: ElementRule, item: Item, label: string, walk: Walk): void {
  const { profiles, engine, guide } = walk;
  const type = profiles.typeIn(rule, item.typeName);
  if (!type) {
    const kinds = alternatives((rule.types ?? []).map(({ code }) => typeLabel(code).toLowerCase()));
    note(walk, item.location, error("profile-type", `${label} must be given as ${kinds} for ${guide}.`));
    return;
  }
  const target = type.targets && targetOf(item, walk);
  if (target) demandOneOf(target, type.targets, item, label, walk);
  if (!type.profiles) return;
  if (item.inner && engine.model.type(item.typeName)?.kind === "resource") {
    demandOneOf(item.inner, type.profiles, item, label, walk);
    return;
  }
  const known = type.profiles.flatMap((url) => profiles.find(url) ?? []);
  const unknown = type.profiles.filter((url) => !profiles.find(url) && !Object.hasOwn(engine.rules.extensions, url));
  for (const url of unknown) walk.missing.add(url);
  const profile = (known.length > 1 && known.find((candidate) => walk.conforms(item, candidate))) || known[0];
  // A root has no type of its own, so this goes one level down and ends with the data.
  if (profile && unknown.length === 0) checkItem(profile.root, item, label, walk);
}

function checkBinding({ binding }: ElementRule, item: Item, label: string, walk: Walk): void {
  const { engine, profiles, guide } = walk;
  const { value, typeName, location } = item;
  const isCoded =
    /^(code|string|uri|Coding|CodeableConcept)$/.test(typeName) ||
    engine.model.isKindOf(typeName, "Quantity") ||
    item.inner?.concept;
  if (binding?.strength !== "required" || value === undefined || !isCoded) return;
  const concepts = profiles.concepts(binding.valueSet);
  if (concepts && !isAmong(value, concepts))
    note(walk, location, error("profile-binding", choicesMessage(label, concepts, guide)));
  if (concepts) return;
  if (!Object.hasOwn(engine.rules.valueSets, binding.valueSet)) walk.missing.add(binding.valueSet);
  for (const fault of bindingFaults(value, typeName, binding, label, engine)) note(walk, location, fault);
}

export function checkItem(rule: ElementRule, item: Item, label: string, walk: Walk): void {
  const { engine, guide, resource } = walk;
  const { value, typeName, location } = item;
  const { preset, maxLength } = rule;
  if (rule.types) checkType(rule, item, label, walk);
  if (preset && !meetsPreset(value, preset))
    note(walk, location, error("profile-value", presetMessage(label, preset.value, guide)));
  if (typeof value === "string" && value.length > (maxLength ?? value.length)) {
    note(walk, location, error("profile-length", `${label} can have at most ${maxLength} characters for ${guide}.`));
  }
  checkBinding(rule, item, label, walk);
  if (value === undefined && !item.inner) return;
  for (const invariant of rule.invariants ?? []) {
    if (value === undefined) break;
    const verdict = engine.fhirPath.test(invariant.expression, typeName, value, { resource, resolve: walk.resolve });
    if (verdict === "unevaluable") walk.missing.add(invariant.key);
    if (verdict !== "false") continue;
    const fault = brokenInvariant(invariant, engine.model, typeName, guide);
    note(walk, location, invariant.isWarning ? { ...fault, severity: "warning" } : fault);
  }
  for (const child of rule.children ?? []) {
    const own = WRAPPER.test(`${typeName}.${child.name}`) ? label : elementLabel(typeName, child.name);
    checkElement(child, itemsOf(engine.model, item, child.name), item, own, walk);
  }
}

function checkElement(rule: ElementRule, items: readonly Item[], owner: Item, label: string, walk: Walk): void {
  const { min = 0, max = Number.POSITIVE_INFINITY, slices = [] } = rule;
  const place = items[max]?.location ?? [...owner.innerLocation, rule.name];
  const before = walk.faults.length;
  if (slices.length > 0) checkSlices(rule, items, owner, label, walk);
  // A missing slice says more than the count that it also spoils.
  const isExplained = items.length < min && walk.faults.length > before;
  if (!isExplained) note(walk, place, countFault(label, items.length, min, max, walk.guide));
  for (const item of items) checkItem(rule, item, label, walk);
}

function checkSlices(rule: ElementRule, items: readonly Item[], owner: Item, label: string, walk: Walk): void {
  const { slices = [], isClosed, isOrdered } = rule;
  const { guide, profiles } = walk;
  const members = new Map(slices.map((slice): [ElementRule, Item[]] => [slice, []]));
  const undecided = new Set<ElementRule>();
  const strays: Item[] = [];
  let furthest = 0;
  for (const item of items) {
    const verdicts = slices.map((slice) => isInSlice(rule, slice, item, walk));
    const position = verdicts.indexOf(true);
    const slice = slices[position];
    if (slice) {
      members.get(slice)?.push(item);
      if (isOrdered && position < furthest)
        note(walk, item.location, error("profile-order", `${label} is out of the order that ${guide} sets.`));
      furthest = Math.max(furthest, position);
    } else if (verdicts.includes(undefined)) {
      for (const open of slices.filter((_, index) => verdicts[index] === undefined)) undecided.add(open);
    } else strays.push(item);
  }
  for (const item of strays) {
    const meant = meantSlice(rule, item, walk);
    const others = meant && members.get(meant.slice);
    // Counting it in shows what it lacks, where leaving it out would only say that something is missing.
    if (others && (isClosed || others.length < (meant.slice.min ?? 0))) others.push(item);
    else if (meant) walk.demands.push({ ...meant, isWish: true });
    else if (isClosed)
      note(walk, item.location, error("profile-slice", `${label} is none of those that ${guide} allows here.`));
  }
  for (const [slice, own] of members) {
    const name = sliceLabel(profiles, owner.typeName, slice);
    const isNamedAlone = /^(modifierE|e)xtension$/.test(rule.name) || name === label;
    const inherited = { discriminators: rule.discriminators, ...slice, ...(undecided.has(slice) && { min: 0 }) };
    if (undecided.has(slice) && slice.min) walk.missing.add(name);
    checkElement(inherited, own, owner, isNamedAlone ? name : `${label} ${quoted(name)}`, walk);
  }
}
