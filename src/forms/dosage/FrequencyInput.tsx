import { type ReactNode, useState } from "react";
import { withKeys } from "../../core/json/json-path";
import { asObject, isObject, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { lookUp } from "../../core/json/look-up";
import { settleValue } from "../../core/json/settle";
import { editableFrequency, FREQUENCY_KEYS, readFrequency } from "../../core/reading/boxes/typed-frequency";
import { codesOf, conceptText } from "../../core/text/concept-text";
import { SCHEDULES } from "../../core/text/timing-text";
import { matching } from "../../ui/ComboBox";
import { changeKeys, type InputProps, placeIn, without } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import { useValueAt } from "../fields/use-watched";
import { Answers } from "../layout/Answers";
import { TypedField, type ValueSuggestion } from "../layout/TypedField";

const ONCE_ONLY = "Once only";
const USUAL = [
  ...["Once a day", "Twice a day", "3 times a day", "4 times a day", "Up to 4 times a day"],
  ...["Every 4 hours", "Every 6 hours", "Every 8 hours", "Every 12 hours", "Every 4 to 6 hours"],
  ...["Every 2 days", "Once a week", "Once a month", ONCE_ONLY],
];

const isOnceOnly = (repeat: JsonObject | undefined): boolean =>
  !editableFrequency(repeat) && repeat?.count === 1 && repeat.countMax === undefined;

function format(value: JsonValue | undefined): string {
  const repeat = asObject(value);
  return isOnceOnly(repeat) ? ONCE_ONLY : (editableFrequency(repeat) ?? "");
}

const scheduleWords = (code: JsonValue | undefined): string =>
  codesOf(code)
    .map((own) => lookUp(SCHEDULES, own))
    .find(Boolean) ?? conceptText(code);

/** A code that gives no plain frequency is in doubt once How often is no longer what it was when `opened`. */
function mayContradict(code: JsonValue | undefined, repeat: JsonObject | undefined, opened: string): boolean {
  if (settleValue(code) === undefined) return false;
  const coded = [...codesOf(code), conceptText(code)].map(readFrequency).filter(isObject).map(format);
  return coded.length > 0 ? !coded.includes(format(repeat)) : format(repeat) !== opened;
}

/** "How often", for a field that is a Timing.repeat. The rest of the schedule is never touched. */
export function FrequencyInput({ field }: InputProps): ReactNode {
  const form = useModelForm();
  const repeat = asObject(useValueAt(field));
  const { frequency = null } = repeat ?? {};
  const [opened] = useState(format(repeat));
  const schedule = useValueAt(placeIn(field.owner, "code"));
  const isDoubted =
    format(repeat) !== "" && !(frequency instanceof Unsettled) && mayContradict(schedule, repeat, opened);
  const removeSchedule = (): void => {
    changeKeys(field.owner, { code: undefined });
    form.focusAfterChange(field.path);
  };
  function read(text: string): JsonObject {
    const repeat = asObject(field.read());
    const cleared = without([...FREQUENCY_KEYS, ...(isOnceOnly(repeat) ? ["count"] : [])]);
    const keys = text.trim().toLowerCase() === ONCE_ONLY.toLowerCase() ? { count: 1 } : readFrequency(text);
    return withKeys(repeat, { ...cleared, ...(keys instanceof Unsettled ? { frequency: keys } : keys) });
  }
  function suggest(query: string): ValueSuggestion[] {
    if (!(readFrequency(query) instanceof Unsettled)) return [];
    return matching(
      USUAL.map((label) => ({ label, pick: read(label) })),
      query,
    );
  }
  const aliases = FREQUENCY_KEYS.map((key) => [...field.path, key]);
  return (
    <TypedField
      field={{ ...field, label: "How often", aliases }}
      showsReading
      hasArrow
      format={format}
      read={read}
      unread={frequency}
      suggest={suggest}
      notice={
        isDoubted && (
          <Answers
            question={`The schedule code still says “${scheduleWords(schedule)}”, and the reader would get both.`}
            answers={[{ label: "Remove the schedule code", run: removeSchedule }]}
          />
        )
      }
    />
  );
}
