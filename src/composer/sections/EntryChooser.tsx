import { type ReactNode, useMemo } from "react";
import { compositionOf } from "../../core/document/links";
import type { JsonObject } from "../../core/json/json-value";
import { spelledOut, typeLabel } from "../../core/words/labels";
import { type Command, CommandDialog } from "../../ui/CommandDialog";
import { referenceChoices } from "../rows/form-subjects";
import { useStore } from "../state/use-store";

interface EntryChooserProps {
  readonly onCreate: (resourceType: string) => void;
  readonly onLink: (reference: JsonObject) => void;
  readonly onClose: () => void;
}

/** Every resource type of the model, and every record that the document already holds. */
export function EntryChooser({ onCreate, onLink, onClose }: EntryChooserProps): ReactNode {
  const { document } = useStore();
  const commands = useMemo((): Command[] => {
    const existing = referenceChoices(document, undefined, compositionOf(document)).map((choice) => ({
      label: choice.name,
      hint: `${typeLabel(choice.resourceType)} in this document`,
      run: () => onLink(choice.reference),
    }));
    const fresh = document.model.resourceTypes().map((type) => ({
      label: typeLabel(type),
      hint: "New",
      keywords: `${type} ${spelledOut(type)}`,
      run: () => onCreate(type),
    }));
    return [...existing, ...fresh];
  }, [document, onCreate, onLink]);
  return <CommandDialog title="Add an entry" commands={commands} onClose={onClose} />;
}
