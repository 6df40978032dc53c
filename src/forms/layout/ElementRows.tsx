import type { ReactNode } from "react";
import { rowFields, singleField } from "../fields/element-fields";
import type { Field } from "../fields/field";
import { type ElementProps, useModelForm } from "../fields/form-context";
import { useRowKeys } from "../fields/row-keys";

export function FieldRows({ fields }: { readonly fields: readonly Field[] }): ReactNode {
  const { Input } = useModelForm();
  const keys = useRowKeys(fields.map(({ value, twin }) => [value ?? null, twin?.value ?? null]));
  return fields.map((field, index) => <Input key={`${keys[index]} ${field.typeName}`} field={field} />);
}

/** An element as the model alone describes it: its one field, or its rows. */
export function ElementRows({ scope: { owner, isShownElsewhere }, element }: ElementProps): ReactNode {
  const form = useModelForm();
  const fields = element.repeats
    ? rowFields(form, owner, element, { isShown: (item, index) => !isShownElsewhere?.(element.name, item, index) })
    : [singleField(form, owner, element)];
  return <FieldRows fields={fields} />;
}
