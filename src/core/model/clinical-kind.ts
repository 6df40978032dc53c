/**
 * What the composer knows of a kind of entry beyond HL7's definition of it. Each kind says this in its `kind.ts`, as
 * plain data. An element that a version lacks is passed over, so one list serves all versions.
 */
import type { FhirVersion } from "./definitions";

/** What a search for a term is about. */
export type Domain =
  | "problem"
  | "allergy"
  | "procedure"
  | "medicine"
  | "vaccine"
  | "test"
  | "observation"
  | "result"
  | "bodySite"
  | "specimen"
  | "device"
  | "document"
  | "section"
  | "unit"
  | "other";

/** Plain codes by element. */
export type StartingCodes = Readonly<Record<string, string | boolean>>;

/** A list that a record system is asked for. */
export interface ChartList {
  readonly name: string;
  readonly types: readonly string[];
  readonly category?: string;
  readonly sort?: string;
}

export interface ClinicalKind {
  readonly resourceType: string;
  /** The versions that have another name for it. */
  readonly resourceTypeIn?: Readonly<Partial<Record<FhirVersion, string>>>;
  /** What a new entry starts with. */
  readonly startingCodes?: StartingCodes;
  /** What some versions add to that, or have in its place. */
  readonly startingCodesIn?: Readonly<Partial<Record<FhirVersion, StartingCodes>>>;
  /** The LOINC codes of the sections that usually hold it. */
  readonly sectionCodes?: readonly string[];
  /** Whether the menu of every section offers it. */
  readonly isCommon?: boolean;
  /** What the empty quick-entry line of such a section suggests. */
  readonly placeholder?: string;

  /** The only keys that may name it, best first, so that a category or a device never stands in. */
  readonly namedBy?: readonly string[];
  /** The statuses that go without saying, such as "completed" for a record of an event. */
  readonly impliedStatuses?: readonly string[];
  /** Whether it is given, where other things are done or performed. */
  readonly isGiven?: boolean;

  /** By type or path: the elements that a form shows before they are filled. Those after a bar are offered as buttons. */
  readonly layouts?: Readonly<Record<string, string>>;
  /** By path, where the datatype's usual width will not do. */
  readonly fieldSizes?: Readonly<Record<string, "small" | "wide" | "full">>;
  /** By path: where the terms of a coded element are sought. */
  readonly searchDomains?: Readonly<Record<string, Domain>>;
  /** What "From the chart" offers of it. */
  readonly chartLists?: readonly ChartList[];
}

export const resourceTypeIn = (kind: ClinicalKind, version: FhirVersion): string =>
  kind.resourceTypeIn?.[version] ?? kind.resourceType;
