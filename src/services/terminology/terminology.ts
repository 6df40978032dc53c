/** The service. It is small, and loads the search and its lists when they are first needed. */
import { v4 as uuid } from "uuid";
import { TerminologyServer } from "./server";
import type { CodeList, SearchOptions, SearchResult, TerminologySetup } from "./terms";

export interface TerminologyOptions extends TerminologySetup {
  readonly fetch?: typeof fetch;
  /** How long the server may take to answer. */
  readonly timeoutMs?: number;
}

export class Terminology {
  /** Tells this setup's answers from another's in a cache. */
  readonly id: string = uuid();
  readonly #lists: readonly CodeList[];
  readonly #server: TerminologyServer | undefined;

  constructor({ lists = [], serverUrl = "", fetch, timeoutMs }: TerminologyOptions = {}) {
    this.#lists = lists;
    this.#server = serverUrl.trim() === "" ? undefined : new TerminologyServer(serverUrl, fetch, timeoutMs);
  }

  /** The site's own. The same array for as long as this setup lasts. */
  get lists(): readonly CodeList[] {
    return this.#lists;
  }

  get hasServer(): boolean {
    return this.#server !== undefined;
  }

  /** Rejects only when the signal aborts. An empty query finds nothing, and readies the domain's lists. */
  readonly search = async (query: string, options: SearchOptions): Promise<SearchResult> => {
    try {
      const { searchSources } = await import("./search");
      return await searchSources(query, options, this.#lists, options.isOffline ? undefined : this.#server);
    } catch {
      options.signal?.throwIfAborted();
      return { terms: [], notice: "The code lists could not be loaded. What you type is kept as text." };
    }
  };
}
