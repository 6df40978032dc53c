import type { ReactNode } from "react";
import type { Entry, Section } from "../../core/document/clinical-document";
import { sameContent } from "../../core/json/same-content";
import { staleEntryNotes, staleSectionNotes } from "../../core/review/authoring-notes";
import type { Note } from "../../core/review/note";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { kindOf } from "../state/check-results";
import { useLocked, useSelected, useStore } from "../state/use-store";

export function RepairButtons({ note }: { readonly note: Note }): ReactNode {
  const store = useStore();
  const isLocked = useLocked();
  if (isLocked) return null;
  return note.repairs.map(({ label, edit }) => (
    <Button
      key={label}
      look="link"
      className="max-w-full text-start"
      onPress={() => {
        store.edit(edit);
        store.show({ announcement: `Done: ${label}. Undo takes it back.` });
      }}
    >
      {label}
    </Button>
  ));
}

function Notes({ notes }: { readonly notes: readonly Note[] }): ReactNode {
  return [...new Map(notes.map((note) => [note.message, note])).values()].map((note) => (
    <Notice
      key={note.message}
      tone={note.severity === "error" ? "danger" : "caution"}
      actions={<RepairButtons note={note} />}
    >
      {note.message}
    </Notice>
  ));
}

export function EntryNotes({ entry }: { readonly entry: Entry }): ReactNode {
  return <Notes notes={staleEntryNotes(useStore().document, entry)} />;
}

const MOST_AT_A_SECTION = 3;

/** Findings about a section's text show while the cursor is in it. A stale text shows always. */
export function SectionNotes({ section }: { readonly section: Section }): ReactNode {
  const { document } = useStore();
  const found = useSelected(({ checks, view }) => {
    const notes = view.active === section.key ? (checks.byKey.get(section.key) ?? []) : [];
    return notes
      .filter((note) => kindOf(checks, note) === "error" && note.rule !== "unread")
      .slice(0, MOST_AT_A_SECTION);
  }, sameContent);
  return <Notes notes={[...staleSectionNotes(document, section), ...found]} />;
}
