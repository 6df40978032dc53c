import { type ReactNode, useRef, useState } from "react";
import { Menu as AriaMenu, MenuItem as AriaMenuItem, MenuTrigger, Popover, Separator } from "react-aria-components";

export const POPOVER_LOOK = "overflow-auto rounded-lg border border-line bg-surface p-1 text-base text-ink shadow-xl";
export const OPTION_LOOK =
  "flex cursor-pointer items-baseline justify-between gap-6 rounded-md px-2.5 py-1.5 outline-none data-disabled:cursor-default data-focused:bg-accent-soft data-disabled:opacity-40";

interface MenuProps {
  /** The button that opens the menu. */
  readonly trigger: ReactNode;
  readonly placement?: "bottom start" | "bottom end";
  readonly children: ReactNode;
}

/**
 * React Aria opens a menu as the mouse goes down, and runs the item under it as it comes up. A menu that opens upwards
 * lies under the mouse for a moment, so one quick click could delete a section. This one opens after the click.
 */
export function Menu({ trigger, placement = "bottom end", children }: MenuProps): ReactNode {
  const [isOpen, setOpen] = useState(false);
  const isMouseDown = useRef(false);
  return (
    <MenuTrigger isOpen={isOpen} onOpenChange={(opens) => setOpen(opens && !isMouseDown.current)}>
      <span
        className="contents"
        onPointerDownCapture={({ pointerType }) => {
          isMouseDown.current = pointerType === "mouse";
        }}
        onKeyDownCapture={() => {
          isMouseDown.current = false;
        }}
        onClickCapture={() => {
          if (isMouseDown.current) setOpen(true);
          isMouseDown.current = false;
        }}
      >
        {trigger}
      </span>
      <Popover placement={placement} className={`min-w-48 ${POPOVER_LOOK}`}>
        <AriaMenu className="outline-none">{children}</AriaMenu>
      </Popover>
    </MenuTrigger>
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
