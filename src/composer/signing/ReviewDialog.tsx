/** Shows what will be attested and what is wrong with it, and signs only that. */
import { useMutation } from "@tanstack/react-query";
import { CircleCheck } from "lucide-react";
import { type ReactNode, useMemo, useState } from "react";
import { useController, useForm } from "react-hook-form";
import { applyEdit } from "../../core/document/apply-edit";
import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { nameOf } from "../../core/document/linked-entry";
import { findEntry } from "../../core/document/links";
import { localNow } from "../../core/reading/clock";
import { namedAttesterNotes, OUTDATED_RULE } from "../../core/review/attester-notes";
import type { DocumentLocation } from "../../core/review/location";
import { attest } from "../../core/signing/attestation";
import { readyToSeal, sealDocument } from "../../core/signing/seal";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { useHost } from "../state/host";
import { showLocation } from "../state/navigation";
import { useDocument, useStore } from "../state/use-store";
import { AttestedContent } from "./AttestedContent";
import { MeansFields } from "./MeansFields";
import { meansFor, meansLacking } from "./means-choice";
import { ReviewNotes } from "./ReviewNotes";
import { type ReviewValues, usualReviewValues } from "./review-values";
import { SignatoryFields } from "./SignatoryFields";
import { partyOf, signatoryLacking } from "./signatory";
import { useReviewChecks } from "./use-review-checks";
import { namesAgree } from "./verdict-wording";

export interface ReviewDialogProps {
  readonly onClose: () => void;
}

export function ReviewDialog({ onClose }: ReviewDialogProps): ReactNode {
  const store = useStore();
  const host = useHost();
  const draft = useDocument((document) => document);
  const [defaultValues] = useState(() => usualReviewValues(draft, host));
  const form = useForm<ReviewValues>({ defaultValues });
  const { field: acknowledged } = useController({ control: form.control, name: "acknowledged" });
  const values = form.watch();
  const { partyKey, newName, mode, purpose, onBehalfOfKey } = values;

  const party = useMemo(() => partyOf(draft, partyKey, newName), [draft, partyKey, newName]);
  const { candidate, leftOut } = useMemo(() => {
    const attested = party ? applyEdit(draft, attest({ party, mode, time: localNow() })) : draft;
    return { candidate: readyToSeal(attested), leftOut: namedAttesterNotes(attested) };
  }, [draft, party, mode]);
  const { query, requireValid } = useReviewChecks(candidate);
  const errors = query.data?.filter(({ severity }) => severity === "error") ?? [];
  const warnings = query.data ? [...leftOut, ...query.data.filter(({ severity }) => severity === "warning")] : [];
  // A tick stands for these very warnings, and lapses if they change.
  const warningsText = warnings.map(({ message }) => message).join("\n");
  const isAcknowledged = warningsText === "" || warningsText === acknowledged.value;

  const signing = useMutation({
    mutationFn: async (who: Entry): Promise<ClinicalDocument> => {
      const means = await meansFor(values, host, nameOf(candidate, who));
      const time = localNow();
      const attested = applyEdit(draft, attest({ party: who, mode, time }));
      const onBehalfOf = findEntry(draft, onBehalfOfKey);
      const sealed = await sealDocument(attested, { means, who, onBehalfOf, purpose, time });
      await requireValid(sealed);
      if (store.document !== draft) throw new Error("The document changed meanwhile. Read it again before you sign.");
      return sealed;
    },
    gcTime: 0,
    networkMode: "always",
  });
  // Given here and not to the mutation, the callback does not run once the dialog was cancelled.
  const sign = form.handleSubmit(() => party && signing.mutate(party, { onSuccess: (sealed) => store.seal(sealed) }));
  const attestOnly = async (): Promise<void> => {
    if (!(await form.trigger("newName", { shouldFocus: true })) || !party) return;
    store.edit(attest({ party, mode, time: localNow() }));
    store.show({ announcement: `${nameOf(candidate, party)} has attested. The document is still a draft.` });
    onClose();
  };
  const show = (where: DocumentLocation): void => {
    onClose();
    // The closing dialog gives the focus back in the next frame, and would take it from the field.
    requestAnimationFrame(() => requestAnimationFrame(() => showLocation(store, where)));
  };

  const holder = values.means === "certificate" ? values.ownKey?.certificate.name : undefined;
  const lacking = [
    !query.isSuccess && (query.isError ? "The checks must run first." : "Checking…"),
    errors.length > 0 && "Put the errors right first.",
    signatoryLacking(values),
    !isAcknowledged && "Confirm that you have read the warnings.",
    meansLacking(values),
  ].find(Boolean);
  // A missing name or key does not disable signing: pressing leads to the field that lacks it.
  const lacksDrawing = values.means === "drawn" && values.pngBase64 === "";
  const canSign = query.isSuccess && errors.length === 0 && isAcknowledged && !lacksDrawing;
  // Another person's outdated attestation must not stop this one from renewing theirs.
  const canAttest = query.isSuccess && isAcknowledged && errors.every(({ rule }) => rule === OUTDATED_RULE);

  const actions = (
    <>
      <p role="status" className="me-auto self-center text-muted text-sm">
        {signing.isPending ? "Signing…" : lacking || "Signing locks the document. It cannot be undone."}
      </p>
      <Button onPress={onClose}>Cancel</Button>
      <Button isDisabled={!canAttest || signing.isPending} onPress={attestOnly}>
        Attest and leave for others
      </Button>
      <Button look="primary" isDisabled={!canSign} isPending={signing.isPending} onPress={sign}>
        {values.means === "none" ? "Finalise and lock" : "Sign and lock"}
      </Button>
    </>
  );
  return (
    <Dialog title="Review and sign" size="page" onClose={onClose} actions={actions}>
      <div className="grid min-h-0 flex-1 content-start gap-5 max-md:overflow-y-auto md:grid-cols-[3fr_2fr] md:grid-rows-1">
        <AttestedContent document={candidate} />
        {/* Not a <form>, where Enter in a field would sign, and that cannot be undone. */}
        <fieldset
          disabled={signing.isPending}
          className="flex min-w-0 flex-col gap-4 p-1 md:min-h-0 md:overflow-y-auto"
        >
          {query.isError && (
            <Notice
              tone="danger"
              role="alert"
              actions={
                <Button look="link" onPress={() => void query.refetch()}>
                  Try again
                </Button>
              }
            >
              Nothing can be signed unchecked. {query.error.message}
            </Notice>
          )}
          <SignatoryFields document={draft} form={form} />
          <ReviewNotes severity="error" notes={errors} document={candidate} onShow={show} />
          <MeansFields document={draft} form={form} />
          {holder && party && !namesAgree(holder, nameOf(candidate, party)) && (
            <Notice tone="caution">
              The certificate names someone other than who signs. Receivers will be told so.
            </Notice>
          )}
          <ReviewNotes severity="warning" notes={warnings} document={candidate} onShow={show} />
          {warnings.length > 0 && (
            <label className="flex cursor-pointer items-center gap-2 font-medium">
              <input
                type="checkbox"
                className="size-4 accent-accent"
                name={acknowledged.name}
                checked={isAcknowledged}
                onChange={({ target }) => acknowledged.onChange(target.checked ? warningsText : "")}
              />
              I have read the warnings
            </label>
          )}
          {query.isSuccess && errors.length + warnings.length === 0 && (
            <p className="flex items-center gap-2">
              <CircleCheck aria-hidden size={16} className="text-accent" /> The checks found no problems.
            </p>
          )}
        </fieldset>
      </div>
      {signing.error && (
        <Notice tone="danger" role="alert">
          <b>The document was not signed.</b> {signing.error.message}
        </Notice>
      )}
    </Dialog>
  );
}
