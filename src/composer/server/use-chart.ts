/** Queries on the server. A chart changes, so nothing that was read outlives the dialog that read it. */
import { type UseQueryResult, useInfiniteQuery, useQuery } from "@tanstack/react-query";
import { useId } from "react";
import { Chart } from "../../services/fhir-server/chart";
import type { ServerConnection } from "../../services/fhir-server/connection";
import { FhirServer } from "../../services/fhir-server/fhir-server";
import type { Cursor, Listing } from "../../services/fhir-server/search-pages";

const ONCE_ON_REQUEST = {
  gcTime: 0,
  staleTime: Number.POSITIVE_INFINITY,
  retry: false,
  networkMode: "always",
  structuralSharing: false,
} as const;

export const openChart = (server: ServerConnection): Promise<Chart> =>
  Chart.open(new FhirServer(server), server.patientId);

/** `check` throws if the chart is not fit for the purpose. */
export function useChart(server: ServerConnection, check?: (chart: Chart) => void): UseQueryResult<Chart> {
  return useQuery({
    ...ONCE_ON_REQUEST,
    queryKey: ["chart", useId(), server.base, server.patientId],
    async queryFn() {
      const chart = await openChart(server);
      check?.(chart);
      return chart;
    },
  });
}

export interface PagedList<Item> {
  /** Absent until the first page has come. */
  readonly items: readonly Item[] | undefined;
  readonly warnings: readonly string[];
  readonly error: Error | null;
  readonly isLoading: boolean;
  readonly hasMore: boolean;
  /** Reads the next page, or the one that failed. */
  readonly loadMore: () => void;
}

export function usePagedList<Item extends { readonly address: string }>(
  read: (cursor: Cursor | undefined) => Promise<Listing<Item>>,
): PagedList<Item> {
  const query = useInfiniteQuery({
    ...ONCE_ON_REQUEST,
    queryKey: ["chart-list", useId()],
    queryFn: ({ pageParam }: { pageParam: Cursor | undefined }) => read(pageParam),
    initialPageParam: undefined,
    getNextPageParam: ({ next }) => next,
  });
  const pages = query.data?.pages;
  // A record that arrives between two pages pushes another onto both.
  const byAddress = new Map(pages?.flatMap(({ items }) => items).map((item) => [item.address, item]));
  return {
    items: pages && [...byAddress.values()],
    warnings: [...new Set(pages?.flatMap(({ warnings }) => warnings))],
    error: query.isFetching ? null : query.error,
    isLoading: query.isFetching,
    hasMore: query.hasNextPage,
    loadMore: () => void (pages ? query.fetchNextPage({ cancelRefetch: false }) : query.refetch()),
  };
}
