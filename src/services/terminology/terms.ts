/** The values that a search takes and gives. */

import type { JsonObject } from "../../core/json/json-value";
import type { Domain } from "../../core/model/clinical-kind";
import type { Concept } from "../../core/model/definitions";

export type { Domain };

export const DOMAIN_LABELS: Readonly<Record<Domain, string>> = {
  problem: "Problems and reactions",
  allergy: "Allergens",
  procedure: "Procedures",
  medicine: "Medicines",
  vaccine: "Vaccines",
  test: "Laboratory tests",
  observation: "Other observations",
  result: "Results in words",
  bodySite: "Body sites",
  specimen: "Specimens",
  device: "Devices",
  document: "Document types",
  section: "Section types",
  unit: "Units",
  other: "Fields bound to this value set",
};

export interface ListedTerm extends Concept {
  readonly synonyms?: readonly string[];
}

/** A site's own codes. */
export interface CodeList {
  readonly name: string;
  readonly domain: Domain;
  /** A search that names this value set uses the list too, whatever its domain. */
  readonly valueSet?: string;
  readonly terms: readonly ListedTerm[];
}

/** Plain JSON. */
export interface TerminologySetup {
  readonly lists?: readonly CodeList[];
  /** The base address of a FHIR terminology server. What is typed into a coded field is sent there. */
  readonly serverUrl?: string;
}

export interface Term extends Concept {
  /** The query is this term's name, synonym or unambiguous abbreviation. True for one term at most, the first. */
  readonly isExact: boolean;
  /** Present where `display` is everyday wording and not the code system's: then its own name, or null if unknown. */
  readonly officialName?: string | null;
  /** What tells it from a term of the same name, such as a test's units. */
  readonly detail?: string;
}

export interface SearchOptions {
  readonly domain: Domain;
  /** What a server is asked to expand, in place of the domain's usual value set. */
  readonly valueSet?: string;
  /** Leaves the server out, for an answer at once. */
  readonly isOffline?: boolean;
  readonly signal?: AbortSignal;
}

export interface SearchResult {
  /** The best first. */
  readonly terms: readonly Term[];
  /** Says which source could not be searched. */
  readonly notice?: string;
}

/** Validators refuse a `display` that the code system does not know, so everyday wording stays out of it. */
export function codingOf({ system, code, display, officialName = display }: Term): JsonObject {
  return { system, code, ...(officialName !== null && { display: officialName }) };
}

export function conceptOf(term: Term): JsonObject {
  return { coding: [codingOf(term)], text: term.display };
}
