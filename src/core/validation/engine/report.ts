/**
 * What checking a part of a resource yields. It depends on that part alone, so it is kept for as long as the part is.
 * Whatever needs the part's surroundings is noted here and settled later, by `links.ts`.
 */
import type { JsonPath } from "../../json/json-path";
import type { JsonObject } from "../../json/json-value";
import type { Invariant } from "../../model/definitions";
import { type Fault, under } from "./finding";

export interface Link {
  /** To the Reference, or to the URL or narrative that holds the address. */
  readonly location: JsonPath;
  readonly address: string;
  readonly kind: "reference" | "canonical" | "url" | "hyperlink" | "image";
  /** `Type.element`. */
  readonly element: string;
  readonly label: string;
  readonly targets?: readonly string[] | undefined;
  /** Reference.type. */
  readonly statedType?: string | undefined;
}

export interface Anchor {
  readonly location: JsonPath;
  readonly id: string;
  readonly isInNarrative: boolean;
}

export interface NestedResource {
  readonly location: JsonPath;
  readonly resource: JsonObject;
  readonly isContained: boolean;
  readonly report: Report;
}

/** An invariant that follows a reference. */
export interface OpenInvariant {
  readonly location: JsonPath;
  readonly invariant: Invariant;
  readonly value: JsonObject;
  readonly typeName: string;
}

export interface Report {
  readonly faults: Fault[];
  /** Faults that take a digest to find. */
  readonly awaited: { readonly location: JsonPath; readonly faults: Promise<readonly Fault[]> }[];
  readonly links: Link[];
  readonly anchors: Anchor[];
  readonly resources: NestedResource[];
  readonly openInvariants: OpenInvariant[];
}

export function emptyReport(): Report {
  return { faults: [], awaited: [], links: [], anchors: [], resources: [], openInvariants: [] };
}

/** Adds items found at a location. A loop, since a spread overflows the stack on a long list. */
export function addAt<Located extends { readonly location: JsonPath }>(
  list: Located[],
  location: JsonPath,
  items: readonly Located[],
): void {
  for (const item of under(location, items)) list.push(item);
}

export function addReport(whole: Report, location: JsonPath, part: Report): void {
  addAt(whole.faults, location, part.faults);
  addAt(whole.awaited, location, part.awaited);
  addAt(whole.links, location, part.links);
  addAt(whole.anchors, location, part.anchors);
  addAt(whole.resources, location, part.resources);
  addAt(whole.openInvariants, location, part.openInvariants);
}
