/** Compiled profiles. They are plain JSON, kept in users' settings, so a field is only ever added. */
import type { JsonValue } from "../json/json-value";
import type { Binding, Concept, FhirVersion, Help, Invariant } from "../model/definitions";

export interface ProfileType {
  readonly code: string;
  /** Canonical URLs without a version, as is every URL here. A value must meet one of them. */
  readonly profiles?: readonly string[];
  /** The same, for what a reference points to. */
  readonly targets?: readonly string[];
}

export interface Discriminator {
  readonly type: string;
  readonly path: string;
}

/** What a profile says of an element beyond the base model. An element of which it says nothing has no rule. */
export interface ElementRule {
  /** Without `[x]`. */
  readonly name: string;
  readonly min?: number;
  readonly max?: number;
  readonly mustSupport?: true;
  readonly types?: readonly ProfileType[];
  /** A pattern, or with `isExact` a fixed value. */
  readonly preset?: { readonly key: string; readonly value: JsonValue; readonly isExact?: true };
  readonly maxLength?: number;
  readonly binding?: Binding;
  readonly invariants?: readonly (Invariant & { readonly isWarning?: true })[];
  readonly children?: readonly ElementRule[];
  readonly discriminators?: readonly Discriminator[];
  readonly isClosed?: true;
  readonly isOrdered?: true;
  readonly slices?: readonly ElementRule[];
  /** These two are a slice's. */
  readonly sliceName?: string;
  readonly short?: string;
}

export interface Profile {
  readonly url: string;
  readonly version?: string;
  readonly title: string;
  /** What messages call the source of its rules: its package's title, or else its own. */
  readonly guide: string;
  readonly type: string;
  /** An extension's. */
  readonly help?: Help;
  readonly root: ElementRule;
}

export interface ProfilePackage {
  readonly format: 1;
  /** The package's name or, for files that came alone, the first one's URL. */
  readonly name: string;
  readonly version?: string;
  readonly title: string;
  readonly fhirVersion: FhirVersion;
  readonly isBuiltIn?: true;
  readonly profiles: readonly Profile[];
  /** Those that can be listed in full. */
  readonly valueSets: Readonly<Record<string, readonly Concept[]>>;
  /** The names of the packages that it builds on, besides FHIR itself. */
  readonly dependencies: readonly string[];
  /** The profiles, extensions and required value sets that it uses and that neither it nor the model has. */
  readonly needs: readonly string[];
  /** Its definitions that could not be compiled, each with a sentence that says why. */
  readonly unusable: readonly { readonly url: string; readonly reason: string }[];
}

/** What is known of a package before it is loaded. */
export interface PackageOffer {
  readonly name: string;
  readonly fhirVersion: FhirVersion;
  readonly urls: readonly string[];
  readonly load: () => Promise<{ readonly default: ProfilePackage }>;
}
