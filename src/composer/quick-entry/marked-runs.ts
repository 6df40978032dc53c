import type { Span } from "../../core/reading/tokens";
import type { LineReading } from "../../core/shorthand/line-reading";

export type Mark = "understood" | "unread";

export interface Run {
  readonly start: number;
  readonly text: string;
  readonly mark: Mark | undefined;
}

/** The whole line, cut where its marks change. A word that is in doubt never shows as understood. */
export function markedRuns(line: string, { understood, unread }: Pick<LineReading, Mark>): Run[] {
  const edges = [...understood, ...unread].flatMap(({ start, end }) => [start, end]);
  const starts = [...new Set([0, ...edges])].filter((edge) => edge < line.length).sort((left, right) => left - right);
  return starts.map((start, index) => {
    const covers = (span: Span): boolean => span.start <= start && start < span.end;
    const mark = unread.some(covers) ? "unread" : understood.some(covers) ? "understood" : undefined;
    return { start, text: line.slice(start, starts[index + 1]), mark };
  });
}
