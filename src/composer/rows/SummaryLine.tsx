import { memo, type NamedExoticComponent, type ReactNode } from "react";
import type { EntrySummary } from "../../core/summaries/summary-parts";
import { Badge } from "../../ui/Badge";
import { FlagBadges } from "./FlagBadges";

interface SummaryLineProps {
  readonly summary: EntrySummary;
  /** The composer's own word on the entry, as against the entry's flags. */
  readonly warning?: string;
}

function Line({ summary, warning }: SummaryLineProps): ReactNode {
  const { name, value, standing, flags, aside, reasons = [], notes, members } = summary;
  const remarks = [...reasons, ...notes];
  return (
    <>
      <span className="flex flex-wrap items-baseline gap-x-2.5 gap-y-0.5 wrap-anywhere">
        <bdi className="min-w-[6.9rem] font-semibold">{name}</bdi> {value && <bdi>{value}</bdi>}{" "}
        {/* It is drawn first, but a row's accessible name still begins with the entry's name. */}
        {standing && (
          <span data-standing className="order-first sm:-ms-24 sm:min-w-21.5">
            <FlagBadges flags={[standing]} />
          </span>
        )}
        <FlagBadges flags={flags} except={standing} />
        {warning && <Badge tone="caution">{warning}</Badge>}{" "}
        {aside && <span className="ms-auto text-muted text-xs">{aside}</span>}
      </span>
      {remarks.length > 0 && <span className="block text-muted text-sm wrap-anywhere">{remarks.join(" · ")}</span>}
      {members.map((member, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: members are plain text with no state, and may be alike
        <span key={position} className="mt-1 block ps-4 text-sm">
          <Line summary={{ ...member, standing: undefined }} />
        </span>
      ))}
    </>
  );
}

/** Where one row of a list has a standing, all leave a column for it, so that the names line up. */
export const SummaryLine: NamedExoticComponent<SummaryLineProps> = memo(function SummaryLine({ summary, warning }) {
  return (
    <span className={`block ${summary.standing ? "sm:ps-24" : "sm:group-has-data-standing/rows:ps-24"}`}>
      <Line summary={summary} warning={warning} />
    </span>
  );
});
