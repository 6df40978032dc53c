import { type KeyboardEvent, type ReactNode, useRef } from "react";
import type { Entry } from "../../core/document/clinical-document";
import { asString } from "../../core/json/json-value";
import type { EntrySummary } from "../../core/summaries/summary-parts";
import { typeLabel } from "../../core/words/labels";
import { Button } from "../../ui/Button";
import { rowWarning } from "../state/check-results";
import { recordFormId } from "../state/navigation";
import { useRequest, useSelected, useStore } from "../state/use-store";
import { BoundForm } from "./BoundForm";
import { RememberAuthor } from "./RememberAuthor";
import { SummaryLine } from "./SummaryLine";

export const ROW_LIST_LOOK = "group/rows divide-y divide-line overflow-clip rounded-lg border border-line bg-surface";

interface EntryRowProps {
  readonly formId: string;
  /** Absent when the row points outside the document. */
  readonly entry: Entry | undefined;
  readonly summary: EntrySummary;
  /** Shown while the row is open. */
  readonly actions?: () => ReactNode;
  /** Always shown. */
  readonly trailing?: ReactNode;
  readonly below?: ReactNode;
}

/** One line that opens in place into its form. */
export function EntryRow({ formId, entry, summary, actions, trailing, below }: EntryRowProps): ReactNode {
  const store = useStore();
  const line = useRef<HTMLButtonElement>(null);
  const isOpen = useSelected(({ view }) => view.openForm === formId);
  const warning = useSelected(({ checks }) => entry && rowWarning(checks, entry));
  useRequest(`${formId}/line`, () => line.current?.focus());

  const close = (): void => {
    line.current?.focus();
    store.show({ openForm: undefined });
  };
  const open = (): void => store.show({ openForm: formId, request: { target: formId, focus: "start" } });
  const closeOnEscape = (event: KeyboardEvent): void => {
    if (isOpen && event.key === "Escape" && !event.defaultPrevented && !event.nativeEvent.isComposing) close();
  };

  return (
    <li className={isOpen ? "bg-panel" : undefined} onKeyDown={closeOnEscape}>
      <div className="flex items-start">
        <button
          ref={line}
          type="button"
          aria-expanded={isOpen}
          onClick={isOpen ? close : open}
          className="@container/rows min-w-0 flex-1 cursor-pointer px-3 py-2 text-start -outline-offset-2 hover:bg-panel"
        >
          {/* The whole line would rewrap as the form is typed in, and move the form under the cursor. */}
          {isOpen ? (
            <bdi className="block truncate font-semibold">{summary.name}</bdi>
          ) : (
            <SummaryLine summary={summary} warning={warning} />
          )}
        </button>
        {entry?.resource.resourceType === "Practitioner" && formId === recordFormId(entry.key) && (
          <RememberAuthor practitioner={entry} />
        )}
        {trailing && <div className="p-1">{trailing}</div>}
      </div>
      {below}
      {isOpen && (
        <div className="flex flex-col gap-2 px-3 pt-1 pb-2">
          {entry ? (
            <BoundForm
              id={formId}
              label={typeLabel(asString(entry.resource.resourceType) ?? "")}
              of={{ kind: "entry", key: entry.key }}
            />
          ) : (
            <p className="text-muted text-sm">This entry is not a record of its own in this file, so it has no form.</p>
          )}
          <div className="flex items-center justify-end gap-1">
            {actions?.()}
            <Button look="link" className="ms-2" onPress={close}>
              Done
            </Button>
          </div>
        </div>
      )}
    </li>
  );
}
