import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";

interface Action {
  readonly run: (action: () => Promise<unknown>) => void;
  readonly isPending: boolean;
  /** The dialog that says why the last action failed. Render it. */
  readonly failure: ReactNode;
}

/** Runs something asynchronous that the user asked for, so that it cannot fail unnoticed. */
export function useAction(failureTitle: string): Action {
  const { mutate, error, reset, isPending } = useMutation({
    mutationFn: (action: () => Promise<unknown>) => action(),
    gcTime: 0,
    networkMode: "always",
  });
  const failure = error && (
    <Dialog title={failureTitle} onClose={reset} actions={<Button onPress={reset}>Close</Button>}>
      <p role="alert">{error.message}</p>
    </Dialog>
  );
  return { run: mutate, isPending, failure };
}
