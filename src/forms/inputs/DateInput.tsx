import type { ReactNode } from "react";
import { asString, type JsonValue } from "../../core/formats/json-value";
import { editableDate, localDateTime, readDate, readDateTime, readInstant } from "../../core/formats/typed-date";
import { editableTime, readTime } from "../../core/formats/typed-time";
import type { InputProps } from "../field";
import { editableText, TypedField } from "../TypedField";

const formatDate = (value: JsonValue | undefined): string => editableDate(editableText(value));

export function DateInput({ field }: InputProps): ReactNode {
  return <TypedField field={field} showsReading placeholder="day month year" format={formatDate} read={readDate} />;
}

/** For dateTime and instant. */
export function DateTimeInput({ field }: InputProps): ReactNode {
  const read = field.typeName === "instant" ? readInstant : readDateTime;
  const setToNow = (): void => {
    const now = new Date();
    if (field.typeName !== "instant") now.setSeconds(0);
    field.change([], localDateTime(now));
  };
  return (
    <TypedField
      field={field}
      showsReading
      placeholder="day month year hh:mm"
      format={formatDate}
      read={(text, before) => read(text, asString(before))}
      shortcut={{ label: "Now", run: setToNow }}
    />
  );
}

export function TimeInput({ field }: InputProps): ReactNode {
  const format = (value: JsonValue | undefined): string => editableTime(editableText(value));
  return <TypedField field={field} showsReading placeholder="hh:mm" format={format} read={readTime} />;
}
