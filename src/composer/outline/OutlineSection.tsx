import {
  type DragEvent,
  type KeyboardEvent,
  memo,
  type NamedExoticComponent,
  type RefObject,
  useEffect,
  useRef,
  useState,
} from "react";
import type { Section } from "../../core/document/clinical-document";
import { partsOf } from "../../core/document/narratives";
import { type Direction, fitsAt, type SectionSlot, slotBeside, slotInside } from "../../core/document/section-edits";
import { findSection } from "../../core/document/section-tree";
import { objectsIn } from "../../core/json/json-value";
import { headingOf } from "../../core/letter/presentation";
import { Badge } from "../../ui/Badge";
import { bringIntoView } from "../../ui/bring-into-view";
import { showSection } from "../state/navigation";
import { moveSectionTo, removeSection, stepSection } from "../state/section-actions";
import { useSection } from "../state/use-sections";
import { useLocked, useReading, useSelected, useStore } from "../state/use-store";
import { Count, outlineItemLook } from "./outline-item";

type DropZone = "before" | "inside" | "after";

const DROP_LOOKS: Readonly<Record<DropZone, string>> = {
  before: "shadow-[0_-2px_0_var(--color-accent)]",
  inside: "outline-2 outline-accent",
  after: "shadow-[0_2px_0_var(--color-accent)]",
};

const MOVES: Readonly<Record<string, Direction>> = {
  ArrowUp: "up",
  ArrowDown: "down",
  ArrowRight: "in",
  ArrowLeft: "out",
};
const DEEPEST_INDENT = 6;

function zoneAt({ currentTarget, clientY }: DragEvent): DropZone {
  const { top, height } = currentTarget.getBoundingClientRect();
  const share = (clientY - top) / height;
  if (share < 0.3) return "before";
  return share > 0.7 ? "after" : "inside";
}

function isEmpty({ data, children }: Section): boolean {
  return children.length === 0 && !data.emptyReason && objectsIn(data.entry).length === 0 && partsOf(data).prose === "";
}

interface OutlineSectionProps {
  readonly sectionKey: string;
  readonly isTabStop: boolean;
  readonly hintId: string;
  /** The key of the section being dragged, which a drag event does not reveal before the drop. */
  readonly dragged: RefObject<string | undefined>;
}

export const OutlineSection: NamedExoticComponent<OutlineSectionProps> = memo(function OutlineSection(props) {
  const { sectionKey, isTabStop, hintId, dragged } = props;
  const store = useStore();
  const isReading = useReading();
  const isLocked = useLocked() || isReading;
  const item = useRef<HTMLLIElement>(null);
  const { section, depth } = useSection(sectionKey);
  const isActive = useSelected(({ view }) => view.active === sectionKey) && !isReading;
  const [zone, setZone] = useState<DropZone>();
  useEffect(() => {
    if (isActive) bringIntoView(item.current);
  }, [isActive]);
  if (!section) return null;

  const slotFor = (event: DragEvent): SectionSlot | undefined => {
    const { sections } = store.document;
    const inTree = findSection(sections, sectionKey);
    const moving = dragged.current && findSection(sections, dragged.current)?.section;
    if (!inTree || !moving) return undefined;
    const at = zoneAt(event);
    const isAboveChildren = at === "after" && section.children.length > 0;
    const beside = at === "inside" ? slotInside(section) : slotBeside(inTree, at);
    const slot = isAboveChildren ? { parentKey: sectionKey, index: 0 } : beside;
    return fitsAt(sections, moving, slot) ? slot : undefined;
  };
  const offerDrop = (event: DragEvent): void => {
    const fits = slotFor(event) !== undefined;
    if (fits) event.preventDefault();
    setZone(fits ? zoneAt(event) : undefined);
  };
  const drop = (event: DragEvent): void => {
    const slot = slotFor(event);
    setZone(undefined);
    if (!slot || !dragged.current) return;
    event.preventDefault();
    moveSectionTo(store, dragged.current, slot);
  };

  const onKeyDown = (event: KeyboardEvent): void => {
    const direction = MOVES[event.key];
    const list = item.current?.parentElement;
    const neighbours: Record<string, Element | null | undefined> = {
      ArrowUp: item.current?.previousElementSibling,
      ArrowDown: item.current?.nextElementSibling,
      Home: list?.firstElementChild,
      End: list?.lastElementChild,
    };
    if (direction && event.altKey && !isLocked) stepSection(store, sectionKey, direction);
    else if (event.key in neighbours) neighbours[event.key]?.querySelector("button")?.focus();
    else if (event.key === "Delete" && !isLocked) {
      neighbours.ArrowUp?.querySelector("button")?.focus();
      removeSection(store, sectionKey);
    } else return;
    event.preventDefault();
  };

  return (
    // biome-ignore lint/a11y/useAriaPropsSupportedByRole: ARIA gives list items a level, and the list is flat
    <li
      ref={item}
      aria-level={depth + 1}
      onDragEnter={offerDrop}
      onDragOver={offerDrop}
      onDragLeave={() => setZone(undefined)}
      onDrop={drop}
    >
      <button
        type="button"
        draggable={!isLocked}
        tabIndex={isTabStop ? 0 : -1}
        aria-current={isActive ? "location" : undefined}
        aria-describedby={hintId}
        style={{ paddingInlineStart: 10 + Math.min(depth, DEEPEST_INDENT) * 16 }}
        className={`${outlineItemLook(isActive)} ${zone ? DROP_LOOKS[zone] : ""}`}
        onClick={() => showSection(store, sectionKey, "prose")}
        onKeyDown={onKeyDown}
        onDragStart={(event) => {
          dragged.current = sectionKey;
          event.dataTransfer.effectAllowed = "move";
          event.dataTransfer.setData("application/x-section", sectionKey);
        }}
        onDragEnd={() => {
          dragged.current = undefined;
        }}
      >
        <bdi className="line-clamp-2 min-w-0 text-ellipsis">{headingOf(section)}</bdi>
        {isEmpty(section) && !isLocked && (
          // Where the outline is narrow, a dot leaves the title its room.
          <span
            aria-hidden
            title="Empty"
            className="shrink-0 rounded-full @3xl:@max-6xl:size-1.5 @3xl:@max-6xl:bg-caution @3xl:@max-6xl:*:hidden"
          >
            <Badge tone="caution">empty</Badge>
          </span>
        )}
        <Count value={objectsIn(section.data.entry).length} />
      </button>
    </li>
  );
});
