import type { ReactNode } from "react";
import { asString, isObject, type JsonValue, numberText } from "../../core/json/json-value";
import { ComboBox, type Suggestion } from "../../ui/ComboBox";
import { TextArea, TextBox, type TextBoxProps } from "../../ui/TextBox";
import { useFieldState } from "../fields/use-field-state";
import { type TextBinding, useTypedText } from "../fields/use-typed-text";
import { FieldFrame, type FieldFrameProps } from "./FieldFrame";

export interface ValueSuggestion extends Omit<Suggestion, "onPick"> {
  /** The value to store, or what to do in its place. */
  readonly pick: JsonValue | (() => void);
}

interface TypedFieldProps extends Omit<FieldFrameProps, "state" | "children">, Pick<TextBinding, "read" | "unread"> {
  readonly format?: TextBinding["format"];
  readonly placeholder?: string;
  readonly isMultiline?: boolean;
  /** Makes the box a combo box. */
  readonly suggest?: (query: string, text: string) => readonly ValueSuggestion[];
  readonly hasArrow?: boolean;
  /** For a box with no suggestions. */
  readonly onKeyDown?: TextBoxProps["onKeyDown"];
  /** Says how the typing is being read, where that differs from what was typed. */
  readonly showsReading?: boolean;
}

/** A primitive as it was written, even where a file gave it the wrong JSON type. */
export function editableText(value: JsonValue | undefined): string {
  return asString(value) ?? numberText(value) ?? (typeof value === "boolean" ? String(value) : "");
}

/** Text that is typed back to what it was brings back the whole old value, with its code or link. */
export function undoingSlips(read: TextBinding["read"], format: TextBinding["format"]): TextBinding["read"] {
  return (text, before) =>
    isObject(before) && text.trim() !== "" && text.trim() === format(before) ? before : read(text, before);
}

const squeezed = (text: string): string => text.replace(/\s/g, "").toLowerCase();

/** A field whose value is typed into one box. */
export function TypedField(props: TypedFieldProps): ReactNode {
  const {
    format = editableText,
    read,
    unread,
    placeholder,
    isMultiline,
    suggest,
    hasArrow,
    showsReading,
    onKeyDown,
    ...frame
  } = props;
  const { field } = frame;
  const state = useFieldState(field);
  const typed = useTypedText(field, state, { format, read, unread });
  const isReadDifferently = showsReading && squeezed(typed.text) !== squeezed(typed.storedText);
  const box = { text: typed.text, onType: typed.onType, onBlur: typed.endTyping, placeholder };
  const asSuggestion = ({ pick, ...shown }: ValueSuggestion): Suggestion => ({
    ...shown,
    onPick: () => {
      typed.endTyping();
      if (typeof pick === "function") pick();
      else field.change([], pick);
    },
  });
  const Box = isMultiline ? TextArea : TextBox;
  return (
    <FieldFrame {...frame} state={state} remark={isReadDifferently ? `= ${typed.storedText}` : frame.remark}>
      {(control) =>
        suggest ? (
          <ComboBox
            {...control}
            {...box}
            hasArrow={hasArrow}
            suggest={(query) => suggest(query, typed.text).map(asSuggestion)}
          />
        ) : (
          <Box {...control} {...box} onKeyDown={onKeyDown} />
        )
      }
    </FieldFrame>
  );
}
