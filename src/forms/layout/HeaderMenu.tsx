import { ChevronDown, Ellipsis } from "lucide-react";
import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Menu, MenuItem } from "../../ui/Menu";
import type { FieldAction } from "../fields/field";

interface HeaderMenuProps {
  readonly name: string;
  /** Without it the button is three dots, seen only while its field has the pointer or the focus. */
  readonly text?: string;
  readonly hasFocus: boolean;
  readonly actions: readonly FieldAction[];
}

// Made once, so that React passes over them when a keystroke draws its field again.
const ARROW = <ChevronDown aria-hidden className="size-3" />;
const DOTS = <Ellipsis aria-hidden className="size-4" />;

export function HeaderMenu({ name, text, hasFocus, actions }: HeaderMenuProps): ReactNode {
  if (actions.length === 0) return null;
  const look = text || hasFocus ? "" : "opacity-0 group-hover/field:opacity-100";
  const trigger = (
    <Button look="label" aria-label={name} tabIndex={hasFocus ? 0 : -1} className={look}>
      {text}
      {text ? ARROW : DOTS}
    </Button>
  );
  return (
    <Menu trigger={trigger}>
      {actions.map(({ label, run }) => (
        <MenuItem key={label} onAction={run}>
          {label}
        </MenuItem>
      ))}
    </Menu>
  );
}
