import type { ReactNode } from "react";
import { useForm } from "react-hook-form";
import { AUTHOR } from "../../composer/settings/author-setting";
import { useSetting } from "../../composer/settings/use-setting";
import { useAction } from "../../composer/state/use-action";
import { type AuthorField, type UsualAuthor, usualAuthorIn } from "../../core/templates/usual-author";
import { Button } from "../../ui/Button";
import { TextField } from "../../ui/Form";

type Field = readonly [field: AuthorField, label: string, span: string];

const NAME_PARTS: readonly Field[] = [
  ["prefix", "Title", "col-span-1"],
  ["given", "Given names", "col-span-2"],
  ["family", "Family name", "col-span-2"],
  ["suffix", "Suffix", "col-span-1"],
];
const WHOLE_NAME: Field = ["fullName", "Name", "col-span-6"];
const IDENTIFIER: Field = ["identifier", "Identifier", "col-span-6 sm:col-span-3"];
const ORGANIZATION: readonly Field[] = [
  ["organization", "Organization", "col-span-4 col-start-1"],
  ["department", "Department", "col-span-2"],
  ["organizationAddress", "Postal address", "col-span-4"],
  ["organizationPhone", "Phone", "col-span-2"],
];

const blank = (fields: readonly Field[]): UsualAuthor => Object.fromEntries(fields.map(([field]) => [field, ""]));
const NOBODY = blank([...NAME_PARTS, IDENTIFIER, ...ORGANIZATION]);

export function AuthorSettings(): ReactNode {
  const [stored, change] = useSetting(AUTHOR);
  const { run, failure } = useAction("The author could not be stored");
  const { control, getValues, setValue, reset, watch } = useForm<UsualAuthor>({
    values: { ...NOBODY, ...stored },
    // What is stored is trimmed, so a space between two words would vanish as it is typed.
    resetOptions: { keepDirtyValues: true },
  });
  const keep = (author: UsualAuthor): void => run(() => change(() => usualAuthorIn(author)));
  const keepTyped = (field: AuthorField): void => {
    // The system belongs to the identifier that came with it, and is not shown, so it cannot pass to another.
    if (field === "identifier") setValue("identifierSystem", "", { shouldDirty: true });
    keep(getValues());
  };
  const replaceWith = (author: UsualAuthor): void => {
    reset(author, { keepDirtyValues: false });
    keep(author);
  };

  return (
    <div className="flex flex-col items-start gap-2">
      <p className="text-muted">
        Each new document starts with this author and this letterhead. Typing the hospital in a letter of your own
        changes the letterhead here too.
      </p>
      <div className="grid w-full grid-cols-6 gap-2">
        {[...(watch("fullName") === undefined ? NAME_PARTS : [WHOLE_NAME]), IDENTIFIER, ...ORGANIZATION].map(
          ([field, label, span]) => (
            <TextField
              key={field}
              control={control}
              name={field}
              label={label}
              className={span}
              rules={{ onChange: () => keepTyped(field) }}
            />
          ),
        )}
      </div>
      <div className="flex flex-wrap gap-2">
        <Button onPress={() => replaceWith(NOBODY)}>Forget me</Button>
        <Button onPress={() => replaceWith({ ...getValues(), ...blank(ORGANIZATION) })}>Forget the letterhead</Button>
      </div>
      {failure}
    </div>
  );
}
