import { CircleAlert, CircleCheck, CircleDashed, Info, type LucideIcon, TriangleAlert } from "lucide-react";
import { type ReactNode, useState } from "react";
import { locationName } from "../../core/review/location";
import type { Note } from "../../core/review/note";
import { Badge } from "../../ui/Badge";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { RepairButtons } from "../rows/InlineNotes";
import { type Checks, kindOf, type NoteKind } from "../state/check-results";
import { showLocation } from "../state/navigation";
import { useSelected, useStore } from "../state/use-store";

interface Group {
  readonly kind: NoteKind;
  readonly title: string;
  readonly Icon: LucideIcon;
  readonly color: string;
}

const GROUPS: readonly Group[] = [
  { kind: "error", title: "Errors", Icon: CircleAlert, color: "text-danger" },
  { kind: "to-do", title: "Still to fill in", Icon: CircleDashed, color: "text-muted" },
  { kind: "warning", title: "Warnings", Icon: TriangleAlert, color: "text-caution" },
  { kind: "information", title: "Worth knowing", Icon: Info, color: "text-muted" },
];

const PAGE_SIZE = 40;

export function ChecksCount(): ReactNode {
  const checks = useSelected((state) => state.checks);
  return (
    <span data-checks={checks.status}>
      <Count checks={checks} />
    </span>
  );
}

function Count({ checks }: { readonly checks: Checks }): ReactNode {
  if (checks.progress !== undefined)
    return <progress aria-hidden value={checks.progress} className="w-8 accent-accent" />;
  const kinds = checks.notes.map((note) => kindOf(checks, note)).filter((kind) => kind !== "information");
  if (checks.status === "failed") return <Badge tone="danger">!</Badge>;
  return kinds.length > 0 && <Badge tone={kinds.includes("error") ? "danger" : "caution"}>{kinds.length}</Badge>;
}

function NoteItem({ note, group }: { readonly note: Note; readonly group: Group }): ReactNode {
  const store = useStore();
  const { where } = note;
  return (
    <li className="flex gap-2.5 py-2.5">
      <group.Icon aria-hidden size={16} className={`mt-1 shrink-0 ${group.color}`} />
      <div className="flex min-w-0 flex-col items-start wrap-anywhere">
        {where ? (
          <button
            type="button"
            className="min-h-6 cursor-pointer text-start font-semibold hover:underline"
            onClick={() => showLocation(store, where)}
          >
            {locationName(store.document, where)}
          </button>
        ) : (
          <span className="font-semibold">The file</span>
        )}
        <p className="text-sm">{note.message}</p>
        <div className="flex max-w-full flex-wrap gap-x-4 text-sm">
          <RepairButtons note={note} />
        </div>
      </div>
    </li>
  );
}

function NoteGroup({ group, notes }: { readonly group: Group; readonly notes: readonly Note[] }): ReactNode {
  const [shown, setShown] = useState(PAGE_SIZE);
  if (notes.length === 0) return null;
  const byIdentity = new Map(notes.slice(0, shown).map((note) => [JSON.stringify([note.where, note.message]), note]));
  return (
    <section aria-label={group.title}>
      <h2 className="font-semibold text-muted text-xs uppercase tracking-wide">
        {group.title} ({notes.length})
      </h2>
      <ul className="divide-y divide-line">
        {[...byIdentity].map(([key, note]) => (
          <NoteItem key={key} note={note} group={group} />
        ))}
      </ul>
      {notes.length > shown && (
        <Button look="link" onPress={() => setShown(shown + PAGE_SIZE * 5)}>
          Show more
        </Button>
      )}
    </section>
  );
}

export function ChecksList(): ReactNode {
  const checks = useSelected((state) => state.checks);
  return (
    <div className="flex min-h-full flex-col gap-4 bg-surface p-5 shadow-md">
      {checks.status === "waiting" && (
        <label className="flex items-center gap-3 text-muted">
          Checking… <progress value={checks.progress} className="flex-1 accent-accent" />
        </label>
      )}
      {checks.status === "failed" && (
        <Notice tone="danger" role="alert">
          The document could not be checked against FHIR's rules: {checks.failure}
        </Notice>
      )}
      {checks.status === "done" && checks.notes.length === 0 && (
        <p className="flex items-center gap-2.5">
          <CircleCheck aria-hidden size={16} className="text-accent" /> No problems found.
        </p>
      )}
      {GROUPS.map((group) => (
        <NoteGroup
          key={group.kind}
          group={group}
          notes={checks.notes.filter((note) => kindOf(checks, note) === group.kind)}
        />
      ))}
    </div>
  );
}
