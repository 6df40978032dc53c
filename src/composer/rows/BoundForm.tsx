import { memo, type NamedExoticComponent, type ReactNode, useRef, useState } from "react";
import { findEntry } from "../../core/document/links";
import { findSection } from "../../core/document/section-tree";
import type { JsonPath } from "../../core/json/json-path";
import type { DocumentLocation } from "../../core/review/location";
import { ModelForm } from "../../forms/ModelForm";
import { bringIntoView } from "../../ui/bring-into-view";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { sameContent, useLocked, useRequest, useSelected, useStore, useTyped } from "../state/use-store";
import { entrySubject, sectionSubject } from "./form-subjects";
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

/** The form of one entry or section, kept in step with the document. */
function FormOf({ id, label, of, only, omit }: BoundFormProps): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  const container = useRef<HTMLDivElement>(null);
  const [reveal, setReveal] = useState<{ path: JsonPath }>();
  // A form also shows the names of the entries it refers to, so it follows all of them.
  useTyped(({ entries }) => entries);
  useSelected(({ checks }) => checks);
  useSelected(({ guide }) => guide);
  const section = useTyped(({ sections }) =>
    of.kind === "section" ? findSection(sections, of.key)?.section : undefined,
  );

  useRequest(id, ({ path }) => {
    bringIntoView(container.current);
    focusFirstField(container.current);
    if (path?.length) setReveal({ path });
  });

  const entry = of.kind === "entry" ? findEntry(store.document, of.key) : undefined;
  const subject = entry ? entrySubject(store, entry) : section && sectionSubject(store, section);
  if (!subject) return null;
  return (
    <div ref={container} className="flex scroll-my-16 flex-col gap-3">
      <ErrorBoundary what="This form" resetKey={subject.value}>
        <fieldset disabled={isLocked} className="min-w-0">
          <ModelForm key={subject.key} subject={subject} label={label} only={only} omit={omit} reveal={reveal} />
        </fieldset>
      </ErrorBoundary>
      {entry && <EntryNotes entry={entry} />}
    </div>
  );
}

/** It follows the typing by itself, so it need not be drawn again when its row is. */
export const BoundForm: NamedExoticComponent<BoundFormProps> = memo(FormOf, sameContent);
