import type { ReactNode } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { JsonPath } from "../../core/json/json-path";
import { type JsonValue, objectsIn } from "../../core/json/json-value";
import { type Worded, wordedIn } from "../../core/letter/block/box";
import type { Offer } from "../../core/letter/block/offers";
import { boxField } from "../../forms/BoxesForm";
import type { FieldAction } from "../../forms/fields/field";
import { useModelForm } from "../../forms/fields/form-context";
import { TypedField, undoingSlips, type ValueSuggestion } from "../../forms/layout/TypedField";
import { matching } from "../../ui/ComboBox";
import { useStore } from "../state/use-store";

interface WordsBoxProps {
  readonly path: JsonPath;
  readonly label: string;
  readonly placeholder?: string;
  readonly offers?: (document: ClinicalDocument) => readonly Offer[];
  readonly shortcut?: FieldAction;
}

const RELATIONS = { gp: "The patient's GP", patient: "The patient" } as const;

const addressesIn = (references: JsonValue | undefined): unknown[] =>
  objectsIn(references).map(({ reference }) => reference);

const format = (value: JsonValue | undefined): string => wordedIn(value).text;
const read = undoingSlips((text) => ({ text }), format);

export function WordsBox({ path, label, placeholder, offers, shortcut }: WordsBoxProps): ReactNode {
  const store = useStore();
  const field = boxField(useModelForm().subject, path, label);

  function suggest(query: string): ValueSuggestion[] {
    const present = wordedIn(field.read());
    // The record that is being typed is among the document's too.
    const isPresent = ({ text, stored }: Worded): boolean =>
      stored ? addressesIn(present.stored).includes(addressesIn(stored)[0]) : text === present.text;
    const others = (offers?.(store.document) ?? []).filter(({ value }) => !isPresent(value));
    const namesakes = others.filter(({ value }) => value.text === query.trim());
    const suggestions = others.map((offer) => ({
      label: offer.value.text,
      hint: offer.relation && RELATIONS[offer.relation],
      pick: offer.value,
      isDefault: namesakes.length === 1 && namesakes[0] === offer,
    }));
    return matching(suggestions, query);
  }

  return (
    <TypedField
      field={field}
      format={format}
      read={read}
      placeholder={placeholder}
      shortcut={shortcut}
      suggest={offers && suggest}
    />
  );
}
