import { ArrowDown, ArrowUp, Trash2 } from "lucide-react";
import type { ReactNode } from "react";
import type { Section } from "../../core/document/clinical-document";
import { type Row, rowsOf } from "../../core/document/linked-entry";
import { moveRow, removeRow } from "../../core/document/section-edits";
import { carryMarksOf, rowSource, underMarks } from "../../core/review/carry-marks";
import { Button } from "../../ui/Button";
import { CarriedRow } from "../carry-over/CarriedOver";
import { EntryRow, ROW_LIST_LOOK } from "../rows/EntryRow";
import { rowFormId } from "../state/navigation";
import { useLocked, useStore } from "../state/use-store";
import { SectionTrends } from "../trends/SectionTrends";
import { PrincipalButton } from "./PrincipalButton";
import { useGroupedRows } from "./use-grouped-rows";

interface SectionRowsProps {
  readonly section: Section;
  readonly heading: string;
}

export function SectionRows({ section, heading }: SectionRowsProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const { rows, sharesGroup } = useGroupedRows(section.key, rowsOf(store.document, section));
  if (rows.length === 0) return null;

  const remove = (row: Row, neighbour: Row | undefined): void => {
    store.edit(underMarks(section.key, removeRow(section.key, row.index)));
    store.show({
      openForm: undefined,
      announcement: `Removed ${row.summary.name}. Undo brings it back.`,
      request: neighbour
        ? { target: `${rowFormId(section.key, neighbour.key)}/line`, focus: "start" }
        : { target: section.key, focus: "prose" },
    });
  };
  const actions = (row: Row, above: Row | undefined, below: Row | undefined): ReactNode => (
    <>
      <PrincipalButton row={row} rows={rows} />
      {(
        [
          ["up", above, ArrowUp],
          ["down", below, ArrowDown],
        ] as const
      ).map(([direction, other, Icon]) => (
        <Button
          key={direction}
          look="icon"
          aria-label={`Move ${row.summary.name} ${direction}`}
          isDisabled={!other || !sharesGroup(row, other)}
          onPress={() => other && store.edit(moveRow(section.key, row.index, other.index))}
        >
          <Icon aria-hidden size={15} />
        </Button>
      ))}
      <Button look="icon" aria-label={`Remove ${row.summary.name}`} onPress={() => remove(row, below ?? above)}>
        <Trash2 aria-hidden size={15} />
      </Button>
    </>
  );

  const marks = carryMarksOf(section);
  const carried = (row: Row): ReactNode => {
    const source = rowSource(marks, section, row.index);
    return source && <CarriedRow sectionKey={section.key} row={row} source={source} />;
  };

  return (
    <>
      <ul aria-label={`Entries of ${heading}`} className={ROW_LIST_LOOK}>
        {rows.map((row, position) => (
          <EntryRow
            key={row.key}
            formId={rowFormId(section.key, row.key)}
            entry={row.entry}
            summary={row.summary}
            below={carried(row)}
            actions={() => !isLocked && actions(row, rows[position - 1], rows[position + 1])}
          />
        ))}
      </ul>
      <SectionTrends entries={rows.flatMap(({ entry }) => entry ?? [])} />
    </>
  );
}
