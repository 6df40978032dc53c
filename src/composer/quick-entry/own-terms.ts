import { ENTRY_KINDS, type OwnTerm } from "../../core/lines/entry-kind";
import { isRecord } from "../../services/storage/stored-draft";
import { type Setting, useSetting } from "../settings/use-setting";

/** Equal for two terms that are the same one. */
export const ownTermKey = ({ kind, name }: OwnTerm): string => `${kind} ${name.toLowerCase()}`;

/** A restored backup can bring a name a second time. The first spelling stays. */
function ownTermsIn(stored: unknown): readonly OwnTerm[] {
  const terms = new Map<string, OwnTerm>();
  for (const item of Array.isArray(stored) ? stored.filter(isRecord) : []) {
    const kind = ENTRY_KINDS.find((known) => known === item.kind);
    const name = typeof item.name === "string" ? item.name.normalize().replace(/\s+/g, " ").trim() : "";
    if (!kind || name === "") continue;
    const key = ownTermKey({ kind, name });
    if (!terms.has(key)) terms.set(key, { kind, name });
  }
  return [...terms.values()];
}

export const OWN_TERMS: Setting<readonly OwnTerm[]> = { name: "ownTerms", read: ownTermsIn };

/** The remembered names, and a way to remember one, which rejects if it could be kept for this visit only. */
export function useOwnTerms(): [readonly OwnTerm[], (term: OwnTerm) => Promise<void>] {
  const [terms, change] = useSetting(OWN_TERMS);
  return [terms, (term) => change((present) => ownTermsIn([...present, term]))];
}
