import { Fragment, memo, type NamedExoticComponent, type ReactNode, useEffect, useRef } from "react";
import { sameContent } from "../../core/json/same-content";
import {
  FURTHER_DETAILS,
  headingOf,
  type PresentedPart,
  presentFurtherDetails,
  presentHeading,
  presentSignOff,
} from "../../core/letter/presentation";
import { presentSection } from "../../core/letter/section-parts";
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

const TOP_HEADING_LOOK = "mb-1.5 border-edge/50 border-b pt-[1.1em] pb-0.5 font-bold text-[1.1em]";

function Parts({ parts }: { readonly parts: readonly PresentedPart[] }): ReactNode {
  const imageUrl = useImageUrl();
  return parts.map(({ xhtml, remark }, position) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: the parts come in a fixed order and hold no state
    <Fragment key={position}>
      {remark && <p className="mt-2 mb-0.5 text-[max(11px,0.8em)] text-muted italic">{remark}</p>}
      <Narrative xhtml={xhtml} imageUrl={imageUrl} />
    </Fragment>
  ));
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

  const Heading = headingTag(depth);
  const headingLook = depth === 0 ? TOP_HEADING_LOOK : "pt-1.5 font-semibold";
  return (
    <div
      ref={element}
      style={{ paddingInlineStart: Math.min(Math.max(depth - 1, 0), 4) * 10 }}
      data-active={isActive || undefined}
      className="skipped-off-screen scroll-my-8"
    >
      <Heading dir="auto" className={`wrap-anywhere ${headingLook}`}>
        {headingOf(section)}
      </Heading>
      <Parts parts={presentSection(store.document, section)} />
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
      <Parts parts={parts} />
    </div>
  );
}

function PreviewEnding(): ReactNode {
  const furtherDetails = useDocument(presentFurtherDetails, sameContent);
  const signOff = useDocument(presentSignOff, sameContent);
  const Heading = headingTag(0);
  return (
    <>
      {furtherDetails.length > 0 && <Heading className={TOP_HEADING_LOOK}>{FURTHER_DETAILS}</Heading>}
      <Parts parts={furtherDetails} />
      <div className="not-empty:mt-6">
        <Parts parts={signOff} />
      </div>
    </>
  );
}

/** The narrative as it is exported, following the cursor. */
export function Preview(): ReactNode {
  const keys = useSectionKeys();
  const count = useGrowingCount(keys.length);
  const active = useSelected(({ view }) => (count < keys.length ? view.active : undefined));
  return (
    <article className="min-h-full bg-surface px-[clamp(14px,5.5%,52px)] py-[clamp(16px,5%,44px)] font-sans text-[13px] leading-[1.45] shadow-md @container/letter @2xl/letter:*:text-[14.5px]">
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
      <PreviewEnding />
    </article>
  );
}
