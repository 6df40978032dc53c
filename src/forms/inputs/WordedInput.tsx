import { type ReactNode, useRef } from "react";
import { withKeys, withValueAt } from "../../core/json/json-path";
import { asObject, asString, isSameValue, type JsonObject, type JsonValue } from "../../core/json/json-value";
import { partsLeftOut, wordingAfter } from "../../core/reading/boxes/whole-wording";
import { elementLabel } from "../../core/words/labels";
import { listed } from "../../core/words/lists-and-plurals";
import { changeKeys, type Field, type InputProps } from "../fields/field";
import { useModelForm } from "../fields/form-context";
import { useWatched } from "../fields/use-watched";
import { Answers } from "../layout/Answers";
import { GroupInput } from "./GroupInput";

interface StaleWordingProps extends InputProps {
  /** The value when the form opened. What it lacked then is the sender's affair. */
  readonly opened: JsonObject | undefined;
}

function StaleWording({ field, opened }: StaleWordingProps): ReactNode {
  const form = useModelForm();
  const missing = useWatched(() => {
    const always = partsLeftOut(opened);
    const parts = partsLeftOut(asObject(field.read())).filter((part) => !always.includes(part));
    return listed(parts.map((part) => `“${part}”`));
  });
  const label = elementLabel(field.typeName, "text").toLowerCase();
  const remove = (): void => {
    changeKeys(field, { text: undefined, _text: undefined });
    form.conceal([...field.path, "text"]);
    form.focusAfterChange(field.path);
  };
  return (
    <div aria-live="polite" className="basis-full text-xs empty:hidden">
      {missing && (
        <Answers
          question={`The ${label} is what readers see, and it lacks ${missing}. Correct it, or remove it.`}
          answers={[{ label: `Remove the ${label}`, run: remove }]}
        />
      )}
    </div>
  );
}

/** A name or an address, whose `text` repeats its parts. The text follows a corrected part, or the form asks. */
export function WordedInput({ field }: InputProps): ReactNode {
  const opened = useRef(asObject(field.read()));
  /** Each key is applied to the value from before the first, so a part keeps its place in the text while it is blank. */
  const run = useRef<{ readonly from: JsonObject; readonly latest: JsonValue | undefined }>(undefined);
  const change: Field["change"] = (path, value, manner) => {
    const present = asObject(field.read());
    const from = run.current && isSameValue(run.current.latest, present) ? run.current.from : present;
    const next = asObject(withValueAt(present, path, value));
    if (!from || !next || !asString(from.text) || next.text !== present?.text) {
      run.current = undefined;
      return field.change(path, value, manner);
    }
    field.change([], withKeys(next, { text: wordingAfter(from, next) }), manner);
    run.current = { from, latest: field.read() };
  };
  return (
    <GroupInput field={{ ...field, change }}>
      <StaleWording field={field} opened={opened.current} />
    </GroupInput>
  );
}
