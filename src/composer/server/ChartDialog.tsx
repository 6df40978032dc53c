import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { patientBanner } from "../../core/narrative/patient-text";
import { localToday } from "../../core/reading/clock";
import type { Chart } from "../../services/fhir-server/chart";
import { Dialog } from "../../ui/Dialog";
import { ServerFailure } from "./ServerFailure";

function WhoseChart({ chart: { model, patient } }: { readonly chart: Chart }): ReactNode {
  const { name, facts, identifiers } = patientBanner(
    { model, resource: patient, kind: undefined, resolve: () => undefined },
    localToday(),
  );
  return (
    <p className="-mt-3 text-muted text-sm">
      Chart of <bdi className="font-semibold text-ink">{name}</bdi> ·{" "}
      {[facts, identifiers[0]].filter(Boolean).join(" · ")}
    </p>
  );
}

interface ChartDialogProps {
  readonly title: string;
  readonly chart: UseQueryResult<Chart>;
  readonly onClose: () => void;
  readonly actions: ReactNode;
  readonly children: (chart: Chart) => ReactNode;
}

/** Always says whose chart it shows. */
export function ChartDialog({ title, chart, onClose, actions, children }: ChartDialogProps): ReactNode {
  return (
    <Dialog title={title} size="list" onClose={onClose} actions={actions}>
      {chart.data && <WhoseChart chart={chart.data} />}
      {chart.isFetching && (
        <p role="status" className="text-muted">
          Opening the chart…
        </p>
      )}
      {chart.error && !chart.isFetching && <ServerFailure error={chart.error} onRetry={chart.refetch} />}
      {chart.data && children(chart.data)}
    </Dialog>
  );
}
