/** "Download PDF". Its code and fonts load at the first use, and where it fails, printing is offered. */
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { useHabits } from "../settings/habits-setting";
import type { ComposerStore } from "../state/store";
import { useAction } from "../state/use-action";

interface PdfDownload {
  readonly start: () => void;
  /** Says that it is under way, or why it failed. Render it. */
  readonly messages: ReactNode;
}

export function usePdfDownload(store: ComposerStore): PdfDownload {
  const { region } = useHabits();
  const printing = useAction("The document could not be printed");
  const { mutate, error, reset, isPending } = useMutation({
    mutationFn: async () => (await import("./download-pdf")).downloadPdf(store.document, region),
    gcTime: 0,
    networkMode: "always",
  });
  const print = (): void => {
    reset();
    printing.run(async () => (await import("../print/print-document")).printDocument(store.document));
  };
  const actions = (
    <>
      <Button onPress={reset}>Close</Button>
      <Button look="primary" onPress={print}>
        Print
      </Button>
    </>
  );
  const messages = (
    <>
      {isPending && (
        <div className="pointer-events-none fixed inset-x-0 bottom-5 z-40 flex justify-center px-3">
          <Notice role="status" className="rounded-lg border border-line px-4 shadow-xl">
            Making the PDF…
          </Notice>
        </div>
      )}
      {error && (
        <Dialog title="The PDF could not be made" onClose={reset} actions={actions}>
          <p role="alert">{error.message}</p>
        </Dialog>
      )}
      {printing.failure}
    </>
  );
  return { start: () => mutate(), messages };
}
