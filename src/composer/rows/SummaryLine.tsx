import { memo, type NamedExoticComponent, type ReactNode } from "react";
import { remarksOf } from "../../core/narrative/summary-xhtml";
import type { EntrySummary } from "../../core/summaries/summary-parts";
import { withWholeWords } from "../../core/xhtml/whole-words";
import { isElement, textOf } from "../../core/xhtml/xhtml-tree";
import { Badge } from "../../ui/Badge";
import { FlagBadges } from "./FlagBadges";

interface SummaryLineProps {
  readonly summary: EntrySummary;
  /** The composer's own word on the entry, as against the entry's flags. */
  readonly warning?: string;
}

/**
 * Every row of a list has the same columns: standing, name, and what is said of it. The first is there only where some
 * row has a standing. In a narrow list they stack.
 */
const ROW_LOOK = [
  "flex flex-wrap items-baseline gap-x-3 gap-y-0.5 wrap-break-word",
  "@md/rows:grid @md/rows:grid-cols-[minmax(0,28%)_minmax(0,1fr)]",
  "@md/rows:group-has-data-standing/rows:grid-cols-[5.75rem_minmax(0,26%)_minmax(0,1fr)]",
].join(" ");

function withWholeQuantities(text: string): ReactNode {
  return withWholeWords([text]).map((node, position) =>
    isElement(node) ? (
      // biome-ignore lint/suspicious/noArrayIndexKey: the pieces are plain text with no state
      <span key={position} className={node.attributes.class === "whole" ? "whitespace-nowrap" : undefined}>
        {textOf(node)}
      </span>
    ) : (
      node
    ),
  );
}

function Line({ summary, warning }: SummaryLineProps): ReactNode {
  const { name, value, flags, aside, members } = summary;
  // One diagnosis that was ruled out is no reason to indent all the others.
  const standing = summary.group === "ruled-out" ? undefined : summary.standing;
  const remarks = remarksOf(summary);
  const nameLook = "-col-start-3 row-start-1 min-w-0 font-semibold";
  const marks = (
    <>
      <FlagBadges flags={flags} except={standing} />
      {warning && <Badge tone="caution">{warning}</Badge>}{" "}
      {aside && <span className="ms-auto font-normal text-muted text-xs">{aside}</span>}
    </>
  );
  const below = remarks.length > 0 && (
    <span className="w-full font-normal text-muted text-sm">{remarks.join(" · ")}</span>
  );
  const inCell = "flex min-w-0 flex-wrap items-baseline gap-x-2.5 gap-y-0.5";
  return (
    <>
      <span className={ROW_LOOK}>
        {value || standing ? (
          <>
            <bdi className={nameLook}>{name}</bdi>{" "}
            <span className={`${inCell} -col-start-2 row-start-1 grow`}>
              {value && <bdi className="min-w-0">{withWholeQuantities(value)}</bdi>} {marks} {below}
            </span>
          </>
        ) : (
          // With no value to line up, a long name may take its room.
          <span className={`${nameLook} ${inCell} -col-end-1 grow`}>
            <bdi className="min-w-0">{name}</bdi> {marks} {below}
          </span>
        )}{" "}
        {/* It is drawn first, but a row's accessible name still begins with the entry's name. */}
        {standing && (
          <span data-standing className="order-first col-start-1 row-start-1 min-w-21">
            <FlagBadges flags={[standing]} />
          </span>
        )}
      </span>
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
