import type { ReactNode } from "react";
import type { UseFormReturn } from "react-hook-form";
import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { nameOf } from "../../core/document/linked-entry";
import { includedEntries } from "../../core/document/reachability";
import { MODES, possibleAttesters } from "../../core/signing/attestation";
import { PURPOSE_NAMES } from "../../core/signing/purposes";
import { upperFirst } from "../../core/words/letter-case";
import { ChoiceField, TextField } from "../../ui/Form";
import type { SelectOption } from "../../ui/Select";
import type { ReviewValues } from "./review-values";
import { signatoryLacking, usualPurpose } from "./signatory";

interface SignatoryFieldsProps {
  readonly document: ClinicalDocument;
  readonly form: UseFormReturn<ReviewValues>;
}

const optionsOf = (codes: readonly string[]): SelectOption[] =>
  codes.map((value) => ({ value, label: upperFirst(value) }));

export function SignatoryFields({ document, form }: SignatoryFieldsProps): ReactNode {
  const { control, getValues, setValue, trigger, watch } = form;
  const partyKey = watch("partyKey");
  const option = (entry: Entry): SelectOption => ({
    value: entry.key,
    label: nameOf(document, entry) + (entry.resource.resourceType === "Patient" ? " (patient)" : ""),
  });
  const parties = possibleAttesters(document);
  const included = new Set(includedEntries(document));
  const principals = parties.filter((entry) => entry.key !== partyKey && included.has(entry));
  const followParty = (): void => {
    setValue("purpose", usualPurpose(document, getValues("partyKey")));
    setValue("onBehalfOfKey", "");
  };
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-2">
      <ChoiceField
        control={control}
        name="partyKey"
        label="Who signs"
        options={[...parties.map(option), { value: "", label: "Another clinician…" }]}
        rules={{ onChange: followParty }}
      />
      <TextField
        control={control}
        name="newName"
        label="Full name"
        isRequired
        isHidden={partyKey !== ""}
        // Attesting checks this field without submitting the form, and its error must still go as the name is typed.
        rules={{ validate: (_, values) => signatoryLacking(values), onChange: () => trigger("newName") }}
      />
      <ChoiceField control={control} name="mode" label="Capacity" options={optionsOf(MODES)} />
      <ChoiceField control={control} name="purpose" label="Kind of signature" options={optionsOf(PURPOSE_NAMES)} />
      <ChoiceField
        control={control}
        name="onBehalfOfKey"
        label="On behalf of"
        options={[{ value: "", label: "Nobody else" }, ...principals.map(option)]}
      />
    </div>
  );
}
