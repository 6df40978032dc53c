import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { JsonValue } from "../../core/json/json-value";
import type { SearchOptions, SearchResult, Term } from "../../services/terminology/terms";
import type { Field } from "../fields/field";
import { domainOf } from "../fields/search-domains";
import { useTerminology } from "../fields/terminology-context";
import type { ValueSuggestion } from "../layout/TypedField";
import type { ConceptOption, Concepts } from "./use-concepts";

interface TermSearch {
  readonly terms: readonly Term[];
  readonly notice: ReactNode;
  setQuery(text: string): void;
}

interface FieldTermSearch extends TermSearch {
  /** `listed` are the options that the field offers itself. They come first, and are not repeated. */
  suggest(query: string, listed: readonly ConceptOption[], store: (term: Term) => JsonValue): ValueSuggestion[];
}

const MOST_FROM_LISTS = 10;

const isSame = (left: Pick<Term, "system" | "code">, right: Term): boolean =>
  left.system === right.system && left.code === right.code;

function useSearch(query: string, options: SearchOptions | undefined): UseQueryResult<SearchResult> {
  const { id, search } = useTerminology();
  return useQuery({
    queryKey: ["terms", id, options, query],
    queryFn: ({ signal }) => (options ? search(query, { ...options, signal }) : { terms: [] }),
    // An empty query readies the lists of a domain.
    enabled: options !== undefined && (query !== "" || options.domain !== "other"),
    placeholderData: options?.isOffline ? keepPreviousData : undefined,
    networkMode: "always",
    refetchOnWindowFocus: false,
    gcTime: 0,
  });
}

/** The lists answer at once. A server's terms are added below theirs, so that no suggestion moves under the cursor. */
export function useTerms(options: SearchOptions | undefined): TermSearch {
  const { hasServer } = useTerminology();
  const [query, setQuery] = useState("");
  const offline = useSearch(query, options && { ...options, isOffline: true });
  const online = useSearch(query, hasServer && !options?.isOffline ? options : undefined);
  // Enter must not take what was exact for an earlier keystroke.
  const first = (offline.data?.terms ?? [])
    .slice(0, MOST_FROM_LISTS)
    .map((term) => (offline.isPlaceholderData ? { ...term, isExact: false } : term));
  const later = (online.data?.terms ?? []).filter((term) => !first.some((shown) => isSame(shown, term)));
  const notice = online.data?.notice ?? offline.data?.notice;
  return {
    terms: [...first, ...later],
    notice: notice && (
      <p role="status" className="text-muted">
        {notice}
      </p>
    ),
    setQuery,
  };
}

function optionsFor({ elementPath, element }: Field, hasOwnList: boolean): SearchOptions | undefined {
  const domain = domainOf(elementPath);
  if (domain) return { domain };
  return element.binding && { domain: "other", valueSet: element.binding.valueSet, isOffline: hasOwnList };
}

export function useFieldTerms(
  field: Field,
  { options, isClosed }: Pick<Concepts, "options" | "isClosed">,
): FieldTermSearch {
  const search = useTerms(isClosed ? undefined : optionsFor(field, options.length > 0));
  return {
    ...search,
    suggest: (query, listed, store) =>
      (query.trim() === "" ? [] : search.terms)
        .filter((term) => !listed.some((option) => isSame(option, term)))
        .map((term) => ({
          label: term.display,
          hint: [term.detail, term.code].filter(Boolean).join(" · "),
          isDefault: term.isExact,
          pick: store(term),
        })),
  };
}
