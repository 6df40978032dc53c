import { useQuery } from "@tanstack/react-query";
import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { useAction } from "../../composer/state/use-action";
import type { DeviceStorage } from "../../services/storage/device-storage";
import type { DraftSummary } from "../../services/storage/stored-draft";
import { Badge } from "../../ui/Badge";
import { Button } from "../../ui/Button";
import { ConfirmDialog } from "../../ui/ConfirmDialog";
import { Notice } from "../../ui/Notice";
import type { OpenDocument } from "./open-document";

const PAGE_SIZE = 50;

export interface DraftListProps {
  readonly storage: DeviceStorage | undefined;
  /** Documents of this window whose latest state is in no storage. */
  readonly unsaved: readonly OpenDocument[];
  readonly onOpenDraft: (id: string) => void;
  readonly onResume: (document: OpenDocument) => void;
}

const withoutCaseOrAccents = (text: string): string => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

interface ListedDraft extends DraftSummary {
  readonly isReplaced?: boolean;
}

function markingReplaced(drafts: readonly DraftSummary[]): ListedDraft[] {
  const replaced = new Set(drafts.flatMap(({ replaces }) => replaces ?? []));
  return drafts.map((draft) =>
    draft.issue && replaced.has(draft.issue) ? { ...draft, status: "Replaced", isReplaced: true } : draft,
  );
}

interface ItemProps extends Pick<ListedDraft, "title" | "patient" | "status" | "isReplaced"> {
  readonly when: string;
  readonly onOpen: () => void;
  readonly children?: ReactNode;
}

function Item({ title, patient, status, isReplaced, when, onOpen, children }: ItemProps): ReactNode {
  return (
    <li className="flex items-center pe-1">
      <button
        type="button"
        onClick={onOpen}
        className="flex min-w-0 flex-1 cursor-pointer flex-wrap items-center gap-x-3 px-3 py-2.5 text-start -outline-offset-2 wrap-anywhere hover:bg-panel"
      >
        <bdi className="font-semibold">{patient || title}</bdi> <bdi>{patient && title}</bdi>{" "}
        {status && <Badge tone={isReplaced ? "caution" : "neutral"}>{status}</Badge>}{" "}
        <span className="ms-auto text-muted text-xs">{when}</span>
      </button>
      {children}
    </li>
  );
}

export function DraftList({ storage, unsaved, onOpenDraft, onResume }: DraftListProps): ReactNode {
  const [query, setQuery] = useState("");
  const [shown, setShown] = useState(PAGE_SIZE);
  const [toDelete, setToDelete] = useState<DraftSummary>();
  const { run, failure } = useAction("The document could not be deleted");
  const {
    data: drafts = [],
    isError,
    refetch,
  } = useQuery({
    queryKey: ["drafts"],
    queryFn: () => storage?.listDrafts() ?? [],
    select: markingReplaced,
    gcTime: 0,
    retry: false,
  });

  const words = withoutCaseOrAccents(query).split(/\s+/);
  const resumable = new Set(unsaved.map(({ autosave }) => autosave?.getState().draftId));
  const matches = drafts.filter(({ id, title, patient, status, keywords }) => {
    const text = withoutCaseOrAccents([title, patient, status, keywords].join(" "));
    return !resumable.has(id) && words.every((word) => text.includes(word));
  });
  const remove = async ({ id }: DraftSummary): Promise<void> => {
    await storage?.deleteDraft(id);
    await refetch();
  };
  const nameOf = ({ title, patient }: DraftSummary): string => (patient ? `${title} for ${patient}` : title);
  const timeOf = ({ savedAt }: DraftSummary): string =>
    savedAt && new Date(savedAt).toLocaleString("en-GB", { dateStyle: "medium", timeStyle: "short" });

  return (
    <>
      {isError && (
        <Notice tone="danger" role="alert">
          This browser's storage is unavailable, so drafts cannot be listed or saved. Download each document to keep it.
        </Notice>
      )}
      {drafts.length + unsaved.length > 0 && (
        <section aria-label="Your documents" className="mt-2 flex flex-col gap-2">
          <div className="flex flex-wrap items-center justify-between gap-2">
            <h2 className="font-semibold text-lg">Your documents</h2>
            <input
              type="search"
              aria-label="Search documents"
              placeholder="Name, number, title or author"
              value={query}
              onChange={({ target }) => setQuery(target.value)}
              className="h-[34px] w-64 max-w-full rounded-lg border border-edge bg-surface px-3 placeholder:text-muted"
            />
          </div>
          <ul className="divide-y divide-line overflow-clip rounded-xl border border-line bg-surface">
            {unsaved.map((open) => (
              <Item key={open.id} {...open.words} when="Only in this window" onOpen={() => onResume(open)} />
            ))}
            {matches.slice(0, shown).map((draft) => (
              <Item key={draft.id} {...draft} when={timeOf(draft)} onOpen={() => onOpenDraft(draft.id)}>
                <Button look="icon" aria-label={`Delete ${nameOf(draft)}`} onPress={() => setToDelete(draft)}>
                  <Trash2 aria-hidden size={15} />
                </Button>
              </Item>
            ))}
            {matches.length + unsaved.length === 0 && <li className="px-3 py-2.5 text-muted">Nothing matches.</li>}
          </ul>
          {matches.length > shown && (
            <Button look="link" onPress={() => setShown(shown + PAGE_SIZE)}>
              Show more
            </Button>
          )}
        </section>
      )}
      {toDelete && (
        <ConfirmDialog
          title="Delete this document?"
          action="Delete"
          onConfirm={() => run(() => remove(toDelete))}
          onClose={() => setToDelete(undefined)}
        >
          {nameOf(toDelete)} goes from this device for good.
        </ConfirmDialog>
      )}
      {failure}
    </>
  );
}
