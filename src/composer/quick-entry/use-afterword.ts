/** What is left to say once lines are added: what was assumed in them, and a name that could be remembered. */
import { useState } from "react";
import type { Section } from "../../core/document/clinical-document";
import { referenceText } from "../../core/document/linked-entry";
import { asList } from "../../core/json/json-value";
import type { OwnTerm } from "../../core/lines/entry-kind";
import { distinct, withLeadIn } from "../../core/words/joining";
import { useStore } from "../state/use-store";
import { ownTermKey, useOwnTerms } from "./own-terms";
import type { Choice } from "./read-in-section";

export interface Afterword {
  /** It stays until it is dismissed, since a line may be added before its reading could be seen. */
  readonly assumed: readonly string[];
  /** The name that the last line confirmed. */
  readonly offer: OwnTerm | undefined;
  readonly failure: string | undefined;
  /** `section` has the choice's entries at its end. */
  follow(choice: Choice, section: Section): void;
  remember(term: OwnTerm): void;
  dismiss(): void;
}

interface Added extends Pick<Choice, "assumed" | "confirms"> {
  /** What is said about an entry goes when it is undone or removed. */
  readonly reference: string | undefined;
}

export const assumedText = (assumed: readonly string[]): string => withLeadIn("Assumed: ", assumed.join(" · "));

export function useAfterword(section: Section): Afterword {
  const store = useStore();
  const [ownTerms, keep] = useOwnTerms();
  const [added, setAdded] = useState<readonly Added[]>([]);
  const [failure, setFailure] = useState<string>();
  const standing = added.filter(({ reference }) =>
    asList(section.data.entry).some((row) => referenceText(row) === reference),
  );
  const confirmed = standing.find(({ confirms }) => confirms)?.confirms;
  const isKept = confirmed && ownTerms.some((term) => ownTermKey(term) === ownTermKey(confirmed));

  return {
    assumed: distinct(standing.flatMap(({ assumed }) => assumed)),
    offer: isKept ? undefined : confirmed,
    failure,
    follow({ change, assumed, confirms }, { data }) {
      if (change?.kind !== "entries") return;
      const reference = referenceText(asList(data.entry).at(-1));
      setFailure(undefined);
      setAdded((earlier) => [
        ...earlier.filter((one) => one.assumed.length > 0).map((one) => ({ ...one, confirms: undefined })),
        { reference, assumed, confirms },
      ]);
    },
    remember(term) {
      const { announcement } = store.state.view;
      keep(term).then(
        () => store.show({ announcement: `${announcement} “${term.name}” is remembered.` }),
        () => setFailure(`“${term.name}” could not be stored, so it is remembered for this visit only.`),
      );
    },
    dismiss: () => setAdded((earlier) => earlier.map((one) => ({ ...one, assumed: [] }))),
  };
}
