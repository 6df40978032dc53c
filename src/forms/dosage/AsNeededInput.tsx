import type { ReactNode } from "react";
import { asObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { settleValue } from "../../core/json/settle";
import { type Property, propertiesOf } from "../../core/model/model";
import { fieldNamed } from "../fields/element-fields";
import { changeKeys, type Field, type InputProps, placeIn, writtenBy } from "../fields/field";
import { type Form, useModelForm } from "../fields/form-context";
import { isFilled, isRevealed } from "../fields/shown-elements";
import { useField, useWatched } from "../fields/use-watched";

/** Says that a step is taken as needed, and puts the caret where the reason goes. */
export function startAsNeeded(form: Form, step: Field): void {
  const reason = fieldNamed(form, step, "asNeededFor");
  changeKeys(
    step,
    reason
      ? { asNeeded: true, asNeededFor: asObject(step.read())?.asNeededFor ?? [new Unsettled()] }
      : { asNeededBoolean: true },
  );
  form.focusAfterChange(reason?.path ?? [...step.path, "asNeededCodeableConcept"]);
}

/** Absent until the step has the element, or it is asked for. */
export function AsNeededInput({ step }: { readonly step: Field }): ReactNode {
  const form = useModelForm();
  const field = useField(() => {
    const named = fieldNamed(form, step, "asNeeded");
    const scope = { owner: step };
    return named && (isFilled(scope, named.element) || isRevealed(form, scope, named.element)) ? named : undefined;
  });
  if (!field) return null;
  const [flag, reason] = propertiesOf(field.element);
  return flag && reason ? <FlagAndReason field={field} flag={flag} reason={reason} /> : <form.Input field={field} />;
}

interface FlagAndReasonProps extends InputProps {
  readonly flag: Property;
  readonly reason: Property;
}

/** asNeeded[x] holds a yes or a reason, never both. Clearing the reason must leave the yes, or the dose turns regular. */
function FlagAndReason({ field, flag, reason }: FlagAndReasonProps): ReactNode {
  const { Input } = useModelForm();
  const { owner } = field;
  const readFlag = (): JsonValue | undefined =>
    placeIn(owner, reason.key).read() !== undefined || placeIn(owner, flag.key).read();
  const isAsNeeded = useWatched(() => readFlag() === true);
  const common = { ...field, variants: undefined };
  const flagField = writtenBy<Field>(
    { ...common, ...placeIn(owner, flag.key), typeName: flag.type.code, read: readFlag },
    (value) => changeKeys(owner, { [reason.key]: undefined, [flag.key]: value }),
  );
  const reasonField = writtenBy<Field>(
    {
      ...common,
      ...placeIn(owner, reason.key),
      typeName: reason.type.code,
      label: "As needed for",
      aliases: [],
      actions: [],
      twin: undefined,
    },
    (value, manner) => {
      const isBlank = settleValue(value) === undefined;
      const keys = { [flag.key]: isBlank || undefined, [reason.key]: isBlank ? undefined : value };
      changeKeys(owner, isBlank ? keys : { ...keys, [`_${flag.key}`]: undefined }, manner);
    },
  );
  return (
    <>
      <Input field={{ ...flagField, aliases: [[...owner.path, field.element.name]] }} />
      {isAsNeeded && <Input field={reasonField} />}
    </>
  );
}
