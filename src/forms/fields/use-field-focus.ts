import { type RefObject, useEffect, useRef, useState } from "react";
import type { JsonPath } from "../../core/json/json-path";
import type { JsonValue } from "../../core/json/json-value";
import { controlFor } from "./field-marks";

interface FocusRequest {
  readonly path: JsonPath;
  /** The request waits for as long as the form still shows this value. */
  readonly staleValue?: JsonValue;
}

export function useFieldFocus(
  root: RefObject<HTMLElement | null>,
  formId: string,
  value: JsonValue,
): (request: FocusRequest) => void {
  const [request, setRequest] = useState<FocusRequest>();
  const served = useRef<FocusRequest>(undefined);
  useEffect(() => {
    if (!root.current || !request || request === served.current || request.staleValue === value) return;
    served.current = request;
    const control = controlFor(root.current, formId, request.path);
    control?.focus();
    // A menu that is still closing keeps the page inert for one more frame.
    if (control && !control.matches(":focus")) requestAnimationFrame(() => control.focus());
  }, [root, formId, request, value]);
  return setRequest;
}
