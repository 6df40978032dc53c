import { type ReactNode, type RefObject, useEffect, useReducer } from "react";
import { sameContent } from "../../core/json/same-content";
import { setMessages } from "./field-errors";
import { markedFields, nearestField } from "./field-marks";
import { FieldsChangedContext, useModelForm } from "./form-context";
import type { FieldFinding } from "./form-subject";
import type { Scope } from "./scope";
import { isInScope } from "./shown-elements";
import { useWatched } from "./use-watched";

interface FindingsAtFieldsProps {
  readonly root: RefObject<HTMLElement | null>;
  readonly scope: Scope;
  readonly children: ReactNode;
}

/** Makes each finding an error of the nearest field on the page, and does so again when fields come, go or move. */
export function FindingsAtFields({ root, scope, children }: FindingsAtFieldsProps): ReactNode {
  const { id, subject, model, hookForm } = useModelForm();
  const [, fieldsChanged] = useReducer((count: number) => count + 1, 0);
  const findings = useWatched(
    () => subject.present().findings.filter(({ path }) => isInScope(model, scope, path)),
    sameContent,
  );
  useEffect(() => {
    const fields = root.current ? markedFields(root.current, id) : [];
    const nearest = findings.map(({ path }) => nearestField(fields, path));
    for (const field of fields) {
      const own = findings.filter((_, index) => nearest[index] === field);
      const of = (wanted: FieldFinding["severity"]): string[] => [
        ...new Set(own.filter(({ severity }) => severity === wanted).map(({ message }) => message)),
      ];
      setMessages(hookForm, field.name, { error: of("error"), warning: of("warning"), information: of("information") });
    }
  });
  return <FieldsChangedContext value={fieldsChanged}>{children}</FieldsChangedContext>;
}
