import { type ReactNode, useContext } from "react";
import { type JsonValue, Unsettled } from "../../core/json/json-value";
import { Select, type SelectOption } from "../../ui/Select";
import { DetailsContext } from "../fields/form-context";
import { useFieldState } from "../fields/use-field-state";
import { FieldFrame, type FieldFrameProps } from "./FieldFrame";

export interface ValueOption extends SelectOption {
  readonly stored: JsonValue;
}

interface SelectFieldProps extends Pick<FieldFrameProps, "field" | "folded" | "notice"> {
  readonly options: readonly ValueOption[];
  /** What the value holds now, which a file may have taken from outside the list. */
  readonly current: SelectOption;
}

/** A field whose value is one of a list. */
export function SelectField({ options, current, ...frame }: SelectFieldProps): ReactNode {
  const state = useFieldState(frame.field);
  const isLoading = useContext(DetailsContext).isLoading && options.length === 0;
  const isListed = current.value === "" || options.some(({ value }) => value === current.value);
  const unlisted = { ...current, label: isLoading ? current.label : `${current.label} (not in the list)` };
  const choose = (chosen: string): void =>
    frame.field.change([], options.find(({ value }) => value === chosen)?.stored ?? new Unsettled());
  return (
    <FieldFrame {...frame} state={state}>
      {(control) => (
        <Select
          {...control}
          value={current.value}
          options={isListed ? options : [unlisted, ...options]}
          isLoading={isLoading}
          onChoose={choose}
        />
      )}
    </FieldFrame>
  );
}
