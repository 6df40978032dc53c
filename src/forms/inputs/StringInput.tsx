import { type ReactNode, useState } from "react";
import { Unsettled } from "../../core/json/json-value";
import type { InputProps } from "../fields/field";
import { editableText, TypedField } from "../layout/TypedField";

const NO_SPACES = [/^\S+$/, "An address cannot hold spaces."] as const;

/** Written out, since some of the model's own patterns take exponential time on text that fails them. */
const SHAPES: Readonly<Record<string, readonly [RegExp, string]>> = {
  base64Binary: [/^[A-Za-z\d+/=\s]+$/, "This is not base64."],
  canonical: NO_SPACES,
  code: [/^\S+( \S+)*$/, "A code cannot hold several spaces in a row."],
  id: [/^[A-Za-z\d.-]{1,64}$/, "Use up to 64 letters, digits, hyphens and full stops."],
  oid: [/^urn:oid:[0-2](\.(0|[1-9]\d*))+$/, "Type an OID such as urn:oid:1.2.3."],
  uri: NO_SPACES,
  url: NO_SPACES,
  uuid: [/^urn:uuid:[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/, "Type urn:uuid: and then a UUID in lower case."],
};

export function readString(text: string, typeName = "string"): string | Unsettled {
  // Indentation means something in Markdown.
  const value = typeName === "markdown" ? text.trimEnd() : text.trim();
  if (value === "") return new Unsettled(text);
  const [shape, problem] = SHAPES[typeName] ?? [];
  return shape && !shape.test(value) ? new Unsettled(text, problem) : value;
}

export function StringInput({ field }: InputProps): ReactNode {
  // A one-line box would drop the line breaks at the first keystroke.
  const hasBreaks = /[\r\n]/.test(editableText(field.read()));
  const [isMultiline, setIsMultiline] = useState(
    field.typeName === "markdown" || field.elementPath === "Annotation.text",
  );
  if (hasBreaks && !isMultiline) setIsMultiline(true);
  return <TypedField field={field} isMultiline={isMultiline} read={(text) => readString(text, field.typeName)} />;
}
