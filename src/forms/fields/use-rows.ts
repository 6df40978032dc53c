/** Rows are known by key, not by position: a write finds where its row is now, and is dropped if the row has gone. */
import { useRef } from "react";
import type { Field, Place } from "./field";
import { useModelForm } from "./form-context";
import { type KeyedRows, rekeyed } from "./row-keys";
import { isSameField, isSameList, oncePerState, useWatched } from "./use-watched";

export interface KeyedField {
  readonly key: string;
  readonly field: Field;
}

const areSameRows = isSameList<KeyedField>(
  (left, right) => left.key === right.key && isSameField(left.field, right.field),
);

function forwardedTo(find: () => Place | undefined): Pick<Place, "read" | "change"> {
  return { read: () => find()?.read(), change: (path, value, manner) => find()?.change(path, value, manner) };
}

function followingItsRow(field: Field, find: () => Field | undefined): Field {
  return {
    ...field,
    ...forwardedTo(find),
    twin: field.twin && { ...field.twin, ...forwardedTo(() => find()?.twin) },
    actions: field.actions.map((action) => ({
      ...action,
      run: () =>
        find()
          ?.actions.find(({ id }) => id === action.id)
          ?.run(),
    })),
  };
}

/** The fields that `build` gives. Typing in one draws nothing here: only a row that comes, goes or moves does. */
export function useRows(build: () => readonly Field[]): readonly KeyedField[] {
  const known = useRef<KeyedRows>({ items: [], keys: [] });
  const presentRows = oncePerState(useModelForm().subject, () => {
    const fields = build();
    const items = fields.map(({ read, twin }) => [read() ?? null, twin?.read() ?? null]);
    known.current = rekeyed(known.current, items);
    // A choice that changes its type is another field, which the old one's input must not write to.
    return fields.map((field, index) => ({ key: `${known.current.keys[index]} ${field.typeName}`, field }));
  });
  return useWatched<readonly KeyedField[]>(presentRows, areSameRows).map(({ key, field }) => ({
    key,
    field: followingItsRow(field, () => presentRows().find((row) => row.key === key)?.field),
  }));
}
