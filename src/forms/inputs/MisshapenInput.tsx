import type { ReactNode } from "react";
import { TextBox } from "../../ui/TextBox";
import type { InputProps } from "../fields/field";
import { FieldFrame } from "../layout/FieldFrame";
import { editableText } from "../layout/TypedField";

/** A value from a file that is not shaped as its type demands. It can be removed, and is otherwise left alone. */
export function MisshapenInput({ field }: InputProps): ReactNode {
  const notice = <p className="text-muted">This is not in the form that FHIR expects. It is kept as it came.</p>;
  return (
    <FieldFrame field={field} notice={notice}>
      {(control) => <TextBox {...control} readOnly text={editableText(field.value)} onType={() => undefined} />}
    </FieldFrame>
  );
}
