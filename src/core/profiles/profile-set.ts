/** The profiles in force for one document. */
import type { Concept } from "../model/definitions";
import type { Model } from "../model/model";
import type { ElementRule, Profile, ProfilePackage, ProfileType } from "./definitions";

const CORE = "http://hl7.org/fhir/StructureDefinition/";

/** The type that a URL names, where it is the specification's own definition and so no profile. */
export function baseTypeAt(model: Model, url: string): string | undefined {
  const name = url.slice(CORE.length);
  return url.startsWith(CORE) && model.type(name) ? name : undefined;
}

/** How a resource names the very version that it follows. */
export const claimTo = ({ url, version }: Profile): string => (version ? `${url}|${version}` : url);

export function allRules(rule: ElementRule): ElementRule[] {
  return [rule, ...[...(rule.children ?? []), ...(rule.slices ?? [])].flatMap(allRules)];
}

export interface Claimed {
  readonly profile: Profile;
  readonly source: ProfilePackage;
  /** False for a built-in profile that is claimed without a version: the author may have meant an earlier one. */
  readonly isCertain: boolean;
}

export class ProfileSet {
  readonly #byUrl = new Map<string, Omit<Claimed, "isCertain">[]>();

  /** Of two packages with the same URL, the earlier wins. */
  constructor(
    readonly model: Model,
    readonly packages: readonly ProfilePackage[],
  ) {
    for (const source of packages) {
      for (const profile of source.profiles) {
        this.#byUrl.set(profile.url, [...(this.#byUrl.get(profile.url) ?? []), { profile, source }]);
      }
    }
  }

  find(url: string): Profile | undefined {
    return this.#byUrl.get(url)?.[0]?.profile;
  }

  /** A claim to `2.0` is one to any `2.0.x`. */
  claimed(claim: string): Claimed | undefined {
    const [url = "", version] = claim.split("|");
    const found = this.#byUrl
      .get(url)
      ?.find(({ profile }) => !version || `${profile.version}.`.startsWith(`${version}.`));
    return found && { ...found, isCertain: Boolean(version) || !found.source.isBuiltIn };
  }

  /** The type that a profile, or the specification's own definition, is of. */
  typeAt(url: string): string | undefined {
    return baseTypeAt(this.model, url) ?? this.find(url)?.type;
  }

  concepts(valueSet: string): readonly Concept[] | undefined {
    return this.packages.find(({ valueSets }) => Object.hasOwn(valueSets, valueSet))?.valueSets[valueSet];
  }

  typeIn({ types }: ElementRule, typeName: string): ProfileType | undefined {
    return (
      types?.find(({ code }) => code === typeName) ?? types?.find(({ code }) => this.model.isKindOf(typeName, code))
    );
  }

  /** The one profile that a rule gives a datatype or an extension. */
  profileIn(rule: ElementRule, typeName: string): Profile | undefined {
    const [url, other] = this.typeIn(rule, typeName)?.profiles ?? [];
    return url && !other ? this.find(url) : undefined;
  }

  /** A rule, followed by that of its type's profile. */
  withTypeRule(rule: ElementRule, typeName: string): ElementRule[] {
    const root = this.profileIn(rule, typeName)?.root;
    return root ? [rule, root] : [rule];
  }
}
