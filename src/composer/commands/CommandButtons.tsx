import { Ellipsis, Printer } from "lucide-react";
import { Fragment, type ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Menu, MenuItem, MenuSeparator } from "../../ui/Menu";
import type { Commands } from "./use-commands";

export function CommandButtons({ print, menu }: Pick<Commands, "print" | "menu">): ReactNode {
  return (
    <div className="flex">
      <Button look="icon" aria-label={print.label} onPress={print.run}>
        <Printer aria-hidden size={16} />
      </Button>
      <Menu
        trigger={
          <Button look="icon" aria-label="More">
            <Ellipsis aria-hidden size={16} />
          </Button>
        }
      >
        {menu.map((group, position) => (
          <Fragment key={group[0]?.label}>
            {position > 0 && <MenuSeparator />}
            {group.map(({ label, hint, run }) => (
              <MenuItem key={label} hint={hint} onAction={run}>
                {label}
              </MenuItem>
            ))}
          </Fragment>
        ))}
      </Menu>
    </div>
  );
}
