import { type ReactNode, useId, useRef } from "react";
import { Button } from "../../ui/Button";
import { peopleNames } from "../page/HeaderPanels";
import { PANEL_TITLES } from "../page/PanelCard";
import { recordsIn } from "../page/records";
import { showPanel } from "../state/navigation";
import { startSection } from "../state/section-actions";
import type { Panel } from "../state/store";
import { useSectionKeys } from "../state/use-sections";
import { useDocument, useLocked, useReading, useSelected, useStore } from "../state/use-store";
import { OutlineSection } from "./OutlineSection";
import { Count, outlineItemLook } from "./outline-item";

function OutlinePanel({ panel, count = 0 }: { readonly panel: Panel; readonly count?: number }): ReactNode {
  const store = useStore();
  const isReading = useReading();
  const isActive = useSelected(({ view }) => view.active === panel) && !isReading;
  return (
    <button
      type="button"
      aria-current={isActive ? "location" : undefined}
      onClick={() => showPanel(store, panel)}
      className={outlineItemLook(isActive)}
    >
      {PANEL_TITLES[panel]}
      <Count value={count} />
    </button>
  );
}

/** The left pane. */
export function Outline(): ReactNode {
  const store = useStore();
  const keys = useSectionKeys();
  const isReading = useReading();
  const isLocked = useLocked() || isReading;
  const dragged = useRef<string>(undefined);
  const hintId = useId();
  const people = useDocument((document) => peopleNames(document).length);
  const records = useDocument((document) => recordsIn(document, "records").length);
  // The list is one stop for Tab, however long it is. Arrow keys move within it.
  const tabStop = useSelected(({ view }) => (view.active && keys.includes(view.active) ? view.active : keys[0]));

  return (
    <nav aria-label="Outline" className="group flex flex-col px-2.5 py-3 @3xl:@max-6xl:px-1.5 @3xl:@max-6xl:text-sm">
      <OutlinePanel panel="details" />
      <OutlinePanel panel="patient" />
      <OutlinePanel panel="people" count={people} />
      <h2 className="mt-3.5 mb-1.5 px-2.5 font-semibold text-[11.5px] text-muted uppercase tracking-wide">Sections</h2>
      <ul className="peer">
        {keys.map((key) => (
          <OutlineSection key={key} sectionKey={key} isTabStop={key === tabStop} hintId={hintId} dragged={dragged} />
        ))}
      </ul>
      {!isLocked && (
        <Button look="link" className="mx-2.5 my-1 self-start" onPress={() => startSection(store)}>
          + Add section
        </Button>
      )}
      {records > 0 && <OutlinePanel panel="records" count={records} />}
      <p
        id={hintId}
        hidden={isLocked}
        className="invisible px-2.5 pt-3 text-muted text-xs peer-focus-within:visible peer-hover:visible"
      >
        To move a section, drag it or press Alt with an arrow key.
      </p>
    </nav>
  );
}
