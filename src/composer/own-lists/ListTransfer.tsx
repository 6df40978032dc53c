import { type ReactNode, useState } from "react";
import type { JsonObject } from "../../core/json/json-value";
import { LARGEST_LIST_FILE, type ListInFile, type ListKind, listFileText } from "../../core/own-lists/list-files";
import type { Merged } from "../../core/own-lists/named-lists";
import { joined, withLeadIn } from "../../core/words/joining";
import { listed } from "../../core/words/lists-and-plurals";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { saveFile } from "../files/save-file";
import type { ChangeSetting } from "../settings/use-setting";
import { useAction } from "../state/use-action";

interface ListTransferProps<Item> {
  readonly kind: ListKind;
  readonly items: readonly Item[];
  readonly change: ChangeSetting<readonly Item[]>;
  readonly read: (bytes: Uint8Array) => ListInFile<Item> | Promise<ListInFile<Item>>;
  readonly merge: (present: readonly Item[], added: readonly Item[]) => Merged<Item>;
  /** Further buttons, shown first. */
  readonly children?: ReactNode;
}

const MOST_NAMED = 10;

/** Imports and exports one's own templates or phrases. An import only ever adds. */
export function ListTransfer<Item extends JsonObject>(props: ListTransferProps<Item>): ReactNode {
  const { kind, items, change, read, merge, children } = props;
  const { run, failure } = useAction(`The ${kind} could not be imported`);
  const [outcome, setOutcome] = useState<string>();

  const importFile = async (file: File): Promise<void> => {
    setOutcome(undefined);
    // One byte over the limit is enough for the reader to refuse it.
    const found = await read(new Uint8Array(await file.slice(0, LARGEST_LIST_FILE + 1).arrayBuffer()));
    const { alreadyHere, renamed } = merge(items, found.items);
    await change((present) => merge(present, found.items).items);
    const names =
      renamed.length > MOST_NAMED ? listed([...renamed.slice(0, MOST_NAMED), "others"]) : renamed.join(", ");
    setOutcome(
      joined(" ", [
        `Imported: ${found.items.length - alreadyHere}.`,
        alreadyHere > 0 && `Already here: ${alreadyHere}.`,
        withLeadIn("Renamed, since the name was taken: ", names, "."),
        ...found.notices,
      ]),
    );
  };
  const exportFile = (): void => saveFile(`fhir-composer-${kind}.json`, "application/json", listFileText(kind, items));

  return (
    <>
      <div className="flex flex-wrap gap-2">
        {children}
        <FileButton onChosen={([file]) => run(() => importFile(file))}>Import {kind}</FileButton>
        {items.length > 0 && <Button onPress={exportFile}>Export {kind}</Button>}
      </div>
      {outcome && <Notice role="status">{outcome}</Notice>}
      {failure}
    </>
  );
}
