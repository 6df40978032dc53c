import { type ReactNode, useLayoutEffect, useRef } from "react";
import { OPTION_LOOK, POPOVER_LOOK } from "../../ui/Menu";
import type { PhraseMenuState, PhraseSource } from "./phrase-plugin";

const MOST_SHOWN = 8;
const GAP = 4;

interface PhraseMenuProps {
  /** An option's id is this, a hyphen and its index. */
  readonly id: string;
  readonly menu: PhraseMenuState;
  readonly source: PhraseSource;
  /** Where a position of the text is in the window. */
  readonly measure: (position: number) => Pick<DOMRect, "left" | "top" | "bottom"> | undefined;
  readonly onPick: (text: string) => void;
}

/** Stands at the dot, below the line or else above it. The focus stays in the text. */
export function PhraseMenu({ id, menu, source, measure, onPick }: PhraseMenuProps): ReactNode {
  const list = useRef<HTMLDivElement>(null);
  const { from, phrases, chosen } = menu;
  const first = Math.max(0, chosen + 1 - MOST_SHOWN);

  useLayoutEffect(() => {
    const element = list.current;
    const box = element?.offsetParent?.getBoundingClientRect();
    const dot = measure(from);
    if (!element || !box || !dot) return;
    const { offsetWidth, offsetHeight } = element;
    const isAbove = dot.bottom + offsetHeight > window.innerHeight && dot.top > window.innerHeight / 2;
    element.style.left = `${Math.max(0, Math.min(dot.left - box.left - 14, box.width - offsetWidth))}px`;
    element.style.top = `${(isAbove ? dot.top - offsetHeight - GAP : dot.bottom + GAP) - box.top}px`;
  });

  return (
    <div
      ref={list}
      id={id}
      role="listbox"
      aria-label="Phrases"
      className={`absolute z-20 w-104 max-w-full ${POPOVER_LOOK}`}
    >
      {phrases.slice(first, first + MOST_SHOWN).map((phrase, offset) => {
        const index = first + offset;
        const text = source.expand(phrase);
        return (
          // biome-ignore lint/a11y/useKeyWithClickEvents: the text box keeps the focus and hears the keys
          <div
            key={phrase.name}
            id={`${id}-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === chosen}
            aria-posinset={index + 1}
            aria-setsize={phrases.length}
            data-focused={index === chosen || undefined}
            onClick={() => onPick(text)}
            className={`${OPTION_LOOK} justify-start! gap-3! hover:bg-band`}
          >
            <bdi className="min-w-20 shrink-0 font-semibold">.{phrase.name}</bdi>{" "}
            <bdi className="truncate text-muted text-sm">{text.slice(0, 120)}</bdi>
          </div>
        );
      })}
    </div>
  );
}
