/** A form and its labelled fields, held by react-hook-form. The start screen must not import this eagerly. */
import type { ComponentProps, ReactNode } from "react";
import { type FieldPathByValue, type FieldValues, type UseControllerProps, useController } from "react-hook-form";
import { Labelled, type LabelledProps } from "./Labelled";
import { Select, type SelectOption } from "./Select";
import { TextArea, TextBox } from "./TextBox";

interface FormProps extends Omit<ComponentProps<"form">, "onSubmit"> {
  readonly onSubmit: () => void;
}

export function Form({ onSubmit, ...props }: FormProps): ReactNode {
  return (
    <form
      {...props}
      onSubmit={(event) => {
        event.preventDefault();
        // React carries the event through portals, up to any form that the host has around the composer.
        event.stopPropagation();
        onSubmit();
      }}
    />
  );
}

type TextName<Values extends FieldValues> = FieldPathByValue<Values, string | undefined>;

interface FieldProps<Values extends FieldValues, Name extends TextName<Values>>
  extends Pick<UseControllerProps<Values, Name>, "control" | "name" | "rules">,
    Omit<LabelledProps, "error" | "children"> {}

interface TextFieldProps<Values extends FieldValues, Name extends TextName<Values>> extends FieldProps<Values, Name> {
  readonly kind?: "line" | "lines" | "password";
  readonly placeholder?: string;
  readonly isRequired?: boolean;
  /** Neither shown nor validated. It keeps its text, and its turn when the first error is looked for. */
  readonly isHidden?: boolean;
}

export function TextField<Values extends FieldValues, Name extends TextName<Values>>(
  props: TextFieldProps<Values, Name>,
): ReactNode {
  const { control, name, rules, kind, placeholder, isRequired, isHidden, ...labelling } = props;
  const { field, fieldState } = useController({ control, name, rules: isHidden ? undefined : rules });
  if (isHidden) return null;
  const { value = "", onChange, ...binding } = field;
  const box = { ...binding, placeholder, "aria-required": isRequired, text: value, onType: onChange };
  return (
    <Labelled {...labelling} error={fieldState.error?.message}>
      {(ties) =>
        kind === "lines" ? (
          <TextArea {...ties} {...box} />
        ) : (
          <TextBox {...ties} {...box} isSecret={kind === "password"} />
        )
      }
    </Labelled>
  );
}

interface ChoiceFieldProps<Values extends FieldValues, Name extends TextName<Values>> extends FieldProps<Values, Name> {
  readonly options: readonly SelectOption[];
  readonly hasBlank?: boolean;
}

export function ChoiceField<Values extends FieldValues, Name extends TextName<Values>>(
  props: ChoiceFieldProps<Values, Name>,
): ReactNode {
  const { control, name, rules, options, hasBlank = false, ...labelling } = props;
  const { field, fieldState } = useController({ control, name, rules });
  const { value = "", onChange, ...binding } = field;
  return (
    <Labelled {...labelling} error={fieldState.error?.message}>
      {(ties) => (
        <Select {...ties} {...binding} options={options} hasBlank={hasBlank} value={value} onChoose={onChange} />
      )}
    </Labelled>
  );
}
