import { type ReactNode, type RefObject, useLayoutEffect, useRef } from "react";
import type { LineReading } from "../../core/shorthand/line-reading";
import { type Mark, markedRuns } from "./marked-runs";

/** The two differ in shape, for those who cannot tell the colours apart. */
const LOOKS: Readonly<Record<Mark, string>> = {
  understood: "underline decoration-2 decoration-accent underline-offset-4",
  unread: "underline decoration-[1.5px] decoration-caution decoration-wavy underline-offset-4",
};

interface LineMarksProps {
  readonly line: string;
  /** Of this very line. */
  readonly reading: LineReading;
  readonly input: RefObject<HTMLInputElement | null>;
}

/** An input cannot underline part of its text, so an invisible copy lies over it and carries the lines. */
export function LineMarks({ line, reading, input }: LineMarksProps): ReactNode {
  const copy = useRef<HTMLSpanElement>(null);
  useLayoutEffect(() => {
    const box = input.current;
    const follow = (): void => copy.current?.style.setProperty("translate", `${-(box?.scrollLeft ?? 0)}px`);
    follow();
    box?.addEventListener("scroll", follow);
    return () => box?.removeEventListener("scroll", follow);
  });

  return (
    <div
      aria-hidden
      dir="auto"
      // The inset is the input's border and padding.
      className="pointer-events-none absolute inset-x-[calc(--spacing(3)+1px)] inset-y-0 flex select-none items-center overflow-clip text-base text-transparent forced-color-adjust-none"
    >
      <span ref={copy} className="shrink-0 whitespace-pre [text-decoration-skip-ink:none]">
        {markedRuns(line, reading).map(({ start, text, mark }) => (
          <span key={start} data-mark={mark} className={mark && LOOKS[mark]}>
            {text}
          </span>
        ))}
      </span>
    </div>
  );
}
