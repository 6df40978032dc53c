/** The checks behind a signature. They are of the very document given, never of one a keystroke older. */

import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useEffect, useState } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { Note } from "../../core/review/note";
import { watchChecks } from "../checks/watch-checks";
import { useOwnPackages } from "../profiles/use-own-packages";
import { ComposerStore } from "../state/store";

/** Runs the Checks pane's own checks in a store apart. One document at a time, so no answer is taken for another's. */
class Checker {
  readonly store: ComposerStore;
  #last: Promise<unknown> = Promise.resolve();

  constructor(first: ClinicalDocument) {
    this.store = new ComposerStore(first);
  }

  check(document: ClinicalDocument, signal?: AbortSignal): Promise<readonly Note[]> {
    const answer = this.#last.then(() => {
      signal?.throwIfAborted();
      return this.#run(document);
    });
    this.#last = answer.catch(() => undefined);
    return answer;
  }

  #run(document: ClinicalDocument): Promise<readonly Note[]> {
    // A copy counts as a change, so that trying again checks again.
    this.store.seal({ ...document });
    return new Promise((resolve, reject) => {
      const unsubscribe = this.store.subscribe(() => {
        const { status, notes, failure } = this.store.state.checks;
        if (status === "waiting") return;
        unsubscribe();
        if (status === "done") resolve(notes);
        else reject(new Error(failure));
      });
    });
  }
}

interface ReviewChecks {
  readonly query: UseQueryResult<readonly Note[]>;
  /** Rejects unless the signed document, Signature included, is free of errors. */
  readonly requireValid: (sealed: ClinicalDocument) => Promise<void>;
}

export function useReviewChecks(candidate: ClinicalDocument): ReviewChecks {
  const [checker] = useState(() => new Checker(candidate));
  const ownPackages = useOwnPackages();
  useEffect(() => watchChecks(checker.store, ownPackages), [checker, ownPackages]);
  const query = useQuery({
    queryKey: ["review", candidate.revision?.id],
    queryFn: ({ signal }) => checker.check(candidate, signal),
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
    structuralSharing: false,
    networkMode: "always",
  });
  const requireValid = async (sealed: ClinicalDocument): Promise<void> => {
    const error = (await checker.check(sealed)).find(({ severity }) => severity === "error");
    if (error) throw new Error(`It would have an error. ${error.message}`);
  };
  return { query, requireValid };
}
