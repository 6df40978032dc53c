import { type ReactNode, useState } from "react";
import { BUILT_IN_PHRASES, type Phrase, withPhrases } from "../../core/phrases/phrases";
import { Button } from "../../ui/Button";
import { ListTransfer } from "../own-lists/ListTransfer";
import { OwnList } from "../own-lists/OwnList";
import { useSetting } from "../settings/use-setting";
import { useAction } from "../state/use-action";
import { PhraseForm } from "./PhraseForm";
import { PHRASES } from "./phrases-setting";

const NEW_PHRASE: Phrase = { name: "", text: "" };

/** Adds, changes, imports and exports one's own phrases. */
export function OwnPhrases(): ReactNode {
  const [phrases, change] = useSetting(PHRASES);
  const { run, failure } = useAction("The phrase could not be stored");
  const [edited, setEdited] = useState<Phrase>();
  const others = (list: readonly Phrase[]): Phrase[] => list.filter(({ name }) => name !== edited?.name);
  const save = (phrase: Phrase): void => {
    run(() => change((present) => withPhrases(others(present), [phrase]).items));
    setEdited(undefined);
  };

  return (
    <div className="flex flex-col gap-2">
      <p className="text-muted">
        In a section's text, type a dot and a name, then Enter. Built in:{" "}
        {BUILT_IN_PHRASES.map(({ name }) => `.${name}`).join(" ")}. You can import a CSV file with the headings Name and
        Text.
      </p>
      <OwnList
        label="Your phrases"
        items={phrases}
        change={change}
        nameOf={({ name }) => `.${name}`}
        detailOf={({ text }) => text}
        onEdit={setEdited}
      />
      <ListTransfer
        kind="phrases"
        items={phrases}
        change={change}
        read={async (bytes) => (await import("../../core/phrases/phrase-file")).readPhraseFile(bytes)}
        merge={withPhrases}
      >
        <Button onPress={() => setEdited(NEW_PHRASE)}>New phrase</Button>
      </ListTransfer>
      {edited && (
        <PhraseForm
          phrase={edited}
          taken={others(phrases).map(({ name }) => name)}
          onSave={save}
          onClose={() => setEdited(undefined)}
        />
      )}
      {failure}
    </div>
  );
}
