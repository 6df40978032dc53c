import type { ReactNode } from "react";
import { withKeys } from "../../core/json/json-path";
import { asObject, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { editableFrequency, FREQUENCY_KEYS, readFrequency } from "../../core/reading/boxes/typed-frequency";
import { matching } from "../../ui/ComboBox";
import { type InputProps, without } from "../fields/field";
import { useValueAt } from "../fields/use-watched";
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

/** "How often", for a field that is a Timing.repeat. The rest of the schedule is never touched. */
export function FrequencyInput({ field }: InputProps): ReactNode {
  const { frequency = null } = asObject(useValueAt(field)) ?? {};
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
    />
  );
}
