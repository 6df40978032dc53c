/** Registers a field with react-hook-form, which holds its typed text, whether it was touched, and its errors. */
import { type RefCallback, useCallback, useContext, useEffect, useRef } from "react";
import { useController } from "react-hook-form";
import type { Field } from "./field";
import { type Messages, messagesIn } from "./field-errors";
import { type FieldMarks, firstControlIn, markOf } from "./field-marks";
import { FieldsChangedContext, type HookForm, useModelForm } from "./form-context";

interface HeldState {
  readonly name: string;
  /** `null` while the box shows its stored value. */
  readonly typedText: string | null;
  /** The user has been in the box, and has left it. */
  readonly isTouched: boolean;
  readonly messages: Messages;
}

export interface FieldState extends HeldState {
  /** For the element that holds the field's controls. */
  readonly frame: FieldMarks & { readonly ref: RefCallback<HTMLElement> };
  setTypedText(text: string | null): void;
  touch(): void;
}

const isAnyBoxTypedIn = (hookForm: HookForm): boolean =>
  Object.values(hookForm.getValues()).some((text) => typeof text === "string");

export function useFieldState({ name, path, aliases }: Pick<Field, "name" | "path" | "aliases">): FieldState {
  const { id, hookForm } = useModelForm();
  const { control } = hookForm;
  const { field, fieldState } = useController({ control, name, defaultValue: null, shouldUnregister: true });
  const registered: HeldState = {
    name,
    typedText: field.value ?? null,
    isTouched: fieldState.isTouched,
    messages: messagesIn(fieldState.error),
  };

  // A row that moves gets new names, under which react-hook-form still holds the state of the row that was there.
  const last = useRef(registered);
  const hasMoved = last.current.name !== name;
  const held = hasMoved ? { ...last.current, name } : registered;
  useEffect(() => {
    last.current = held;
    if (hasMoved && held.typedText !== null) field.onChange(held.typedText);
    if (hasMoved && held.isTouched) field.onBlur();
  });

  const mark = markOf([path, ...aliases]);
  const fieldsChanged = useContext(FieldsChangedContext);
  // biome-ignore lint/correctness/useExhaustiveDependencies: a new name or mark is the change that is reported
  useEffect(() => {
    fieldsChanged();
    return fieldsChanged;
  }, [fieldsChanged, name, mark]);

  const register = field.ref;
  const ref = useCallback(
    (frame: HTMLElement | null): void => {
      // `setFocus` calls this a moment later, when the user may have begun to type.
      if (frame) register({ focus: () => isAnyBoxTypedIn(hookForm) || firstControlIn(frame)?.focus() });
    },
    [register, hookForm],
  );

  return {
    ...held,
    frame: { ref, "data-form": id, "data-name": name, "data-paths": mark },
    setTypedText: field.onChange,
    touch: field.onBlur,
  };
}
