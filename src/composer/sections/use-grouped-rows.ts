import { useRef } from "react";
import type { Row } from "../../core/document/linked-entry";
import { placeOf } from "../../core/narrative/entry-groups";
import { rowFormId } from "../state/navigation";
import { useSelected } from "../state/use-store";

interface GroupedRows {
  readonly rows: readonly Row[];
  sharesGroup(one: Row, other: Row): boolean;
}

/** Rows in the order of the letter. One whose form is open keeps its place until it closes, so it stays under the cursor. */
export function useGroupedRows(sectionKey: string, rows: readonly Row[]): GroupedRows {
  const openKey = useSelected(({ view }) => rows.find(({ key }) => view.openForm === rowFormId(sectionKey, key))?.key);
  const held = useRef<{ key: string; place: number }>(undefined);
  if (held.current?.key !== openKey) {
    const open = rows.find(({ key }) => key === openKey);
    held.current = open && { key: open.key, place: placeOf(open.summary) };
  }
  const place = ({ key, summary }: Row): number => (key === held.current?.key ? held.current.place : placeOf(summary));
  return {
    rows: rows.toSorted((a, b) => place(a) - place(b)),
    sharesGroup: (one, other) => place(one) === place(other),
  };
}
