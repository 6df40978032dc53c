import { type Context, createContext, type ReactNode, useMemo } from "react";
import { fillTokens } from "../../core/phrases/phrase-tokens";
import { phrasesStarting } from "../../core/phrases/phrases";
import { localToday } from "../../core/reading/clock";
import type { PhraseSource } from "../prose/phrase-plugin";
import { useSetting } from "../settings/use-setting";
import { useStore } from "../state/use-store";
import { PHRASES } from "./phrases-setting";

export const PhraseSourceContext: Context<PhraseSource | undefined> = createContext<PhraseSource | undefined>(
  undefined,
);

/** Reads the setting once for all sections. */
export function PhraseSourceProvider({ children }: { readonly children: ReactNode }): ReactNode {
  const store = useStore();
  const [own] = useSetting(PHRASES);
  const source = useMemo(
    (): PhraseSource => ({
      starting: (letters) => phrasesStarting(letters, own),
      expand: ({ text }) => fillTokens(text, store.document, localToday()),
    }),
    [own, store],
  );
  return <PhraseSourceContext value={source}>{children}</PhraseSourceContext>;
}
