/** Several searches read side by side, a page of each at a time. */
import type { JsonObject } from "../../core/json/json-value";
import { typeLabel } from "../../core/words/labels";
import type { FhirServer, Page } from "./fhir-server";
import { isDeclined, isFailure, type ServerError } from "./server-error";

export interface Search {
  readonly type: string;
  readonly parameters: Readonly<Record<string, string>>;
  /** Left out if the server refuses it. */
  readonly sort?: string;
  /** Few servers offer it, so a refusal is not worth a warning. */
  readonly isOptional?: boolean;
}

export interface Cursor {
  /** A search that is yet to start, or the link to its next page. */
  readonly pending: readonly (Search | string)[];
  readonly followed: readonly string[];
}

export interface Listing<Item> {
  readonly items: readonly Item[];
  /** Why the list may be incomplete. */
  readonly warnings: readonly string[];
  readonly next: Cursor | undefined;
}

const PAGE_SIZE = "50";

export const startOf = (searches: readonly Search[]): Cursor => ({ pending: searches, followed: [] });

async function firstPage(server: FhirServer, { type, parameters, sort }: Search): Promise<Page> {
  try {
    return await server.search(type, { ...parameters, _count: PAGE_SIZE, ...(sort && { _sort: sort }) });
  } catch (error) {
    if (sort && isFailure(error, "refused")) return firstPage(server, { type, parameters });
    throw error;
  }
}

export async function readPages(server: FhirServer, { pending, followed }: Cursor): Promise<Listing<JsonObject>> {
  const refusals: ServerError[] = [];
  const pages = await Promise.all(
    pending.map(async (step): Promise<Page> => {
      if (typeof step === "string") return server.page(step);
      try {
        return await firstPage(server, step);
      } catch (error) {
        if (!isDeclined(error)) throw error;
        refusals.push(error);
        const warning = `Records of the kind “${typeLabel(step.type)}” are missing from this list. ${error.message}`;
        return { resources: [], next: undefined, warnings: step.isOptional ? [] : [warning] };
      }
    }),
  );
  if (refusals.length === pending.length) throw refusals[0];

  const nowFollowed = [...followed, ...pending.filter((step) => typeof step === "string")];
  const links = pages.flatMap(({ next }) => next ?? []);
  const fresh = links.filter((link) => !nowFollowed.includes(link));
  const circle =
    fresh.length < links.length ? ["The server's pages go round in a circle, so some may be missing."] : [];
  return {
    items: pages.flatMap(({ resources }) => resources),
    warnings: [...pages.flatMap(({ warnings }) => warnings), ...circle],
    next: fresh.length > 0 ? { pending: fresh, followed: nowFollowed } : undefined,
  };
}
