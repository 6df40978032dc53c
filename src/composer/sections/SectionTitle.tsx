import type { KeyboardEvent, ReactNode } from "react";
import type { Section } from "../../core/document/clinical-document";
import { setSectionValue } from "../../core/document/section-edits";
import { titleOf } from "../../core/document/section-tree";
import { Unsettled } from "../../core/json/json-value";
import { headingOf } from "../../core/letter/presentation";
import { useTypedPart } from "../state/use-sections";
import { useLocked, useStore } from "../state/use-store";

interface SectionTitleProps {
  readonly section: Section;
  readonly depth: number;
  readonly isActive: boolean;
  readonly onEnter: () => void;
}

export const HEADING_SIZES = ["text-xl font-bold", "text-lg font-semibold", "text-base font-semibold"];
const HEADINGS = ["h2", "h3", "h4", "h5", "h6"] as const;

export const headingTag = (depth: number): (typeof HEADINGS)[number] => HEADINGS[depth] ?? "h6";

const typedTitle = (section: Section): string =>
  section.data.title instanceof Unsettled ? section.data.title.text : titleOf(section);

/** A heading that is typed in directly. The heading beneath the box gives it its height as the title wraps. */
export function SectionTitle({ section, depth, isActive, onEnter }: SectionTitleProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const { key } = section;
  const text = useTypedPart(section, typedTitle);
  const heading = headingOf(section);
  const Heading = headingTag(depth);

  const change = (typed: string): void => {
    const title = typed.replace(/[\r\n]+/g, " ");
    store.edit(setSectionValue(key, ["title"], title.trim() ? title : new Unsettled(title)), `${key}/title`);
  };
  const leaveOnEnter = (event: KeyboardEvent): void => {
    if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
    event.preventDefault();
    onEnter();
  };

  return (
    <div className={`relative min-w-0 flex-1 leading-7 ${HEADING_SIZES[depth] ?? HEADING_SIZES.at(-1)}`}>
      <Heading className="whitespace-pre-wrap break-words text-transparent">{text.trim() ? text : heading}</Heading>
      <textarea
        // One box at a time has the plain name, so that automation finds the section that was chosen.
        aria-label={isActive ? "Section title" : `Title of ${heading}`}
        dir="auto"
        rows={1}
        readOnly={isLocked}
        value={text}
        placeholder={heading}
        onChange={(event) => change(event.target.value)}
        onKeyDown={leaveOnEnter}
        className="absolute inset-0 size-full resize-none overflow-hidden rounded-xs outline-offset-2 placeholder:text-muted"
      />
    </div>
  );
}
