import type { ReactNode } from "react";
import { Button as AriaButton, type ButtonProps as AriaButtonProps } from "react-aria-components";

const BOXED = "h-[34px] gap-1.5 rounded-lg border px-3.5 font-medium whitespace-nowrap";

const LOOKS = {
  primary: `${BOXED} border-accent bg-accent text-on-accent hover:bg-accent-strong`,
  plain: `${BOXED} border-edge/60 bg-surface hover:bg-band`,
  danger: `${BOXED} border-danger bg-surface text-danger hover:bg-danger-soft`,
  link: "min-h-6 gap-1 rounded font-medium text-accent hover:underline",
  icon: "size-7 rounded-md text-muted hover:bg-desk hover:text-ink",
} as const;

export interface ButtonProps extends Omit<AriaButtonProps, "className"> {
  readonly look?: keyof typeof LOOKS;
  readonly className?: string;
}

/** React Aria's own `isPending` leaves an announcement that names the button after its dialog has gone. */
export function Button({ look = "plain", className = "", isPending, onPress, type, ...props }: ButtonProps): ReactNode {
  return (
    <AriaButton
      {...props}
      aria-disabled={isPending || undefined}
      type={isPending ? "button" : type}
      onPress={isPending ? undefined : onPress}
      className={`inline-flex shrink-0 cursor-pointer items-center justify-center disabled:pointer-events-none disabled:opacity-40 aria-disabled:opacity-60 ${LOOKS[look]} ${className}`}
    />
  );
}
