import { useEffect, useLayoutEffect, useRef, useState } from "react";
import { isSameValue, type JsonValue, Unsettled } from "../../core/json/json-value";
import type { Place } from "./field";
import { setMessages } from "./field-errors";
import { useModelForm } from "./form-context";
import type { FieldState } from "./use-field-state";
import { useValueAt } from "./use-watched";

/** A message that appears under a field moves the page, so it waits until the click that left the field has landed. */
const ERROR_DELAY_MS = 250;

export interface TextBinding {
  format(value: JsonValue | undefined): string;
  /** `before` is the value as it was when this run of typing began. */
  read(text: string, before: JsonValue | undefined): JsonValue;
  /** Where the unread text is kept, if that is not the value itself. */
  readonly unread?: JsonValue;
}

export interface TypedText {
  readonly text: string;
  /** The stored value as the box will show it once typing ends. */
  readonly storedText: string;
  onType(text: string): void;
  /** Shows the stored value again. */
  endTyping(): void;
}

/** A box that was opened with unread text says so at once. One that the user has touched waits for the click. */
function useUnreadError({ name, isTouched }: FieldState, problem: string | undefined): void {
  const { hookForm } = useModelForm();
  const hasProblem = problem !== undefined;
  const [isDue, setIsDue] = useState(false);
  useLayoutEffect(() => {
    if (!hasProblem || !isTouched) return setIsDue(hasProblem);
    const timer = setTimeout(() => setIsDue(true), ERROR_DELAY_MS);
    return () => clearTimeout(timer);
  }, [hasProblem, isTouched]);
  const message = isDue ? problem : undefined;
  useEffect(() => {
    setMessages(hookForm, name, { unread: message === undefined ? [] : [message] });
  }, [hookForm, name, message]);
}

/** Pairs a box's text with the stored value. Each keystroke is stored; only a change from outside replaces the text. */
export function useTypedText(place: Place, state: FieldState, binding: TextBinding): TypedText {
  const value = useValueAt(place);
  const { format, read, unread = value } = binding;
  const textOf = (stored: JsonValue | undefined): string =>
    stored instanceof Unsettled ? stored.text : format(stored);
  const storedText = textOf(value);
  const isTyping = state.typedText !== null;
  /** What the place held before this run of typing, and after its latest key. */
  const run = useRef({ before: value, after: value });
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
  useUnreadError(state, !isTyping && unread instanceof Unsettled ? unread.problem : undefined);

  function endTyping(): void {
    echoes.current = [];
    if (isTyping) state.setTypedText(null);
  }

  function onType(text: string): void {
    const present = place.read();
    // A change from outside starts a new run even where the box does not show it, or `before` would write over it.
    const before = isTyping && isSameValue(present, run.current.after) ? run.current.before : present;
    const next = read(text, before);
    if (textOf(next) !== (echoes.current.at(-1) ?? textOf(present))) echoes.current.push(textOf(next));
    state.setTypedText(text);
    place.change([], next, "typing");
    run.current = { before, after: place.read() };
  }

  return { text: state.typedText ?? storedText, storedText, onType, endTyping };
}
