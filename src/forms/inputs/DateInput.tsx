import type { ReactNode } from "react";
import { asString, type JsonValue } from "../../core/json/json-value";
import { editableDate, readDate, readDateTime, readInstant } from "../../core/reading/boxes/typed-date";
import { editableTime, readTime } from "../../core/reading/boxes/typed-time";
import { localNow } from "../../core/reading/clock";
import type { InputProps } from "../fields/field";
import { editableText, TypedField } from "../layout/TypedField";
import { mayBeUnknown } from "./unknown-value";

const formatDate = (value: JsonValue | undefined): string => editableDate(editableText(value));

export function DateInput({ field }: InputProps): ReactNode {
  const read = (text: string): JsonValue => readDate(text);
  return (
    <TypedField {...mayBeUnknown(field)} showsReading placeholder="day month year" format={formatDate} read={read} />
  );
}

/** For dateTime and instant. */
export function DateTimeInput({ field }: InputProps): ReactNode {
  const read = field.typeName === "instant" ? readInstant : readDateTime;
  const setToNow = (): void => {
    const now = new Date();
    if (field.typeName !== "instant") now.setSeconds(0);
    field.change([], localNow(now));
  };
  return (
    <TypedField
      {...mayBeUnknown(field)}
      showsReading
      placeholder="day month year hh:mm"
      format={formatDate}
      read={(typed, before) => read(typed, asString(before))}
      shortcut={{ label: "Now", run: setToNow }}
    />
  );
}

export function TimeInput({ field }: InputProps): ReactNode {
  const format = (value: JsonValue | undefined): string => editableTime(editableText(value));
  return <TypedField field={field} showsReading placeholder="hh:mm" format={format} read={readTime} />;
}
