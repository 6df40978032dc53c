import type { ReactNode } from "react";
import { HEADING_SIZES, headingTag } from "./SectionTitle";

const STATE_CHANGE = "contentvisibilityautostatechange";

/** Where a browser does not say when a block comes near, every section is mounted from the start. */
export const canWaitUntilNear = (): boolean => "ContentVisibilityAutoStateChangeEvent" in globalThis;

interface DistantSectionProps {
  readonly heading: string;
  readonly depth: number;
  readonly onNear: () => void;
}

/** Holds the place of a section that has not yet been scrolled to, so that a long document opens at once. */
export function DistantSection({ heading, depth, onNear }: DistantSectionProps): ReactNode {
  const Heading = headingTag(depth);
  const watch = (element: HTMLElement): (() => void) => {
    const listener = (event: Event): void => {
      if (!("skipped" in event && event.skipped)) onNear();
    };
    element.addEventListener(STATE_CHANGE, listener);
    return () => element.removeEventListener(STATE_CHANGE, listener);
  };
  return (
    <section ref={watch} aria-label={heading} className="skipped-off-screen h-64 pt-5">
      <Heading className={HEADING_SIZES[depth] ?? HEADING_SIZES.at(-1)}>{heading}</Heading>
    </section>
  );
}
