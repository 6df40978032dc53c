import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { ChecksCount, ChecksList } from "../checks/ChecksList";
import { EmbeddedFiles } from "../page/EmbeddedFiles";
import { isFinished, type View } from "../state/store";
import { useDocument, useReading, useSelected, useStore } from "../state/use-store";
import { JsonView } from "./JsonView";
import { Preview } from "./Preview";

function Letter(): ReactNode {
  const isReading = useReading();
  if (!isReading) return <Preview />;
  return (
    <div className="min-h-full bg-surface shadow-md @max-xl:[&>article]:px-4 @5xl:px-7 @5xl:py-5 [&>article]:shadow-none">
      <Preview />
      <div className="px-[30px] pb-8 @max-xl:px-4">
        <EmbeddedFiles />
      </div>
    </div>
  );
}

/** The faults of a finished document are its sender's, and ask nothing of the reader. */
function Count(): ReactNode {
  const isQuiet = useSelected(isFinished);
  const status = useSelected(({ checks }) => checks.status);
  const notes = useSelected(({ checks }) => checks.notes);
  if (!isQuiet || status !== "done") return <ChecksCount />;
  const count = notes.filter(({ severity }) => severity !== "information").length;
  return (
    <span data-checks={status} className="font-normal text-muted text-xs">
      {count > 0 && count.toLocaleString("en-GB")}
    </span>
  );
}

function Findings(): ReactNode {
  const areSenders = useSelected((state) => isFinished(state) && state.checks.notes.length > 0);
  return (
    <>
      {areSenders && (
        <p className="relative bg-surface px-5 pt-5 text-muted text-sm">
          These findings are about the file as its sender wrote it. You need not mend them to read it.
        </p>
      )}
      <ChecksList />
    </>
  );
}

const TABS: readonly { readonly id: View["sideTab"]; readonly label: string; readonly Content: () => ReactNode }[] = [
  { id: "preview", label: "Preview", Content: Letter },
  { id: "checks", label: "Checks", Content: Findings },
  { id: "json", label: "JSON", Content: JsonView },
];

/** Room for a wide table, and still a line that the eye can follow. */
const PAGE_WIDTH = "mx-auto w-full max-w-[1080px]";

/** The right pane, which is the whole of the reading view. */
export function SidePane(): ReactNode {
  const store = useStore();
  const selected = useSelected(({ view }) => view.sideTab);
  const documentKey = useDocument(({ compositionKey }) => compositionKey);
  return (
    <Tabs
      selectedKey={selected}
      onSelectionChange={(key) => store.show({ sideTab: TABS.find(({ id }) => id === key)?.id ?? "preview" })}
      className="flex h-full flex-col"
    >
      <TabList
        aria-label="Views of the document"
        className={`${PAGE_WIDTH} flex shrink-0 gap-5 px-5.5 pt-3 pb-2.5 @max-xl:py-1.5`}
      >
        {TABS.map(({ id, label }) => (
          <Tab
            key={id}
            id={id}
            className="flex h-7 cursor-pointer items-center gap-1.5 border-transparent border-b-2 text-muted data-selected:border-accent data-selected:font-semibold data-selected:text-ink"
          >
            {label} {id === "checks" && <Count />}
          </Tab>
        ))}
      </TabList>
      {TABS.map(({ id, label, Content }) => (
        <TabPanel key={id} id={id} className="min-h-0 flex-1">
          <div
            key={documentKey}
            // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and React Aria would search all of it for a tab stop on each key
            tabIndex={0}
            className="relative h-full overflow-y-auto px-2 -outline-offset-2 contain-strict @7xl:px-5"
          >
            <div className={`${PAGE_WIDTH} h-full`}>
              <ErrorBoundary what={label}>
                <Content />
              </ErrorBoundary>
            </div>
          </div>
        </TabPanel>
      ))}
    </Tabs>
  );
}
