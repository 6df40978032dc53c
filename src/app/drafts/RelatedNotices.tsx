import type { ReactNode } from "react";
import { useDocument } from "../../composer/state/use-store";
import type { RelatedDocument } from "../../core/document/clinical-document";
import { relatedDocumentText } from "../../core/letter/later-documents";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";

function toneOf({ role, isDraft }: RelatedDocument): "neutral" | "caution" | "danger" {
  if (role === "original" || isDraft) return "neutral";
  return role === "addendum" ? "caution" : "danger";
}

/** The documents on this device that belong with the open one. */
export function RelatedNotices({ onOpenDraft }: { readonly onOpenDraft: (id: string) => void }): ReactNode {
  const related = useDocument(({ relatedDocuments }) => relatedDocuments);
  if (!related?.length) return null;
  return (
    <section aria-label="Related documents" className="max-h-[25dvh] shrink-0 overflow-y-auto">
      {related.map((other) => (
        <Notice
          key={other.draftId}
          tone={toneOf(other)}
          className="border-line border-b px-4.5"
          actions={
            <Button look="link" onPress={() => onOpenDraft(other.draftId)}>
              Open the {other.role}
            </Button>
          }
        >
          {relatedDocumentText(other)}
        </Notice>
      ))}
    </section>
  );
}
