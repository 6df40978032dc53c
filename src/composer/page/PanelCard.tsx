import { ChevronDown, ChevronRight } from "lucide-react";
import { type ReactNode, useRef } from "react";
import { bringIntoView } from "../../ui/bring-into-view";
import { focusFirstField } from "../rows/BoundForm";
import type { Panel } from "../state/store";
import { useRequest, useSelected, useStore } from "../state/use-store";

export const PANEL_TITLES: Readonly<Record<Panel, string>> = {
  details: "Document details",
  patient: "Patient",
  people: "Authors and attesters",
  records: "Other records",
};

interface PanelCardProps {
  readonly panel: Panel;
  readonly summary: string;
  /** Mounted only while the card is open. */
  readonly children: ReactNode;
}

export function PanelCard({ panel, summary, children }: PanelCardProps): ReactNode {
  const store = useStore();
  const card = useRef<HTMLElement>(null);
  const body = useRef<HTMLDivElement>(null);
  const isOpen = useSelected(({ view }) => view.openPanel === panel);
  const Chevron = isOpen ? ChevronDown : ChevronRight;

  useRequest(panel, ({ focus }) => {
    bringIntoView(card.current, focus === "none" ? "nearest" : "start");
    if (focus !== "none") focusFirstField(body.current);
  });

  return (
    <section
      ref={card}
      aria-label={PANEL_TITLES[panel]}
      className="scroll-mt-28"
      onFocus={() => store.show({ active: panel })}
    >
      <h2>
        <button
          type="button"
          aria-expanded={isOpen}
          onClick={() => store.show({ openPanel: isOpen ? undefined : panel })}
          className="flex w-full cursor-pointer items-center gap-3 px-3 py-2 text-start -outline-offset-2 hover:bg-panel"
        >
          <span className="shrink-0 font-semibold sm:w-44">{PANEL_TITLES[panel]}</span>
          <span className="min-w-0 flex-1 truncate text-muted">{summary}</span>
          <Chevron aria-hidden size={16} className="shrink-0 text-muted" />
        </button>
      </h2>
      {isOpen && (
        <div ref={body} className="flex flex-col gap-4 bg-panel p-3">
          {children}
        </div>
      )}
    </section>
  );
}
