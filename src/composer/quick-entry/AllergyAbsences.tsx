import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import type { QuickEntry } from "./use-quick-entry";

const ABSENCES = ["No known allergies", "Not asked", "Unavailable"];

interface Press {
  readonly words: string;
  readonly isConfirmed?: boolean;
}

/** One click for an allergy section with no entries. Where that could contradict its text, it asks first. */
export function AllergyAbsences({ onPress }: { readonly onPress: QuickEntry["press"] }): ReactNode {
  const { mutate, reset, data, variables, error, isPending } = useMutation({
    mutationFn: ({ words, isConfirmed }: Press) => onPress(words, isConfirmed),
    networkMode: "always",
    gcTime: 0,
  });
  const press = (next: Press): void => {
    if (!isPending) mutate(next);
  };

  return (
    <>
      <div className="flex flex-wrap gap-x-4 text-sm">
        {ABSENCES.map((words) => (
          <Button key={words} look="link" onPress={() => press({ words })}>
            {words}
          </Button>
        ))}
      </div>
      {data && variables && (
        <Notice
          tone="caution"
          role="alert"
          actions={
            <>
              <Button look="link" onPress={() => press({ ...variables, isConfirmed: true })}>
                Add anyway
              </Button>
              <Button look="link" onPress={reset}>
                Cancel
              </Button>
            </>
          }
        >
          <strong>“{variables.words}” is not added yet.</strong> {data}
        </Notice>
      )}
      {error && (
        <Notice tone="danger" role="alert">
          Nothing was added. {error.message}
        </Notice>
      )}
    </>
  );
}
