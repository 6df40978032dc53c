import type { ReactNode } from "react";
import { withKeys } from "../../core/json/json-path";
import { asObject, asString, type JsonObject, type JsonValue, Unsettled } from "../../core/json/json-value";
import { settleValue } from "../../core/json/settle";
import { codingOf } from "../../services/terminology/terms";
import { matching } from "../../ui/ComboBox";
import { type InputProps, without } from "../fields/field";
import { SelectField } from "../layout/SelectField";
import { TypedField, type ValueSuggestion } from "../layout/TypedField";
import { readString } from "./StringInput";
import { type ConceptOption, useConcepts } from "./use-concepts";
import { useFieldTerms } from "./use-terms";

const FOLDED = ["display", "code", "system"];
const CODE_KEYS = without([...FOLDED, "version", "userSelected"]);

export function CodingInput({ field }: InputProps): ReactNode {
  const { options, isClosed, isLoading, optionFor, optionNamed } = useConcepts(field);
  const search = useFieldTerms(field, { options, isClosed });
  const coding = asObject(field.read());
  const listed = optionFor(coding);
  const format = (value: JsonValue | undefined): string => {
    const shown = asObject(value);
    return optionFor(shown)?.label ?? asString(shown?.display) ?? "";
  };
  const withChanges = (changes: JsonObject): JsonObject => withKeys(asObject(field.read()), changes);
  const stored = (option: ConceptOption): JsonObject => withChanges({ ...CODE_KEYS, ...option.coding });

  if (isClosed) {
    const choices = options.map((option) => ({ value: option.code, label: option.label, stored: stored(option) }));
    const label = format(coding) || (asString(coding?.code) ?? "");
    return (
      <SelectField
        field={field}
        folded={FOLDED}
        options={choices}
        current={{ value: listed?.code ?? (label && ` ${label}`), label }}
      />
    );
  }

  function read(text: string): JsonValue {
    search.setQuery(text);
    const named = optionNamed(text);
    if (named) return stored(named);
    const display = readString(text);
    if (display instanceof Unsettled) return display;
    // An institution's own code is in view under the box, so its name may change without it.
    return withChanges(optionFor(asObject(field.read())) ? { ...CODE_KEYS, display } : { display });
  }

  function suggest(query: string): ValueSuggestion[] {
    const found = matching(options, query);
    // Words alone say little here, so Enter completes the start of a listed name.
    const start = query.trim().toLowerCase();
    const completes = start !== "" && found[0]?.label.toLowerCase().startsWith(start);
    return [
      ...found.map((option, index) => ({
        label: option.label,
        isDefault: completes && index === 0,
        pick: stored(option),
      })),
      ...search.suggest(query, found, (term) => withChanges({ ...CODE_KEYS, ...codingOf(term) })),
    ];
  }

  const isUnlisted = !listed && !isLoading && settleValue(coding) !== undefined;
  // A security label acts only through its code, so an institution's own asks for it at once.
  const needsCode = field.element.binding?.valueSet.endsWith("/security-labels");
  const isOwnCode = isUnlisted && (needsCode || (coding?.code ?? coding?.system) !== undefined);
  return (
    <TypedField
      field={field}
      folded={FOLDED}
      unfolded={isOwnCode ? ["code", "system"] : []}
      remark={isUnlisted && !isOwnCode ? "no code" : undefined}
      format={format}
      read={read}
      hasArrow={options.length > 0}
      suggest={suggest}
      notice={search.notice}
    />
  );
}
