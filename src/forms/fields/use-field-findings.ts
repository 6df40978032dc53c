import { type RefObject, useLayoutEffect, useState } from "react";
import { markedFields, nearestField } from "./field-marks";
import type { FieldFinding } from "./form-subject";

/** Gives each finding to the nearest field that is on the page. */
export function useFieldFindings(
  root: RefObject<HTMLElement | null>,
  formId: string,
  findings: readonly FieldFinding[],
): ReadonlyMap<string, readonly FieldFinding[]> {
  const [placed, setPlaced] = useState<ReadonlyMap<string, readonly FieldFinding[]>>(new Map());
  useLayoutEffect(() => {
    const fields = root.current && findings.length > 0 ? markedFields(root.current, formId) : [];
    const next = new Map<string, FieldFinding[]>();
    for (const finding of findings) {
      const mark = nearestField(fields, finding.path)?.mark;
      if (mark !== undefined) next.set(mark, [...(next.get(mark) ?? []), finding]);
    }
    if (JSON.stringify([...next]) !== JSON.stringify([...placed])) setPlaced(next);
  });
  return placed;
}
