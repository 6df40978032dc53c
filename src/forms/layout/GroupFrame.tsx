import { type ReactNode, useId } from "react";
import type { Field, FieldAction } from "../fields/field";
import { useFieldState } from "../fields/use-field-state";
import { FIELD_GRID } from "./ElementFields";
import { NESTED_LOOK } from "./FieldFrame";
import { FieldHeader, useFocusWithin } from "./FieldHeader";
import { FieldMessages } from "./FieldMessages";

interface GroupFrameProps {
  readonly field: Field;
  /** Without a heading, the group's fields stand among their neighbours and the first one carries its menu. */
  readonly heading?: string;
  readonly actions?: readonly FieldAction[];
  readonly className?: string;
  readonly children: ReactNode;
}

/** Several fields that make one value. */
export function GroupFrame({
  field,
  heading,
  actions,
  className = "min-w-0 basis-full",
  children,
}: GroupFrameProps): ReactNode {
  const id = useId();
  const focus = useFocusWithin();
  const { frame, messages } = useFieldState(field);
  return (
    <fieldset aria-label={field.label} aria-describedby={id} className={className} {...frame} {...focus.handlers}>
      {heading && (
        <div className="group/field mt-0.5">
          <FieldHeader field={field} hasFocus={focus.hasFocus} actions={actions}>
            <span className="truncate font-semibold text-ink text-sm">{heading}</span>
          </FieldHeader>
        </div>
      )}
      <div className={`${FIELD_GRID} ${heading ? NESTED_LOOK : ""}`}>{children}</div>
      <FieldMessages id={id} messages={messages} />
    </fieldset>
  );
}
