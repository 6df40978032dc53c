import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { isFailure, ServerError } from "../../services/fhir-server/server-error";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { useHost } from "../state/host";

interface ServerFailureProps {
  readonly error: Error;
  /** Said after the cause. */
  readonly comfort?: string;
  readonly onRetry: () => void;
}

/** Says what went wrong, and offers the way on. */
export function ServerFailure({ error, comfort, onRetry }: ServerFailureProps): ReactNode {
  const signInAgain = useHost().server?.signInAgain;
  const signIn = useMutation({ mutationFn: (begun: Promise<void>) => begun, networkMode: "always" });
  const action =
    isFailure(error, "signed-out") && signInAgain ? (
      <Button onPress={() => signIn.mutate(signInAgain(), { onSuccess: onRetry })}>Sign in again</Button>
    ) : (
      error instanceof ServerError && <Button onPress={onRetry}>Try again</Button>
    );
  return (
    <Notice tone="danger" role="alert" actions={action} className="rounded-lg px-3 [&>span]:flex-1 [&>button]:text-ink">
      {signIn.isPending ? "Sign in, in the window that has opened." : (signIn.error ?? error).message} {comfort}
    </Notice>
  );
}
