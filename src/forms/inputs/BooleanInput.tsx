import type { ReactNode } from "react";
import type { InputProps } from "../fields/field";
import { SelectField } from "../layout/SelectField";
import { editableText } from "../layout/TypedField";

const OPTIONS = [
  { value: "true", label: "Yes", stored: true },
  { value: "false", label: "No", stored: false },
];

/** Yes, no, or not stated: a tick box cannot tell the last two apart. */
export function BooleanInput({ field }: InputProps): ReactNode {
  const stored = field.read();
  const text = editableText(stored);
  const value = typeof stored === "boolean" || text === "" ? text : `“${text}”`;
  return <SelectField field={field} options={OPTIONS} current={{ value, label: value }} />;
}
