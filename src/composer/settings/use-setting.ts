import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useHost } from "../state/host";

export interface Setting<Value> {
  /** The name it is stored under, which can never change. */
  readonly name: string;
  /** Makes a sound value of whatever is stored, or of nothing. */
  readonly read: (stored: unknown) => Value;
}

/** The promise rejects when the change could not be stored. It holds for this visit all the same. */
export type ChangeSetting<Value> = (change: (present: Value) => Value) => Promise<void>;

export function useSetting<Value>({ name, read }: Setting<Value>): [Value, ChangeSetting<Value>] {
  const { settings } = useHost();
  const queries = useQueryClient();
  const queryKey = ["setting", name];
  const { data } = useQuery({
    queryKey,
    queryFn: async () => ({ value: read(await settings.readSetting(name)) }),
    initialData: () => ({ value: read(undefined) }),
    initialDataUpdatedAt: 0,
    staleTime: 60_000,
    gcTime: Number.POSITIVE_INFINITY,
    retry: false,
  });
  const change: ChangeSetting<Value> = async (next) => {
    void queries.cancelQueries({ queryKey }, { revert: false });
    const shown = queries.setQueryData<typeof data>(queryKey, (present = data) => ({ value: next(present.value) }));
    const value = await settings.updateSetting(name, (stored) => next(read(stored)));
    // Another tab may have changed it too. A later change in this one must not be put back, though.
    if (queries.getQueryData(queryKey) === shown) queries.setQueryData(queryKey, { value });
  };
  return [data.value, change];
}
