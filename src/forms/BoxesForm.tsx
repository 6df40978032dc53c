/** A form whose caller lays out the fields, over a value that is no resource: one key for each box. */
import { type ReactNode, useEffect, useId, useMemo, useRef } from "react";
import { useForm } from "react-hook-form";
import type { JsonPath } from "../core/json/json-path";
import { ElementInput, FieldInput } from "./FieldInput";
import { FindingsAtFields } from "./fields/FindingsAtFields";
import { type Field, type Owner, placeIn, ROOT_NAME } from "./fields/field";
import { type Form, FormContext, type TypedTexts } from "./fields/form-context";
import type { FormSubject } from "./fields/form-subject";
import { useFieldFocus } from "./fields/use-field-focus";
import { ModelForm } from "./ModelForm";

function rootOf({ typeName, present, change }: FormSubject): Owner {
  return { name: ROOT_NAME, path: [], read: () => present().value, change, typeName, elementPath: typeName };
}

export function boxField(subject: FormSubject, path: JsonPath, label: string, typeName = "string"): Field {
  const owner = rootOf(subject);
  const [name, type] = [String(path[0]), { code: typeName }];
  return {
    ...placeIn(owner, ...path),
    typeName,
    elementPath: `${owner.typeName}.${name}`,
    label,
    owner,
    element: { name, types: [type] },
    type,
    isRequired: false,
    aliases: [],
    actions: [],
    size: "medium",
  };
}

interface BoxesFormProps {
  readonly subject: FormSubject;
  readonly isDisabled: boolean;
  /** Each new object focuses the box at its path. */
  readonly request?: { readonly path: JsonPath };
  readonly className: string;
  readonly children: ReactNode;
}

export function BoxesForm({ subject, isDisabled, request, className, children }: BoxesFormProps): ReactNode {
  const id = useId();
  const root = useRef<HTMLDivElement>(null);
  const hookForm = useForm<TypedTexts>();
  const focus = useFieldFocus(root, id, hookForm);
  const scope = useMemo(() => ({ owner: rootOf(subject) }), [subject]);
  const form = useMemo((): Form => {
    const goTo = (path: JsonPath): void => focus({ path });
    const parts = { Element: ElementInput, Input: FieldInput, Nested: ModelForm };
    const hiding = { revealed: [], reveal: goTo, conceal: () => undefined };
    return { id, subject, model: subject.model, hookForm, focusAfterChange: goTo, ...hiding, ...parts };
  }, [id, subject, hookForm, focus]);
  useEffect(() => {
    if (request) focus({ path: request.path });
  }, [request, focus]);

  return (
    <FormContext value={form}>
      <FindingsAtFields root={root} scope={scope}>
        <div ref={root} className={className}>
          <fieldset disabled={isDisabled} role="presentation" className="contents">
            {children}
          </fieldset>
        </div>
      </FindingsAtFields>
    </FormContext>
  );
}
