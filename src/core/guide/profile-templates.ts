/** A Composition profile as a template. */
import { withKeys } from "../json/json-path";
import { asObject, asString, type JsonObject } from "../json/json-value";
import { loadModel } from "../model/model";
import type { ElementRule, Profile, ProfilePackage } from "../profiles/definitions";
import { rootItem } from "../profiles/items";
import { sliceLabel } from "../profiles/labels";
import { packagesFor } from "../profiles/library";
import { startOf, withPresets } from "../profiles/presets";
import { allRules, claimTo, ProfileSet } from "../profiles/profile-set";
import { type Matcher, resourceUrlsOf } from "../profiles/slicing";
import { type SectionTemplate, TEMPLATES, type Template } from "../templates/templates";

const unlinked = (profiles: ProfileSet): Matcher => ({ profiles, resolve: () => undefined, conforms: () => false });

export function sectionTemplateOf(slice: ElementRule, profiles: ProfileSet): SectionTemplate {
  const initial: JsonObject = asObject(startOf(slice, "Composition.section", unlinked(profiles))) ?? {};
  const title = asString(initial.title) ?? sliceLabel(profiles, "Composition", slice);
  return { title, code: asObject(initial.code), initial, sections: sectionsOf(slice, profiles) };
}

/** Those that are required or must be supported. Where none is marked so, all. The rest can be added later. */
function sectionsOf({ children = [] }: ElementRule, profiles: ProfileSet): SectionTemplate[] {
  const slices = children.find(({ name }) => name === "section")?.slices?.filter(({ max }) => max !== 0) ?? [];
  const expected = slices.filter(({ min, mustSupport }) => min || mustSupport);
  return (expected.length > 0 ? expected : slices).map((slice) => sectionTemplateOf(slice, profiles));
}

function templateOf(profile: Profile, profiles: ProfileSet): Template {
  const { title, root, url } = profile;
  const initial = withPresets({ item: rootItem({}, "Composition"), rules: [root] }, unlinked(profiles));
  const [bundle, another] = profiles.packages
    .flatMap((source) => source.profiles)
    .filter(
      (other) => other.type === "Bundle" && allRules(other.root).some((rule) => resourceUrlsOf(rule).includes(url)),
    );
  const sections = sectionsOf(root, profiles);
  return {
    title,
    type: withKeys(asObject(initial.type), initial.type ? {} : { text: title }),
    sections: sections.length > 0 ? sections : [{ title: "Note" }],
    profile: {
      version: profiles.model.version,
      isEssential: true,
      composition: claimTo(profile),
      bundle: bundle && !another ? claimTo(bundle) : undefined,
      // A half-preset identifier or set of labels must not displace the ones that every new document has.
      initial: withKeys(initial, { identifier: undefined, meta: undefined, subject: undefined }),
    },
  };
}

/** One for each Composition profile in the packages, each under a title of its own. */
export async function profileTemplates(own: readonly ProfilePackage[]): Promise<Template[]> {
  const templates: Template[] = [];
  for (const { profiles, fhirVersion } of own) {
    const compositions = profiles.filter(({ type }) => type === "Composition");
    if (compositions.length === 0) continue;
    const needed = await packagesFor(compositions.map(claimTo), fhirVersion, own);
    const set = new ProfileSet(await loadModel(fhirVersion), needed);
    for (const profile of compositions) {
      const template = templateOf(profile, set);
      const isTaken = [...TEMPLATES, ...templates].some(({ title }) => title === template.title);
      templates.push(isTaken ? { ...template, title: `${template.title} (${claimTo(profile)})` } : template);
    }
  }
  return templates;
}
