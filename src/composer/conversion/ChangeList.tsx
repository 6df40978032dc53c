import type { ReactNode } from "react";
import type { Change } from "../../core/conversion/changes";

const CALM = "border-line";

const GROUPS: Readonly<Record<Change["kind"], { title: string; look: string; note?: string }>> = {
  "left-out": { title: "Left out", look: "border-danger", note: "The text of every section stays." },
  caution: { title: "Check with the receiver", look: "border-caution", note: "Some systems do not read extensions." },
  filled: { title: "Required, and not known", look: "border-caution" },
  carried: { title: "Kept in extensions", look: CALM, note: "Converting back restores these." },
  reworded: { title: "Written another way", look: CALM },
};

/** The changes come with the weightiest kinds first. */
export function ChangeList({ changes }: { readonly changes: readonly Change[] }): ReactNode {
  if (changes.length === 0) return <p>Nothing changes.</p>;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: the list scrolls, so the keyboard must reach it.
    <section aria-label="Changes" tabIndex={0} className="flex max-h-[55dvh] flex-col gap-3 overflow-auto">
      {[...new Set(changes.map(({ kind }) => kind))].map((kind) => {
        const { title, look, note } = GROUPS[kind];
        return (
          <div key={kind} className={`border-s-4 ps-3 ${look}`}>
            <h3 className="font-semibold">{title}</h3>
            {note && <p className="text-muted text-xs">{note}</p>}
            <ul aria-label={title} className="mt-1 list-disc break-words ps-4 text-sm">
              {changes
                .filter((change) => change.kind === kind)
                .map(({ message }) => (
                  <li key={message}>{message}</li>
                ))}
            </ul>
          </div>
        );
      })}
    </section>
  );
}
