import type { ReactNode } from "react";
import { fieldNamed, rowFields, singleField } from "../fields/element-fields";
import type { Field, Owner } from "../fields/field";
import { type ElementProps, useModelForm } from "../fields/form-context";
import { useRows } from "../fields/use-rows";

export function FieldRows({ build }: { readonly build: () => readonly Field[] }): ReactNode {
  const { Input } = useModelForm();
  return useRows(build).map(({ key, field }) => <Input key={key} field={field} />);
}

/** An element as the model alone describes it: its one field, or its rows. */
export function ElementRows({ scope: { owner, isShownElsewhere }, element }: ElementProps): ReactNode {
  const form = useModelForm();
  const build = (): Field[] =>
    element.repeats
      ? rowFields(form, owner, element, { isShown: (item, index) => !isShownElsewhere?.(element.name, item, index) })
      : [singleField(form, owner, element)];
  return <FieldRows build={build} />;
}

interface NamedElementProps {
  readonly owner: Owner;
  readonly name: string;
  readonly changes: Partial<Field>;
}

/** One element that an input lays out by hand. It watches itself, so that its neighbours are not drawn with it. */
export function NamedElement({ owner, name, changes }: NamedElementProps): ReactNode {
  const form = useModelForm();
  const build = (): Field[] => {
    const field = fieldNamed(form, owner, name);
    return field ? [{ ...field, ...changes }] : [];
  };
  return <FieldRows build={build} />;
}
