import type { ReactNode } from "react";
import { asString, type JsonValue, Unsettled } from "../../core/json/json-value";
import { editableDate, localDateTime, readDate, readDateTime, readInstant } from "../../core/reading/boxes/typed-date";
import { editableTime, readTime } from "../../core/reading/boxes/typed-time";
import type { InputProps } from "../fields/field";
import { editableText, TypedField } from "../layout/TypedField";
import { mayBeUnknown } from "./unknown-value";

const formatDate = (value: JsonValue | undefined): string => editableDate(editableText(value));

const DAYS_FROM_TODAY: Readonly<Record<string, number>> = { yesterday: -1, today: 0, tomorrow: 1 };

function withDayAsDate(text: string): string {
  return text.replace(/^\s*(yesterday|today|tomorrow)\b/i, (_, word: string) => {
    const day = new Date();
    day.setDate(day.getDate() + (DAYS_FROM_TODAY[word.toLowerCase()] ?? 0));
    return localDateTime(day).slice(0, 10);
  });
}

/** What cannot be read is kept as it was typed. */
function readingDayNames(text: string, read: (text: string) => string | Unsettled): string | Unsettled {
  const value = read(withDayAsDate(text));
  return value instanceof Unsettled ? new Unsettled(text, value.problem) : value;
}

export function DateInput({ field }: InputProps): ReactNode {
  const read = (text: string): JsonValue => readingDayNames(text, readDate);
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
    field.change([], localDateTime(now));
  };
  return (
    <TypedField
      {...mayBeUnknown(field)}
      showsReading
      placeholder="day month year hh:mm"
      format={formatDate}
      read={(typed, before) => readingDayNames(typed, (text) => read(text, asString(before)))}
      shortcut={{ label: "Now", run: setToNow }}
    />
  );
}

export function TimeInput({ field }: InputProps): ReactNode {
  const format = (value: JsonValue | undefined): string => editableTime(editableText(value));
  return <TypedField field={field} showsReading placeholder="hh:mm" format={format} read={readTime} />;
}
