import { type ReactNode, useId } from "react";
import { useForm } from "react-hook-form";
import { TOKEN_NAMES, unknownTokensIn } from "../../core/phrases/phrase-tokens";
import { type Phrase, phraseProblem, tidyPhrase } from "../../core/phrases/phrases";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Form, TextField } from "../../ui/Form";
import { Notice } from "../../ui/Notice";

interface PhraseFormProps {
  readonly phrase: Phrase;
  /** The names of one's other phrases. */
  readonly taken: readonly string[];
  readonly onSave: (phrase: Phrase) => void;
  readonly onClose: () => void;
}

const TEXT_HINT = `*** leaves a blank. These are filled from the document: ${TOKEN_NAMES.map((token) => `@${token}@`).join(" ")}`;

/** With a sound text, any problem is the name's. */
const nameProblem = (name: string): string | undefined => phraseProblem(tidyPhrase(name, "***"));

/** Its messages quote the name, so they wait for a sound one. */
const textProblem = (text: string, { name }: Phrase): string | undefined =>
  nameProblem(name) ? undefined : phraseProblem(tidyPhrase(name, text));

export function PhraseForm({ phrase, taken, onSave, onClose }: PhraseFormProps): ReactNode {
  const id = useId();
  const { control, handleSubmit, watch } = useForm<Phrase>({ defaultValues: phrase });
  const unknown = unknownTokensIn(watch("text"));
  const takenProblem = (typed: string): string | undefined => {
    const { name } = tidyPhrase(typed, "");
    const isTaken = taken.some((other) => other.toLowerCase() === name.toLowerCase());
    return isTaken ? `You already have a phrase named “${name}”.` : undefined;
  };
  const save = handleSubmit(({ name, text }) => onSave(tidyPhrase(name, text)));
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
      <Form id={id} onSubmit={save} className="flex flex-col gap-3">
        <TextField
          control={control}
          name="name"
          label="Name, typed after the dot"
          rules={{ validate: { takenProblem, nameProblem }, deps: "text" }}
        />
        <TextField
          control={control}
          name="text"
          label="Text"
          kind="lines"
          hint={TEXT_HINT}
          rules={{ validate: textProblem }}
        />
      </Form>
      {unknown.length > 0 && <Notice tone="caution">Not known, so left as a blank: {unknown.join(" ")}</Notice>}
    </Dialog>
  );
}
