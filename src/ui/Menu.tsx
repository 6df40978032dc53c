import { cloneElement, type KeyboardEvent, type ReactElement, type ReactNode, useId, useRef, useState } from "react";
import { Menu as AriaMenu, MenuItem as AriaMenuItem, Popover, Separator } from "react-aria-components";
import type { ButtonProps } from "./Button";

export const POPOVER_LOOK = "overflow-auto rounded-lg border border-line bg-surface p-1 text-base text-ink shadow-xl";
export const OPTION_LOOK =
  "flex cursor-pointer items-baseline justify-between gap-6 rounded-md px-2.5 py-1.5 outline-none data-disabled:cursor-default data-focused:bg-accent-soft data-disabled:opacity-40";

interface MenuProps {
  /** The button that opens the menu. */
  readonly trigger: ReactElement<ButtonProps>;
  readonly placement?: "bottom start" | "bottom end";
  readonly children: ReactNode;
}

/**
 * React Aria's MenuTrigger opens as the mouse goes down, and runs the item under it as it comes up. A menu that opens
 * upwards lies under the mouse for a moment, so one quick click could delete a section. This one opens after the click.
 */
export function Menu({ trigger, placement = "bottom end", children }: MenuProps): ReactNode {
  const id = useId();
  const button = useRef<HTMLButtonElement>(null);
  const [opened, setOpened] = useState<{ readonly focus: "first" | "last" | true }>();
  const close = (): void => setOpened(undefined);
  const onKeyDown = (event: KeyboardEvent): void => {
    if (!["Enter", " ", "ArrowDown", "ArrowUp"].includes(event.key) || event.ctrlKey || event.metaKey) return;
    event.preventDefault();
    setOpened({ focus: event.key === "ArrowUp" ? "last" : "first" });
  };
  return (
    <>
      {cloneElement(trigger, {
        id,
        ref: button,
        "aria-haspopup": "menu",
        "aria-expanded": opened !== undefined,
        onPress: () => setOpened({ focus: true }),
        onKeyDown,
      })}
      {opened && (
        <Popover
          isOpen
          onOpenChange={close}
          triggerRef={button}
          aria-labelledby={id}
          placement={placement}
          className={`min-w-48 ${POPOVER_LOOK}`}
        >
          <AriaMenu aria-labelledby={id} autoFocus={opened.focus} onClose={close} className="outline-none">
            {children}
          </AriaMenu>
        </Popover>
      )}
    </>
  );
}

interface MenuItemProps {
  readonly onAction: () => void;
  readonly isDisabled?: boolean;
  readonly hint?: string;
  readonly children: string;
}

export function MenuItem({ hint, children, ...props }: MenuItemProps): ReactNode {
  return (
    <AriaMenuItem {...props} textValue={children} className={OPTION_LOOK}>
      {children}
      {hint && (
        <span aria-hidden className="text-muted text-xs">
          {hint}
        </span>
      )}
    </AriaMenuItem>
  );
}

export function MenuSeparator(): ReactNode {
  return <Separator className="my-1 border-line border-t" />;
}
