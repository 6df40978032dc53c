import type { ReactNode } from "react";
import type { Row } from "../../core/document/linked-entry";
import { type CarryMark, markText, reviewRow, reviewSection } from "../../core/review/carry-marks";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { rowFormId } from "../state/navigation";
import { useLocked, useStore } from "../state/use-store";

interface CarriedSectionProps {
  readonly sectionKey: string;
  readonly heading: string;
  readonly marks: readonly CarryMark[];
}

export function CarriedSection({ sectionKey, heading, marks }: CarriedSectionProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const review = (): void => {
    store.edit(reviewSection(sectionKey));
    store.show({ announcement: `${heading} is marked as reviewed.`, request: { target: sectionKey, focus: "prose" } });
  };
  const button = (
    <Button look="link" aria-label={`Mark as reviewed: ${heading}`} onPress={review}>
      Mark as reviewed
    </Button>
  );
  return (
    <Notice tone="caution" actions={!isLocked && button}>
      {marks.map(markText).join(" ")}
    </Notice>
  );
}

interface CarriedRowProps {
  readonly sectionKey: string;
  readonly row: Row;
  readonly source: string;
}

export function CarriedRow({ sectionKey, row, source }: CarriedRowProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const { name } = row.summary;
  const review = (): void => {
    store.edit(reviewRow(sectionKey, row.index));
    store.show({
      announcement: `${name} is marked as reviewed.`,
      request: { target: `${rowFormId(sectionKey, row.key)}/line`, focus: "start" },
    });
  };
  return (
    <div className="-mt-1.5 flex items-center justify-between gap-3 px-3 pb-1 text-caution text-xs">
      <span className="min-w-0 wrap-anywhere">From {source}</span>
      {!isLocked && (
        <Button look="link" aria-label={`Mark as reviewed: ${name}`} onPress={review}>
          Mark as reviewed
        </Button>
      )}
    </div>
  );
}
