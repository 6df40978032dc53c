import { ChevronDown, Ellipsis } from "lucide-react";
import { memo, type ReactNode, type RefObject, useLayoutEffect, useRef } from "react";
import { Button as AriaButton } from "react-aria-components";
import { Menu, MenuItem } from "../ui/Menu";
import type { FieldAction } from "./field";

export const SMALL_BUTTON =
  "-mt-1 -mb-0.5 flex h-6 min-w-6 shrink-0 cursor-pointer items-center justify-center rounded hover:text-ink";

interface HeaderMenuProps {
  readonly name: string;
  /** Without it the button is three dots, seen only while its field has the pointer or the focus. */
  readonly text?: string;
  readonly hasFocus: boolean;
  readonly actions: readonly FieldAction[];
}

interface StillMenuProps extends Omit<HeaderMenuProps, "actions"> {
  /** One to a line. */
  readonly labels: string;
  readonly latest: RefObject<readonly FieldAction[]>;
}

const StillMenu = memo(function StillMenu({ name, text, hasFocus, labels, latest }: StillMenuProps): ReactNode {
  const look = text || hasFocus ? "" : "opacity-0 group-hover/field:opacity-100";
  const trigger = (
    <AriaButton aria-label={name} excludeFromTabOrder={!hasFocus} className={`${SMALL_BUTTON} ${look}`}>
      {text}
      {text ? <ChevronDown aria-hidden className="size-3" /> : <Ellipsis aria-hidden className="size-4" />}
    </AriaButton>
  );
  return (
    <Menu trigger={trigger}>
      {labels.split("\n").map((label, index) => (
        <MenuItem key={label} onAction={() => latest.current[index]?.run()}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
});

/** Every field has a menu and every keystroke makes new actions, so the menu is drawn again only for new labels. */
export function HeaderMenu({ actions, ...props }: HeaderMenuProps): ReactNode {
  const latest = useRef(actions);
  useLayoutEffect(() => {
    latest.current = actions;
  });
  if (actions.length === 0) return null;
  return <StillMenu {...props} labels={actions.map(({ label }) => label).join("\n")} latest={latest} />;
}
