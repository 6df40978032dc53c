import { type RefObject, useEffect, useState } from "react";
import type { JsonPath } from "../../core/json/json-path";
import { isFaulty, messagesOf } from "./field-errors";
import { controlFor, markedFields } from "./field-marks";
import type { HookForm } from "./form-context";

export type FocusRequest = { readonly path: JsonPath } | { readonly isForFirstError: true };

function focusPath(root: HTMLElement, formId: string, path: JsonPath): void {
  const control = controlFor(root, formId, path);
  control?.focus();
  // A menu that is still closing keeps the page inert for one more frame.
  if (control && !control.matches(":focus")) requestAnimationFrame(() => control.focus());
}

/** First on the page, which is not the order in which fields were registered. */
function focusFirstError(root: HTMLElement, formId: string, hookForm: HookForm): void {
  const first = markedFields(root, formId).find(
    ({ element, name }) => element !== root && isFaulty(messagesOf(hookForm, name)),
  );
  if (first) hookForm.setFocus(first.name);
}

/** Each request is answered once, when the changes that were made with it are on the page. */
export function useFieldFocus(
  root: RefObject<HTMLElement | null>,
  formId: string,
  hookForm: HookForm,
): (request: FocusRequest) => void {
  const [request, setRequest] = useState<FocusRequest>();
  useEffect(() => {
    if (!root.current || !request) return;
    if ("path" in request) focusPath(root.current, formId, request.path);
    else focusFirstError(root.current, formId, hookForm);
  }, [root, formId, hookForm, request]);
  return setRequest;
}
