import type { ReactNode } from "react";
import { matching } from "../../ui/ComboBox";
import type { InputProps } from "../fields/field";
import { SelectField } from "../layout/SelectField";
import { editableText, TypedField, type ValueSuggestion } from "../layout/TypedField";
import { readString } from "./StringInput";
import { useConcepts } from "./use-concepts";

export function CodeInput({ field }: InputProps): ReactNode {
  const { options, isClosed } = useConcepts(field);
  const code = editableText(field.read());
  if (isClosed) {
    const listed = options.map(({ code, label }) => ({ value: code, label, stored: code }));
    return <SelectField field={field} options={listed} current={{ value: code, label: code }} />;
  }
  const suggest = (query: string): ValueSuggestion[] =>
    matching(
      options.map(({ code, label }) => ({ label, hint: code, pick: code })),
      query,
    );
  return (
    <TypedField
      field={field}
      read={(text) => readString(text, "code")}
      suggest={field.element.binding && suggest}
      hasArrow={options.length > 0}
    />
  );
}
