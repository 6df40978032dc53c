import type { ReactNode } from "react";
import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { nameOf } from "../../core/document/linked-entry";
import { includedEntries } from "../../core/document/reachability";
import { MODES, possibleAttesters } from "../../core/signing/attestation";
import { PURPOSE_NAMES } from "../../core/signing/purposes";
import { upperFirst } from "../../core/words/letter-case";
import { TextBox } from "../../ui/TextBox";
import { Choice, Labelled } from "./Labelled";
import { type Signatory, usualPurpose } from "./signatory";

interface SignatoryFieldsProps {
  readonly document: ClinicalDocument;
  readonly value: Signatory;
  readonly onChange: (value: Signatory) => void;
}

export function SignatoryFields({ document, value, onChange }: SignatoryFieldsProps): ReactNode {
  const change = (changes: Partial<Signatory>): void => onChange({ ...value, ...changes });
  const option = (entry: Entry): [string, string] => [
    entry.key,
    nameOf(document, entry) + (entry.resource.resourceType === "Patient" ? " (patient)" : ""),
  ];
  const parties = possibleAttesters(document);
  const included = new Set(includedEntries(document));
  const principals = parties.filter((entry) => entry.key !== value.partyKey && included.has(entry));
  return (
    <div className="grid grid-cols-2 gap-x-3 gap-y-2">
      <Choice
        label="Who signs"
        value={value.partyKey}
        options={[...parties.map(option), ["", "Another clinician…"]]}
        onChoose={(partyKey) => change({ partyKey, purpose: usualPurpose(document, partyKey), onBehalfOfKey: "" })}
      />
      {value.partyKey === "" && (
        <Labelled label="Full name">
          {(id) => <TextBox id={id} aria-required text={value.newName} onType={(newName) => change({ newName })} />}
        </Labelled>
      )}
      <Choice
        label="Capacity"
        value={value.mode}
        options={MODES.map((mode) => [mode, upperFirst(mode)])}
        onChoose={(mode) => change({ mode })}
      />
      <Choice
        label="Kind of signature"
        value={value.purpose}
        options={PURPOSE_NAMES.map((purpose) => [purpose, upperFirst(purpose)])}
        onChoose={(purpose) => change({ purpose })}
      />
      <Choice
        label="On behalf of"
        value={value.onBehalfOfKey}
        options={[["", "Nobody else"], ...principals.map(option)]}
        onChoose={(onBehalfOfKey) => change({ onBehalfOfKey })}
      />
    </div>
  );
}
