import { type FormEvent, type ReactNode, useId, useState } from "react";
import { TOKEN_NAMES, unknownTokensIn } from "../../core/phrases/phrase-tokens";
import { type Phrase, phraseProblem, tidyPhrase } from "../../core/phrases/phrases";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { TextArea, TextBox } from "../../ui/TextBox";

interface PhraseFormProps {
  readonly phrase: Phrase;
  /** The names of one's other phrases. */
  readonly taken: readonly string[];
  readonly onSave: (phrase: Phrase) => void;
  readonly onClose: () => void;
}

export function PhraseForm({ phrase, taken, onSave, onClose }: PhraseFormProps): ReactNode {
  const id = useId();
  const [name, setName] = useState(phrase.name);
  const [text, setText] = useState(phrase.text);
  const [wasTried, setTried] = useState(false);
  const written = tidyPhrase(name, text);
  const isTaken = taken.some((other) => other.toLowerCase() === written.name.toLowerCase());
  const problem = isTaken ? `You already have a phrase named “${written.name}”.` : phraseProblem(written);
  const unknown = unknownTokensIn(text);

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    setTried(true);
    if (!problem) onSave(written);
  };
  const actions = (
    <>
      <Button onPress={onClose}>Cancel</Button>
      <Button look="primary" type="submit" form={id}>
        Save phrase
      </Button>
    </>
  );

  return (
    <Dialog title={phrase.name ? "Edit phrase" : "New phrase"} onClose={onClose} actions={actions}>
      <form id={id} onSubmit={submit} className="flex flex-col gap-1">
        <label htmlFor={`${id}-name`} className="text-muted text-xs">
          Name, typed after the dot
        </label>
        <TextBox id={`${id}-name`} text={name} onType={setName} />
        <label htmlFor={`${id}-text`} className="mt-2 text-muted text-xs">
          Text
        </label>
        <TextArea id={`${id}-text`} aria-describedby={`${id}-help`} text={text} onType={setText} />
        <p id={`${id}-help`} className="text-muted text-sm">
          *** leaves a blank. These are filled from the document: {TOKEN_NAMES.map((token) => `@${token}@`).join(" ")}
        </p>
      </form>
      {unknown.length > 0 && <Notice tone="caution">Not known, so left as a blank: {unknown.join(" ")}</Notice>}
      {wasTried && problem && (
        <Notice tone="danger" role="alert">
          {problem}
        </Notice>
      )}
    </Dialog>
  );
}
