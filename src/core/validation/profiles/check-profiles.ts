/** Checks each resource by the profiles that it claims, and by those that they in turn ask of others. */

import { ReferenceIndex } from "../../document/references";
import type { JsonPath } from "../../json/json-path";
import { asList, asObject, asString, type JsonObject, objectsIn } from "../../json/json-value";
import { claimsOf, withoutVersion } from "../../profiles/claims";
import type { Profile } from "../../profiles/definitions";
import { type Item, rootItem } from "../../profiles/items";
import { baseTypeAt, type ProfileSet } from "../../profiles/profile-set";
import { typeLabel } from "../../words/labels";
import { wordsFor } from "../../words/lists-and-plurals";
import type { Engine } from "../engine/engine";
import { error, type Fault, under } from "../engine/finding";
import { checkItem, type Outcome, type Walk } from "./check-rules";

interface Home {
  readonly location: JsonPath;
  readonly resolve: (reference: string) => JsonObject | undefined;
}

/** An outcome that followed no reference holds for as long as its resource does. One that did, while they lead as before. */
interface Remembered extends Outcome {
  readonly followed: Map<string, JsonObject | undefined>;
  /** It asked whether another resource conforms, whose own references may have changed. */
  isFleeting: boolean;
}

const outcomes = new WeakMap<ProfileSet, WeakMap<JsonObject, Map<Profile, Remembered>>>();

function addHomes(
  resource: JsonObject,
  location: JsonPath,
  outer: Home["resolve"],
  homes: Map<JsonObject, Home>,
): void {
  const resolve: Home["resolve"] = (reference) =>
    objectsIn(resource.contained).find(({ id }) => reference === `#${asString(id)}`) ?? outer(reference);
  homes.set(resource, { location, resolve });
  for (const [index, item] of asList(resource.contained).entries()) {
    const contained = asObject(item);
    if (contained) homes.set(contained, { location: [...location, "contained", index], resolve });
  }
  if (resource.resourceType !== "Bundle") return;
  const entries = asList(resource.entry).map((entry) => ({
    fullUrl: asString(asObject(entry)?.fullUrl),
    resource: asObject(asObject(entry)?.resource),
  }));
  const index = new ReferenceIndex(entries);
  for (const [position, { fullUrl, resource: held }] of entries.entries()) {
    const inBundle: Home["resolve"] = (reference) =>
      entries[index.resolve(reference, fullUrl)?.position ?? -1]?.resource;
    if (held) addHomes(held, [...location, "entry", position, "resource"], inBundle, homes);
  }
}

class Run {
  readonly homes = new Map<JsonObject, Home>();
  readonly #current = new Set<Remembered>();
  readonly #outcomes: WeakMap<JsonObject, Map<Profile, Remembered>>;

  constructor(
    root: JsonObject,
    private readonly profiles: ProfileSet,
    private readonly engine: Engine,
  ) {
    addHomes(root, [], () => undefined, this.homes);
    this.#outcomes = outcomes.get(profiles) ?? new WeakMap();
    outcomes.set(profiles, this.#outcomes);
  }

  outcome(resource: JsonObject, profile: Profile): Remembered {
    const byProfile = this.#outcomes.get(resource) ?? new Map<Profile, Remembered>();
    this.#outcomes.set(resource, byProfile);
    const resolve = this.homes.get(resource)?.resolve ?? (() => undefined);
    const old = byProfile.get(profile);
    if (
      old &&
      (this.#current.has(old) ||
        (!old.isFleeting && [...old.followed].every(([address, target]) => resolve(address) === target)))
    ) {
      return old;
    }
    // It is stored before it is filled, so that resources which refer to each other end the descent.
    const fresh: Remembered = { faults: [], demands: [], missing: new Set(), followed: new Map(), isFleeting: false };
    byProfile.set(profile, fresh);
    this.#current.add(fresh);
    const walk: Walk = {
      ...fresh,
      engine: this.engine,
      profiles: this.profiles,
      resource,
      guide: profile.guide,
      resolve(address) {
        fresh.followed.set(address, resolve(address));
        return fresh.followed.get(address);
      },
      conforms: (item, other) => this.#conforms(item, other, walk, fresh),
    };
    checkItem(profile.root, rootItem(resource), typeLabel(profile.type), walk);
    return fresh;
  }

  #conforms(item: Item, profile: Profile, walk: Walk, asker: Remembered): boolean {
    if (!this.engine.model.isKindOf(item.typeName, profile.type)) return false;
    let faults: Fault[] = [];
    if (item.inner && this.homes.has(item.inner)) {
      const other = this.outcome(item.inner, profile);
      asker.isFleeting ||= other.followed.size > 0 || other.isFleeting;
      faults = other.faults;
    } else checkItem(profile.root, item, "", { ...walk, faults, demands: [], missing: new Set() });
    return !faults.some(({ severity }) => severity === "error");
  }
}

const information = (rule: string, message: string): Fault => ({ ...error(rule, message), severity: "information" });

function unknownClaims(claims: readonly string[], profiles: ProfileSet): Fault[] {
  const unusable = profiles.packages.flatMap((source) => source.unusable);
  const named = claims.map((claim) => {
    const url = withoutVersion(claim);
    const version = profiles.find(url)?.version;
    const reason = unusable.find((other) => other.url === url)?.reason ?? (version && `Version ${version} is here.`);
    return reason ? `${claim} (${reason.replace(/\.$/, "")})` : claim;
  });
  if (named.length === 0) return [];
  const which = wordsFor(named.length, "a profile that is", "profiles that are");
  return [
    information("profile-unknown", `The document claims ${which} not loaded, and so not checked: ${named.join(", ")}.`),
  ];
}

/** A resource that is held to a profile for several reasons answers to the strictest. */
const STANDINGS = ["binding", "uncertain", "wished"] as const;
type Standing = (typeof STANDINGS)[number];

function softened(fault: Fault, standing: Standing): Fault {
  if (standing === "binding") return fault;
  const more =
    standing === "wished" ? " The document is valid without this, but a receiver may not import the entry." : "";
  return { ...fault, severity: "warning", message: fault.message + more };
}

export function profileFaults(root: JsonObject, profiles: ProfileSet, engine: Engine): Fault[] {
  const run = new Run(root, profiles, engine);
  const queues: Record<Standing, [JsonObject, Profile][]> = { binding: [], uncertain: [], wished: [] };
  const faults: Fault[] = [];
  const unknown = new Set<string>();
  for (const [resource, { location }] of run.homes) {
    for (const claim of claimsOf(resource)) {
      const { profile, isCertain } = profiles.claimed(claim) ?? {};
      const standing = isCertain ? "binding" : "uncertain";
      if (!profile) {
        if (!baseTypeAt(engine.model, withoutVersion(claim))) unknown.add(claim);
      } else if (engine.model.isKindOf(rootItem(resource).typeName, profile.type))
        queues[standing].push([resource, profile]);
      else {
        const message = `This record claims to follow ${profile.title}, which is for another kind of record.`;
        faults.push(softened(error("profile-type", message, [...location, "meta", "profile"]), standing));
      }
    }
  }

  const reported = new Set<Outcome>();
  const missing = new Set<string>();
  const doubted = new Set<string>();
  for (const standing of STANDINGS) {
    for (const [resource, profile] of queues[standing]) {
      const outcome = run.outcome(resource, profile);
      if (reported.has(outcome)) continue;
      reported.add(outcome);
      const location = run.homes.get(resource)?.location ?? [];
      for (const fault of under(location, outcome.faults)) faults.push(softened(fault, standing));
      if (standing === "uncertain" && outcome.faults.length > 0)
        doubted.add(`${profile.guide} ${profile.version ?? ""}`.trim());
      for (const name of outcome.missing) missing.add(name);
      for (const demand of outcome.demands)
        queues[demand.isWish ? "wished" : standing].push([demand.resource, demand.profile]);
    }
  }
  const unchecked = `Some of the profile's rules were not checked, for want of a definition or a full code list: ${[...missing].join(", ")}.`;
  return [
    ...faults,
    ...unknownClaims([...unknown], profiles),
    ...[...doubted].map((guide) =>
      information(
        "profile-version",
        `The document does not say which version of its profile it follows. It was checked by ${guide}, and what differs is only a warning.`,
      ),
    ),
    ...(missing.size > 0 ? [information("profile-unchecked", unchecked)] : []),
  ];
}
