import type { ReactNode } from "react";
import { asObject, Unsettled } from "../../core/json/json-value";
import { settleValue } from "../../core/json/settle";
import { propertiesOf } from "../../core/model/model";
import { fieldNamed } from "../fields/element-fields";
import { changeKeys, type Field, type InputProps, placeIn, writtenBy } from "../fields/field";
import { type Form, useModelForm } from "../fields/form-context";

/** Says that a step is taken as needed, and puts the caret where the reason goes. */
export function startAsNeeded(form: Form, step: Field): void {
  const reason = fieldNamed(form, step, "asNeededFor");
  changeKeys(
    step,
    reason
      ? { asNeeded: true, asNeededFor: asObject(step.value)?.asNeededFor ?? [new Unsettled()] }
      : { asNeededBoolean: true },
  );
  form.focusAfterChange(reason?.path ?? [...step.path, "asNeededCodeableConcept"]);
}

/** asNeeded[x] holds a yes or a reason, never both. Clearing the reason must leave the yes, or the dose turns regular. */
export function AsNeededInput({ field }: InputProps): ReactNode {
  const { Input } = useModelForm();
  const [flag, reason] = propertiesOf(field.element);
  if (!flag || !reason) return <Input field={field} />;
  const { owner } = field;
  const hasReason = placeIn(owner, reason.key).value !== undefined;
  const common = { ...field, variants: undefined };
  const flagField = writtenBy<Field>(
    { ...common, ...placeIn(owner, flag.key), typeName: flag.type.code, ...(hasReason && { value: true }) },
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
      {flagField.value === true && <Input field={reasonField} />}
    </>
  );
}
