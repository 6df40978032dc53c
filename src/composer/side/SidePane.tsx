import type { ReactNode } from "react";
import { Tab, TabList, TabPanel, Tabs } from "react-aria-components";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { ChecksCount, ChecksList } from "../checks/ChecksList";
import type { View } from "../state/store";
import { useSelected, useStore } from "../state/use-store";
import { JsonView } from "./JsonView";
import { Preview } from "./Preview";

const TABS: readonly { readonly id: View["sideTab"]; readonly label: string; readonly Content: () => ReactNode }[] = [
  { id: "preview", label: "Preview", Content: Preview },
  { id: "checks", label: "Checks", Content: ChecksList },
  { id: "json", label: "JSON", Content: JsonView },
];

/** The right pane. */
export function SidePane(): ReactNode {
  const store = useStore();
  const selected = useSelected(({ view }) => view.sideTab);
  return (
    <Tabs
      selectedKey={selected}
      onSelectionChange={(key) => store.show({ sideTab: TABS.find(({ id }) => id === key)?.id ?? "preview" })}
      className="flex h-full flex-col"
    >
      <TabList aria-label="Views of the document" className="flex shrink-0 gap-5 px-5.5 pt-3 pb-2.5">
        {TABS.map(({ id, label }) => (
          <Tab
            key={id}
            id={id}
            className="flex h-7 cursor-pointer items-center gap-1.5 border-transparent border-b-2 text-muted data-selected:border-accent data-selected:font-semibold data-selected:text-ink"
          >
            {label} {id === "checks" && <ChecksCount />}
          </Tab>
        ))}
      </TabList>
      {TABS.map(({ id, label, Content }) => (
        <TabPanel key={id} id={id} className="min-h-0 flex-1">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, and React Aria would search all of it for a tab stop on each key */}
          <div tabIndex={0} className="relative h-full overflow-y-auto px-2 -outline-offset-2 contain-strict sm:px-5">
            <ErrorBoundary what={label}>
              <Content />
            </ErrorBoundary>
          </div>
        </TabPanel>
      ))}
    </Tabs>
  );
}
