import { type ReactNode, useId } from "react";
import type { ControlProps } from "./TextBox";

export interface LabelledProps {
  readonly label: string;
  /** For a control whose purpose is plain from where it stands. Screen readers still get the label. */
  readonly isLabelHidden?: boolean;
  readonly hint?: ReactNode;
  readonly error?: string;
  /** Stands in the control's line, after it. */
  readonly beside?: ReactNode;
  readonly className?: string;
  readonly children: (control: ControlProps) => ReactNode;
}

/** A control, tied to its label, its error and its hint. */
export function Labelled(props: LabelledProps): ReactNode {
  const { label, isLabelHidden, hint, error, beside, className = "", children } = props;
  const id = useId();
  return (
    <div className={`flex min-w-0 flex-col gap-0.5 ${className}`}>
      {!isLabelHidden && (
        <label htmlFor={id} className="text-muted text-xs">
          {label}
        </label>
      )}
      <div className="flex items-center gap-2 *:first:min-w-0 *:first:flex-1">
        {children({
          id,
          "aria-label": isLabelHidden ? label : undefined,
          "aria-invalid": error !== undefined,
          "aria-describedby": `${id}-messages`,
        })}
        {beside}
      </div>
      <div id={`${id}-messages`} className="text-muted text-sm wrap-anywhere">
        <FieldError message={error} />
        {hint}
      </div>
    </div>
  );
}

export function FieldError({ id, message }: { readonly id?: string; readonly message?: string }): ReactNode {
  return (
    message && (
      <p id={id} role="alert" className="text-danger text-sm">
        {message}
      </p>
    )
  );
}
