import type { Command, EditorState } from "prosemirror-state";
import { memo, type ReactNode } from "react";
import { Toolbar } from "react-aria-components";
import { type Action, actionsAt } from "./actions";
import { IS_APPLE, keyName } from "./key-names";

interface ActionButtonProps {
  readonly action: Action;
  readonly isOn: boolean | undefined;
  readonly isPossible: boolean;
  readonly onRun: (command: Command) => void;
}

const ActionButton = memo(function ActionButton({ action, isOn, isPossible, onRun }: ActionButtonProps): ReactNode {
  const { label, icon: Icon, text, key, command } = action;
  return (
    <button
      type="button"
      aria-label={label}
      aria-pressed={isOn}
      aria-disabled={!isPossible}
      aria-keyshortcuts={key && keyName(key, IS_APPLE ? "Meta" : "Control")}
      title={key ? `${label} (${keyName(key)})` : label}
      onClick={() => onRun(command)}
      className="inline-flex h-6.5 min-w-6.5 cursor-pointer items-center justify-center whitespace-nowrap rounded-md px-1 text-muted text-xs hover:bg-desk hover:text-ink aria-disabled:cursor-default aria-disabled:opacity-40 aria-pressed:bg-accent-soft aria-pressed:text-accent"
    >
      {Icon ? <Icon size={15} aria-hidden /> : text}
    </button>
  );
});

interface ProseToolbarProps {
  readonly state: EditorState;
  readonly onRun: (command: Command) => void;
}

/** Floats just above the section's title, and stays in sight while a long text scrolls. */
export function ProseToolbar({ state, onRun }: ProseToolbarProps): ReactNode {
  return (
    <div className="pointer-events-none absolute inset-x-0 top-[calc(var(--above-title)-2rem)] bottom-0 z-10 flex items-start justify-end pe-9">
      <Toolbar
        aria-label="Formatting"
        className="pointer-events-auto sticky top-1 flex divide-x divide-line overflow-x-auto rounded-lg border border-line bg-surface py-0.5 shadow-sm"
      >
        {Object.entries(actionsAt(state)).map(([group, actions]) => (
          <div key={group} className="flex px-0.5">
            {actions.map((action) => (
              <ActionButton
                key={action.label}
                action={action}
                isOn={action.isOn?.(state)}
                isPossible={action.command(state)}
                onRun={onRun}
              />
            ))}
          </div>
        ))}
      </Toolbar>
    </div>
  );
}
