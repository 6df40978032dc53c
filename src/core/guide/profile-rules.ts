/** Which profiles' rules apply to each entry and section of a document. */

import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { compositionOf, resolveEntry, targetsOf } from "../document/links";
import { referencesIn } from "../document/references";
import { allSections, findSection } from "../document/section-tree";
import type { JsonObject } from "../json/json-value";
import { claimsOf } from "../profiles/claims";
import type { Profile } from "../profiles/definitions";
import { rootItem } from "../profiles/items";
import type { ProfileSet } from "../profiles/profile-set";
import { childRules, type Ruled, ruledAt, ruledItem } from "../profiles/rules-at";
import { type Matcher, meantProfile, meantSlice, resourceUrlsOf } from "../profiles/slicing";

/** A patient is referred to by every entry, and the first few say all there is to say. */
const MOST_REFERRERS = 3;

export function matcherIn(document: ClinicalDocument, from: Entry, profiles: ProfileSet): Matcher {
  return { profiles, resolve: (reference) => resolveEntry(document, reference, from)?.resource, conforms: () => false };
}

export function claimedProfiles(resource: JsonObject | undefined, profiles: ProfileSet): Profile[] {
  const claimed = claimsOf(resource).flatMap((claim) => profiles.claimed(claim)?.profile ?? []);
  return claimed.filter(({ type }) => type === resource?.resourceType);
}

const ruledBy = (resource: JsonObject, all: readonly Profile[]): Ruled => ({
  item: rootItem(resource),
  rules: [...new Set(all)].map(({ root }) => root),
});

function askedByBundle(document: ClinicalDocument, entry: Entry, profiles: ProfileSet): Profile[] {
  const bundle = ruledBy({}, claimedProfiles(document.envelope, profiles));
  const item = rootItem({ resource: entry.resource }, "Bundle.entry");
  const matcher = matcherIn(document, entry, profiles);
  return childRules(bundle, "entry").flatMap((rule) => {
    const urls = (rule.slices ?? []).flatMap(resourceUrlsOf);
    return meantSlice(rule, item, matcher)?.profile ?? meantProfile(entry.resource, urls, matcher) ?? [];
  });
}

/** What the references of `holder`, which is the resource of `from` or one of its sections, ask of an entry. */
function askedBy(
  holder: Ruled,
  from: Entry,
  entry: Entry,
  document: ClinicalDocument,
  profiles: ProfileSet,
): Profile[] {
  const matcher = matcherIn(document, from, profiles);
  return referencesIn(holder.item.inner ?? {})
    .filter(({ reference }) => resolveEntry(document, reference, from)?.key === entry.key)
    .flatMap(({ path }) => ruledAt(holder, path.slice(0, -1), matcher).rules)
    .flatMap((rule) => meantProfile(entry.resource, resourceUrlsOf(rule), matcher) ?? []);
}

/** `depth` is how many more references may be followed backwards. */
export function profilesOf(document: ClinicalDocument, entry: Entry, profiles: ProfileSet, depth = 2): Profile[] {
  const found = [...claimedProfiles(entry.resource, profiles), ...askedByBundle(document, entry, profiles)];
  if (entry.key === document.compositionKey) return [...new Set(found)];
  const composition = compositionOf(document);
  const leadsHere = (holder: JsonObject, from: Entry): boolean =>
    targetsOf(document, holder, from).some(({ key }) => key === entry.key);
  for (const { section } of allSections(document.sections)) {
    if (!leadsHere(section.data, composition)) continue;
    found.push(...askedBy(ruledSection(document, section.key, profiles), composition, entry, document, profiles));
  }
  const referrers =
    depth === 0 ? [] : document.entries.filter((other) => other !== entry && leadsHere(other.resource, other));
  for (const other of referrers.slice(0, MOST_REFERRERS)) {
    const holder = ruledBy(other.resource, profilesOf(document, other, profiles, depth - 1));
    found.push(...askedBy(holder, other, entry, document, profiles));
  }
  return [...new Set(found)];
}

export function ruledEntry(document: ClinicalDocument, entry: Entry, profiles: ProfileSet): Ruled {
  return ruledBy(entry.resource, profilesOf(document, entry, profiles));
}

/** Without a key, the Composition itself, which holds the sections at the top. */
export function ruledSection(document: ClinicalDocument, key: string | undefined, profiles: ProfileSet): Ruled {
  const composition = compositionOf(document);
  const inTree = key === undefined ? undefined : findSection(document.sections, key);
  if (!inTree) return ruledEntry(document, composition, profiles);
  const parent = ruledSection(document, inTree.parent?.section.key, profiles);
  const item = rootItem(inTree.section.data, "Composition.section");
  return ruledItem(parent, "section", item, matcherIn(document, composition, profiles));
}
