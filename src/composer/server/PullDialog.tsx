import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { useController, useForm } from "react-hook-form";
import type { Section } from "../../core/document/clinical-document";
import { usualKindOf } from "../../core/document/section-kind";
import { headingOf } from "../../core/letter/presentation";
import type { ChartList } from "../../core/model/clinical-kind";
import { codesOf } from "../../core/text/concept-text";
import { counted } from "../../core/words/lists-and-plurals";
import type { Chart } from "../../services/fhir-server/chart";
import { CHART_LISTS, type ChartRow, readChartList } from "../../services/fhir-server/chart-lists";
import type { ServerConnection } from "../../services/fhir-server/connection";
import { type Presence, preparePull, presenceIn } from "../../services/fhir-server/pull";
import { Button } from "../../ui/Button";
import { SummaryLine } from "../rows/SummaryLine";
import { useStore } from "../state/use-store";
import { ChartDialog } from "./ChartDialog";
import { PagedRows } from "./PagedRows";
import { ServerFailure } from "./ServerFailure";
import { useChart, usePagedList } from "./use-chart";

const MARKS: Readonly<Record<Presence, string | undefined>> = {
  absent: undefined,
  "in-document": "Elsewhere in this document",
  "in-section": "Already in this section",
  differs: "The document's copy differs. Adding this replaces it.",
};

const VITAL_SIGNS_SECTION = "8716-3";

/** By the title that the author gave the section, or else by its code. */
function usualList(section: Section): ChartList | undefined {
  const named = CHART_LISTS.find(({ name }) => name === headingOf(section));
  if (named) return named;
  return codesOf(section.data.code).includes(VITAL_SIGNS_SECTION)
    ? CHART_LISTS.find(({ category }) => category === "vital-signs")
    : CHART_LISTS.find(({ types }) => types.includes(usualKindOf(section)?.resourceType ?? ""));
}

interface RowsProps {
  readonly chart: Chart;
  readonly list: ChartList;
  readonly sectionKey: string;
  /** The addresses of the ticked rows. */
  readonly picked: readonly string[];
  readonly onTick: (row: ChartRow, isTicked: boolean) => void;
}

function Rows({ chart, list, sectionKey, picked, onTick }: RowsProps): ReactNode {
  const rows = usePagedList((cursor) => readChartList(chart, list, cursor));
  const presenceOf = presenceIn(useStore().document, sectionKey);
  return (
    <PagedRows list={rows} name={list.name} whenEmpty="The server returned nothing of this kind for this patient.">
      {rows.items?.map((row) => {
        const presence = presenceOf(row);
        return (
          <li key={row.address}>
            <label className="flex gap-3 px-3 py-2 has-enabled:cursor-pointer has-enabled:hover:bg-panel has-enabled:has-checked:bg-accent-soft">
              <input
                type="checkbox"
                className="mt-0.5 size-4 shrink-0 accent-accent"
                disabled={presence === "in-section"}
                checked={presence === "in-section" || picked.includes(row.address)}
                onChange={({ target }) => onTick(row, target.checked)}
              />
              <span className="@container/rows min-w-0 flex-1">
                <SummaryLine summary={row.summary} />{" "}
                <span
                  className={`block font-medium text-xs ${presence === "differs" ? "text-caution" : "text-accent"}`}
                >
                  {MARKS[presence]}
                </span>
              </span>
            </label>
          </li>
        );
      })}
    </PagedRows>
  );
}

export interface PullDialogProps {
  readonly server: ServerConnection;
  readonly section: Section;
  readonly onClose: () => void;
}

export function PullDialog({ server, section, onClose }: PullDialogProps): ReactNode {
  const store = useStore();
  const chart = useChart(server, (opened) => {
    opened.requireOwn(store.document);
    opened.requireVersion(store.document);
  });
  const { control, handleSubmit } = useForm<{ picked: string[] }>({ defaultValues: { picked: [] } });
  const { value: picked, onChange: setPicked } = useController({ control, name: "picked" }).field;
  // The form copies its values, and a record must reach the document exactly as it was read.
  const [rowsByAddress] = useState(() => new Map<string, ChartRow>());
  const [editFailure, setEditFailure] = useState<Error>();
  const heading = headingOf(section);
  const entries = counted(picked.length, "entry", "entries");

  const pull = useMutation({
    mutationFn: ({ from, rows }: { from: Chart; rows: ChartRow[] }) => preparePull(from, rows, section.key),
    networkMode: "always",
    gcTime: 0,
  });
  const tick = (row: ChartRow, isTicked: boolean): void => {
    if (pull.isPending) return;
    rowsByAddress.set(row.address, row);
    setPicked(isTicked ? [...picked, row.address] : picked.filter((address) => address !== row.address));
  };
  const add = handleSubmit((values) => {
    if (!chart.data || pull.isPending) return;
    const rows = values.picked.flatMap((address) => rowsByAddress.get(address) ?? []);
    // This callback is dropped if the dialog closes first, so Cancel adds nothing.
    pull.mutate(
      { from: chart.data, rows },
      {
        onSuccess(edit) {
          try {
            store.edit(edit);
            store.show({ announcement: `Added ${entries} to ${heading}` });
            onClose();
          } catch (error) {
            setEditFailure(error instanceof Error ? error : new Error(String(error)));
          }
        },
      },
    );
  });
  const failure = pull.error ?? editFailure;

  return (
    <ChartDialog
      title={`Add to ${heading} from the chart`}
      chart={chart}
      onClose={onClose}
      actions={
        <>
          <Button onPress={onClose}>Cancel</Button>
          <Button look="primary" isDisabled={picked.length === 0} onPress={add}>
            {pull.isPending ? "Adding…" : picked.length > 0 ? `Add ${entries}` : "Add"}
          </Button>
        </>
      }
    >
      {(opened) => (
        <Tabs defaultSelectedKey={usualList(section)?.name} className="flex min-h-0 flex-col gap-3">
          <TabList aria-label="Parts of the chart" className="flex flex-wrap gap-x-5 border-line border-b">
            {CHART_LISTS.map(({ name }) => (
              <Tab
                key={name}
                id={name}
                className="-mb-px cursor-pointer border-transparent border-b-2 py-1.5 text-muted data-selected:border-accent data-selected:text-ink"
              >
                {name}
              </Tab>
            ))}
          </TabList>
          {CHART_LISTS.map((list) => (
            <TabPanel key={list.name} id={list.name} className="flex min-h-0 flex-col gap-2">
              <Rows chart={opened} list={list} sectionKey={section.key} picked={picked} onTick={tick} />
            </TabPanel>
          ))}
          {failure && <ServerFailure error={failure} comfort="Nothing was added." onRetry={add} />}
        </Tabs>
      )}
    </ChartDialog>
  );
}
