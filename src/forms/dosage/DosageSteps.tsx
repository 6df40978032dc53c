import { type ReactNode, useState } from "react";
import { isObject, type JsonValue, objectsIn, Unsettled } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import { settle } from "../../core/json/settle";
import { dosageText } from "../../core/text/dosage-text";
import { Button } from "../../ui/Button";
import { addBlank, type Row, rowFields, rowsOf, writeRows } from "../fields/element-fields";
import type { ElementAction, Field, InputProps, Place } from "../fields/field";
import { type ElementProps, useModelForm } from "../fields/form-context";
import { useRows } from "../fields/use-rows";
import { useWatched } from "../fields/use-watched";
import { FOOTER_LOOK } from "../layout/MoreFields";
import { DosageStep, StepLinks, type StepProps } from "./DosageStep";
import { type Join, joinsOf, numbered, renumberedLike, withStep } from "./step-sequence";

const JOINS: readonly Join[] = ["after", "together"];
const JOIN_WORDS = {
  after: { heading: "Then", forOne: "Take after the step before", forAll: "Take in this order" },
  together: { heading: "And", forOne: "Take with the step before", forAll: "Take together" },
} as const;

function Directions({ read }: Pick<Place, "read">): ReactNode {
  const { version } = useModelForm().model;
  const text = useWatched(() => dosageText(objectsIn(settle({ dosage: read() })?.dosage), version));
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
      <Directions read={field.read} />
    </>
  );
}

/** A step from a file may be no object at all. */
function isMisshapen(step: Field): boolean {
  const value = step.read();
  return value !== undefined && !(value instanceof Unsettled) && !isObject(value);
}

function StepOrMisshapen(props: StepProps & { readonly heading?: string }): ReactNode {
  const { Input } = useModelForm();
  return useWatched(() => isMisshapen(props.step)) ? <Input field={props.step} /> : <DosageStep {...props} />;
}

/** A list of Dosages, a row for each step. The links under them act on the step that last had the focus. */
export function DosageSteps({ scope: { owner }, element }: ElementProps): ReactNode {
  const form = useModelForm();
  const valuesOf = (list: readonly Row[]): JsonValue[] => list.map(({ value }) => value);
  const steps = (): JsonValue[] => valuesOf(rowsOf(owner, element));
  const write = (next: readonly JsonValue[]): void =>
    writeRows(
      owner,
      element,
      next.map((value) => ({ value, twin: null })),
    );
  const joins = useWatched(() => joinsOf(steps()), sameContent);

  function rejoin(index: number): ElementAction[] {
    const present = joinsOf(steps());
    if (!present || index === 0) return [];
    const join = present[index] === "together" ? "after" : "together";
    const run = (): void => write(numbered(steps(), present.with(index, join)));
    return [{ id: join, label: JOIN_WORDS[join].forOne, run }];
  }

  const rows = useRows(() =>
    rowFields(form, owner, element, {
      offersAnother: false,
      write: (next) => write(renumberedLike(steps(), valuesOf(next))),
    }).map((row, index, all) => ({
      ...row,
      label: `Step ${index + 1}`,
      // A lone step has no heading, and so no menu.
      actions: all.length === 1 && !isMisshapen(row) ? [] : [...rejoin(index), ...row.actions],
    })),
  );
  const [focusedKey, setFocusedKey] = useState<string>();
  // Step numbers that are being put right stay in view once they are.
  const [showsSequence, setShowsSequence] = useState(false);
  if (!joins && !showsSequence) setShowsSequence(true);

  function add(join: Join): void {
    const next = withStep(steps(), joinsOf(steps()) ?? [], join);
    write(next);
    form.focusAfterChange([...owner.path, element.name, next.length - 1]);
  }
  const joinAll = (join: Join): void => write(numbered(steps(), Array(steps().length).fill(join)));

  const current = (rows.find(({ key }) => key === focusedKey) ?? rows.at(-1))?.field;
  const headingOf = (step: Field, index: number): string | undefined => {
    if (rows.length === 1) return undefined;
    const join = index > 0 ? joins?.[index] : undefined;
    return join ? JOIN_WORDS[join].heading : step.label;
  };
  return (
    <>
      {rows.map(({ key, field }, index) => (
        <div key={key} className="contents" onFocusCapture={() => setFocusedKey(key)}>
          <StepOrMisshapen step={field} heading={headingOf(field, index)} showsSequence={showsSequence} />
        </div>
      ))}
      <div className={FOOTER_LOOK}>
        {JOINS.map((join) => (
          <Button key={join} look="link" onPress={() => (joins ? add(join) : joinAll(join))}>
            {joins ? `+ ${JOIN_WORDS[join].heading}` : JOIN_WORDS[join].forAll}
          </Button>
        ))}
        {!joins && (
          <Button look="link" onPress={() => addBlank(form, owner, element)}>
            + Step
          </Button>
        )}
        {current && rows.length > 1 && <span className="text-muted">{current.label}:</span>}
        {current && <StepLinks step={current} showsSequence={showsSequence} />}
      </div>
      <Directions read={steps} />
    </>
  );
}
