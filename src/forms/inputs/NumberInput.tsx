import type { ReactNode } from "react";
import type { JsonValue } from "../../core/json/json-value";
import { readDecimal, readInteger, readInteger64 } from "../../core/reading/boxes/typed-number";
import type { InputProps } from "../fields/field";
import { TypedField } from "../layout/TypedField";

const READERS: Readonly<Record<string, (text: string) => JsonValue>> = {
  integer: (text) => readInteger(text),
  integer64: readInteger64,
  positiveInt: (text) => readInteger(text, 1),
  unsignedInt: (text) => readInteger(text, 0),
};

export function NumberInput({ field }: InputProps): ReactNode {
  return <TypedField field={field} showsReading read={READERS[field.typeName] ?? readDecimal} />;
}
