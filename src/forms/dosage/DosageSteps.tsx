import { type ReactNode, useState } from "react";
import { isObject, type JsonValue, objectsIn, Unsettled } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import { dosageText } from "../../core/text/dosage-text";
import { Button } from "../../ui/Button";
import { addBlank, rowFields, rowsOf, writeRows } from "../fields/element-fields";
import type { Field, FieldAction, InputProps } from "../fields/field";
import { type ElementProps, useModelForm } from "../fields/form-context";
import { useRowKeys } from "../fields/row-keys";
import { FOOTER_LOOK } from "../layout/MoreFields";
import { DosageStep, StepLinks } from "./DosageStep";
import { type Join, joinsOf, numbered, renumberedLike, withStep } from "./step-sequence";

function Directions({ steps }: { readonly steps: JsonValue | undefined }): ReactNode {
  const text = dosageText(objectsIn(settle({ dosage: steps })?.dosage), useModelForm().model.version);
  return (
    <p role="note" aria-label="Directions" className="min-h-8 basis-full rounded-lg bg-band px-2.5 py-1.5 text-sm">
      {text || <span className="text-muted">The directions appear here as you fill in the dose.</span>}
    </p>
  );
}

/** A Dosage that stands alone. */
export function DosageInput({ field }: InputProps): ReactNode {
  return (
    <>
      <DosageStep step={field} heading={field.label} showsSequence />
      <div className={FOOTER_LOOK}>
        <StepLinks step={field} showsSequence />
      </div>
      <Directions steps={field.value} />
    </>
  );
}

/** A list of Dosages, a row for each step. The links under them act on the step that last had the focus. */
export function DosageSteps({ scope: { owner }, element }: ElementProps): ReactNode {
  const form = useModelForm();
  const steps = rowsOf(owner, element).map(({ value }) => value);
  const joins = joinsOf(steps);
  const write = (next: readonly JsonValue[]): void =>
    writeRows(
      owner,
      element,
      next.map((value) => ({ value, twin: null })),
    );
  const rows = rowFields(form, owner, element, {
    write: (next) =>
      write(
        renumberedLike(
          steps,
          next.map(({ value }) => value),
        ),
      ),
  });
  const keys = useRowKeys(rows.map(({ value }) => value ?? null));
  const [focusedKey, setFocusedKey] = useState<number>();
  // Step numbers that are being put right stay in view once they are.
  const [showsSequence, setShowsSequence] = useState(false);
  if (!joins && !showsSequence) setShowsSequence(true);

  function rejoin(index: number): FieldAction[] {
    if (!joins || index === 0) return [];
    const [label, join] =
      joins[index] === "And"
        ? ["Take after the step before", "Then" as const]
        : ["Take with the step before", "And" as const];
    return [{ label, run: () => write(numbered(steps, joins.with(index, join))) }];
  }

  function add(join: Join): void {
    const next = withStep(steps, joins ?? [], join);
    write(next);
    form.focusAfterChange([...owner.path, element.name, next.length - 1]);
  }

  const fields: Field[] = rows.map((row, index) => ({
    ...row,
    label: `Step ${index + 1}`,
    actions: [...rejoin(index), ...row.actions.filter(({ label }) => label !== "Add another")],
  }));
  const current = fields[keys.indexOf(focusedKey ?? -1)] ?? fields.at(-1);
  const headingOf = (step: Field, index: number): string | undefined => {
    if (fields.length === 1) return undefined;
    return joins && index > 0 ? joins[index] : step.label;
  };
  return (
    <>
      {fields.map((step, index) => (
        <div key={keys[index]} className="contents" onFocusCapture={() => setFocusedKey(keys[index])}>
          {step.value === undefined || step.value instanceof Unsettled || isObject(step.value) ? (
            <DosageStep step={step} heading={headingOf(step, index)} showsSequence={showsSequence} />
          ) : (
            <form.Input field={step} />
          )}
        </div>
      ))}
      <div className={FOOTER_LOOK}>
        {(["Then", "And"] as const).map((join) =>
          joins ? (
            <Button key={join} look="link" onPress={() => add(join)}>
              + {join}
            </Button>
          ) : (
            <Button key={join} look="link" onPress={() => write(numbered(steps, Array(steps.length).fill(join)))}>
              {join === "Then" ? "Take in this order" : "Take together"}
            </Button>
          ),
        )}
        {!joins && (
          <Button look="link" onPress={() => addBlank(form, owner, element)}>
            + Step
          </Button>
        )}
        {current && fields.length > 1 && <span className="text-muted">{current.label}:</span>}
        {current && <StepLinks step={current} showsSequence={showsSequence} />}
      </div>
      <Directions steps={steps} />
    </>
  );
}
