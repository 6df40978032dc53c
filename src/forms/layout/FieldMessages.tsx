import type { ReactNode } from "react";
import type { FieldFinding } from "../fields/form-subject";

const TONES = { error: "text-danger", warning: "text-caution", information: "text-muted" } as const;

interface FieldMessagesProps {
  readonly id: string;
  /** Why the typed text could not be read. */
  readonly error?: string;
  readonly findings: readonly FieldFinding[];
  readonly children?: ReactNode;
}

/** Stays on the page while empty, since a live region announces only what is added to it. */
export function FieldMessages({ id, error, findings, children }: FieldMessagesProps): ReactNode {
  const distinct = new Map(findings.map((finding) => [finding.message, finding]));
  return (
    <div id={id} className="basis-full text-xs *:*:mt-1">
      <div>
        {error && (
          <p role="alert" className="text-danger">
            {error}
          </p>
        )}
      </div>
      <div aria-live="polite">
        {[...distinct.values()].map(({ severity, message }) => (
          <p key={message} className={TONES[severity]}>
            {message}
          </p>
        ))}
        {children}
      </div>
    </div>
  );
}
