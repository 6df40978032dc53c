import type { ReactNode } from "react";
import { HABITS, habitsIn } from "../../composer/settings/habits-setting";
import { useSetting } from "../../composer/settings/use-setting";
import { useAction } from "../../composer/state/use-action";
import type { Habits, Region } from "../../core/reading/habits";
import { Labelled } from "../../ui/Labelled";
import { Select, type SelectOption } from "../../ui/Select";

const REGION_LABELS: Readonly<Record<Region, string>> = { US: "United States", GB: "United Kingdom" };
const UNITS_LABELS: Readonly<Record<NonNullable<Habits["usualUnits"]>, string>> = {
  conventional: "Conventional (mg/dL, °F)",
  SI: "SI (mmol/L, °C)",
  ask: "Always ask",
};

const optionsOf = (labels: Readonly<Record<string, string>>): SelectOption[] =>
  Object.entries(labels).map(([value, label]) => ({ value, label }));

export function HabitSettings(): ReactNode {
  const [habits, change] = useSetting(HABITS);
  const { run, failure } = useAction("The setting could not be stored");
  const choose = (field: keyof Habits, value: string): void =>
    run(() => change((present) => habitsIn({ ...present, [field]: value })));

  return (
    <>
      <p className="text-muted">
        These settle “od”, the order of day and month, and the unit of a result typed without one. Otherwise you are
        asked.
      </p>
      <div className="grid gap-2 sm:grid-cols-2">
        <Labelled label="Region">
          {(ties) => (
            <Select
              {...ties}
              blankLabel="Not set"
              value={habits.region ?? ""}
              options={optionsOf(REGION_LABELS)}
              onChoose={(value) => choose("region", value)}
            />
          )}
        </Labelled>
        <Labelled label="Your usual units">
          {(ties) => (
            <Select
              {...ties}
              blankLabel="The region's"
              value={habits.usualUnits ?? ""}
              options={optionsOf(UNITS_LABELS)}
              onChoose={(value) => choose("usualUnits", value)}
            />
          )}
        </Labelled>
      </div>
      {failure}
    </>
  );
}
