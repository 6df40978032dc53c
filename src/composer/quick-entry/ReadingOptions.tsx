import { type ReactNode, useLayoutEffect, useRef } from "react";
import type { Draft } from "../../core/lines/kind-reading";
import { bringIntoView } from "../../ui/bring-into-view";
import { Aside, DraftLines } from "./DraftLines";
import type { Choice, SectionReading } from "./read-in-section";
import { assumedText } from "./use-afterword";

/** Answers to a question stand side by side. Readings stand one below the other. */
const LOOKS = {
  question: {
    box: "border-caution/40 bg-caution-soft px-3 py-2",
    list: "mt-1.5 flex flex-wrap gap-1.5 empty:hidden",
    option:
      "flex min-h-7 items-baseline gap-1.5 rounded-md border border-edge/60 bg-surface px-2 py-1 text-sm hover:bg-band aria-selected:bg-accent-soft aria-selected:outline-2 aria-selected:outline-accent",
    aside: "mt-1.5",
  },
  reading: {
    box: "overflow-clip border-line bg-surface",
    list: "",
    option: "px-3 py-1.5 hover:bg-band aria-selected:bg-accent-soft",
    aside: "px-3 py-1.5",
  },
} as const;

/** Answers after these have no key of their own. */
const NUMBERED = 9;

const draftsOf = ({ change }: Choice): readonly Draft[] => (change?.kind === "entries" ? change.drafts : []);

function keysFor({ change, confirms }: Choice): string {
  return `Enter to ${change ? "add" : "choose"}${confirms ? ", Shift+Enter to remember the name too" : ""}`;
}

interface ChoiceProps {
  readonly choice: Choice;
  readonly showsKind: boolean;
}

/** A reading with a label shows its entries too once it is the one that Enter would take. */
function ReadingText({ choice, isActive, showsKind }: ChoiceProps & { readonly isActive: boolean }): ReactNode {
  const { label, change, assumed } = choice;
  const hint = isActive ? keysFor(choice) : undefined;
  return (
    <>
      {label && (
        <span className={`block text-sm ${isActive ? "" : "text-muted"}`}>
          {label}
          {change?.kind === "prose" && <Aside>to the section's text</Aside>}
          {hint && <Aside>{hint}</Aside>}
        </span>
      )}
      {(isActive || !label) && <DraftLines drafts={draftsOf(choice)} showsKind={showsKind} hint={label ? "" : hint} />}
      {isActive && assumed.length > 0 && <span className="block text-sm">{assumedText(assumed)}</span>}
    </>
  );
}

function AnswerText({ choice, number, showsKind }: ChoiceProps & { readonly number: number }): ReactNode {
  return (
    <>
      {number <= NUMBERED && (
        <kbd aria-hidden className="shrink-0 font-sans text-muted text-xs">
          {number}
        </kbd>
      )}
      <span className={choice.label && "font-medium"}>
        {choice.label ?? <DraftLines drafts={draftsOf(choice)} showsKind={showsKind} />}
      </span>
    </>
  );
}

/** It stands below the answers, so that none of them moves as the choice does. */
function AnswerOutcome({ choice, showsKind }: ChoiceProps): ReactNode {
  const drafts = choice.label ? draftsOf(choice) : [];
  if (drafts.length > 0) return <DraftLines drafts={drafts} showsKind={showsKind} hint={keysFor(choice)} />;
  const outcome = choice.change?.kind === "prose" ? "Goes into the section's text. " : "";
  return <span className="block text-muted text-xs">{outcome + keysFor(choice)}</span>;
}

interface ReadingOptionsProps {
  readonly id: string;
  readonly reading: SectionReading;
  /** The waiting line that it reads, where that is not the one under the cursor. */
  readonly about: string | undefined;
  /** -1 while none is chosen. */
  readonly active: number;
  readonly isStale: boolean;
  /** Where the section does not say what kind of entry it holds. */
  readonly showsKind: boolean;
  onTake(choice: Choice): void;
}

export function ReadingOptions({
  id,
  reading,
  about,
  active,
  isStale,
  showsKind,
  onTake,
}: ReadingOptionsProps): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const { ask, notice, options } = reading;
  const looks = LOOKS[ask ? "question" : "reading"];
  const chosen = options[active];
  // A reading that is chosen says this itself.
  const assumed = chosen && !ask ? [] : (chosen?.change ? chosen : reading).assumed;
  // biome-ignore lint/correctness/useExhaustiveDependencies: its height follows these
  useLayoutEffect(() => bringIntoView(box.current), [reading, active]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the focus in the input
    <div
      ref={box}
      onMouseDown={(event) => event.preventDefault()}
      className={`absolute inset-x-0 top-full z-20 mt-1 scroll-mb-4 rounded-lg border text-base text-ink shadow-lg wrap-anywhere ${looks.box}`}
    >
      <p id={`${id}-ask`} role="status" className={ask ? undefined : `${looks.aside} empty:p-0`}>
        {about && <bdi className="block text-sm">{about}</bdi>}
        {ask && <span className="font-semibold">{ask}</span>}
        {!ask && !chosen && <Aside>Choose with ↓ and Enter</Aside>}
        {notice && <span className="block text-muted text-sm">{notice}</span>}
      </p>
      <div id={id} role="listbox" aria-label="What the line would add" aria-busy={isStale} className={looks.list}>
        {options.map((choice, index) => (
          // biome-ignore lint/a11y: the focus stays in the input, which handles the keys
          <div
            // biome-ignore lint/suspicious/noArrayIndexKey: with the content in it, a press never ends on another option
            key={`${index} ${JSON.stringify(choice)}`}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            aria-disabled={isStale || undefined}
            onClick={() => isStale || onTake(choice)}
            className={`cursor-pointer ${looks.option}`}
          >
            {ask ? (
              <AnswerText {...{ choice, showsKind }} number={index + 1} />
            ) : (
              <ReadingText {...{ choice, showsKind }} isActive={index === active} />
            )}
          </div>
        ))}
      </div>
      <p role="status" className={ask || assumed.length > 0 ? looks.aside : undefined}>
        {ask && chosen && <AnswerOutcome choice={chosen} showsKind={showsKind} />}
        {ask && !chosen && <span className="block text-muted text-xs">Choose with ↓, then Enter or a number</span>}
        {assumed.length > 0 && <span className="block text-sm">{assumedText(assumed)}</span>}
      </p>
    </div>
  );
}
