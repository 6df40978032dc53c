import { ChevronDown } from "lucide-react";
import { type ReactNode, useEffect, useRef } from "react";
import { BOX_LOOK, type ControlProps, type FormBinding } from "./TextBox";

export interface SelectOption {
  readonly value: string;
  readonly label: string;
}

interface SelectProps extends ControlProps, FormBinding {
  /** The empty string is no choice. */
  readonly value: string;
  readonly options: readonly SelectOption[];
  /** False where one of the options must stay chosen. */
  readonly hasBlank?: boolean;
  /** What no choice is shown as, where it means something. */
  readonly blankLabel?: string;
  /** Letters typed meanwhile choose their option once it has come. */
  readonly isLoading?: boolean;
  readonly onChoose: (value: string) => void;
}

export function Select({
  value,
  options,
  hasBlank = true,
  blankLabel,
  isLoading = false,
  onChoose,
  ...props
}: SelectProps): ReactNode {
  const typedAhead = useRef("");
  useEffect(() => {
    const start = typedAhead.current;
    if (isLoading || start === "") return;
    typedAhead.current = "";
    const match = options.find(({ label }) => label.toLowerCase().startsWith(start));
    if (match) onChoose(match.value);
  });
  return (
    <div className="relative">
      <select
        {...props}
        aria-busy={isLoading || undefined}
        value={value}
        onChange={(event) => onChoose(event.target.value)}
        onKeyDown={({ key, ctrlKey, metaKey }) => {
          if (isLoading && key.length === 1 && !ctrlKey && !metaKey) typedAhead.current += key.toLowerCase();
        }}
        className={`h-[33px] cursor-pointer appearance-none truncate pr-7 ${BOX_LOOK}`}
      >
        {hasBlank &&
          (blankLabel ? <option value="">{blankLabel}</option> : <option value="" aria-label="Not stated" />)}
        {options.map((option) => (
          <option key={option.value} value={option.value}>
            {option.label}
          </option>
        ))}
      </select>
      <ChevronDown aria-hidden className="pointer-events-none absolute top-2.5 right-2 size-3.5 text-muted" />
    </div>
  );
}
