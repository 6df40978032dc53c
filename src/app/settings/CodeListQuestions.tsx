import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { SYSTEM_NAMES, systemNamed } from "../../services/terminology/code-systems";
import type { Columns } from "../../services/terminology/list-file";
import { DOMAIN_LABELS, type Domain } from "../../services/terminology/terms";
import { Button } from "../../ui/Button";
import { ChoiceField, Form, TextField } from "../../ui/Form";

const FIRST_ROW_KINDS = [
  { value: "headings", label: "Headings" },
  { value: "code", label: "A code" },
];

interface ColumnsQuestionProps {
  readonly firstRow: readonly string[];
  readonly onAnswer: (columns: Columns) => void;
}

export function ColumnsQuestion({ firstRow, onAnswer }: ColumnsQuestionProps): ReactNode {
  const { control, handleSubmit } = useForm({ defaultValues: { code: "", name: "", firstRowKind: "" } });
  const columns = firstRow.map((cell, column) => ({ value: String(column), label: `Column ${column + 1}: ${cell}` }));
  const answer = handleSubmit(({ code, name, firstRowKind }) =>
    onAnswer({ code: Number(code), name: Number(name), hasHeadings: firstRowKind === "headings" }),
  );
  return (
    <Form onSubmit={answer} className="flex flex-col gap-2">
      <ChoiceField
        control={control}
        name="code"
        label="Codes"
        hasBlank
        options={columns}
        rules={{ required: "Choose the column of codes.", deps: "name" }}
      />
      <ChoiceField
        control={control}
        name="name"
        label="Names"
        hasBlank
        options={columns}
        rules={{
          required: "Choose the column of names.",
          validate: (name, { code }) => name !== code || "Codes and names cannot be in the same column.",
        }}
      />
      <ChoiceField
        control={control}
        name="firstRowKind"
        label="This first row holds"
        hasBlank
        options={FIRST_ROW_KINDS}
        rules={{ required: "Say what the first row holds." }}
      />
      <Button type="submit" className="self-start">
        Continue
      </Button>
    </Form>
  );
}

const OWN_SYSTEM = "own";

export function SystemQuestion({ onAnswer }: { readonly onAnswer: (system: string) => void }): ReactNode {
  const { control, handleSubmit, watch } = useForm({ defaultValues: { system: "", address: "" } });
  const known = [...SYSTEM_NAMES].map(([value, label]) => ({ value, label }));
  const answer = handleSubmit(({ system, address }) => onAnswer(system === OWN_SYSTEM ? address.trim() : system));
  return (
    <Form onSubmit={answer} className="flex flex-col gap-2">
      <ChoiceField
        control={control}
        name="system"
        label="Code system"
        hasBlank
        options={[...known, { value: OWN_SYSTEM, label: "Another, or our own" }]}
        rules={{ required: "Choose the code system." }}
      />
      <TextField
        control={control}
        name="address"
        label="Address of the code system"
        isLabelHidden
        placeholder="https://hospital.example.org/codes"
        isHidden={watch("system") !== OWN_SYSTEM}
        rules={{
          validate: (address) => Boolean(systemNamed(address.trim())) || "Give an address such as http://loinc.org.",
        }}
      />
      <Button type="submit" className="self-start">
        Continue
      </Button>
    </Form>
  );
}

interface DomainQuestionProps {
  readonly likely: Domain | undefined;
  /** Only a value set can serve fields of no particular kind. */
  readonly isValueSet: boolean;
  readonly onAnswer: (domain: Domain) => void;
  /** Further buttons. */
  readonly children: ReactNode;
}

export function DomainQuestion({ likely, isValueSet, onAnswer, children }: DomainQuestionProps): ReactNode {
  const { control, handleSubmit } = useForm<{ domain: Domain | "" }>({ defaultValues: { domain: likely ?? "" } });
  const domains = Object.entries(DOMAIN_LABELS).filter(([value]) => value !== "other" || isValueSet);
  return (
    <Form onSubmit={handleSubmit(({ domain }) => domain && onAnswer(domain))} className="flex flex-col gap-2">
      <ChoiceField
        control={control}
        name="domain"
        label="Use it for"
        hasBlank
        options={domains.map(([value, label]) => ({ value, label }))}
        rules={{ required: "Choose what the list is for." }}
      />
      <div className="flex gap-2">
        <Button look="primary" type="submit">
          Add the list
        </Button>
        {children}
      </div>
    </Form>
  );
}
