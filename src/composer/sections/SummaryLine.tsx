import { memo, type NamedExoticComponent, type ReactNode } from "react";
import type { EntrySummary } from "../../core/narrative/entry-summary";
import { Badge } from "../../ui/Badge";

interface SummaryLineProps {
  readonly summary: EntrySummary;
  /** The composer's own word on the entry, as against the entry's flags. */
  readonly warning?: string;
}

function Line({ summary, warning }: SummaryLineProps): ReactNode {
  const { name, value, flags, aside, notes, members } = summary;
  return (
    <>
      <span className="flex flex-wrap items-baseline gap-x-2.5 gap-y-0.5 wrap-anywhere">
        <bdi className="min-w-[6.9rem] font-semibold">{name}</bdi> {value && <bdi>{value}</bdi>}{" "}
        {flags.map(({ text, tone }) => (
          <Badge key={text} tone={tone}>
            {text}
          </Badge>
        ))}{" "}
        {warning && <Badge tone="caution">{warning}</Badge>}{" "}
        {aside && <span className="ms-auto text-muted text-xs">{aside}</span>}
      </span>
      {notes.length > 0 && <span className="block text-muted text-sm wrap-anywhere">{notes.join(" · ")}</span>}
      {members.map((member, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: members are plain text with no state, and may be alike
        <span key={position} className="mt-1 block ps-4 text-sm">
          <Line summary={member} />
        </span>
      ))}
    </>
  );
}

export const SummaryLine: NamedExoticComponent<SummaryLineProps> = memo(Line);
