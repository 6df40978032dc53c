import { Pencil, Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import { Button } from "../../ui/Button";
import { ConfirmDialog } from "../../ui/ConfirmDialog";
import { TextBox } from "../../ui/TextBox";
import type { ChangeSetting } from "../settings/use-setting";
import { useAction } from "../state/use-action";

interface OwnListProps<Item> {
  readonly label: string;
  readonly items: readonly Item[];
  readonly change: ChangeSetting<readonly Item[]>;
  readonly nameOf: (item: Item) => string;
  readonly detailOf: (item: Item) => string;
  readonly onEdit?: (item: Item) => void;
}

const MOST_SHOWN = 50;
const MOST_WITHOUT_SEARCH = 8;

/** One's own templates or phrases, each of which can be deleted. */
export function OwnList<Item>({ label, items, change, nameOf, detailOf, onEdit }: OwnListProps<Item>): ReactNode {
  const { run, failure } = useAction("It could not be deleted");
  const [nameToDelete, setNameToDelete] = useState<string>();
  const [query, setQuery] = useState("");
  const matches = items.filter((item) =>
    `${nameOf(item)} ${detailOf(item)}`.toLowerCase().includes(query.toLowerCase()),
  );

  return (
    <>
      {(items.length > MOST_WITHOUT_SEARCH || query) && (
        <TextBox aria-label={`Search ${label.toLowerCase()}`} placeholder="Search" text={query} onType={setQuery} />
      )}
      {matches.length > 0 && (
        <ul aria-label={label} className="max-h-64 divide-y divide-line overflow-y-auto rounded-lg border border-line">
          {matches.slice(0, MOST_SHOWN).map((item) => (
            <li key={nameOf(item)} className="flex items-center gap-1 py-1 ps-3 pe-1">
              <bdi className="max-w-1/2 shrink-0 truncate font-semibold">{nameOf(item)}</bdi>{" "}
              <span className="ms-2 min-w-0 flex-1 truncate text-muted text-sm">{detailOf(item).slice(0, 120)}</span>
              {onEdit && (
                <Button look="icon" aria-label={`Edit ${nameOf(item)}`} onPress={() => onEdit(item)}>
                  <Pencil aria-hidden size={15} />
                </Button>
              )}
              <Button look="icon" aria-label={`Delete ${nameOf(item)}`} onPress={() => setNameToDelete(nameOf(item))}>
                <Trash2 aria-hidden size={15} />
              </Button>
            </li>
          ))}
        </ul>
      )}
      {matches.length > MOST_SHOWN && (
        <p className="text-muted text-sm">Search to reach the other {matches.length - MOST_SHOWN}.</p>
      )}
      {nameToDelete && (
        <ConfirmDialog
          title={`Delete “${nameToDelete}”?`}
          action="Delete"
          onConfirm={() => run(() => change((present) => present.filter((item) => nameOf(item) !== nameToDelete)))}
          onClose={() => setNameToDelete(undefined)}
        >
          This cannot be undone. Documents that were written with it stay as they are.
        </ConfirmDialog>
      )}
      {failure}
    </>
  );
}
