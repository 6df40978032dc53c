import { type ReactNode, useState } from "react";
import { subjectOf } from "../../core/document/linked-entry";
import { asList, asObject } from "../../core/json/json-value";
import { recipientOffers } from "../../core/letter/block/offers";
import type { RecipientRole } from "../../core/letter/block/recipient-boxes";
import { textsOf } from "../../core/text/primitive-text";
import { useModelForm } from "../../forms/fields/form-context";
import { useWatched } from "../../forms/fields/use-watched";
import { sameItems, useDocument, useLocked } from "../state/use-store";
import { WordsBox } from "./WordsBox";

const LABELS = { to: "To", copy: "Copy to" } as const;

/** The boxes of one role. Copies always end in a blank box; a further addressee is asked for. */
export function RecipientBoxes({ of: role }: { readonly of: RecipientRole }): ReactNode {
  const { subject, focusAfterChange } = useModelForm();
  const isLocked = useLocked();
  const [askedFor, setAskedFor] = useState(1);
  const envelopes = useWatched(
    () => asList(subject.present().value[role]).map((value) => textsOf(asObject(value)?.lines).join("\n")),
    sameItems,
  );
  const hasDoctor = useDocument((document) => subjectOf(document)?.resource.generalPractitioner !== undefined);
  const withBlank = role === "copy" && !isLocked ? envelopes.findLastIndex(Boolean) + 2 : askedFor;
  const count = Math.max(envelopes.length, withBlank);
  const addAnother = (): void => {
    setAskedFor(count + 1);
    focusAfterChange([role, count]);
  };
  const firstHint = hasDoctor ? "Name, or “GP” for the patient's own" : "Name, practice, address";
  const placeholder = role === "to" ? firstHint : "Add a recipient";

  return (
    <div className="flex min-w-0 flex-col gap-2">
      {Array.from({ length: count }, (_, index) => {
        const lines = envelopes[index]?.split("\n") ?? [];
        const label = LABELS[role] + (index > 0 ? ` ${index + 1}` : "");
        const mayAdd = role === "to" && !isLocked && index === count - 1 && Boolean(envelopes[index]);
        return (
          <div key={label}>
            <WordsBox
              path={[role, index]}
              label={label}
              placeholder={isLocked ? undefined : placeholder}
              offers={recipientOffers}
              shortcut={mayAdd ? { label: "Add another", run: addAnother } : undefined}
            />
            {lines.length > 1 && (
              <p className="mt-1 px-2.5 text-muted text-xs wrap-anywhere">
                <span className="font-medium">{lines[0]}</span> · {lines.slice(1).join(" · ")}
              </p>
            )}
          </div>
        );
      })}
    </div>
  );
}
