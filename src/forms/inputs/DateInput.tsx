import { type KeyboardEvent, type ReactNode, useContext, useRef } from "react";
import { asString, type JsonValue, Unsettled } from "../../core/json/json-value";
import { type DateType, dateReading, editableDate, settledAs } from "../../core/reading/boxes/typed-date";
import { editableTime, readTime } from "../../core/reading/boxes/typed-time";
import { localNow } from "../../core/reading/clock";
import type { FieldAction, InputProps } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import { HabitsContext } from "../fields/habits-context";
import { tenseOf } from "../fields/hints";
import { Answers } from "../layout/Answers";
import { editableText, TypedField } from "../layout/TypedField";
import { mayBeUnknown } from "./unknown-value";

const formatDate = (value: JsonValue | undefined): string => editableDate(editableText(value));

/** One key for each of two readings. */
const ARROWS = [
  { key: "ArrowUp", sign: "↑" },
  { key: "ArrowDown", sign: "↓" },
] as const;

interface DateBoxProps extends InputProps {
  readonly type: DateType;
  readonly placeholder: string;
  readonly shortcut?: FieldAction;
}

function DateBox({ field, type, ...box }: DateBoxProps): ReactNode {
  const form = useModelForm();
  const setting = { habits: useContext(HabitsContext), tense: tenseOf(field) };
  /** The last value before the typing, which may lend it a day or an offset. */
  const previous = useRef<string>(undefined);
  const stored = field.read();
  const doubt = stored instanceof Unsettled ? dateReading(stored.text, type, setting, previous.current) : undefined;
  const readings = doubt?.values ?? [];
  const arrows = readings.length <= ARROWS.length ? ARROWS : [];
  const answers = readings.map((value, index) => ({
    label: editableDate(value),
    keySign: arrows[index]?.sign,
    run: (): void => {
      field.change([], value);
      form.focusAfterChange(field.path);
    },
  }));

  function read(text: string, before: JsonValue | undefined): JsonValue {
    if (!(before instanceof Unsettled)) previous.current = asString(before);
    return settledAs(text, dateReading(text, type, setting, previous.current));
  }

  function onKeyDown(event: KeyboardEvent): void {
    const answer = answers[arrows.findIndex(({ key }) => key === event.key)];
    if (!answer || event.nativeEvent.isComposing) return;
    event.preventDefault();
    answer.run();
  }

  return (
    <TypedField
      {...mayBeUnknown(field)}
      {...box}
      showsReading
      format={formatDate}
      read={read}
      onKeyDown={onKeyDown}
      notice={answers.length > 0 && <Answers answers={answers} />}
    />
  );
}

function useDayOrder(): string {
  return useContext(HabitsContext).region === "US" ? "month day year" : "day month year";
}

export function DateInput({ field }: InputProps): ReactNode {
  return <DateBox field={field} type="date" placeholder={useDayOrder()} />;
}

/** For dateTime and instant. */
export function DateTimeInput({ field }: InputProps): ReactNode {
  const type = field.typeName === "instant" ? "instant" : "dateTime";
  const setToNow = (): void => {
    const now = new Date();
    if (type !== "instant") now.setSeconds(0);
    field.change([], localNow(now));
  };
  const placeholder = `${useDayOrder()} hh:mm`;
  return <DateBox field={field} type={type} placeholder={placeholder} shortcut={{ label: "Now", run: setToNow }} />;
}

export function TimeInput({ field }: InputProps): ReactNode {
  const format = (value: JsonValue | undefined): string => editableTime(editableText(value));
  return <TypedField field={field} showsReading placeholder="hh:mm" format={format} read={readTime} />;
}
