import { ChevronDown } from "lucide-react";
import { type ReactNode, useId } from "react";
import { BOX_LOOK } from "../../ui/TextBox";

interface LabelledProps {
  readonly label: string;
  readonly children: (id: string) => ReactNode;
}

export function Labelled({ label, children }: LabelledProps): ReactNode {
  const id = useId();
  return (
    <div className="flex min-w-0 flex-col gap-0.5">
      <label htmlFor={id} className="text-muted text-xs">
        {label}
      </label>
      {children(id)}
    </div>
  );
}

interface ChoiceProps<Value extends string> {
  readonly label: string;
  readonly value: Value;
  readonly options: readonly (readonly [value: Value, label: string])[];
  readonly onChoose: (value: Value) => void;
}

/** Unlike a form's lists, it cannot be left blank. */
export function Choice<Value extends string>({ label, value, options, onChoose }: ChoiceProps<Value>): ReactNode {
  return (
    <Labelled label={label}>
      {(id) => (
        <div className="relative">
          <select
            id={id}
            value={value}
            onChange={({ target }) => onChoose(options[target.selectedIndex]?.[0] ?? value)}
            className={`h-[33px] cursor-pointer appearance-none truncate pe-7 ${BOX_LOOK}`}
          >
            {options.map(([option, text]) => (
              <option key={option} value={option}>
                {text}
              </option>
            ))}
          </select>
          <ChevronDown aria-hidden className="pointer-events-none absolute end-2 top-2.5 size-3.5 text-muted" />
        </div>
      )}
    </Labelled>
  );
}
