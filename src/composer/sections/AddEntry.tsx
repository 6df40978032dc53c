import { Plus } from "lucide-react";
import { type ReactNode, Suspense, useState } from "react";
import type { Section } from "../../core/document/clinical-document";
import { addEntry, inTurn } from "../../core/document/entry-edits";
import { referenceTo } from "../../core/document/links";
import { newEntry } from "../../core/document/new-entry";
import { addRow } from "../../core/document/section-edits";
import type { JsonObject } from "../../core/json/json-value";
import { KINDS } from "../../core/kinds/registry";
import { resourceTypeIn } from "../../core/model/clinical-kind";
import type { FhirVersion } from "../../core/model/definitions";
import { typeLabel } from "../../core/words/labels";
import { Button } from "../../ui/Button";
import { Menu, MenuItem, MenuSeparator } from "../../ui/Menu";
import { QuickEntryLine } from "../quick-entry/QuickEntryLine";
import { PullDialog } from "../server/on-demand";
import { useHost } from "../state/host";
import { showLocation } from "../state/navigation";
import type { ComposerStore } from "../state/store";
import { useStore } from "../state/use-store";
import { EntryChooser } from "./EntryChooser";

export const commonTypesIn = (version: FhirVersion): string[] =>
  KINDS.filter(({ isCommon }) => isCommon).map((kind) => resourceTypeIn(kind, version));

export function startEntry(store: ComposerStore, sectionKey: string, resourceType: string, initial?: JsonObject): void {
  const entry = newEntry(store.document, resourceType, initial);
  store.edit(inTurn(addEntry(entry), addRow(sectionKey, referenceTo(entry))));
  showLocation(store, { kind: "entry", key: entry.key, path: [] });
}

/** What the section's profile allows, or else the common kinds. */
function KindItems({ section }: { readonly section: Section }): ReactNode {
  const store = useStore();
  const allowed = store.state.guide?.entryKinds(store.document, section.key) ?? [];
  const common = commonTypesIn(store.document.version).map((resourceType) => ({
    resourceType,
    label: typeLabel(resourceType),
    initial: {},
  }));
  return (allowed.length > 0 ? allowed : common).map(({ label, resourceType, initial }) => (
    <MenuItem key={label} onAction={() => startEntry(store, section.key, resourceType, initial)}>
      {label}
    </MenuItem>
  ));
}

interface AddEntryProps {
  readonly section: Section;
  readonly heading: string;
}

export function AddEntry({ section, heading }: AddEntryProps): ReactNode {
  const store = useStore();
  const [isChoosing, setChoosing] = useState(false);
  const { server } = useHost();
  const [isPulling, setPulling] = useState(false);

  const create = (resourceType: string): void => startEntry(store, section.key, resourceType);
  const link = (reference: JsonObject): void => store.edit(addRow(section.key, reference));

  return (
    <QuickEntryLine section={section} heading={heading}>
      <Menu
        trigger={
          <Button look="icon" aria-label={`Add entry to ${heading}`}>
            <Plus aria-hidden size={16} />
          </Button>
        }
      >
        {server && <MenuItem onAction={() => setPulling(true)}>From the chart…</MenuItem>}
        {server && <MenuSeparator />}
        <KindItems section={section} />
        <MenuSeparator />
        <MenuItem onAction={() => setChoosing(true)}>Another kind, or an existing record…</MenuItem>
      </Menu>
      {isChoosing && <EntryChooser onCreate={create} onLink={link} onClose={() => setChoosing(false)} />}
      {isPulling && server && (
        <Suspense>
          <PullDialog server={server} section={section} onClose={() => setPulling(false)} />
        </Suspense>
      )}
    </QuickEntryLine>
  );
}
