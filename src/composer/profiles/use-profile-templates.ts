import { useQuery } from "@tanstack/react-query";
import type { Template } from "../../core/templates/templates";
import { packageName } from "../../services/profiles/stored-packages";
import { useOwnPackages } from "./use-own-packages";

export function useProfileTemplates(): readonly Template[] {
  const own = useOwnPackages();
  const { data = [] } = useQuery({
    queryKey: ["profile-templates", own.map(packageName)],
    queryFn: async () => (await import("../../core/guide/profile-templates")).profileTemplates(own),
    enabled: own.length > 0,
    networkMode: "always",
    gcTime: 0,
  });
  return data;
}
