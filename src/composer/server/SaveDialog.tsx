import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { isSealed } from "../../core/document/sealed";
import { UNREAD_RULE } from "../../core/review/authoring-notes";
import { counted } from "../../core/words/lists-and-plurals";
import type { ServerConnection } from "../../services/fhir-server/connection";
import { type SaveForm, type SaveResult, saveDocument } from "../../services/fhir-server/save";
import { isFailure } from "../../services/fhir-server/server-error";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { useSelected, useStore } from "../state/use-store";
import { ServerFailure } from "./ServerFailure";
import { openChart } from "./use-chart";

const FORMS: readonly (readonly [form: SaveForm, name: string, explanation: string])[] = [
  ["DocumentReference", "As a note (DocumentReference)", "Kept exactly as written, so a signature still verifies."],
  ["Bundle", "As a Bundle", "The server can read inside it, but may respell numbers and text."],
];

const RESULTS: Readonly<Record<SaveResult, string>> = {
  created: "Saved to the chart.",
  "already-there": "This version is in the chart already. No second copy was made.",
};

export interface SaveDialogProps {
  readonly server: ServerConnection;
  readonly onSaved: (() => void) | undefined;
  readonly onClose: () => void;
}

export function SaveDialog({ server, onSaved, onClose }: SaveDialogProps): ReactNode {
  const store = useStore();
  const { register, handleSubmit, watch } = useForm<{ form: SaveForm }>({
    defaultValues: { form: "DocumentReference" },
  });
  const errors = useSelected(({ checks }) => checks.notes.filter(({ severity }) => severity === "error").length);
  const hasUnread = useSelected(({ checks }) => checks.notes.some(({ rule }) => rule === UNREAD_RULE));
  const save = useMutation({
    mutationFn: async (form: SaveForm) => saveDocument(await openChart(server), store.document, form),
    onSuccess: () => onSaved?.(),
    networkMode: "always",
    gcTime: 0,
  });
  const start = handleSubmit(({ form }) => {
    if (!save.isPending) save.mutate(form);
  });
  // Closing would hide how it ended. The request has a time limit.
  const close = (): void => {
    if (!save.isPending) onClose();
  };
  const comfort = isFailure(save.error, "timeout", "network", "broken", "unreadable")
    ? "Your work is still here, and if it did arrive, no second copy will be made."
    : "Your work is still here.";

  return (
    <Dialog
      title="Save to the chart"
      onClose={close}
      actions={
        <>
          {!save.data && (
            <Button isDisabled={save.isPending} onPress={close}>
              Cancel
            </Button>
          )}
          <Button look="primary" onPress={save.data ? close : start}>
            {save.data ? "Close" : save.isPending ? "Saving…" : "Save"}
          </Button>
        </>
      }
    >
      {!save.data && (
        <>
          <p className="text-muted">
            Others who can read this patient's chart will see it. Each version that you save is kept beside the earlier
            ones.
          </p>
          {/* Not in a <form>, where Enter on a choice would write to the chart. */}
          <fieldset disabled={save.isPending} aria-label="How to save" className="flex flex-col gap-2">
            {FORMS.map(([value, name, explanation]) => (
              <label
                key={value}
                className="flex cursor-pointer gap-3 rounded-lg border border-line px-3 py-2 has-checked:border-accent"
              >
                <input
                  type="radio"
                  value={value}
                  className="mt-0.5 size-4 shrink-0 accent-accent"
                  {...register("form")}
                />
                <span>
                  <span className="font-semibold">{name}</span>{" "}
                  <span className="block text-muted text-sm">{explanation}</span>
                </span>
              </label>
            ))}
          </fieldset>
          {watch("form") === "Bundle" && isSealed(store.document) && (
            <Notice tone="caution">If the server respells anything, the signature will no longer verify.</Notice>
          )}
          {(errors > 0 || hasUnread) && (
            <Notice tone="caution">
              {errors > 0 && `Checks lists ${counted(errors, "thing")} to mend, so the server may refuse it. `}
              {hasUnread && "Some typing could not be read, and will not be in what is saved."}
            </Notice>
          )}
        </>
      )}
      <p role="status" className="empty:sr-only">
        {save.data && RESULTS[save.data]}
      </p>
      {save.error && <ServerFailure error={save.error} comfort={comfort} onRetry={start} />}
    </Dialog>
  );
}
