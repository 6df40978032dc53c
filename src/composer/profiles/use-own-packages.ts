import { useMemo } from "react";
import type { ProfilePackage } from "../../core/profiles/definitions";
import { readPackages } from "../../services/profiles/stored-packages";
import { type Setting, useSetting } from "../settings/use-setting";
import { useHost } from "../state/host";

export const PROFILES: Setting<readonly ProfilePackage[]> = { name: "profiles", read: readPackages };

/** The host's packages, then the user's. */
export function useOwnPackages(): readonly ProfilePackage[] {
  const { profiles } = useHost();
  const [stored] = useSetting(PROFILES);
  return useMemo(() => (profiles?.length ? [...profiles, ...stored] : stored), [profiles, stored]);
}
