import type { ReactNode } from "react";
import type { Messages } from "../fields/field-errors";

const SEVERITIES = ["error", "warning", "information"] as const;
const TONES = { error: "text-danger", warning: "text-caution", information: "text-muted" } as const;

interface FieldMessagesProps {
  readonly id: string;
  readonly messages: Messages;
  readonly children?: ReactNode;
}

/** Stays on the page while empty, since a live region announces only what is added to it. */
export function FieldMessages({ id, messages, children }: FieldMessagesProps): ReactNode {
  const [unread] = messages.unread;
  return (
    <div id={id} className="basis-full text-xs *:*:mt-1">
      <div>
        {unread && (
          <p role="alert" className="text-danger">
            {unread}
          </p>
        )}
      </div>
      <div aria-live="polite">
        {!unread &&
          SEVERITIES.flatMap((severity) =>
            messages[severity].map((message) => (
              <p key={`${severity} ${message}`} className={TONES[severity]}>
                {message}
              </p>
            )),
          )}
        {children}
      </div>
    </div>
  );
}
