import type { ReactNode } from "react";
import { TextBox } from "../../ui/TextBox";
import type { InputProps } from "../fields/field";
import { useFieldState } from "../fields/use-field-state";
import { useValueAt } from "../fields/use-watched";
import { FieldFrame } from "../layout/FieldFrame";
import { editableText } from "../layout/TypedField";

/** A value from a file that is not shaped as its type demands. It can be removed, and is otherwise left alone. */
export function MisshapenInput({ field }: InputProps): ReactNode {
  const state = useFieldState(field);
  const text = editableText(useValueAt(field));
  const notice = <p className="text-muted">This is not in the form that FHIR expects. It is kept as it came.</p>;
  return (
    <FieldFrame field={field} state={state} notice={notice}>
      {(control) => <TextBox {...control} readOnly text={text} onType={() => undefined} />}
    </FieldFrame>
  );
}
