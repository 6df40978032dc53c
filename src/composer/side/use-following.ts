import { type RefObject, useEffect, useRef } from "react";
import type { Section } from "../../core/document/clinical-document";
import { bringIntoView } from "../../ui/bring-into-view";
import { useSelected, useStore } from "../state/use-store";

/** After a jump, the skipped sections around it take their true heights over a few frames. */
const SETTLING_FRAMES = 8;

/** Keeps the section with the cursor in view in the preview. `followed` is absent for any other. */
export function useFollowing(
  element: RefObject<Element | null>,
  followed: Section | undefined,
  drawnAbove: number,
): void {
  const { document, state } = useStore();
  // On a narrow screen the preview is hidden while one types, and catches up when it is shown.
  const pane = useSelected(({ view }) => followed && view.pane);
  const place = followed && `${pane} ${drawnAbove}`;
  const settledAt = useRef<string>(undefined);
  // A document opens at its title, however long the sender's heading is.
  const atOpening = useRef(document.sections[0] === followed && state.history.past.length === 0 && followed);

  useEffect(() => {
    if (followed !== atOpening.current) atOpening.current = false;
    if (!followed) settledAt.current = undefined;
    if (!followed || atOpening.current) return;
    let framesLeft = settledAt.current === place ? 1 : SETTLING_FRAMES;
    // Measuring in the next frame costs nothing; measuring now would force a layout on each keystroke.
    let frame = requestAnimationFrame(function follow() {
      bringIntoView(element.current);
      framesLeft -= 1;
      if (framesLeft > 0) frame = requestAnimationFrame(follow);
      else settledAt.current = place;
    });
    return () => cancelAnimationFrame(frame);
  }, [element, followed, place]);
}
