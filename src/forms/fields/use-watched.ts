/** No value is handed down through props. Each component watches what it shows, and is drawn again only for that. */

import { useRef, useSyncExternalStore } from "react";
import { isSameValue, type JsonValue } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import type { Field, Place } from "./field";
import { useModelForm } from "./form-context";
import type { FormSubject, SubjectState } from "./form-subject";

type Equality<Value> = (left: Value, right: Value) => boolean;

export const isSameList =
  <Item>(isSame: Equality<Item>): Equality<readonly Item[]> =>
  (left, right) =>
    left.length === right.length && left.every((item, index) => isSame(item, right[index] ?? item));

/** Runs `select` at most once for each state of the subject. */
export function oncePerState<Value>(subject: FormSubject, select: () => Value): () => Value {
  let last: { readonly state: SubjectState; readonly value: Value } | undefined;
  return () => {
    const state = subject.present();
    if (last?.state !== state) last = { state, value: select() };
    return last.value;
  };
}

/** As `useWatched`, for the root of a form, which stands above the context. */
export function useWatchedIn<Value>(
  subject: FormSubject,
  select: () => Value,
  isSame: Equality<Value> = Object.is,
): Value {
  const selected = oncePerState(subject, select);
  const drawn = useRef<{ readonly value: Value }>(undefined);
  useSyncExternalStore(subject.subscribe, () => {
    const value = selected();
    if (!drawn.current || !isSame(drawn.current.value, value)) drawn.current = { value };
    return drawn.current;
  });
  return selected();
}

/** Draws the component again when `select` gives something else. One that builds a new value needs an `isSame`. */
export function useWatched<Value>(select: () => Value, isSame?: Equality<Value>): Value {
  return useWatchedIn(useModelForm().subject, select, isSame);
}

export function useValueAt(place: Place | undefined): JsonValue | undefined {
  return useWatched(() => place?.read(), isSameValue);
}

const labelsOf = ({ actions, variants }: Field): string[] =>
  [...actions, ...(variants?.others ?? [])].map(({ label }) => label);

/** Whether two fields stand at the same place with the same label and menu, whatever they hold. */
export function isSameField(left: Field | undefined, right: Field | undefined): boolean {
  if (!left || !right) return left === right;
  const traits = ["path", "typeName", "label", "isRequired", "element", "slice"] as const;
  return (
    traits.every((trait) => sameContent(left[trait], right[trait])) && sameContent(labelsOf(left), labelsOf(right))
  );
}

/** A field that is built anew when its type, label or menu changes. */
export function useField<Built extends Field | undefined>(build: () => Built): Built {
  return useWatched(build, isSameField);
}
