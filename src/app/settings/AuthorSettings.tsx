import { type ReactNode, useId, useState } from "react";
import { AUTHOR } from "../../composer/settings/author-setting";
import { useSetting } from "../../composer/settings/use-setting";
import { useAction } from "../../composer/state/use-action";
import { type AuthorField, type UsualAuthor, usualAuthorIn } from "../../core/templates/usual-author";
import { Button } from "../../ui/Button";
import { TextBox } from "../../ui/TextBox";

type Field = readonly [field: AuthorField, label: string, span: string];

const NAME_PARTS: readonly Field[] = [
  ["prefix", "Title", "col-span-1"],
  ["given", "Given names", "col-span-2"],
  ["family", "Family name", "col-span-2"],
  ["suffix", "Suffix", "col-span-1"],
];
const WHOLE_NAME: Field = ["fullName", "Name", "col-span-6"];
const OTHERS: readonly Field[] = [
  ["organization", "Organization", "col-span-4"],
  ["identifier", "Identifier", "col-span-2"],
];

export function AuthorSettings(): ReactNode {
  const id = useId();
  const [stored, change] = useSetting(AUTHOR);
  const { run, failure } = useAction("The author could not be stored");
  // What is stored is trimmed, so a space between two words would vanish as it is typed.
  const [typed, setTyped] = useState<UsualAuthor>();
  const author = typed ?? stored ?? {};
  const set = (next: UsualAuthor): void => {
    setTyped(next);
    run(() => change(() => usualAuthorIn(next)));
  };
  // The system belongs to the identifier that came with it, and is not shown, so it cannot pass to another.
  const type = (field: AuthorField, text: string): void =>
    set({ ...author, [field]: text, ...(field === "identifier" && { identifierSystem: undefined }) });

  return (
    <div className="flex flex-col items-start gap-2">
      <p className="text-muted">Each new document starts with this author, and this organization as its custodian.</p>
      <div className="grid w-full grid-cols-6 gap-2">
        {[...(author.fullName === undefined ? NAME_PARTS : [WHOLE_NAME]), ...OTHERS].map(([field, label, span]) => (
          <div key={field} className={span}>
            <label htmlFor={`${id}-${field}`} className="text-muted text-xs">
              {label}
            </label>
            <TextBox id={`${id}-${field}`} text={author[field] ?? ""} onType={(text) => type(field, text)} />
          </div>
        ))}
      </div>
      <Button onPress={() => set({})}>Forget me</Button>
      {failure}
    </div>
  );
}
