/**
 * The language of the conversion tables. Each table lies between two neighbouring versions and is read both ways:
 * `up` from the older to the newer, and `down` back. It lists only what the two models cannot work out alone.
 */
import type { JsonObject, JsonValue } from "../../json/json-value";
import type { Side } from "../values/side";

export type Direction = "up" | "down";

/** A code or a yes or no. `null` is no value. A code names its system where no required binding does. */
export type Constant = string | boolean | null | { readonly system: string; readonly code: string };

/** Constants by path. It is tested on the side that is read, and written on the other. */
export type Pattern = Readonly<Record<string, Constant>>;

export interface End {
  /** An element's name, or a key such as `doseQuantity` for one of its types. A second step may follow a dot. */
  readonly path: string;
  /** What the object of the first step holds besides. */
  readonly where?: Pattern;
  /** Objects of the first step that this end does not read. */
  readonly unless?: Pattern;
  /** Values gather in one object of the first step, as long as it has room. Otherwise each gets its own. */
  readonly isShared?: true;
}

export interface Surroundings {
  /** The elements of the mapping, on the side that is read. */
  readonly owner: JsonObject;
  readonly from: Side;
  readonly to: Side;
}

export interface Link {
  readonly older: End;
  readonly newer: End;
  /** Both unless told. */
  readonly directions?: readonly Direction[];
  readonly codes?: Readonly<Record<Direction, Readonly<Record<string, string>>>>;
  readonly adjust?: (value: JsonValue, surroundings: Surroundings) => JsonValue;
}

export interface Case {
  readonly older: Pattern;
  readonly newer: Pattern;
  readonly only?: Direction;
  /** Links that hold in this case alone. */
  readonly links?: readonly Link[];
}

/** Elements that convert together. The first case that matches is written, and the links fill what it leaves. */
export interface Mapping {
  readonly links: readonly Link[];
  readonly cases?: readonly Case[];
  /** A part of these elements would say something untrue, so all of them find a place or none does. */
  readonly isWhole?: true;
}

export interface Table {
  /** The resource types whose every difference the table was written against. Others carry over where they fit. */
  readonly covered: readonly string[];
  /** By the type's name in the older version. */
  readonly types: Readonly<Record<string, readonly Mapping[]>>;
  /** Renames that HL7 made throughout. They hold for each type whose two models show them. */
  readonly throughout: readonly Mapping[];
  /** Resource types whose elements keep their names and change their meaning. */
  readonly refused: readonly string[];
}

const endOf = (end: string | End): End => (typeof end === "string" ? { path: end } : end);

export const link = (older: string | End, newer: string | End = older): Link => ({
  older: endOf(older),
  newer: endOf(newer),
});

export const shared = (path: string, where?: Pattern): End => ({ path, where, isShared: true });
export const together = (...links: Link[]): Mapping => ({ links });
export const renamed = (older: string, newer: string): Mapping => together(link(older, newer));

/** Several elements that became one. */
export const merged = (older: readonly string[], newer: string): Mapping =>
  together(...older.map((path) => link(path, newer)));

/** An element that never moves across, because its value is true of one version only. */
export const versionBound = (name: string): Mapping => together({ ...link(name), directions: [] });

interface CodeChanges {
  /** Older code to newer, with the same meaning. */
  readonly same?: Readonly<Record<string, string>>;
  /** Older code to the newer one that includes it. */
  readonly up?: Readonly<Record<string, string>>;
  /** Newer code to the older one that includes it. */
  readonly down?: Readonly<Record<string, string>>;
}

export function recoded(name: string, { same = {}, up, down }: CodeChanges): Link {
  const sameBack = Object.fromEntries(Object.entries(same).map(([older, newer]) => [newer, older]));
  return { ...link(name), codes: { up: { ...same, ...up }, down: { ...sameBack, ...down } } };
}
