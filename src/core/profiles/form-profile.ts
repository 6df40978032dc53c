/** A profile as a form sees it: the model's elements, narrowed, and slices as fields with names. */
import { type JsonPath, withKeys } from "../json/json-path";
import { asList, type JsonObject, type JsonValue } from "../json/json-value";
import { settleValue } from "../json/settle";
import type { Concept, Details, ElementDefinition, ElementType, Help } from "../model/definitions";
import { propertyIn } from "../model/model";
import type { ElementRule } from "./definitions";
import { itemsOf } from "./items";
import { sliceLabel } from "./labels";
import { blankExtension, startOf } from "./presets";
import type { ProfileSet } from "./profile-set";
import { childRules, type Ruled, ruledAt, sliceOf } from "./rules-at";
import { extensionUrlOf, type Matcher } from "./slicing";

export interface ProfiledElement extends ElementDefinition {
  readonly mustSupport?: boolean;
  /** 0 where it is not allowed. */
  readonly max?: number;
  /** The binding is the profile's, and a required one, so no other code is offered. */
  readonly isNarrowed?: boolean;
}

export interface NamedSlice {
  readonly elementName: string;
  readonly label: string;
  readonly help?: Help;
  readonly isRequired: boolean;
  readonly mustSupport: boolean;
  /** Its positions in the element's list. */
  readonly rows: readonly number[];
  /** What a further row starts as. Absent where there is no room for one. */
  readonly start: JsonValue | undefined;
}

export interface FormProfile {
  /** The form's value, with a blank row for each extension that is required or must be supported. */
  readonly value: JsonObject;
  element(owner: JsonPath, element: ElementDefinition): ProfiledElement;
  slices(owner: JsonPath): readonly NamedSlice[];
  /** The model's code lists, and the profile's beside them. */
  valueSets(base: Details["valueSets"]): Details["valueSets"];
}

function typesUnder(
  rule: ElementRule,
  types: readonly ElementType[],
  held: string | undefined,
  profiles: ProfileSet,
): ElementType[] {
  return types.flatMap((type) => {
    const allowed = profiles.typeIn(rule, type.code);
    // What is there stays in view, whatever the profile makes of it.
    if (!allowed) return type.code === held || types.length === 1 ? [type] : [];
    const targets = allowed.targets?.map((url) => profiles.typeAt(url));
    if (!targets || targets.includes(undefined) || targets.includes("Resource")) return [type];
    return [{ ...type, targets: [...new Set(targets.filter((target) => target !== undefined))] }];
  });
}

function narrowedBy(
  rule: ElementRule,
  current: ProfiledElement,
  held: string | undefined,
  profiles: ProfileSet,
): ProfiledElement {
  const types = rule.types ? typesUnder(rule, current.types, held, profiles) : current.types;
  const typeSlices = current.choice ? (rule.slices ?? []) : [];
  const binding = rule.binding ?? typeSlices.find((slice) => slice.binding)?.binding;
  const isListed = binding !== undefined && profiles.concepts(binding.valueSet) !== undefined;
  // A list that is not here is no reason to take away the model's.
  const isRebound =
    binding &&
    (isListed || !current.binding || (binding.strength === "required" && current.binding.strength !== "required"));
  return {
    ...current,
    types: types.length > 0 ? types : current.types,
    ...([rule, ...typeSlices].some(({ min }) => min) && current.types[0]?.code !== "Extension" && { required: true }),
    ...(rule.mustSupport && { mustSupport: true }),
    ...(rule.max !== undefined && { max: Math.min(rule.max, current.max ?? rule.max) }),
    ...(isRebound && { binding, isNarrowed: isListed && binding.strength === "required" }),
  };
}

function narrowed(owner: Ruled, element: ElementDefinition, profiles: ProfileSet): ProfiledElement {
  const held = propertyIn(owner.item.inner, element)?.type.code;
  return childRules(owner, element.name).reduce((current, rule) => narrowedBy(rule, current, held, profiles), element);
}

function namedSlices(owner: Ruled, matcher: Matcher): NamedSlice[] {
  const { profiles } = matcher;
  const { typeName } = owner.item;
  const named = childRules(owner).flatMap((rule) => {
    const element = profiles.model.element(typeName, rule.name);
    const type = element?.types[0]?.code;
    if (!rule.slices || !element?.repeats || !type || type === "Reference" || type === "Composition.section") return [];
    const present = itemsOf(profiles.model, owner.item, rule.name).map((item) => sliceOf(rule, item, matcher));
    return rule.slices.flatMap((slice): NamedSlice[] => {
      const url = extensionUrlOf(slice);
      // Without its definition, an extension is edited like any unknown one.
      if (url && !profiles.find(url) && profiles.packages.some(({ needs }) => needs.includes(url))) return [];
      const rows = present.flatMap((other, index) => (other === slice ? [index] : []));
      const start = startOf(slice, type, matcher) ?? (url ? blankExtension(slice, matcher) : undefined);
      return [
        {
          elementName: rule.name,
          label: sliceLabel(profiles, typeName, slice),
          help: profiles.find(url ?? "")?.help ?? (slice.short ? { short: slice.short, definition: "" } : undefined),
          isRequired: Boolean(slice.min),
          mustSupport: slice.mustSupport === true,
          rows,
          start: rows.length < (slice.max ?? Number.POSITIVE_INFINITY) ? start : undefined,
        },
      ];
    });
  });
  return [...new Map(named.map((slice) => [`${slice.elementName} ${slice.label}`, slice])).values()];
}

const mergedLists = new WeakMap<ProfileSet, WeakMap<Details["valueSets"], Details["valueSets"]>>();

/** A package's list may give one of HL7's codes without its name, which the model then supplies. */
function withOwnLists(base: Details["valueSets"], profiles: ProfileSet): Details["valueSets"] {
  const byBase = mergedLists.get(profiles) ?? new WeakMap();
  mergedLists.set(profiles, byBase);
  const known = byBase.get(base);
  if (known) return known;
  const names = new Map(
    Object.values(base).flatMap((concepts) => concepts.map((one) => [`${one.system}|${one.code}`, one] as const)),
  );
  const withName = (concept: Concept): Concept =>
    (concept.display === concept.code && names.get(`${concept.system}|${concept.code}`)) || concept;
  const own = profiles.packages.toReversed().flatMap(({ valueSets }) => Object.entries(valueSets));
  const merged = { ...base, ...Object.fromEntries(own.map(([url, concepts]) => [url, concepts.map(withName)])) };
  byBase.set(base, merged);
  return merged;
}

/** A form tells a change by the identity of its value, so the same blanks must give the same object. */
const blanked = new WeakMap<JsonObject, { readonly urls: string; readonly value: JsonObject }>();

function withBlanks(owner: Ruled, matcher: Matcher): JsonObject {
  const { inner = {} } = owner.item;
  const wanted = namedSlices(owner, matcher).filter(
    ({ elementName, rows, isRequired, mustSupport, start }) =>
      elementName === "extension" && rows.length === 0 && (isRequired || mustSupport) && start,
  );
  const blanks = wanted.flatMap(({ start }) => (start !== undefined && settleValue(start) !== start ? [start] : []));
  if (blanks.length === 0) return inner;
  const urls = JSON.stringify(blanks);
  const known = blanked.get(inner);
  const value =
    known?.urls === urls ? known.value : withKeys(inner, { extension: [...asList(inner.extension), ...blanks] });
  blanked.set(inner, { urls, value });
  return value;
}

export function formProfile(ruled: Ruled, matcher: Matcher): FormProfile {
  const value = withBlanks(ruled, matcher);
  const root = { ...ruled, item: { ...ruled.item, value, inner: value } };
  const owners = new Map<string, Ruled>();
  const at = (path: JsonPath): Ruled => {
    const owner = owners.get(path.join("/")) ?? ruledAt(root, path, matcher);
    owners.set(path.join("/"), owner);
    return owner;
  };
  return {
    value,
    element: (path, element) => narrowed(at(path), element, matcher.profiles),
    slices: (path) => namedSlices(at(path), matcher),
    valueSets: (base) => withOwnLists(base, matcher.profiles),
  };
}
