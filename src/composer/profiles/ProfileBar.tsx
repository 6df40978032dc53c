import { lazy, type ReactNode, Suspense } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { claimsOf } from "../../core/profiles/claims";
import { ErrorBoundary } from "../../ui/ErrorBoundary";
import { sameItems, useDocument } from "../state/use-store";

const FollowedProfiles = lazy(async () => ({ default: (await import("./FollowedProfiles")).FollowedProfiles }));

const claimsByEntries = new WeakMap<ClinicalDocument["entries"], readonly string[]>();

function claimsIn({ envelope, entries }: ClinicalDocument): string[] {
  const inEntries = claimsByEntries.get(entries) ?? [
    ...new Set(entries.flatMap(({ resource }) => (resource.meta ? claimsOf(resource) : []))),
  ];
  claimsByEntries.set(entries, inEntries);
  return [...claimsOf(envelope), ...inEntries];
}

/** Nothing more is loaded for a document that claims no profile. */
export function ProfileBar(): ReactNode {
  const claims = useDocument(claimsIn, sameItems);
  if (claims.length === 0) return null;
  return (
    <ErrorBoundary what="The document's profile">
      <Suspense>
        <FollowedProfiles claims={claims} />
      </Suspense>
    </ErrorBoundary>
  );
}
