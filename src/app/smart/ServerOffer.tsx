import { useQuery } from "@tanstack/react-query";
import { lazy, type ReactNode, Suspense } from "react";
import type { Launch } from "./launch";
import { CONFIG_ADDRESS } from "./launch-signs";

const ServerCard = lazy(async () => ({ default: (await import("./ServerCard")).ServerCard }));

/** Loads nothing more on a site that lists no server. */
export function ServerOffer({ launch }: { readonly launch: Launch | undefined }): ReactNode {
  const { data = "" } = useQuery({
    queryKey: ["config"],
    queryFn: async () => (await fetch(CONFIG_ADDRESS, { cache: "no-store" })).text(),
    enabled: navigator.onLine,
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
  });
  const config = data.includes('"iss"') ? data : undefined;
  return (
    <Suspense>
      {(launch?.launched || launch?.failure || config) && <ServerCard launch={launch} config={config} />}
    </Suspense>
  );
}
