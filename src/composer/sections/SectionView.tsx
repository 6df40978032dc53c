import { memo, type NamedExoticComponent, type ReactNode, useMemo, useRef, useState } from "react";
import type { Section } from "../../core/document/clinical-document";
import { headingOf } from "../../core/letter/presentation";
import { carryMarksOf } from "../../core/review/carry-marks";
import { conceptText } from "../../core/text/concept-text";
import { Button } from "../../ui/Button";
import { bringIntoView } from "../../ui/bring-into-view";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { CarriedSection } from "../carry-over/CarriedOver";
import { BoundForm } from "../rows/BoundForm";
import { SectionNotes } from "../rows/InlineNotes";
import { sectionFormId, showSection } from "../state/navigation";
import { useSection } from "../state/use-sections";
import { useLocked, useRequest, useSelected, useStore } from "../state/use-store";
import { AddEntry } from "./AddEntry";
import { canWaitUntilNear, DistantSection } from "./DistantSection";
import { SectionMenu } from "./SectionMenu";
import { SectionProse } from "./SectionProse";
import { SectionRows } from "./SectionRows";
import { SectionTitle } from "./SectionTitle";

const EDITED_ELSEWHERE = ["title", "text", "entry", "section"];
const DEEPEST_INDENT = 5;

function SectionDetails({ section }: { readonly section: Section }): ReactNode {
  const store = useStore();
  const id = sectionFormId(section.key);
  const isOpen = useSelected(({ view }) => view.openForm === id);
  if (!isOpen) return null;
  const close = (): void => {
    store.show({ openForm: undefined });
    showSection(store, section.key, "prose");
  };
  return (
    <div className="rounded-lg border border-line bg-panel p-3">
      <div className="mb-2 flex items-center justify-between font-semibold">
        Section details
        <Button look="link" onPress={close}>
          Done
        </Button>
      </div>
      <BoundForm id={id} label="Section details" of={{ kind: "section", key: section.key }} omit={EDITED_ELSEWHERE} />
    </div>
  );
}

function SectionBody({ section, depth }: { readonly section: Section; readonly depth: number }): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const marks = carryMarksOf(section);
  const element = useRef<HTMLElement>(null);
  const prose = useRef<HTMLDivElement>(null);
  const { key } = section;
  const heading = headingOf(section);
  const emptyReason = conceptText(section.data.emptyReason);
  const isActive = useSelected(({ view }) => view.active === key);
  const indent = useMemo(() => ({ paddingInlineStart: Math.min(depth, DEEPEST_INDENT) * 14 + 4 }), [depth]);

  const focusProse = (): void =>
    prose.current?.querySelector<HTMLElement>("[role=textbox]")?.focus({ preventScroll: true });
  useRequest(key, ({ focus }) => {
    bringIntoView(element.current, focus === "none" ? "nearest" : "start");
    if (focus === "title") element.current?.querySelector("textarea")?.focus({ preventScroll: true });
    else if (focus !== "none") focusProse();
  });

  return (
    <section
      ref={element}
      aria-label={heading}
      style={indent}
      onFocus={() => store.show({ active: key })}
      data-active={isActive || undefined}
      className={`skipped-off-screen relative -mx-1 flex scroll-mt-4 flex-col gap-1.5 pe-1 pt-(--above-title) pb-1 ${depth === 0 ? "[--above-title:1.25rem]" : "[--above-title:0.25rem]"}`}
    >
      <div className="flex items-start gap-2">
        <SectionTitle section={section} depth={depth} isActive={isActive} onEnter={focusProse} />
        {!isLocked && <SectionMenu sectionKey={key} heading={heading} />}
      </div>
      <SectionDetails section={section} />
      <ErrorBoundary what="This section" resetKey={section}>
        <div ref={prose}>
          <SectionProse section={section} heading={heading} />
        </div>
        {emptyReason && <p className="text-muted text-sm">No entries: {emptyReason}</p>}
        {marks.length > 0 && <CarriedSection sectionKey={key} heading={heading} marks={marks} />}
        <SectionNotes section={section} />
        <SectionRows section={section} heading={heading} />
        {!isLocked && <AddEntry section={section} heading={heading} />}
      </ErrorBoundary>
    </section>
  );
}

interface SectionViewProps {
  readonly sectionKey: string;
  /** It is far enough down to wait until it is scrolled to or chosen. */
  readonly mayWait: boolean;
}

export const SectionView: NamedExoticComponent<SectionViewProps> = memo(function SectionView({ sectionKey, mayWait }) {
  const { section, depth } = useSection(sectionKey);
  const [isReached, setReached] = useState(!mayWait || !canWaitUntilNear());
  const isWanted = useSelected(({ view }) => view.active === sectionKey) || !mayWait;
  if (isWanted && !isReached) setReached(true);
  if (!section) return null;
  if (isReached) return <SectionBody section={section} depth={depth} />;
  return <DistantSection heading={headingOf(section)} depth={depth} onNear={() => setReached(true)} />;
});
