import type { ReactNode } from "react";
import { Button } from "../../ui/Button";

interface WaitingLinesProps {
  readonly lines: readonly string[];
  readonly heading: string;
  onEdit(index: number): void;
}

export function WaitingLines({ lines, heading, onEdit }: WaitingLinesProps): ReactNode {
  if (lines.length === 0) return null;
  return (
    <ul aria-label={`Not yet added to ${heading}`} className="rounded-lg bg-caution-soft px-3 py-1 text-sm">
      {lines.map((line, index) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the lines hold no state, and may be alike
        <li key={index} className="flex items-baseline gap-3">
          <span className="shrink-0 font-semibold text-caution">Not added yet</span>{" "}
          <bdi className="min-w-0 flex-1 wrap-anywhere">{line}</bdi>{" "}
          <Button look="link" aria-label={`Edit ${line}`} onPress={() => onEdit(index)}>
            Edit
          </Button>
        </li>
      ))}
    </ul>
  );
}
