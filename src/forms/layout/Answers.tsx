import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import type { FieldAction } from "../fields/field";

interface AnswersProps {
  readonly question?: string;
  readonly answers: readonly (FieldAction & { readonly keySign?: string })[];
}

/** What a box asks, with a button for each answer. It stands among the box's messages. */
export function Answers({ question, answers }: AnswersProps): ReactNode {
  return (
    <div className="flex flex-wrap items-center gap-x-3">
      {question && <p className="basis-full text-caution">{question}</p>}
      {answers.map(({ label, keySign, run }) => (
        <Button key={label} look="link" className="max-w-full text-left text-sm" onPress={run}>
          {keySign && (
            <kbd aria-hidden className="rounded border border-edge px-1 font-sans text-muted text-xs">
              {keySign}
            </kbd>
          )}
          {label}
        </Button>
      ))}
    </div>
  );
}
