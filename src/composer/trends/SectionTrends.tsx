import { memo, type NamedExoticComponent, type ReactNode, useState } from "react";
import type { Entry } from "../../core/document/clinical-document";
import { trendsOf } from "../../core/review/trends";
import { Button } from "../../ui/Button";
import { sameItems, useStore } from "../state/use-store";
import { TrendChart } from "./TrendChart";

interface SectionTrendsProps {
  readonly entries: readonly Entry[];
}

const SHOWN_AT_FIRST = 4;

function Trends({ entries }: SectionTrendsProps): ReactNode {
  const trends = trendsOf(useStore().document, entries);
  const [showsAll, setShowsAll] = useState(false);
  if (trends.length === 0) return null;
  return (
    <>
      <div className="grid grid-cols-[repeat(auto-fill,minmax(15rem,1fr))] gap-1.5">
        {(showsAll ? trends : trends.slice(0, SHOWN_AT_FIRST)).map((trend) => (
          <TrendChart key={trend.key} trend={trend} />
        ))}
      </div>
      {trends.length > SHOWN_AT_FIRST && (
        <Button look="link" className="self-start text-sm" onPress={() => setShowsAll(!showsAll)}>
          {showsAll ? "Show fewer trends" : `Show all ${trends.length} trends`}
        </Button>
      )}
    </>
  );
}

/** Typing the section's text leaves its entries as they were, so nothing is worked out again. */
export const SectionTrends: NamedExoticComponent<SectionTrendsProps> = memo(Trends, (before, after) =>
  sameItems(before.entries, after.entries),
);
