import type { ReactNode } from "react";
import type { Edit, Entry } from "../../core/document/clinical-document";
import { inTurn, setEntryValue } from "../../core/document/entry-edits";
import type { Row } from "../../core/document/linked-entry";
import { PROBLEM_KIND } from "../../core/kinds/problem/kind";
import { categoriesWith, isPrincipal } from "../../core/kinds/problem/principal";
import { kindOfType } from "../../core/kinds/registry";
import { Button } from "../../ui/Button";
import { useStore } from "../state/use-store";

interface PrincipalButtonProps {
  readonly row: Row;
  /** Those of its section, of which only one is principal. */
  readonly rows: readonly Row[];
}

export function PrincipalButton({ row: { entry, summary }, rows }: PrincipalButtonProps): ReactNode {
  const store = useStore();
  if (!entry || kindOfType(entry.resource.resourceType) !== PROBLEM_KIND) return null;
  const isMarked = isPrincipal(entry.resource);
  if (summary.group === "ruled-out" && !isMarked) return null;

  const mark = ({ key, resource }: Entry, marks: boolean): Edit =>
    setEntryValue(key, ["category"], categoriesWith(marks, resource, store.document.version));
  const toggle = (): void => {
    const earlier = rows.flatMap((row) => (row.entry && isPrincipal(row.entry.resource) ? [row.entry] : []));
    store.edit(isMarked ? mark(entry, false) : inTurn(...earlier.map((one) => mark(one, false)), mark(entry, true)));
    store.show({ announcement: `${summary.name} is ${isMarked ? "no longer" : "now"} the principal diagnosis.` });
  };
  return (
    <Button look="link" className="me-auto" onPress={toggle}>
      {isMarked ? "Unmark as principal" : "Mark as principal"}
    </Button>
  );
}
