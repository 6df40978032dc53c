import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { dateText } from "../../core/text/date-text";
import type { Chart } from "../../services/fhir-server/chart";
import type { ServerConnection } from "../../services/fhir-server/connection";
import { type EarlierDocument, readEarlierDocuments } from "../../services/fhir-server/earlier-documents";
import { Badge } from "../../ui/Badge";
import { Button } from "../../ui/Button";
import { useHost } from "../state/host";
import { ChartDialog } from "./ChartDialog";
import { PagedRows } from "./PagedRows";
import { ServerFailure } from "./ServerFailure";
import { useChart, usePagedList } from "./use-chart";

type Opener = () => Promise<ClinicalDocument>;

const timeOf = ({ date }: EarlierDocument): number => Date.parse(date ?? "") || 0;

/** Servers give these in UTC, so they are shown by the reader's clock. */
function whenText(item: EarlierDocument): string {
  if (!item.date?.includes("T") || !timeOf(item)) return dateText(item.date);
  return new Date(timeOf(item)).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });
}

function Documents({
  chart,
  onOpened,
}: {
  readonly chart: Chart;
  readonly onOpened: (document: ClinicalDocument) => void;
}): ReactNode {
  const list = usePagedList((cursor) => readEarlierDocuments(chart, cursor));
  const opening = useMutation({ mutationFn: (open: Opener) => open(), networkMode: "always", gcTime: 0 });
  const start = (open: Opener): void => opening.mutate(open, { onSuccess: onOpened });
  return (
    <>
      <PagedRows list={list} name="Documents" whenEmpty="The server returned no documents for this patient.">
        {list.items
          ?.toSorted((left, right) => timeOf(right) - timeOf(left))
          .map((item) => {
            const { address, title, status, isWithdrawn, form, open } = item;
            return (
              <li key={address} className="flex items-center gap-3 px-3 py-2">
                <span className="min-w-0 flex-1 wrap-anywhere">
                  <bdi className="me-2 font-semibold">{title}</bdi>{" "}
                  {status && <Badge tone={isWithdrawn ? "danger" : "neutral"}>{status}</Badge>}
                  <span className="block text-muted text-sm">
                    {[whenText(item), form === "Bundle" ? "Bundle" : "Note"].filter(Boolean).join(" · ")}
                  </span>
                </span>
                {open ? (
                  <Button aria-label={`Open ${title}, ${whenText(item)}`} onPress={() => start(open)}>
                    {opening.isPending && opening.variables === open ? "Opening…" : "Open"}
                  </Button>
                ) : (
                  <span className="text-muted text-sm">Not FHIR: open it in the EHR</span>
                )}
              </li>
            );
          })}
      </PagedRows>
      {opening.error && <ServerFailure error={opening.error} onRetry={() => start(opening.variables)} />}
    </>
  );
}

export interface EarlierDocumentsDialogProps {
  readonly server: ServerConnection;
  readonly onClose: () => void;
}

export function EarlierDocumentsDialog({ server, onClose }: EarlierDocumentsDialogProps): ReactNode {
  const host = useHost();
  const chart = useChart(server);
  const show = (document: ClinicalDocument): void => {
    onClose();
    host.startDocument(document);
  };
  return (
    <ChartDialog
      title="Earlier documents"
      chart={chart}
      onClose={onClose}
      actions={<Button onPress={onClose}>Close</Button>}
    >
      {(opened) => <Documents chart={opened} onOpened={show} />}
    </ChartDialog>
  );
}
