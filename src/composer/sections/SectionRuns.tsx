/**
 * Lists sections in runs that are skipped as a whole while off screen. The browser looks at every block of a list on
 * each key, so a long document must not be one long list.
 */
import type { ReactNode } from "react";
import { useSelected } from "../state/use-store";

const RUN_LENGTH = 25;

interface SectionRunsProps {
  readonly keys: readonly string[];
  /** In pixels, for a section that has not been drawn yet. */
  readonly likelyHeight: number;
  readonly children: (key: string, position: number) => ReactNode;
}

function Run({
  keys,
  likelyHeight,
  children,
}: Omit<SectionRunsProps, "children"> & { readonly children: ReactNode }): ReactNode {
  const isActive = useSelected(({ view }) => keys.includes(view.active ?? ""));
  const style = { containIntrinsicBlockSize: `auto ${keys.length * likelyHeight}px` };
  return (
    <div data-active={isActive || undefined} style={style} className="skipped-off-screen -mx-1 px-1">
      {children}
    </div>
  );
}

export function SectionRuns({ keys, likelyHeight, children }: SectionRunsProps): ReactNode {
  const starts = Array.from({ length: Math.ceil(keys.length / RUN_LENGTH) }, (_, run) => run * RUN_LENGTH);
  return starts.map((start) => {
    const own = keys.slice(start, start + RUN_LENGTH);
    return (
      <Run key={start} keys={own} likelyHeight={likelyHeight}>
        {own.map((key, index) => children(key, start + index))}
      </Run>
    );
  });
}
