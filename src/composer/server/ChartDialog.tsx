import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";
import { localToday } from "../../core/document/clock";
import { patientBanner } from "../../core/narrative/resource-narrative";
import type { Chart } from "../../services/fhir-server/chart";
import { ServerFailure } from "./ServerFailure";

function WhoseChart({ chart: { model, patient } }: { readonly chart: Chart }): ReactNode {
  const { name, facts, identifiers } = patientBanner(
    { model, resource: patient, resolve: () => undefined },
    localToday(),
  );
  return (
    <p className="text-muted text-sm">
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

/** Keeps its height while lists come and go, and always says whose chart it shows. */
export function ChartDialog({ title, chart, onClose, actions, children }: ChartDialogProps): ReactNode {
  return (
    <ModalOverlay
      isOpen
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-center justify-center bg-scrim p-4"
    >
      <Modal className="h-160 max-h-full w-full max-w-3xl rounded-xl bg-surface text-base text-ink shadow-2xl">
        <Dialog className="flex h-full flex-col gap-3 p-4 outline-none sm:p-6">
          <header>
            <Heading slot="title" className="font-bold text-xl">
              {title}
            </Heading>
            {chart.data && <WhoseChart chart={chart.data} />}
          </header>
          {chart.isFetching && (
            <p role="status" className="text-muted">
              Opening the chart…
            </p>
          )}
          {chart.error && !chart.isFetching && <ServerFailure error={chart.error} onRetry={chart.refetch} />}
          {chart.data && children(chart.data)}
          <footer className="mt-auto flex flex-wrap justify-end gap-2">{actions}</footer>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
