import { type ReactNode, useLayoutEffect, useRef } from "react";
import { typeLabel } from "../../core/model/labels";
import { summariseDraft } from "../../core/shorthand/apply-change";
import type { Draft, LineReading, Option } from "../../core/shorthand/line-reading";
import { Badge } from "../../ui/Badge";
import { bringIntoView } from "../../ui/bring-into-view";
import { POPOVER_LOOK } from "../../ui/Menu";
import { useStore } from "../state/use-store";

const Aside = ({ children }: { readonly children: ReactNode }): ReactNode => (
  <>
    {" "}
    <span className="ms-1 text-muted text-xs">{children}</span>
  </>
);

interface DraftLineProps {
  readonly draft: Draft;
  readonly showsKind: boolean;
  readonly hint: string | undefined;
}

function DraftLine({ draft, showsKind, hint }: DraftLineProps): ReactNode {
  const { name, value, flags, aside } = summariseDraft(useStore().document, draft);
  const unread = draft.unread.map((words) => `“${words}”`).join(", ");
  return (
    <span className="block">
      <bdi className="me-1 font-semibold">{name}</bdi> <bdi>{value}</bdi>{" "}
      {flags.map(({ text, tone }) => (
        <Badge key={text} tone={tone}>
          {text}
        </Badge>
      ))}{" "}
      {unread && <Badge tone="caution">Not understood, kept as typed: {unread}</Badge>}
      {aside && <Aside>{aside}</Aside>}
      {showsKind && <Aside>{typeLabel(draft.resourceType)}</Aside>}
      {!draft.isCoded && <Aside>No code</Aside>}
      {hint && <Aside>{hint}</Aside>}
    </span>
  );
}

interface OptionTextProps {
  readonly option: Option;
  readonly isActive: boolean;
  readonly showsKind: boolean;
}

/** An option with a label shows its entries too once it is the one that Enter would take. */
function OptionText({ option: { label, change }, isActive, showsKind }: OptionTextProps): ReactNode {
  const drafts = change?.kind === "entries" && (isActive || !label) ? change.drafts : [];
  const hint = isActive ? `Enter to ${change ? "add" : "choose"}` : undefined;
  return (
    <>
      {label && (
        <span className={`block ${change && !isActive ? "text-muted" : ""}`}>
          {label}
          {change?.kind === "prose" && <Aside>to the section's text</Aside>}
          {hint && <Aside>{hint}</Aside>}
        </span>
      )}
      {drafts.map((draft, index) => (
        <DraftLine
          // biome-ignore lint/suspicious/noArrayIndexKey: the lines hold no state, and may be alike
          key={index}
          {...{ draft, showsKind }}
          hint={!label && index === drafts.length - 1 ? hint : undefined}
        />
      ))}
    </>
  );
}

interface ReadingOptionsProps {
  readonly id: string;
  readonly reading: LineReading;
  /** The waiting line that it reads, where that is not the one under the cursor. */
  readonly about: string | undefined;
  /** -1 while none is chosen. */
  readonly active: number;
  readonly isStale: boolean;
  /** Where the section does not say what kind of entry it holds. */
  readonly showsKind: boolean;
  onTake(option: Option): void;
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
  // biome-ignore lint/correctness/useExhaustiveDependencies: its height follows these
  useLayoutEffect(() => bringIntoView(box.current), [reading, active]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only keeps the focus in the input
    <div
      ref={box}
      onMouseDown={(event) => event.preventDefault()}
      className={`absolute inset-x-0 top-full z-20 mt-1 scroll-mb-4 wrap-anywhere ${POPOVER_LOOK}`}
    >
      <p id={`${id}-ask`} role="status" className="px-2.5 py-1.5 empty:p-0">
        {about && <bdi className="block font-semibold">{about}</bdi>}
        {ask && <span className="font-semibold text-caution">{ask}</span>}
        {active < 0 && <Aside>Choose with ↓ and Enter</Aside>}
        {notice && <span className="block text-muted text-sm">{notice}</span>}
      </p>
      <div id={id} role="listbox" aria-label="What the line would add" aria-busy={isStale}>
        {options.map((option, index) => (
          // biome-ignore lint/a11y: the focus stays in the input, which handles the keys
          <div
            // biome-ignore lint/suspicious/noArrayIndexKey: with the content in it, a press never ends on another option
            key={`${index} ${JSON.stringify(option)}`}
            id={`${id}-${index}`}
            role="option"
            aria-selected={index === active}
            aria-disabled={isStale || undefined}
            onClick={() => isStale || onTake(option)}
            className="cursor-pointer rounded-md px-2.5 py-1.5 hover:bg-band aria-selected:bg-accent-soft"
          >
            <OptionText option={option} isActive={index === active} showsKind={showsKind} />
          </div>
        ))}
      </div>
    </div>
  );
}
