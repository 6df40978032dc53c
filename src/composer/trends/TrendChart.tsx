import type { ReactNode } from "react";
import type { Reading, Trend } from "../../core/review/trends";
import { withUnit } from "../../core/text/quantity-text";

const WIDTH = 180;
const HEIGHT = 44;
const INSET = 7;
const MOST_SPOKEN = 20;

/** Maps the span of the values onto `from`..`to`, and values that are all alike onto the middle. */
function scale(values: readonly number[], from: number, to: number): (value: number) => number {
  const [least, most] = [Math.min(...values), Math.max(...values)];
  return (value) => from + (to - from) * (most === least ? 0.5 : (value - least) / (most - least));
}

function description({ name, unit, readings }: Trend): string {
  const spoken = readings.slice(-MOST_SPOKEN).map(({ text, when }) => `${withUnit(text, unit)} on ${when}`);
  const scope = readings.length > MOST_SPOKEN ? `, the last ${MOST_SPOKEN} of ${readings.length}` : "";
  return `Trend of ${name}${scope}: ${spoken.join("; ")}`;
}

/** A value such as "<0.01" is a limit and no measurement: it is a hollow arrow, and no line leads to it. */
export function TrendChart({ trend }: { readonly trend: Trend }): ReactNode {
  const { name, unit, readings } = trend;
  const values = readings.map(({ value }) => value);
  const times = readings.map(({ time }) => time);
  const [x, y] = [scale(times, INSET, WIDTH - INSET), scale(values, HEIGHT - INSET, INSET)];
  const point = ({ time, value }: Reading): string => `${x(time).toFixed(1)} ${y(value).toFixed(1)}`;
  const line = readings.map((reading, index) => {
    const previous = readings[index - 1];
    return reading.beyond ? "" : `${previous && !previous.beyond ? "L" : "M"}${point(reading)}`;
  });
  const dots = readings.map((reading) => (reading.beyond ? "" : `M${point(reading)}h0`));
  const arrows = readings.map((reading) =>
    reading.beyond ? `M${point(reading)}${reading.beyond === "below" ? "m-4 -2h8l-4 7z" : "m-4 2h8l-4 -7z"}` : "",
  );
  const ends = [Math.max(...values), Math.min(...values)].map(
    (end) => readings.find(({ value }) => value === end)?.text,
  );
  const [first, last] = [readings[0], readings.at(-1)];

  return (
    <div role="img" aria-label={description(trend)} className="min-w-0 rounded-lg border border-line px-3 py-2 text-xs">
      <div className="flex justify-between gap-2">
        <bdi className="truncate font-semibold">{name}</bdi>
        <bdi className="shrink-0">Latest {withUnit(last?.text ?? "", unit)}</bdi>
      </div>
      <div className="flex flex-row-reverse gap-1 text-[11px] text-muted">
        <svg aria-hidden="true" viewBox={`0 0 ${WIDTH} ${HEIGHT}`} className="min-w-0 flex-1 fill-none stroke-accent">
          <path d={line.join("")} strokeWidth={1.5} strokeLinejoin="round" />
          <path d={dots.join("")} strokeWidth={5} strokeLinecap="round" />
          <path d={arrows.join("")} strokeWidth={1.25} strokeLinejoin="round" />
        </svg>
        <div className={`flex flex-col text-end ${ends[0] === ends[1] ? "justify-center" : "justify-between"}`}>
          {[...new Set(ends)].map((end) => (
            <span key={end}>{end}</span>
          ))}
        </div>
      </div>
      <div className="flex justify-between gap-2 text-[11px] text-muted">
        <span>{first?.when}</span>
        <span className="text-end">{last?.when}</span>
      </div>
    </div>
  );
}
