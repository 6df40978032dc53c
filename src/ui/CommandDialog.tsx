import { type ReactNode, useState } from "react";
import { Autocomplete, Input, Menu, MenuItem, SearchField } from "react-aria-components";
import { Button } from "./Button";
import { Dialog } from "./Dialog";
import { OPTION_LOOK } from "./Menu";

export interface Command {
  readonly label: string;
  readonly hint?: string;
  /** Further words that find it. */
  readonly keywords?: string;
  readonly run: () => void;
}

interface CommandDialogProps {
  readonly title: string;
  readonly commands: readonly Command[];
  readonly onClose: () => void;
}

const MOST_SHOWN = 200;

/** A long list of actions, narrowed by typing. */
export function CommandDialog({ title, commands, onClose }: CommandDialogProps): ReactNode {
  const [query, setQuery] = useState("");
  const words = query.toLowerCase().split(/\s+/);
  const matches = commands
    .map((command, id) => ({ ...command, id }))
    .filter(({ label, hint, keywords }) => {
      const text = [label, hint, keywords].join(" ").toLowerCase();
      return words.every((word) => text.includes(word));
    });
  const choose = ({ run }: Command): void => {
    onClose();
    run();
  };

  return (
    <Dialog title={title} onClose={onClose} actions={<Button onPress={onClose}>Cancel</Button>}>
      <Autocomplete inputValue={query} onInputChange={setQuery}>
        <SearchField aria-label="Search" autoFocus>
          <Input
            placeholder="Search"
            className="h-9 w-full rounded-lg border border-edge px-3 placeholder:text-muted"
          />
        </SearchField>
        {/* biome-ignore lint/a11y/noNoninteractiveTabindex: what scrolls must take the focus */}
        <div tabIndex={0} className="h-80 overflow-auto -outline-offset-2">
          <Menu
            aria-label={title}
            items={matches.slice(0, MOST_SHOWN)}
            renderEmptyState={() => <p className="p-2 text-muted">Nothing matches.</p>}
            className="outline-none"
          >
            {(command) => (
              <MenuItem textValue={command.label} onAction={() => choose(command)} className={OPTION_LOOK}>
                {command.label} <span className="shrink-0 text-muted text-xs">{command.hint}</span>
              </MenuItem>
            )}
          </Menu>
        </div>
      </Autocomplete>
    </Dialog>
  );
}
