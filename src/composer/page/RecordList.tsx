import { Trash2 } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Entry } from "../../core/document/clinical-document";
import { deleteEntry, usesOf } from "../../core/document/entry-edits";
import { deriveSummary, nameOf } from "../../core/document/linked-entry";
import { findEntry } from "../../core/document/links";
import { asString } from "../../core/json/json-value";
import { type DocumentLocation, locationName } from "../../core/review/location";
import { typeLabel } from "../../core/words/labels";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { EntryRow, ROW_LIST_LOOK } from "../rows/EntryRow";
import { recordFormId, showLocation } from "../state/navigation";
import type { Panel } from "../state/store";
import { sameItems, useDocument, useLocked, useSelected, useStore } from "../state/use-store";
import { PanelCard } from "./PanelCard";
import { headingRecords, recordsIn } from "./records";

const MOST_USES_LISTED = 12;

interface InUse {
  readonly name: string;
  readonly targets: readonly DocumentLocation[];
}

function InUseDialog({ name, targets, onClose }: InUse & { readonly onClose: () => void }): ReactNode {
  const store = useStore();
  const go = (where: DocumentLocation): void => {
    onClose();
    showLocation(store, where);
  };
  return (
    <Dialog title={`${name} is still in use`} onClose={onClose} actions={<Button onPress={onClose}>Close</Button>}>
      <p>Nothing was deleted. Remove or replace them in these places first:</p>
      <ul className="list-disc ps-5">
        {targets.slice(0, MOST_USES_LISTED).map((where) => (
          <li key={[where.key, ...where.path].join("/")}>
            <Button look="link" onPress={() => go(where)}>
              {locationName(store.document, where)}
            </Button>
          </li>
        ))}
        {targets.length > MOST_USES_LISTED && <li>and {targets.length - MOST_USES_LISTED} more</li>}
      </ul>
    </Dialog>
  );
}

interface RecordListProps {
  readonly panel: Panel;
  readonly heading?: string;
}

/** Entries that belong to no section. */
export function RecordList({ panel, heading }: RecordListProps): ReactNode {
  return <Records records={useDocument((document) => recordsIn(document, panel), sameItems)} heading={heading} />;
}

/** One that another record cannot do without is not deleted. */
function Records({ records, heading }: { readonly records: readonly Entry[]; readonly heading?: string }): ReactNode {
  const store = useStore();
  const [inUse, setInUse] = useState<InUse>();
  const isLocked = useLocked();
  if (records.length === 0) return null;

  const remove = (entry: Entry): void => {
    const name = nameOf(store.document, entry);
    const targets = usesOf(store.document, entry.key).map(({ holder, section, path }): DocumentLocation => {
      return section ? { kind: "section", key: section.key, path } : { kind: "entry", key: holder.key, path };
    });
    store.edit(deleteEntry(entry.key));
    if (findEntry(store.document, entry.key)) setInUse({ name, targets });
    else store.show({ announcement: `Deleted ${name}. Undo brings it back.` });
  };

  return (
    <div className="flex flex-col gap-1.5">
      {heading && <h3 className="font-medium text-muted text-xs">{heading}</h3>}
      <ul aria-label={heading} className={ROW_LIST_LOOK}>
        {records.map((entry) => {
          const summary = deriveSummary(store.document, entry).value;
          const name = nameOf(store.document, entry);
          return (
            <EntryRow
              key={entry.key}
              formId={recordFormId(entry.key)}
              entry={entry}
              summary={{ ...summary, name, value: "", aside: typeLabel(asString(entry.resource.resourceType) ?? "") }}
              trailing={
                !isLocked && (
                  <Button look="icon" aria-label={`Delete ${name}`} onPress={() => remove(entry)}>
                    <Trash2 aria-hidden size={15} />
                  </Button>
                )
              }
            />
          );
        })}
      </ul>
      {inUse && <InUseDialog {...inUse} onClose={() => setInUse(undefined)} />}
    </div>
  );
}

/** The full forms of what the letter's heading shows. It opens by itself when a finding leads to one. */
function HeadingRecords(): ReactNode {
  const records = useDocument(headingRecords, sameItems);
  const openForm = useSelected(({ view }) => view.openForm);
  const [isOpen, setOpen] = useState(false);
  const store = useStore();
  const holdsOpenForm = records.some(({ key }) => recordFormId(key) === openForm);
  if (holdsOpenForm && !isOpen) setOpen(true);
  if (records.length === 0) return null;
  const toggle = (): void => {
    if (holdsOpenForm) store.show({ openForm: undefined });
    setOpen(!isOpen);
  };
  return (
    <div className="mt-8 flex flex-col gap-2">
      <Button look="link" className="self-start" aria-expanded={isOpen} onPress={toggle}>
        Records behind the letter's heading
      </Button>
      {isOpen && <Records records={records} />}
    </div>
  );
}

export function OtherRecords(): ReactNode {
  const count = useDocument((document) => recordsIn(document, "records").length);
  return (
    <>
      {count > 0 && (
        <div className="mt-8 overflow-clip rounded-lg border border-line">
          <PanelCard panel="records" summary={`${count} in the file and in no section`}>
            <RecordList panel="records" />
          </PanelCard>
        </div>
      )}
      <HeadingRecords />
    </>
  );
}
