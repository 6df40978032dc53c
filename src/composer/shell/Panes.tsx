import { type ReactNode, useRef } from "react";
import { LETTER, PAGE } from "../state/navigation";
import type { View } from "../state/store";
import { useReading, useRequest, useSelected, useStore } from "../state/use-store";

type Pane = View["pane"];

const LABELS: Readonly<Record<Pane, string>> = { outline: "Outline", page: "Document", side: "Preview and checks" };

const PANE = "relative min-h-0 min-w-0 contain-strict outline-none";
const READING_COLUMNS = "@3xl:grid-cols-[clamp(176px,17%,236px)_1fr]";
const WRITING_COLUMNS = "@3xl:grid-cols-[176px_1fr] @5xl:grid-cols-[clamp(168px,16.4%,236px)_1fr_max(400px,36%)]";

function PaneButtons({ panes, shown }: { readonly panes: readonly Pane[]; readonly shown: Pane }): ReactNode {
  const store = useStore();
  return (
    <div className={`flex border-line border-b ${panes.includes("page") ? "@5xl:hidden" : "@3xl:hidden"}`}>
      {panes.map((name) => (
        <button
          key={name}
          type="button"
          aria-pressed={shown === name}
          onClick={() => store.show({ pane: name })}
          className={`h-9 flex-auto cursor-pointer border-transparent border-b-2 text-muted -outline-offset-2 aria-pressed:border-accent aria-pressed:font-semibold aria-pressed:text-ink ${name === "outline" ? "@3xl:hidden" : ""}`}
        >
          {LABELS[name]}
        </button>
      ))}
    </div>
  );
}

/** Three side by side where there is room, then the outline and one other, then one at a time. A reader has no page. */
export function Panes({ children }: { readonly children: Readonly<Record<Pane, ReactNode>> }): ReactNode {
  const isReading = useReading();
  const shown = useSelected(({ view }) => (isReading && view.pane === "page" ? "side" : view.pane));
  const page = useRef<HTMLElement>(null);
  const side = useRef<HTMLDivElement>(null);
  // The button that was pressed is gone, and the keys must stay in the composer.
  useRequest(PAGE, () => page.current?.focus({ preventScroll: true }));
  useRequest(LETTER, () => side.current?.focus({ preventScroll: true }));

  const onPhone = (name: Pane): string => (shown === name ? "" : "@max-3xl:hidden");
  const isSideBesideOutline = isReading || shown === "side";
  return (
    <>
      <PaneButtons panes={isReading ? ["outline", "side"] : ["outline", "page", "side"]} shown={shown} />
      <div className={`grid min-h-0 flex-1 grid-cols-1 ${isReading ? READING_COLUMNS : WRITING_COLUMNS}`}>
        <div className={`${PANE} ${onPhone("outline")} overflow-y-auto border-line border-e bg-panel`}>
          {children.outline}
        </div>
        {!isReading && (
          <main
            ref={page}
            tabIndex={-1}
            className={`${PANE} ${onPhone("page")} overflow-y-auto ${isSideBesideOutline ? "@max-5xl:hidden" : ""}`}
          >
            {children.page}
          </main>
        )}
        <div
          ref={side}
          role={isReading ? "main" : "complementary"}
          tabIndex={-1}
          className={`${PANE} ${onPhone("side")} bg-desk ${isSideBesideOutline ? "" : "@max-5xl:hidden"}`}
        >
          {children.side}
        </div>
      </div>
    </>
  );
}
