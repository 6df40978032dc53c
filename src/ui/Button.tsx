import type { ComponentProps, MouseEvent, ReactNode } from "react";

const BOXED = "h-[34px] gap-1.5 rounded-lg border px-3.5 font-medium whitespace-nowrap";

const LOOKS = {
  primary: `${BOXED} border-accent bg-accent text-on-accent hover:bg-accent-strong`,
  plain: `${BOXED} border-edge/60 bg-surface hover:bg-band`,
  danger: `${BOXED} border-danger bg-surface text-danger hover:bg-danger-soft`,
  link: "min-h-6 gap-1 rounded font-medium text-accent hover:underline",
  icon: "size-7 rounded-md text-muted hover:bg-desk hover:text-ink",
  /** Stands in the line of a field's label. */
  label: "-mt-1 -mb-0.5 h-6 min-w-6 rounded hover:text-ink",
} as const;

export interface ButtonProps extends Omit<ComponentProps<"button">, "onClick" | "disabled"> {
  readonly look?: keyof typeof LOOKS;
  readonly isDisabled?: boolean;
  /** Does nothing for now, but keeps the focus. */
  readonly isPending?: boolean;
  readonly onPress?: () => void;
}

/** A plain button: a form draws a dozen on each key, and React Aria's cost more than the rest of the form. */
export function Button({
  look = "plain",
  className = "",
  isDisabled,
  isPending,
  onPress,
  ...props
}: ButtonProps): ReactNode {
  const press = (event: MouseEvent<HTMLButtonElement>): void => {
    // Safari does not focus a button that is clicked, and a dialog gives the focus back to where it was.
    event.currentTarget.focus({ preventScroll: true });
    if (isPending) event.preventDefault();
    else onPress?.();
  };
  return (
    <button
      type="button"
      {...props}
      disabled={isDisabled}
      aria-disabled={isPending || undefined}
      onClick={press}
      className={`inline-flex shrink-0 cursor-pointer touch-manipulation items-center justify-center disabled:pointer-events-none disabled:opacity-40 aria-disabled:opacity-60 ${LOOKS[look]} ${className}`}
    />
  );
}
