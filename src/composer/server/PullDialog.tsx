import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import type { Section } from "../../core/document/clinical-document";
import { headingOf } from "../../core/letter/presentation";
import { usualEntryType } from "../../core/templates/templates";
import { codesOf } from "../../core/text/concept-text";
import { counted } from "../../core/words/lists-and-plurals";
import type { Chart } from "../../services/fhir-server/chart";
import { CHART_LISTS, type ChartList, type ChartRow, readChartList } from "../../services/fhir-server/chart-lists";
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

function usualList(section: Section): ChartList | undefined {
  return codesOf(section.data.code).includes(VITAL_SIGNS_SECTION)
    ? CHART_LISTS.find(({ category }) => category === "vital-signs")
    : CHART_LISTS.find(({ types }) => types.includes(usualEntryType(section) ?? ""));
}

interface RowsProps {
  readonly chart: Chart;
  readonly list: ChartList;
  readonly sectionKey: string;
  readonly picked: readonly ChartRow[];
  readonly onPick: (rows: readonly ChartRow[]) => void;
}

function Rows({ chart, list, sectionKey, picked, onPick }: RowsProps): ReactNode {
  const rows = usePagedList((cursor) => readChartList(chart, list, cursor));
  const presenceOf = presenceIn(useStore().document, sectionKey);
  return (
    <PagedRows list={rows} name={list.name} whenEmpty="The server returned nothing of this kind for this patient.">
      {rows.items?.map((row) => {
        const presence = presenceOf(row);
        const others = picked.filter(({ address }) => address !== row.address);
        return (
          <li key={row.address}>
            <label className="flex gap-3 px-3 py-2 has-enabled:cursor-pointer has-enabled:hover:bg-panel has-enabled:has-checked:bg-accent-soft">
              <input
                type="checkbox"
                className="mt-0.5 size-4 shrink-0 accent-accent"
                disabled={presence === "in-section"}
                checked={presence === "in-section" || others.length < picked.length}
                onChange={({ target }) => onPick(target.checked ? [...others, row] : others)}
              />
              <span className="min-w-0 flex-1">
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
  const [picked, setPicked] = useState<readonly ChartRow[]>([]);
  const [editFailure, setEditFailure] = useState<Error>();
  const heading = headingOf(section);
  const entries = counted(picked.length, "entry", "entries");

  const pull = useMutation({
    mutationFn: (from: Chart) => preparePull(from, picked, section.key),
    networkMode: "always",
    gcTime: 0,
  });
  const add = (): void => {
    if (!chart.data || pull.isPending) return;
    // This callback is dropped if the dialog closes first, so Cancel adds nothing.
    pull.mutate(chart.data, {
      onSuccess(edit) {
        try {
          store.edit(edit);
          store.show({ announcement: `Added ${entries} to ${heading}` });
          onClose();
        } catch (error) {
          setEditFailure(error instanceof Error ? error : new Error(String(error)));
        }
      },
    });
  };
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
              <Rows
                chart={opened}
                list={list}
                sectionKey={section.key}
                picked={picked}
                onPick={(rows) => pull.isPending || setPicked(rows)}
              />
            </TabPanel>
          ))}
          {failure && <ServerFailure error={failure} comfort="Nothing was added." onRetry={add} />}
        </Tabs>
      )}
    </ChartDialog>
  );
}
