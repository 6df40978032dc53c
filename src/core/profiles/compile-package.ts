/** Compiles the definitions of one package: at build time for those that are built in, and otherwise when loaded. */
import { asObject, asString, type JsonObject } from "../json/json-value";
import type { Concept, Rules } from "../model/definitions";
import type { Model } from "../model/model";
import { type CodeSystem, type ValueSet, ValueSets } from "../model/value-sets";
import { compileProfile, type ProfileDefinition } from "./compile-profile";
import type { Profile, ProfilePackage } from "./definitions";
import { allRules, baseTypeAt } from "./profile-set";

export interface PackageSource {
  /** Its package.json. Absent for files that came alone. */
  readonly manifest?: JsonObject;
  readonly resources: readonly JsonObject[];
}

const LONGEST_LIST = 3000;
/** The model stands in for these. A code list that it lacks is named on its own. */
const PART_OF_FHIR = /^hl7\.(fhir\.r\w+\.(core|expansions|examples)|terminology(\.r\w+)?)$/;

/** The caller states the shape that it relies on, and catches what a malformed one throws. */
function resourcesOf<Shape>({ resources }: PackageSource, type: string): Shape[] {
  return resources.filter(({ resourceType, url }) => resourceType === type && typeof url === "string") as Shape[];
}

/** The model knows the codes of HL7's own lists, so a package's lists may draw on them. */
function listsOf(source: PackageSource, rules: Rules): ValueSets {
  const concepts = (codes: readonly string[]): { code: string }[] => codes.map((code) => ({ code }));
  const valueSets = Object.entries(rules.valueSets).map(([url, bySystem]) => ({
    url,
    compose: { include: Object.entries(bySystem).map(([system, codes]) => ({ system, concept: concepts(codes) })) },
  }));
  const systems = Object.entries(rules.codeSystems).map(([url, codes]) => ({
    url,
    content: "complete",
    isFlattened: true,
    concept: concepts(codes),
  }));
  return new ValueSets(
    [...valueSets, ...resourcesOf<ValueSet>(source, "ValueSet")],
    [...systems, ...resourcesOf<CodeSystem>(source, "CodeSystem")],
  );
}

function listed(lists: ValueSets, url: string): Concept[] | undefined {
  try {
    const concepts = (lists.isFinite(url) && lists.expand(url)) || [];
    const isSound = concepts.every((concept) => Object.values(concept).every((part) => typeof part === "string"));
    return isSound && concepts.length > 0 && concepts.length <= LONGEST_LIST ? concepts : undefined;
  } catch {
    // A malformed list counts as missing, and is named as such where a profile requires it.
    return undefined;
  }
}

function urlsUsedBy({ root }: Profile): string[] {
  return allRules(root).flatMap(({ types = [], binding }) => [
    ...types.flatMap(({ profiles = [], targets = [] }) => [...profiles, ...targets]),
    ...(binding?.strength === "required" ? [binding.valueSet] : []),
  ]);
}

/** `onStep` is awaited before each profile, so that a page can draw its progress. */
export async function compilePackage(
  source: PackageSource,
  model: Model,
  onStep?: (done: number, total: number) => Promise<void>,
): Promise<ProfilePackage> {
  const { manifest } = source;
  const rules = await model.loadRules();
  const base = {
    model,
    invariantKeys: new Set(Object.values(rules.invariants).flatMap((list) => list.map(({ key }) => key))),
  };
  const guide = asString(manifest?.title)?.replace(/\s+(Implementation Guide|IG)$/i, "");
  const definitions = resourcesOf<ProfileDefinition>(source, "StructureDefinition").filter(
    ({ kind, derivation }) => kind !== "logical" && derivation !== "specialization",
  );
  const profiles: Profile[] = [];
  const unusable: { url: string; reason: string }[] = [];
  for (const [done, definition] of definitions.entries()) {
    await onStep?.(done, definitions.length);
    try {
      profiles.push(compileProfile(definition, base, guide));
    } catch (cause) {
      const isExplained = cause instanceof Error && cause.name === "Error";
      unusable.push({ url: definition.url, reason: isExplained ? cause.message : "It is malformed." });
    }
  }

  const lists = listsOf(source, rules);
  const valueSets = new Map(
    resourcesOf<ValueSet>(source, "ValueSet").flatMap(({ url }) => {
      const concepts = listed(lists, url);
      return concepts ? [[url, concepts] as const] : [];
    }),
  );
  const isAtHand = (url: string): boolean =>
    baseTypeAt(model, url) !== undefined ||
    valueSets.has(url) ||
    [rules.valueSets, rules.extensions].some((table) => Object.hasOwn(table, url)) ||
    profiles.some((profile) => profile.url === url);
  const leading = profiles.find(({ type }) => type === "Composition") ?? profiles[0];
  const name = asString(manifest?.name) ?? leading?.url ?? asString(source.resources[0]?.url) ?? "";
  const version = manifest ? asString(manifest.version) : leading?.version;
  return {
    format: 1,
    name,
    ...(version && { version }),
    title: guide ?? (manifest ? name : (leading?.title ?? name)),
    fhirVersion: model.version,
    profiles,
    valueSets: Object.fromEntries(valueSets),
    dependencies: Object.keys(asObject(manifest?.dependencies) ?? {}).filter((other) => !PART_OF_FHIR.test(other)),
    needs: [...new Set(profiles.flatMap(urlsUsedBy))].filter((url) => !isAtHand(url)),
    unusable,
  };
}
