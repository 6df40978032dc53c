import {
  memo,
  type NamedExoticComponent,
  type PropsWithChildren,
  type ReactNode,
  useCallback,
  useContext,
  useRef,
  useState,
} from "react";
import { findEntry } from "../../core/document/links";
import type { JsonPath } from "../../core/json/json-path";
import { sameContent } from "../../core/json/same-content";
import type { DocumentLocation } from "../../core/review/location";
import type { FormSubject } from "../../forms/fields/form-subject";
import { ElsewhereContext } from "../../forms/fields/found-elsewhere";
import { HabitsContext } from "../../forms/fields/habits-context";
import { ModelForm } from "../../forms/ModelForm";
import { bringIntoView } from "../../ui/bring-into-view";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { useHabits } from "../settings/habits-setting";
import { useDocument, useLocked, useRequest, useSelected, useStore, useTyped } from "../state/use-store";
import { subjectAt } from "./form-subjects";
import { otherHeaderFields } from "./header-fields";
import { EntryNotes } from "./InlineNotes";

interface BoundFormProps {
  /** The id by which requests reach it. */
  readonly id: string;
  readonly label: string;
  readonly of: Omit<DocumentLocation, "path">;
  readonly only?: readonly string[];
  readonly omit?: readonly string[];
}

export function focusFirstField(container: HTMLElement | null): void {
  const first = (selector: string): HTMLElement | null | undefined => container?.querySelector(selector);
  (first("input:not([type=hidden]), textarea, select") ?? first("button"))?.focus({ preventScroll: true });
}

const IDENTITY = ["key", "typeName", "model", "subscribe"] as const;

const isSameSubject = (left: FormSubject | undefined, right: FormSubject | undefined): boolean =>
  IDENTITY.every((part) => left?.[part] === right?.[part]);

/** A form that failed is tried again with each new value. Its children are passed through, so a key spares them. */
function RetriedOnChange({ subject, children }: PropsWithChildren<{ readonly subject: FormSubject }>): ReactNode {
  const value = useSelected(() => subject.present().value);
  return (
    <ErrorBoundary what="This form" resetKey={value}>
      {children}
    </ErrorBoundary>
  );
}

function NotesOfEntry({ entryKey }: { readonly entryKey: string }): ReactNode {
  const entry = useDocument((document) => findEntry(document, entryKey));
  return entry && <EntryNotes entry={entry} />;
}

/** The form of one entry or section. Its fields watch the document, so this is drawn again only for another subject. */
function FormOf({ id, label, of, only, omit }: BoundFormProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const container = useRef<HTMLDivElement>(null);
  const [request, setRequest] = useState<{ readonly path?: JsonPath; readonly subject?: FormSubject }>();
  const subject = useTyped(() => subjectAt(store, of), isSameSubject);

  const habits = useHabits();
  const onThePage = useContext(ElsewhereContext);
  const elsewhere = useCallback(
    () => [...onThePage(), ...otherHeaderFields(store, of.key)],
    [onThePage, store, of.key],
  );

  useRequest(id, ({ path }) => {
    bringIntoView(container.current);
    // Keys must have somewhere to go while the form finds the field that was asked for, or its first error.
    focusFirstField(container.current);
    setRequest({ path, subject });
  });

  if (!subject) return null;
  // A record that takes this one's place must not answer its request again, and take the focus.
  const reveal = request?.subject === subject ? request : undefined;
  return (
    <div ref={container} className="flex scroll-my-16 flex-col gap-3">
      <RetriedOnChange subject={subject}>
        <fieldset disabled={isLocked} className="min-w-0">
          <HabitsContext value={habits}>
            <ElsewhereContext value={elsewhere}>
              <ModelForm subject={subject} label={label} only={only} omit={omit} reveal={reveal} />
            </ElsewhereContext>
          </HabitsContext>
        </fieldset>
      </RetriedOnChange>
      {of.kind === "entry" && <NotesOfEntry entryKey={of.key} />}
    </div>
  );
}

/** Its row is drawn again as the typing changes the row's name. */
export const BoundForm: NamedExoticComponent<BoundFormProps> = memo(FormOf, sameContent);
