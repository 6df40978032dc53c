/** What the profiles of a document mean for editing it. This file, and all behind it, loads only once one is claimed. */

import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { updateEntry } from "../document/entry-edits";
import { compositionOf, findEntry, targetsOf } from "../document/links";
import { withKeys } from "../json/json-path";
import { isSameValue, type JsonObject } from "../json/json-value";
import { startingCodes } from "../kinds/starting-codes";
import { inElement } from "../model/element-values";
import type { Model } from "../model/model";
import type { Profile, ProfilePackage } from "../profiles/definitions";
import { type FormProfile, formProfile } from "../profiles/form-profile";
import { rootItem } from "../profiles/items";
import { packagesFor } from "../profiles/library";
import { withPresets } from "../profiles/presets";
import { claimTo, ProfileSet } from "../profiles/profile-set";
import { childRules, type Ruled, sliceOf } from "../profiles/rules-at";
import { resourceUrlsOf } from "../profiles/slicing";
import type { SectionTemplate } from "../templates/templates";
import { typeLabel } from "../words/labels";
import { claimedProfiles, matcherIn, profilesOf, ruledEntry, ruledSection } from "./profile-rules";
import { sectionTemplateOf } from "./profile-templates";

/** Something that a section may list. */
export interface EntryKind {
  readonly label: string;
  readonly resourceType: string;
  readonly initial: JsonObject;
}

/** A status that a new entry has only by default gives way to the one that its profile fixes. */
function withoutOverruledDefaults(model: Model, ruled: Ruled): Ruled {
  const { inner: resource = {}, typeName } = ruled.item;
  const overruled = Object.entries(startingCodes(model.version, typeName)).flatMap(([name, code]) => {
    const preset = childRules(ruled, name).find((rule) => rule.preset)?.preset?.value;
    const isDefault = isSameValue(resource[name], inElement(model, typeName, name, code)[name]);
    return preset !== undefined && isDefault ? [[name, preset]] : [];
  });
  return overruled.length > 0 ? { ...ruled, item: rootItem(withKeys(resource, Object.fromEntries(overruled))) } : ruled;
}

export class ProfileGuide {
  constructor(readonly profiles: ProfileSet) {}

  /** Those of the Bundle and the Composition. */
  documentProfiles(document: ClinicalDocument): Profile[] {
    return [
      ...profilesOf(document, compositionOf(document), this.profiles),
      ...claimedProfiles(document.envelope, this.profiles),
    ];
  }

  /** Fills in preset values on what the edit made or changed. Records from elsewhere are left as they are. */
  afterEdit(before: ClinicalDocument, edited: ClinicalDocument): ClinicalDocument {
    if (edited.entries === before.entries || edited.model !== this.profiles.model) return edited;
    const keys = new Set<string>();
    for (const entry of edited.entries) {
      const old = findEntry(before, entry.key);
      if (old?.resource === entry.resource) continue;
      // A record that is made in a field gets its profile from the link, which is made after it.
      const known = old ? targetsOf(before, old.resource, old).map(({ key }) => key) : [];
      const linked = targetsOf(edited, entry.resource, entry).filter(({ key }) => !known.includes(key));
      for (const { key, isAuthored } of [entry, ...linked]) if (isAuthored) keys.add(key);
    }
    return [...keys].reduce((document, key) => this.#preset(document, key, !findEntry(before, key)), edited);
  }

  #preset(document: ClinicalDocument, key: string, isNew: boolean): ClinicalDocument {
    const entry = findEntry(document, key);
    if (!entry) return document;
    const ruled = ruledEntry(document, entry, this.profiles);
    const owner = isNew ? withoutOverruledDefaults(document.model, ruled) : ruled;
    const resource = withPresets(owner, matcherIn(document, entry, this.profiles));
    return resource === entry.resource ? document : updateEntry(key, () => ({ ...entry, resource }))(document);
  }

  /** For an entry's form or, given a section's key, for that section's. */
  formOf(document: ClinicalDocument, entry: Entry, sectionKey?: string): FormProfile | undefined {
    const { profiles } = this;
    const ruled = sectionKey ? ruledSection(document, sectionKey, profiles) : ruledEntry(document, entry, profiles);
    return ruled.rules.length > 0 ? formProfile(ruled, matcherIn(document, entry, profiles)) : undefined;
  }

  /** The profiled kinds first. Empty where the profile does not say. */
  entryKinds(document: ClinicalDocument, sectionKey: string): EntryKind[] {
    const { profiles } = this;
    const rules = childRules(ruledSection(document, sectionKey, profiles), "entry").reverse();
    const sliced = rules.flatMap(({ slices = [] }) => slices.filter(({ max }) => max !== 0).flatMap(resourceUrlsOf));
    const others = rules.some(({ isClosed }) => isClosed)
      ? []
      : (rules.map(resourceUrlsOf).find((urls) => urls.length > 0) ?? []);
    const urls = [...new Set([...sliced, ...others])];
    const kinds = urls.flatMap((url): EntryKind[] => {
      const [resourceType, profile] = [profiles.typeAt(url), profiles.find(url)];
      if (!resourceType || profiles.model.type(resourceType)?.abstract) return [];
      const rivals = urls.filter((other) => other !== url && profiles.find(other)?.type === resourceType);
      if (rivals.length === 0 || !profile) {
        // The plain kind is offered once, and beside several profiles as the one that follows none.
        return [{ label: typeLabel(resourceType), resourceType, initial: {} }];
      }
      return [{ label: profile.title, resourceType, initial: { meta: { profile: [claimTo(profile)] } } }];
    });
    return [...new Map(kinds.map((kind) => [kind.label, kind])).values()];
  }

  /** The profile's sections at the top level that the document has room for. */
  furtherSections(document: ClinicalDocument): SectionTemplate[] {
    const { profiles } = this;
    const matcher = matcherIn(document, compositionOf(document), profiles);
    const templates = childRules(ruledSection(document, undefined, profiles), "section").flatMap((rule) => {
      const present = document.sections.map(({ data }) =>
        sliceOf(rule, rootItem(data, "Composition.section"), matcher),
      );
      return (rule.slices ?? [])
        .filter((slice) => present.filter((other) => other === slice).length < (slice.max ?? Number.POSITIVE_INFINITY))
        .map((slice) => sectionTemplateOf(slice, profiles));
    });
    return [...new Map(templates.map((template) => [template.title, template])).values()];
  }
}

export async function loadGuide(
  claims: readonly string[],
  model: Model,
  own: readonly ProfilePackage[],
): Promise<ProfileGuide> {
  return new ProfileGuide(new ProfileSet(model, await packagesFor(claims, model.version, own)));
}
