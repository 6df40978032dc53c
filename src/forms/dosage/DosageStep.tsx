import type { ReactNode } from "react";
import { asObject, type JsonValue } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import { dosageText } from "../../core/text/dosage-text";
import { Button } from "../../ui/Button";
import { addBlank, fieldNamed } from "../fields/element-fields";
import type { Field, Owner } from "../fields/field";
import { type Form, useModelForm } from "../fields/form-context";
import type { Scope } from "../fields/scope";
import { isFilled, isRevealed, NOTHING_COMMON } from "../fields/shown-elements";
import { useField, useWatched } from "../fields/use-watched";
import { readString } from "../inputs/StringInput";
import { ElementFields } from "../layout/ElementFields";
import { NamedElement } from "../layout/ElementRows";
import { GroupFrame } from "../layout/GroupFrame";
import { MoreFields } from "../layout/MoreFields";
import { editableText, TypedField } from "../layout/TypedField";
import { AmountInput } from "./AmountInput";
import { AsNeededInput, startAsNeeded } from "./AsNeededInput";
import { useTimingParts } from "./TimingInput";

export interface StepProps {
  readonly step: Field;
  /** False where the headings already tell the order. */
  readonly showsSequence: boolean;
}

interface StepParts {
  /** The dose and rate stand on the Dosage itself, or on the first item of its `doseAndRate`. */
  readonly doseOwner: Owner;
  readonly timingBoxes: ReactNode;
  /** All that has no box of its own in the step. */
  readonly scopes: readonly Scope[];
}

function useStepParts({ step, showsSequence }: StepProps): StepParts {
  const form = useModelForm();
  const doseOwner = fieldNamed(form, step, "doseAndRate") ?? step;
  const timing = useTimingParts(fieldNamed(form, step, "timing"));
  const own: Scope = {
    owner: step,
    omit: ["dose", "route", "timing", "asNeeded", "text", ...(showsSequence ? [] : ["sequence"])],
    layout: NOTHING_COMMON,
    isShownElsewhere: (name, _, index) => name === "doseAndRate" && index === 0,
  };
  const ofDose = doseOwner === step ? [] : [{ owner: doseOwner, omit: ["dose"], layout: NOTHING_COMMON }];
  return { doseOwner, timingBoxes: timing.boxes, scopes: [...ofDose, ...timing.scopes, own] };
}

/** The text of a step, unless it only repeats what the structure says. */
function ownWording({ model }: Form, step: Field, text: JsonValue | undefined): string {
  const structure = settle(asObject(step.read()) ?? {});
  return structure && text === dosageText([structure], model.version) ? "" : editableText(text);
}

function isAskedFor(form: Form, field: Field): boolean {
  return isRevealed(form, { owner: field.owner }, field.element);
}

function OwnWordingInput({ step }: Pick<StepProps, "step">): ReactNode {
  const form = useModelForm();
  const wording = useWatched(() => ownWording(form, step, asObject(step.read())?.text));
  const text = useField(() => {
    const named = fieldNamed(form, step, "text");
    return named && (wording !== "" || isAskedFor(form, named)) ? named : undefined;
  });
  if (!text) return null;
  return (
    <div className="contents" onFocusCapture={() => isAskedFor(form, text) || form.reveal(text.path)}>
      <TypedField
        field={text}
        isMultiline
        format={(value) => ownWording(form, step, value)}
        read={(typed) => readString(typed)}
      />
    </div>
  );
}

export function DosageStep({ heading, ...props }: StepProps & { readonly heading?: string }): ReactNode {
  const { step } = props;
  const { doseOwner, timingBoxes, scopes } = useStepParts(props);
  return (
    <GroupFrame field={step} heading={heading}>
      <AmountInput owner={doseOwner} name="dose" aliases={doseOwner === step ? [] : [doseOwner.path]} />
      <NamedElement owner={step} name="route" changes={{ size: "small" }} />
      {timingBoxes}
      <AsNeededInput step={step} />
      {scopes.map((scope) => (
        <ElementFields key={scope.owner.typeName} scope={scope} />
      ))}
      <OwnWordingInput step={step} />
    </GroupFrame>
  );
}

/** The links that add to one step. */
export function StepLinks(props: StepProps): ReactNode {
  const form = useModelForm();
  const { step } = props;
  const { scopes } = useStepParts(props);
  const [asNeeded, maximum, text] = ["asNeeded", "maxDosePerPeriod", "text"].map((name) =>
    fieldNamed(form, step, name),
  );
  const isEmpty = (field: Field | undefined): boolean =>
    field !== undefined && !isFilled({ owner: step }, field.element);
  const offersAsNeeded = useWatched(() => isEmpty(asNeeded));
  const offersMaximum = useWatched(() => maximum?.element.repeats || isEmpty(maximum));
  const hasOwnWording = useWatched(() => ownWording(form, step, text?.read()) !== "");
  return (
    <>
      {offersAsNeeded && (
        <Button look="link" onPress={() => startAsNeeded(form, step)}>
          + As needed
        </Button>
      )}
      {maximum && offersMaximum && (
        <Button look="link" onPress={() => addBlank(form, step, maximum.element)}>
          + Maximum dose
        </Button>
      )}
      {text && !hasOwnWording && !isAskedFor(form, text) && (
        <Button look="link" onPress={() => form.reveal(text.path)}>
          + Own wording
        </Button>
      )}
      <MoreFields scopes={scopes} of={step.label} />
    </>
  );
}
