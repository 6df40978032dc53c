import { type UseQueryResult, useQuery, useQueryClient } from "@tanstack/react-query";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { Verification } from "../../core/signing/verification";
import { useHost } from "../state/host";

/** The start of the key of every query that reads the key store. */
export const KEYS_QUERY = "keys";

export function useKeysChanged(): () => Promise<void> {
  const queries = useQueryClient();
  return () => queries.invalidateQueries({ queryKey: [KEYS_QUERY] });
}

/** A signed document never changes, and each reading of a file gives its Composition another key. */
export function useVerification(document: ClinicalDocument): UseQueryResult<Verification> {
  const { keys, trustedCertificates = [] } = useHost();
  return useQuery({
    queryKey: [KEYS_QUERY, "verification", document.compositionKey, trustedCertificates],
    queryFn: async () => {
      const { verifyDocument } = await import("../../core/signing/verify");
      // Without its storage the device trusts nobody, and can still tell whether the content is intact.
      const added = (await keys?.trusted.list().catch(() => undefined)) ?? [];
      const addedCertificates = (areAuthorities: boolean): string[] =>
        added.filter(({ isAuthority }) => isAuthority === areAuthorities).map(({ certificate }) => certificate.base64);
      return verifyDocument(document, {
        trustedCertificates: [...trustedCertificates, ...addedCertificates(true)],
        recognisedCertificates: addedCertificates(false),
      });
    },
    gcTime: 0,
    retry: false,
    refetchOnWindowFocus: false,
    networkMode: "always",
  });
}
