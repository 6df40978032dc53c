import { useEffect, useId, useLayoutEffect, useRef } from "react";
import { useController } from "react-hook-form";
import { type JsonValue, Unsettled } from "../../core/json/json-value";
import { useModelForm } from "./form-context";

/** A message that appears under a field moves the page, so it waits until the click that left the field has landed. */
const ERROR_DELAY_MS = 250;

export interface TextBinding {
  readonly value: JsonValue | undefined;
  format(value: JsonValue | undefined): string;
  /** `before` is the value as it was when this run of typing began. */
  read(text: string, before: JsonValue | undefined): JsonValue;
  write(value: JsonValue, manner: "typing"): void;
  /** Where the unread text is kept, if that is not the value itself. */
  readonly unread?: JsonValue;
}

export interface TypedText {
  readonly text: string;
  /** The stored value as the box will show it once typing ends. */
  readonly storedText: string;
  readonly isTyping: boolean;
  readonly error: string | undefined;
  onType(text: string): void;
  /** Shows the stored value again. */
  endTyping(): void;
}

/** Pairs a box's text with the stored value. Each keystroke is stored; only a change from outside replaces the text. */
export function useTypedText({ value, format, read, write, unread = value }: TextBinding): TypedText {
  const { control, setError, clearErrors } = useModelForm();
  const name = useId().replace(/\W/g, "_");
  const { field, fieldState } = useController({ control, name, defaultValue: null, shouldUnregister: true });
  const textOf = (stored: JsonValue | undefined): string =>
    stored instanceof Unsettled ? stored.text : format(stored);
  const storedText = textOf(value);
  const isTyping = typeof field.value === "string";
  const before = useRef(value);
  /** The stored texts that our own writes will bring back, oldest first. A host may echo them late. */
  const echoes = useRef<string[]>([]);
  const lastStored = useRef(storedText);

  useLayoutEffect(() => {
    if (storedText === lastStored.current) return;
    lastStored.current = storedText;
    const echo = echoes.current.indexOf(storedText);
    if (echo >= 0) echoes.current.splice(0, echo + 1);
    else endTyping();
  });

  const problem = !isTyping && unread instanceof Unsettled ? unread.problem : undefined;
  useEffect(() => {
    if (problem === undefined) return;
    const timer = setTimeout(() => setError(name, { type: "unread", message: problem }), ERROR_DELAY_MS);
    return () => {
      clearTimeout(timer);
      clearErrors(name);
    };
  }, [problem, name, setError, clearErrors]);

  function endTyping(): void {
    echoes.current = [];
    if (isTyping) field.onChange(null);
  }

  function onType(text: string): void {
    if (!isTyping) before.current = value;
    const next = read(text, before.current);
    if (textOf(next) !== (echoes.current.at(-1) ?? storedText)) echoes.current.push(textOf(next));
    field.onChange(text);
    write(next, "typing");
  }

  return { text: field.value ?? storedText, storedText, isTyping, error: fieldState.error?.message, onType, endTyping };
}
