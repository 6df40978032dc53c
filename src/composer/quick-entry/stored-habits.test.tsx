// @vitest-environment jsdom
import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { type RenderHookResult, renderHook, waitFor } from "@testing-library/react";
import type { ReactNode } from "react";
import { expect, test } from "vitest";
import type { Habits } from "../../core/reading/habits";
import { settingsInMemory } from "../../services/storage/settings-store";
import { useHabits } from "../settings/habits-setting";
import { HostContext } from "../state/host";
import { useOwnTerms } from "./own-terms";

async function renderWithStored<Result>(
  hook: () => Result,
  name: string,
  stored: unknown,
  given: { habits?: Habits } = {},
): Promise<RenderHookResult<Result, unknown>> {
  const settings = settingsInMemory();
  await settings.updateSetting(name, () => stored);
  const queries = new QueryClient();
  const wrapper = ({ children }: { readonly children: ReactNode }): ReactNode => (
    <QueryClientProvider client={queries}>
      <HostContext value={{ settings, startDocument: () => undefined, ...given }}>{children}</HostContext>
    </QueryClientProvider>
  );
  return renderHook(hook, { wrapper });
}

test("the host's habits replace the user's field by field, and follow the host's changes", async () => {
  const given: { habits?: Habits } = { habits: { region: "US", usualUnits: undefined } };
  const { result, rerender } = await renderWithStored(useHabits, "habits", { region: "GB", usualUnits: "SI" }, given);
  await waitFor(() => expect(result.current).toEqual({ region: "US", usualUnits: "SI" }));
  const before = result.current;
  given.habits = { region: "US" };
  rerender();
  expect(result.current).toBe(before);
  given.habits = { usualUnits: "ask" };
  rerender();
  expect(result.current).toEqual({ region: "GB", usualUnits: "ask" });
});

test("a name is remembered once for each kind, whatever was stored", async () => {
  const medicine = { kind: "medicine", name: "Fictamol" };
  const stored = [null, { kind: "pet", name: "Rex" }, { kind: "problem", name: " " }, { kind: "result" }, medicine];
  const { result } = await renderWithStored(useOwnTerms, "ownTerms", stored);
  await waitFor(() => expect(result.current[0]).toEqual([medicine]));
  const [before, remember] = result.current;
  await remember({ kind: "medicine", name: " FICTAMOL" });
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(result.current[0]).toBe(before);
  await remember({ kind: "allergy", name: "fictamol" });
  await waitFor(() => expect(result.current[0]).toEqual([medicine, { kind: "allergy", name: "fictamol" }]));
});
