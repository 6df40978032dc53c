import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useDeferredValue, useId, useMemo } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { readDocument } from "../../core/document/read-write";
import { compareDocuments } from "../../core/revisions/compare";
import type { Piece } from "../../core/revisions/compare-text";
import { Notice } from "../../ui/Notice";
import { useDocument } from "../state/use-store";

interface VersionLineProps {
  readonly label: string;
  readonly pieces: readonly Piece[];
  readonly Mark: "del" | "ins";
}

/** Old and new stand on lines of their own: run together, 40 and 20 could be read as 4020. A strike would hide a point. */
function VersionLine({ label, pieces, Mark }: VersionLineProps): ReactNode {
  const look = Mark === "del" ? "bg-danger-soft text-danger" : "bg-accent-soft";
  return (
    <p className="grid grid-cols-[4.5rem_1fr]">
      <span className="text-muted">{label} </span>
      <span dir="auto" className="whitespace-pre-wrap wrap-anywhere">
        {pieces.map(({ text, isChanged }, position) =>
          isChanged ? (
            // biome-ignore lint/suspicious/noArrayIndexKey: the pieces hold no state
            <Mark key={position} className={`rounded-sm font-semibold no-underline ${look}`}>
              {text}
            </Mark>
          ) : (
            text
          ),
        )}
      </span>
    </p>
  );
}

/** Follows the document as it is edited, a step behind the typing. */
export function Changes({ earlier }: { readonly earlier: ClinicalDocument }): ReactNode {
  const later = useDeferredValue(useDocument((document) => document));
  const parts = useMemo(() => compareDocuments(earlier, later), [earlier, later]);
  if (parts.length === 0) return <p className="text-muted text-sm">The content is the same so far.</p>;
  return parts.map(({ title, changes, remarks }, partIndex) => (
    // biome-ignore lint/suspicious/noArrayIndexKey: titles may repeat, and the parts hold no state
    <div key={partIndex} className="mt-1.5 flex flex-col gap-1 text-sm">
      <h4 dir="auto" className="font-semibold">
        {title}
      </h4>
      {remarks.length > 0 && <p className="text-muted">{remarks.join(" ")}</p>}
      {changes.map(({ before, after }, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the changes hold no state
        <div key={position} className="border-line border-s-2 ps-2">
          {before && <VersionLine label={after ? "Was" : "Removed"} pieces={before} Mark="del" />}
          {after && <VersionLine label={before ? "Now" : "Added"} pieces={after} Mark="ins" />}
        </div>
      ))}
    </div>
  ));
}

/** `text` is the earlier document, as a correction carries it. */
export function ChangesFromStored({ text }: { readonly text: string }): ReactNode {
  const version = useDocument((document) => document.version);
  const { data, error } = useQuery({
    queryKey: ["replaced", useId(), version],
    queryFn: () => readDocument(text, { version }),
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
    structuralSharing: false,
    networkMode: "always",
  });
  if (error) return <Notice tone="danger">The earlier document cannot be read. {error.message}</Notice>;
  return data && <Changes earlier={data} />;
}
