import type { ComponentProps, KeyboardEvent, ReactNode, RefCallback } from "react";

export const BOX_LOOK =
  "block w-full min-w-0 rounded-lg border border-edge bg-surface px-2.5 text-base text-ink placeholder:text-muted/80 focus-visible:-outline-offset-1 aria-invalid:border-danger";

/** What ties a control to its label and messages. */
export interface ControlProps {
  readonly id?: string;
  readonly "aria-label"?: string;
  readonly "aria-describedby"?: string;
  readonly "aria-invalid"?: boolean;
  readonly "aria-required"?: boolean;
}

/** What lets a form name a control, focus it and know that it was visited. */
export interface FormBinding {
  readonly name?: string;
  readonly ref?: RefCallback<HTMLElement>;
  readonly onBlur?: () => void;
}

export interface TextBoxProps extends ControlProps, Pick<ComponentProps<"input">, "placeholder" | "readOnly"> {
  readonly text: string;
  readonly onType: (text: string) => void;
  readonly onKeyDown?: (event: KeyboardEvent) => void;
  readonly onBlur?: () => void;
}

interface OneLineProps extends TextBoxProps, FormBinding {
  readonly isSecret?: boolean;
}

/** Always a text input, even for numbers: the wheel and the locale must not change what was typed. */
export function TextBox({ text, onType, isSecret, ...props }: OneLineProps): ReactNode {
  return (
    <input
      {...props}
      type={isSecret ? "password" : "text"}
      dir="auto"
      autoComplete="off"
      value={text}
      onChange={(event) => onType(event.target.value)}
      className={`h-[33px] text-ellipsis ${BOX_LOOK}`}
    />
  );
}

/** Grows with its text. */
export function TextArea({ text, onType, ...props }: TextBoxProps & FormBinding): ReactNode {
  return (
    <textarea
      {...props}
      dir="auto"
      rows={2}
      value={text}
      onChange={(event) => onType(event.target.value)}
      className={`field-sizing-content max-h-72 min-h-[33px] py-1 ${BOX_LOOK}`}
    />
  );
}
