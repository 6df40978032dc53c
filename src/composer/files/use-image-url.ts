import { useCallback } from "react";
import { narrativeImageUrl } from "../../core/letter/attachments";
import { useStore } from "../state/use-store";

/** Stable, so that narrative is not sanitised again on each render. */
export function useImageUrl(): (src: string) => string | undefined {
  const store = useStore();
  return useCallback((src) => narrativeImageUrl(store.document, src), [store]);
}
