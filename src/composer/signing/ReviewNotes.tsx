import { CircleAlert, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { type DocumentLocation, locationName } from "../../core/review/location";
import type { Note } from "../../core/review/note";
import { RepairButtons } from "../rows/InlineNotes";

interface ReviewNotesProps {
  readonly severity: "error" | "warning";
  readonly notes: readonly Note[];
  readonly document: ClinicalDocument;
  readonly onShow: (where: DocumentLocation) => void;
}

const LOOKS = {
  error: { title: "To put right before signing", Icon: CircleAlert, color: "text-danger" },
  warning: { title: "Warnings", Icon: TriangleAlert, color: "text-caution" },
} as const;

/** Every one is listed, since the user is about to say that they read them. */
export function ReviewNotes({ severity, notes, document, onShow }: ReviewNotesProps): ReactNode {
  if (notes.length === 0) return null;
  const { title, Icon, color } = LOOKS[severity];
  const distinct = new Map(notes.map((note) => [JSON.stringify([note.where, note.message]), note]));
  return (
    <section aria-label={title}>
      <h3 className={`flex items-center gap-1.5 font-semibold ${color}`}>
        <Icon aria-hidden size={16} /> {title} ({distinct.size})
      </h3>
      <ul className="divide-y divide-line text-sm">
        {[...distinct].map(([key, note]) => (
          <li key={key} className="flex flex-col items-start py-1.5 wrap-anywhere">
            {note.where && (
              <button
                type="button"
                className="min-h-6 cursor-pointer text-start font-medium text-accent hover:underline"
                onClick={() => note.where && onShow(note.where)}
              >
                {locationName(document, note.where)}
              </button>
            )}
            {note.message}
            <RepairButtons note={note} />
          </li>
        ))}
      </ul>
    </section>
  );
}
