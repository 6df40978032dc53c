import { type ReactNode, useState } from "react";
import { withKeys } from "../../core/json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../../core/json/json-value";
import { settleValue } from "../../core/json/settle";
import { namedCode } from "../../core/text/concept-text";
import { listed, wordsFor } from "../../core/words/lists-and-plurals";
import { conceptOf } from "../../services/terminology/terms";
import { Button } from "../../ui/Button";
import { matching } from "../../ui/ComboBox";
import type { InputProps } from "../fields/field";
import { SelectField } from "../layout/SelectField";
import { TypedField, undoingSlips, type ValueSuggestion } from "../layout/TypedField";
import { readString } from "./StringInput";
import { type ConceptOption, useConcepts } from "./use-concepts";
import { useFieldTerms } from "./use-terms";

const FOLDED = ["text", "coding"];

const codesIn = (coding: JsonValue | undefined): string[] =>
  objectsIn(coding).flatMap(({ code }) => asString(code) ?? []);

function removalNotice(codes: readonly string[]): string {
  const names = listed(codes);
  return `New wording, so ${wordsFor(codes.length, `code ${names} was`, `codes ${names} were`)} removed.`;
}

/** Any words will do. They take a code when they name a listed one, and lose it, with a notice, when they change. */
export function CodeableConceptInput({ field }: InputProps): ReactNode {
  const { options, isClosed, optionFor, optionNamed } = useConcepts(field);
  const search = useFieldTerms(field, { options, isClosed });
  const [droppedCoding, setDroppedCoding] = useState<JsonValue>();
  const concept = asObject(field.read());
  const chosen = objectsIn(concept?.coding).map(optionFor).find(Boolean);

  function format(value: JsonValue | undefined): string {
    const { text, coding } = asObject(value) ?? {};
    const names = objectsIn(coding).map((one) => optionFor(one)?.label ?? asString(one.display));
    return asString(text) ?? names.find(Boolean) ?? codesIn(coding).join(", ");
  }

  const withChanges = (changes: JsonObject): JsonObject => withKeys(asObject(field.read()), changes);

  function stored({ coding, label }: ConceptOption): JsonObject {
    const repeatsDisplay = asString(coding.display)?.toLowerCase() === label.toLowerCase();
    return withChanges({ coding: [coding], text: repeatsDisplay ? undefined : label, _text: undefined });
  }

  if (isClosed) {
    const choices = options.map((option) => ({ value: option.code, label: option.label, stored: stored(option) }));
    const label = format(concept);
    return (
      <SelectField
        field={field}
        folded={FOLDED}
        options={choices}
        current={{ value: chosen?.code ?? (label && ` ${label}`), label }}
      />
    );
  }

  function read(text: string, before: JsonValue | undefined): JsonValue {
    search.setQuery(text);
    const original = asObject(before);
    const named = optionNamed(text);
    if (codesIn(original?.coding).length > 0) setDroppedCoding(original?.coding);
    return named ? stored(named) : withChanges({ coding: undefined, text: readString(text) });
  }

  function suggest(query: string): ValueSuggestion[] {
    const found = matching(options, query);
    const isComplete = found.length === 1 && found[0] === optionNamed(query);
    if (isComplete) return [];
    return [
      ...found.map((option) => ({ label: option.label, pick: stored(option) })),
      ...search.suggest(query, found, (term) => withChanges({ ...conceptOf(term), _text: undefined })),
    ];
  }

  const lostItsCode = droppedCoding && concept?.coding === undefined && settleValue(concept?.text) !== undefined;
  const keepCode = (): void => field.change(["coding"], droppedCoding);
  return (
    <TypedField
      field={field}
      folded={FOLDED}
      format={format}
      read={undoingSlips(read, format)}
      suggest={suggest}
      hasArrow={options.length > 0}
      remark={chosen ? undefined : objectsIn(concept?.coding).map(namedCode).filter(Boolean).join(", ")}
      notice={
        lostItsCode ? (
          <p className="text-muted">
            {removalNotice(codesIn(droppedCoding))}{" "}
            <Button look="link" onPress={keepCode}>
              Keep the code
            </Button>
          </p>
        ) : (
          search.notice
        )
      }
    />
  );
}
