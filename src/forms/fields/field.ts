/**
 * Places in the subject's value. A place holds no value, so it can never hand back an old one: each read goes to the
 * present document. A write travels up through its parents, so any of them may reshape it.
 */

import { type JsonPath, valueAt, withKeys, withValueAt } from "../../core/json/json-path";
import { asObject, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import type { ElementType } from "../../core/model/definitions";
import type { NamedSlice, ProfiledElement } from "../../core/profiles/form-profile";

export type Manner = "typing" | undefined;

export const ROOT_NAME = "#";

export interface Place {
  /**
   * Its name in react-hook-form: the path as a JSON Pointer, such as `#/name/0/family`. With dots, a field would be
   * stored inside its parent's text and error, where FHIR's `type` and `message` are keys of react-hook-form's own.
   */
  readonly name: string;
  readonly path: JsonPath;
  /** What is drawn from it must be watched: see `use-watched.ts`. */
  read(): JsonValue | undefined;
  /** `path` starts from this place. */
  change(path: JsonPath, value: JsonValue | undefined, manner?: Manner): void;
}

/** A place whose elements the model can list. */
export interface Owner extends Place {
  readonly typeName: string;
  /** The element that it fills, such as `Patient.birthDate`. */
  readonly elementPath: string;
}

export interface FieldAction {
  readonly label: string;
  run(): void;
}

/** One that code tells from its fellows by `id`, whatever its label says. A change of type has the type's name. */
export interface ElementAction extends FieldAction {
  readonly id: string;
}

export interface Field extends Owner {
  readonly label: string;
  readonly owner: Owner;
  readonly element: ProfiledElement;
  readonly type: ElementType;
  readonly isRequired: boolean;
  /** The profile's name for this row of a list. */
  readonly slice?: NamedSlice;
  /** Further paths that this field answers for, when a finding or the focus looks for its place. */
  readonly aliases: readonly JsonPath[];
  readonly actions: readonly ElementAction[];
  /** The other types of a choice element. */
  readonly variants?: { readonly current: string; readonly others: readonly ElementAction[] };
  /** Where a primitive's extensions are: `_given` beside `given`. */
  readonly twin?: Owner;
  /** The field that this one is the first part of, and whose help it shows. */
  readonly whole?: Field;
  readonly size?: "small" | "medium" | "wide" | "full";
}

export interface InputProps {
  readonly field: Field;
}

export function placeIn(parent: Place, ...steps: JsonPath): Place {
  return {
    name: [parent.name, ...steps].join("/"),
    path: [...parent.path, ...steps],
    read: () => valueAt(parent.read(), steps),
    change: (path, value, manner) => parent.change([...steps, ...path], value, manner),
  };
}

/** The same place, where every change inside it reaches `write` as its whole new value. */
export function writtenBy<Kind extends Place>(
  place: Kind,
  write: (value: JsonValue | undefined, manner: Manner) => void,
): Kind {
  const change: Place["change"] = (path, value, manner) => write(withValueAt(place.read(), path, value), manner);
  return { ...place, change };
}

const MEANINGLESS_ALONE = ["id", "url", "sequence"];

/** Sets and removes several keys as one change. */
export function changeKeys(owner: Place, changes: JsonObject, manner?: Manner): void {
  const before = asObject(owner.read());
  const after = withKeys(before, changes);
  const changed = Object.keys(changes).filter((key) => before?.[key] !== after[key]);
  const [key] = changed;
  if (key === undefined) return;
  if (owner.path.length > 0 && Object.keys(after).every((kept) => MEANINGLESS_ALONE.includes(kept))) {
    // `settle` prunes only what holds an unsettled value, so an object that was emptied here is given one.
    owner.change([], { ...after, _id: new Unsettled() }, manner);
  } else if (changed.length === 1 && manner === undefined) owner.change([key], after[key]);
  else owner.change([], after, manner);
}

export const without = (keys: readonly string[]): JsonObject => Object.fromEntries(keys.map((key) => [key, undefined]));

export const startsWith = (path: JsonPath, start: JsonPath): boolean =>
  start.every((step, index) => step === path[index]);
