/** Which slice an item belongs to, and which of several profiles a resource is meant to follow. */
import { asObject, asString, type JsonObject } from "../json/json-value";
import { claimsOf, withoutVersion } from "./claims";
import type { Discriminator, ElementRule, Profile } from "./definitions";
import { type Item, isAmong, itemsOf, meetsPreset, rootItem } from "./items";
import { baseTypeAt, type ProfileSet } from "./profile-set";

export interface Matcher {
  readonly profiles: ProfileSet;
  resolve(reference: string): JsonObject | undefined;
  /** The checks ask whether it has no fault. A form asks only whether it is meant to be one. */
  conforms(item: Item, profile: Profile): boolean;
}

/** `undefined` where the profile, as far as it is loaded, does not say. */
type Verdict = boolean | undefined;

const allOf = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(false) ? false : verdicts.includes(true) || undefined;
const anyOf = (verdicts: readonly Verdict[]): Verdict =>
  verdicts.includes(true) || (verdicts.includes(undefined) ? undefined : false);

export function targetOf({ value }: Item, matcher: Matcher): JsonObject | undefined {
  const reference = asObject(value)?.reference;
  const address = asString(asObject(reference)?.reference ?? reference);
  return address === undefined ? undefined : matcher.resolve(address);
}

/** The URL that the extensions of a slice have. */
export function extensionUrlOf({ types, children }: ElementRule): string | undefined {
  if (types?.[0]?.code !== "Extension") return undefined;
  return types[0].profiles?.[0] ?? asString(children?.find(({ name }) => name === "url")?.preset?.value);
}

function atEnd(kind: string, rule: ElementRule, item: Item, matcher: Matcher): Verdict {
  const { profiles } = matcher;
  if (kind === "type" || kind === "profile") {
    const type = profiles.typeIn(rule, item.typeName);
    if (!type) return rule.types && false;
    if (kind === "type") return true;
    // Guides also discriminate a reference by profile without saying resolve().
    if (type.targets) return matchesAt({ type: kind, path: "" }, ["resolve()"], rule, item, matcher);
    const verdictOn = (url: string): Verdict => {
      const profile = profiles.find(url);
      return profile && matcher.conforms(item, profile);
    };
    return type.profiles ? anyOf(type.profiles.map(verdictOn)) : true;
  }
  const concepts = rule.binding?.strength === "required" ? profiles.concepts(rule.binding.valueSet) : undefined;
  return concepts ? isAmong(item.value, concepts) : bearsMarks(rule, item, matcher);
}

function matchesAt(
  discriminator: Discriminator,
  steps: readonly string[],
  rule: ElementRule,
  item: Item,
  matcher: Matcher,
): Verdict {
  const { profiles } = matcher;
  const { type: kind } = discriminator;
  const [step, ...rest] = steps;
  if (rule.preset && (kind === "value" || kind === "pattern")) return meetsPreset(item.value, rule.preset);
  if (step === undefined) return atEnd(kind, rule, item, matcher);
  if (step === "resolve()") {
    const target = targetOf(item, matcher);
    const verdictOn = (url: string): Verdict => {
      const [type, profile] = [profiles.typeAt(url), profiles.find(url)];
      if (!type || !target) return undefined;
      const resolved = { name: type, ...profile?.root, types: [{ code: type, profiles: profile && [url] }] };
      const found = rootItem(target);
      return profiles.model.isKindOf(found.typeName, type) && matchesAt(discriminator, rest, resolved, found, matcher);
    };
    return anyOf(profiles.typeIn(rule, item.typeName)?.targets?.map(verdictOn) ?? [undefined]);
  }
  const [, call, argument] = /^(\w+)\(['"]?(.*?)['"]?\)$/.exec(step) ?? [];
  if (call === "ofType" || call === "as")
    return item.typeName === argument && matchesAt(discriminator, rest, rule, item, matcher);

  const name = call ?? step;
  const items = itemsOf(profiles.model, item, name).filter(({ inner }) => !call || inner?.url === argument);
  const rules = profiles
    .withTypeRule(rule, item.typeName)
    .flatMap(({ children = [] }) => children.filter((child) => child.name === name))
    .flatMap((child) => {
      const slices = child.slices ?? [];
      return call
        ? slices.filter((slice) => extensionUrlOf(slice) === argument)
        : [child, ...slices.filter(({ min }) => min)];
    });
  return allOf(
    rules.map((child) => {
      if (kind === "exists" && rest.length === 0)
        return child.max === 0 ? items.length === 0 : child.min ? items.length > 0 : undefined;
      // An absent value is tried too, to tell a rule that it fails from one that says nothing.
      const tried = items.length > 0 ? items : [absentItem(matcher, item, child)];
      const verdict = anyOf(tried.map((one) => matchesAt(discriminator, rest, child, one, matcher)));
      return verdict && items.length > 0;
    }),
  );
}

function absentItem({ profiles: { model } }: Matcher, owner: Item, { name, types }: ElementRule): Item {
  const typeName = types?.[0]?.code ?? model.element(owner.typeName, name)?.types[0]?.code ?? "";
  return { ...owner, value: undefined, inner: undefined, typeName };
}

const stepsOf = (path: string): string[] =>
  (path.match(/\w+\([^)]*\)|[$\w]+/g) ?? []).filter((step) => step !== "$this");

export function isInSlice(sliced: ElementRule, slice: ElementRule, item: Item, matcher: Matcher): Verdict {
  const { types, sliceName = "" } = slice;
  if (types && !matcher.profiles.typeIn(slice, item.typeName)) return false;
  const url = extensionUrlOf(slice);
  if (url !== undefined && item.inner?.url !== url) return false;
  const verdicts = (sliced.discriminators ?? []).map((one) => matchesAt(one, stepsOf(one.path), slice, item, matcher));
  const isByTypeAlone = url !== undefined || sliceName.toLowerCase() === `${slice.name}${item.typeName}`.toLowerCase();
  return allOf([...verdicts, isByTypeAlone || undefined]);
}

/** Whether an item has the preset values and listed codes that a rule requires. `undefined` where it requires none. */
function bearsMarks(rule: ElementRule, item: Item, matcher: Matcher): Verdict {
  const { profiles } = matcher;
  if (rule.preset) return meetsPreset(item.value, rule.preset);
  const concepts = rule.binding?.strength === "required" ? profiles.concepts(rule.binding.valueSet) : undefined;
  if (concepts) return isAmong(item.value, concepts);
  const required = (rule.children ?? []).flatMap((child) => [
    ...(child.min || profiles.model.element(item.typeName, child.name)?.required ? [child] : []),
    ...(child.slices ?? []).filter(({ min }) => min),
  ]);
  return allOf(
    required.map((child) => {
      const items = itemsOf(profiles.model, item, child.name);
      return anyOf(
        (items.length > 0 ? items : [absentItem(matcher, item, child)]).map((one) => bearsMarks(child, one, matcher)),
      );
    }),
  );
}

/** The only one of its type, or the one that it claims or whose marks it bears. Otherwise none is guessed. */
export function meantProfile(resource: JsonObject, urls: readonly string[], matcher: Matcher): Profile | undefined {
  const { profiles } = matcher;
  const ofItsType = [...new Set(urls)].filter((url) => profiles.typeAt(url) === resource.resourceType);
  const candidates = ofItsType
    .filter((url) => !baseTypeAt(profiles.model, url))
    .flatMap((url) => profiles.find(url) ?? []);
  if (ofItsType.length === 1) return candidates[0];
  const claims = claimsOf(resource).map(withoutVersion);
  return (
    candidates.find(({ url }) => claims.includes(url)) ??
    candidates.find(({ root }) => bearsMarks(root, rootItem(resource), matcher))
  );
}

/** The profiles of the resource that an item of a slice points to, or holds as a Bundle's entry does. */
export function resourceUrlsOf({ types, children }: ElementRule): readonly string[] {
  const held = children?.find(({ name }) => name === "resource")?.types ?? [];
  return [...(types ?? []), ...held].flatMap(({ targets, profiles }) => targets ?? profiles ?? []);
}

/** The slice whose profile an item's resource is meant to follow, whether or not it does. */
export function meantSlice(
  sliced: ElementRule,
  item: Item,
  matcher: Matcher,
): { slice: ElementRule; resource: JsonObject; profile: Profile } | undefined {
  const { slices = [], discriminators } = sliced;
  if (!discriminators?.some(({ type }) => type === "profile")) return undefined;
  const resource = asObject(item.inner?.resource) ?? (item.inner?.resourceType ? item.inner : targetOf(item, matcher));
  const profile = resource && meantProfile(resource, slices.flatMap(resourceUrlsOf), matcher);
  const slice = profile && slices.find((candidate) => resourceUrlsOf(candidate).includes(profile.url));
  return slice && { slice, resource, profile };
}
