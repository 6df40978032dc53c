import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { goOnByKey } from "../quick-entry/next-field";
import { SectionRuns } from "../sections/SectionRuns";
import { SectionView } from "../sections/SectionView";
import { startSection } from "../state/section-actions";
import { useSectionKeys } from "../state/use-sections";
import { useLocked, useStore } from "../state/use-store";
import { EmbeddedFiles } from "./EmbeddedFiles";
import { HeaderPanels } from "./HeaderPanels";
import { OtherRecords } from "./RecordList";

/** In sections. */
const SHORT_DOCUMENT = 30;
const FIRST_SCREEN = 3;

/** The middle pane: the whole document as one scrolling page. */
export function DocumentPage(): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const keys = useSectionKeys();
  const mountedAtOnce = keys.length > SHORT_DOCUMENT ? FIRST_SCREEN : SHORT_DOCUMENT;
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears a shortcut that bubbles up from its fields
    <div
      onKeyDown={(event) => goOnByKey(store, event)}
      className="mx-auto max-w-[820px] px-3 pt-5 pb-[40vh] @xl:px-4 @6xl:px-7"
    >
      <HeaderPanels />
      <SectionRuns keys={keys} likelyHeight={256}>
        {(key, position) => <SectionView key={key} sectionKey={key} mayWait={position >= mountedAtOnce} />}
      </SectionRuns>
      {keys.length === 0 && (
        <p className="mt-6 text-muted">
          This document has no sections.{" "}
          <Button look="link" isDisabled={isLocked} onPress={() => startSection(store)}>
            Start the first one
          </Button>
        </p>
      )}
      <EmbeddedFiles />
      <OtherRecords />
    </div>
  );
}
