/**
 * A text box with suggestions. React Aria's ComboBox rewrites its text on blur and on Escape, and hides the rest of
 * the page while it is open. Here the text belongs to the caller, so only the popover is React Aria's.
 */
import { ChevronDown } from "lucide-react";
import { type KeyboardEvent, type ReactNode, useId, useRef, useState } from "react";
import { Popover } from "react-aria-components";
import { OPTION_LOOK, POPOVER_LOOK } from "./Menu";
import { BOX_LOOK, type TextBoxProps } from "./TextBox";

export interface Suggestion {
  readonly label: string;
  readonly hint?: string;
  /** Highlighted at once, so that Enter or Tab takes it. */
  readonly isDefault?: boolean;
  onPick(): void;
}

interface ComboBoxProps extends Omit<TextBoxProps, "onKeyDown"> {
  /** Called only while the list is open. The query is empty when the list was opened without typing. */
  readonly suggest: (query: string) => readonly Suggestion[];
  readonly hasArrow?: boolean;
  /** Takes the focus and opens when it appears. */
  readonly startsOpen?: boolean;
  readonly onEscape?: () => void;
}

/** Those whose label or hint holds every word of the query, the ones that start with it first. */
export function matching<Item extends Pick<Suggestion, "label" | "hint">>(
  items: readonly Item[],
  query: string,
): Item[] {
  const start = query.trim().toLowerCase();
  const words = start.split(/\s+/);
  const rank = ({ label }: Item): number => {
    const text = label.toLowerCase();
    return Number(text !== start) + Number(!text.startsWith(start)) + Number(!text.includes(start));
  };
  return items
    .filter(({ label, hint = "" }) => words.every((word) => `${label} ${hint}`.toLowerCase().includes(word)))
    .sort((left, right) => rank(left) - rank(right));
}

const MOST_SHOWN = 100;

const scrollIntoList = (option: HTMLElement | null): void => {
  const list = option?.parentElement;
  if (!option || !list) return;
  const top = option.offsetTop - list.offsetTop;
  list.scrollTop = Math.max(Math.min(list.scrollTop, top), top + option.offsetHeight - list.clientHeight);
};

export function ComboBox(props: ComboBoxProps): ReactNode {
  const { text, onType, onBlur, suggest, hasArrow, startsOpen, onEscape, ...control } = props;
  const input = useRef<HTMLInputElement>(null);
  const listId = useId();
  const [mode, setMode] = useState<"closed" | "all" | "typed">("closed");
  const [arrowedTo, setArrowedTo] = useState<number>();
  // The popover asks to close when the page scrolls. It is placed anew instead, so that Tab still finds its default.
  const [popoverKey, setPopoverKey] = useState(0);
  const suggestions = mode === "closed" ? [] : suggest(mode === "typed" ? text : "").slice(0, MOST_SHOWN);
  const isOpen = suggestions.length > 0;
  const active = arrowedTo ?? suggestions.findIndex(({ isDefault }) => isDefault);

  function show(next: typeof mode): void {
    setMode(next);
    setArrowedTo(undefined);
  }

  function pick(suggestion: Suggestion | undefined): void {
    show("closed");
    suggestion?.onPick();
  }

  function onKeyDown(event: KeyboardEvent): void {
    const { key } = event;
    if (event.nativeEvent.isComposing) return;
    if (key === "ArrowDown" || key === "ArrowUp") {
      event.preventDefault();
      if (!isOpen) setMode("all");
      // Down and Enter is a habit for "the first that is offered", so it must not step past the default.
      const below = arrowedTo === undefined ? Math.max(active, 0) : active + 1;
      const next = key === "ArrowDown" ? below : Math.max(active, 0) - 1 + suggestions.length;
      setArrowedTo(isOpen ? next % suggestions.length : 0);
    } else if (isOpen && (key === "Enter" || (key === "Tab" && !event.shiftKey))) {
      if (key === "Enter") event.preventDefault();
      pick(suggestions[active]);
    } else if (key === "Escape" && (isOpen || onEscape)) {
      event.stopPropagation();
      show("closed");
      onEscape?.();
    }
  }

  return (
    <div className="relative">
      <input
        {...control}
        ref={input}
        type="text"
        dir="auto"
        role="combobox"
        autoComplete="off"
        // biome-ignore lint/a11y/noAutofocus: it appears in place of the button that was just pressed
        autoFocus={startsOpen}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={isOpen ? listId : undefined}
        aria-activedescendant={suggestions[active] ? `${listId}-${active}` : undefined}
        value={text}
        onChange={(event) => {
          show("typed");
          onType(event.target.value);
        }}
        onFocus={() => startsOpen && show("all")}
        onClick={() => hasArrow && show(isOpen ? "closed" : "all")}
        onKeyDown={onKeyDown}
        onBlur={() => {
          show("closed");
          onBlur?.();
        }}
        className={`h-[33px] text-ellipsis ${hasArrow ? "pr-7" : ""} ${BOX_LOOK}`}
      />
      {hasArrow && (
        <ChevronDown aria-hidden className="pointer-events-none absolute top-2.5 right-2 size-3.5 text-muted" />
      )}
      {isOpen && (
        <Popover
          key={popoverKey}
          onOpenChange={() => setPopoverKey(popoverKey + 1)}
          isOpen
          isNonModal
          triggerRef={input}
          placement="bottom start"
          offset={4}
          className="flex"
        >
          <div
            id={listId}
            role="listbox"
            aria-label="Suggestions"
            tabIndex={-1}
            onMouseDown={(event) => event.preventDefault()}
            className={`max-h-72 min-w-52 max-w-[min(28rem,90vw)] ${POPOVER_LOOK}`}
          >
            {suggestions.map((suggestion, index) => (
              // biome-ignore lint/a11y: the focus stays in the input, which handles the keys
              <div
                // biome-ignore lint/suspicious/noArrayIndexKey: with the content in it, a press never ends on another option
                key={`${index} ${suggestion.label} ${suggestion.hint}`}
                id={`${listId}-${index}`}
                ref={index === active ? scrollIntoList : undefined}
                role="option"
                aria-selected={index === active}
                data-focused={index === active || undefined}
                onClick={() => pick(suggestion)}
                className={`hover:bg-band ${OPTION_LOOK}`}
              >
                {suggestion.label}{" "}
                {suggestion.hint && (
                  <span className="min-w-0 flex-1 basis-16 truncate text-right text-muted text-xs">
                    {suggestion.hint}
                  </span>
                )}
              </div>
            ))}
          </div>
        </Popover>
      )}
    </div>
  );
}
