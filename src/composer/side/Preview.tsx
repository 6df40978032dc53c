import { memo, type NamedExoticComponent, type ReactNode, useEffect, useRef } from "react";
import { sameContent } from "../../core/json/same-content";
import { headingOf, type PresentedPart, presentHeading, presentSection } from "../../core/letter/presentation";
import { bringIntoView } from "../../ui/bring-into-view";
import { useImageUrl } from "../files/use-image-url";
import { Narrative } from "../prose/Narrative";
import { SectionRuns } from "../sections/SectionRuns";
import { headingTag } from "../sections/SectionTitle";
import { PANELS } from "../state/store";
import { useSection, useSectionKeys } from "../state/use-sections";
import { useDocument, useSelected, useStore } from "../state/use-store";
import { useFollowing } from "./use-following";
import { useGrowingCount } from "./use-growing-count";

const LIKELY_HEIGHT = 160;

function Part({ xhtml, remark }: PresentedPart): ReactNode {
  const imageUrl = useImageUrl();
  return (
    <>
      {remark && <p className="mt-2 mb-0.5 font-sans text-[11px] text-muted">{remark}</p>}
      <Narrative xhtml={xhtml} imageUrl={imageUrl} />
    </>
  );
}

interface PreviewSectionProps {
  readonly sectionKey: string;
  /** Changes while the sections above the active one fill in, which moves it. */
  readonly drawnAbove: number;
}

const PreviewSection: NamedExoticComponent<PreviewSectionProps> = memo(function PreviewSection({
  sectionKey,
  drawnAbove,
}) {
  const store = useStore();
  const element = useRef<HTMLDivElement>(null);
  const { section, depth } = useSection(sectionKey);
  const isActive = useSelected(({ view }) => view.active === sectionKey);
  useFollowing(element, isActive ? section : undefined, drawnAbove);
  if (!section) return null;

  const part = presentSection(store.document, section);
  const Heading = headingTag(depth);
  const headingLook = depth === 0 ? "mb-1 border-edge/50 border-b pt-4 text-[13.5px]" : "pt-1.5 text-[12.5px]";
  return (
    <div
      ref={element}
      style={{ paddingInlineStart: Math.min(Math.max(depth - 1, 0), 4) * 10 }}
      data-active={isActive || undefined}
      className="skipped-off-screen scroll-my-8"
    >
      <Heading dir="auto" className={`font-sans font-semibold wrap-anywhere ${headingLook}`}>
        {headingOf(section)}
      </Heading>
      {part && <Part {...part} />}
    </div>
  );
});

function PreviewHeading(): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const parts = useDocument(presentHeading, sameContent);
  const isActive = useSelected(({ view }) => PANELS.some((panel) => panel === view.active && panel !== "records"));
  useEffect(() => {
    if (isActive) bringIntoView(element.current);
  }, [isActive]);
  return (
    <div ref={element} className="scroll-my-8">
      {parts.map((part, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the parts come in a fixed order and hold no state
        <Part key={position} {...part} />
      ))}
    </div>
  );
}

/** The narrative as it is exported, following the cursor. */
export function Preview(): ReactNode {
  const keys = useSectionKeys();
  const count = useGrowingCount(keys.length);
  const active = useSelected(({ view }) => (count < keys.length ? view.active : undefined));
  return (
    <article className="min-h-full bg-surface px-[30px] py-6 font-[Times_New_Roman,Liberation_Serif,serif] text-[14px] shadow-md">
      <PreviewHeading />
      <SectionRuns keys={keys} likelyHeight={LIKELY_HEIGHT}>
        {(key, position) =>
          position < count || key === active ? (
            <PreviewSection key={key} sectionKey={key} drawnAbove={Math.min(count, position)} />
          ) : (
            <div key={key} style={{ height: LIKELY_HEIGHT }} />
          )
        }
      </SectionRuns>
    </article>
  );
}
