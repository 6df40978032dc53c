/** The shapes of the compiled model files. `scripts/model` writes them and `Model` reads them. */

export const FHIR_VERSIONS = ["STU3", "R4", "R4B", "R5"] as const;
export type FhirVersion = (typeof FHIR_VERSIONS)[number];

export interface ElementType {
  /** A datatype's name, or the path of a backbone element such as `Observation.component`. */
  readonly code: string;
  /** The resource types that a reference may point to. Absent where any will do. */
  readonly targets?: readonly string[];
  /** A constraint on the datatype, such as `SimpleQuantity`. */
  readonly profile?: string;
}

export interface Binding {
  readonly strength: "required" | "extensible" | "preferred" | "example";
  /** The value set's canonical URL, without a version. */
  readonly valueSet: string;
}

export interface ElementDefinition {
  /** Without `[x]`. */
  readonly name: string;
  readonly types: readonly ElementType[];
  readonly required?: true;
  readonly repeats?: true;
  readonly choice?: true;
  readonly modifier?: true;
  readonly xmlAttribute?: true;
  readonly binding?: Binding;
}

export interface TypeDefinition {
  readonly kind: "primitive" | "datatype" | "backbone" | "resource";
  readonly base?: string;
  readonly abstract?: true;
  /** The regular expression that a primitive's text must match. */
  readonly pattern?: string;
  /** In the order of the specification, inherited ones included. */
  readonly elements: readonly ElementDefinition[];
}

/** Every type of one version, by name. Backbone elements are types named by their path. */
export type Structures = Readonly<Record<string, TypeDefinition>>;

export interface Concept {
  readonly system: string;
  readonly code: string;
  readonly display: string;
}

export interface Help {
  readonly short: string;
  readonly definition: string;
}

/** What only an open form needs, for one resource type or for all datatypes together. */
export interface Details {
  /** By `Type.element`, such as `Observation.component.value`. */
  readonly help: Readonly<Record<string, Help>>;
  /** By canonical URL. Absent where the codes cannot be listed or shipped. */
  readonly valueSets: Readonly<Record<string, readonly Concept[]>>;
}

export interface ExtensionDefinition {
  readonly url: string;
  readonly name: string;
  readonly help: Help;
  /** The types and element paths on which it may stand. */
  readonly contexts: readonly string[];
  readonly repeats?: true;
  readonly modifier?: true;
  /** Its `value[x]`. Absent for an extension made of other extensions. */
  readonly value?: ElementDefinition;
}

export interface ExtensionDetails {
  readonly extensions: readonly ExtensionDefinition[];
  readonly valueSets: Details["valueSets"];
}

export interface Invariant {
  readonly key: string;
  readonly human: string;
  /** FHIRPath. */
  readonly expression: string;
}

/** What one of HL7's extensions, or a part of one, may hold. */
export interface ExtensionShape {
  /** The types of its value. Empty for an extension made of parts. */
  readonly types: readonly string[];
  /** The value set of a required binding. */
  readonly valueSet?: string;
  readonly required?: true;
  readonly repeats?: true;
  /** By the part's `url`. */
  readonly parts?: Readonly<Record<string, ExtensionShape>>;
}

export interface ExtensionRule extends ExtensionShape {
  readonly contexts: readonly string[];
  /** FHIRPath that must hold of the element on which it stands. */
  readonly conditions?: readonly string[];
  readonly modifier?: true;
}

/** What only the checks need. */
export interface Rules {
  /** Those of severity error, by the type, the `Type.element` or the datatype profile that declares them. */
  readonly invariants: Readonly<Record<string, readonly Invariant[]>>;
  /** Codes by system, for each value set that has a required binding and can be listed in full. */
  readonly valueSets: Readonly<Record<string, Readonly<Record<string, readonly string[]>>>>;
  /** All codes of HL7's own complete code systems, by URL. */
  readonly codeSystems: Readonly<Record<string, readonly string[]>>;
  readonly extensions: Readonly<Record<string, ExtensionRule>>;
  /** The first parts of language tags, from IANA's registry. */
  readonly languages: readonly string[];
}

export type Loader<Content> = () => Promise<{ readonly default: Content }>;

export interface CompiledVersion {
  readonly structures: Structures;
  /** By resource type, and under `datatypes` for the rest. */
  readonly details: Readonly<Record<string, Loader<Details>>>;
  readonly extensions: Loader<ExtensionDetails>;
  readonly rules: Loader<Rules>;
}
