import type { ReactNode } from "react";
import { asObject, type JsonValue } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import { dosageText } from "../../core/text/dosage-text";
import { Button } from "../../ui/Button";
import { addBlank, fieldNamed } from "../fields/element-fields";
import type { Field } from "../fields/field";
import { type Form, useModelForm } from "../fields/form-context";
import { isFilled, isRevealed, NOTHING_COMMON, type Scope } from "../fields/shown-elements";
import { readString } from "../inputs/StringInput";
import { ElementFields } from "../layout/ElementFields";
import { GroupFrame } from "../layout/GroupFrame";
import { MoreFields } from "../layout/MoreFields";
import { editableText, TypedField } from "../layout/TypedField";
import { AmountInput } from "./AmountInput";
import { AsNeededInput, startAsNeeded } from "./AsNeededInput";
import { timingParts } from "./TimingInput";

export interface StepProps {
  readonly step: Field;
  /** False where the headings already tell the order. */
  readonly showsSequence: boolean;
}

/** The dose and rate stand on the Dosage itself, or on the first item of its `doseAndRate`. */
const doseOwnerOf = (form: Form, step: Field): Field => fieldNamed(form, step, "doseAndRate") ?? step;

/** All that has no box of its own in the step. */
function scopesOf(form: Form, { step, showsSequence }: StepProps): Scope[] {
  const doseOwner = doseOwnerOf(form, step);
  const own: Scope = {
    owner: step,
    omit: ["dose", "route", "timing", "asNeeded", "text", ...(showsSequence ? [] : ["sequence"])],
    layout: NOTHING_COMMON,
    isShownElsewhere: (name, _, index) => name === "doseAndRate" && index === 0,
  };
  return [
    ...(doseOwner === step ? [] : [{ owner: doseOwner, omit: ["dose"], layout: NOTHING_COMMON }]),
    ...timingParts(form, fieldNamed(form, step, "timing")).scopes,
    own,
  ];
}

/** The text of a step, unless it only repeats what the structure says. */
function ownWording({ model }: Form, step: Field, text: JsonValue | undefined): string {
  const structure = settle(asObject(step.value) ?? {});
  return structure && text === dosageText([structure], model.version) ? "" : editableText(text);
}

function isAskedFor(form: Form, field: Field): boolean {
  return isRevealed(form, { owner: field.owner }, field.element);
}

export function DosageStep({ heading, ...props }: StepProps & { readonly heading?: string }): ReactNode {
  const form = useModelForm();
  const { step } = props;
  const dose = fieldNamed(form, doseOwnerOf(form, step), "dose");
  const [route, timing, asNeeded, text] = ["route", "timing", "asNeeded", "text"].map((name) =>
    fieldNamed(form, step, name),
  );
  const hasAsNeeded = asNeeded && (isFilled({ owner: step }, asNeeded.element) || isAskedFor(form, asNeeded));
  const scopes = scopesOf(form, props);
  return (
    <GroupFrame field={step} heading={heading}>
      {dose && (
        <AmountInput
          field={{
            ...dose,
            size: "small",
            aliases: [...dose.aliases, ...(dose.owner === step ? [] : [dose.owner.path])],
          }}
        />
      )}
      {route && <form.Input field={{ ...route, size: "small" }} />}
      {timingParts(form, timing).boxes}
      {hasAsNeeded && <AsNeededInput field={asNeeded} />}
      {scopes.map((scope) => (
        <ElementFields key={scope.owner.typeName} scope={scope} />
      ))}
      {text && (ownWording(form, step, text.value) !== "" || isAskedFor(form, text)) && (
        <div className="contents" onFocusCapture={() => isAskedFor(form, text) || form.reveal(text.path)}>
          <TypedField
            field={text}
            isMultiline
            format={(value) => ownWording(form, step, value)}
            read={(typed) => readString(typed)}
          />
        </div>
      )}
    </GroupFrame>
  );
}

/** The links that add to one step. */
export function StepLinks(props: StepProps): ReactNode {
  const form = useModelForm();
  const { step } = props;
  const [asNeeded, maximum, text] = ["asNeeded", "maxDosePerPeriod", "text"].map((name) =>
    fieldNamed(form, step, name),
  );
  const isOpen = (field: Field | undefined): field is Field =>
    field !== undefined && !isFilled({ owner: step }, field.element);
  return (
    <>
      {isOpen(asNeeded) && (
        <Button look="link" onPress={() => startAsNeeded(form, step)}>
          + As needed
        </Button>
      )}
      {maximum && (maximum.element.repeats || isOpen(maximum)) && (
        <Button look="link" onPress={() => addBlank(form, step, maximum.element)}>
          + Maximum dose
        </Button>
      )}
      {text && ownWording(form, step, text.value) === "" && !isAskedFor(form, text) && (
        <Button look="link" onPress={() => form.reveal(text.path)}>
          + Own wording
        </Button>
      )}
      <MoreFields scopes={scopesOf(form, props)} of={step.label} />
    </>
  );
}
