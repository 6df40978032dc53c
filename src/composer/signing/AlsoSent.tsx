import { type ReactNode, useMemo, useRef, useState } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { type OffPageItem, offPage } from "../../core/review/off-page";
import { counted, listed } from "../../core/words/lists-and-plurals";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";

function Items({ items }: { readonly items: readonly OffPageItem[] }): ReactNode {
  return (
    <ul className="divide-y divide-line text-sm">
      {items.map(({ label, text }, position) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: two may read alike, and none holds state
        <li key={position} className="grid gap-x-3 py-1.5 wrap-anywhere sm:grid-cols-[10rem_1fr]">
          <bdi className="text-muted">{label}</bdi> <bdi className="whitespace-pre-line">{text}</bdi>
        </li>
      ))}
    </ul>
  );
}

const HEADING_LOOK = "mt-3 font-medium text-muted text-xs uppercase tracking-wide";

interface AlsoSentProps {
  readonly document: ClinicalDocument;
  /** The letter. */
  readonly children: ReactNode;
}

/** What the file holds and the letter does not show: counted above the letter, and listed below it. */
export function AlsoSent({ document, children }: AlsoSentProps): ReactNode {
  const { records, files, texts } = useMemo(() => offPage(document), [document]);
  const list = useRef<HTMLElement>(null);
  const [showsTexts, setShowsTexts] = useState(false);
  if (records.length + files.length + texts.length === 0) return children;
  const counts = [
    ...(records.length > 0 ? [`${counted(records.length, "record")} in no section`] : []),
    ...(files.length > 0 ? [counted(files.length, "attached file")] : []),
    ...(texts.length > 0 ? ["text inside its records"] : []),
  ];
  const show = (
    <Button look="link" onPress={() => list.current?.focus()}>
      See the list
    </Button>
  );
  return (
    <>
      <Notice className="mb-3 rounded-lg px-3" actions={show}>
        The file also holds {listed(counts)}.
      </Notice>
      <div>{children}</div>
      <section
        ref={list}
        tabIndex={-1}
        aria-label="Also in the file"
        className="mt-3 bg-surface p-4 shadow-md outline-none"
      >
        <h3 className="font-semibold">Also in the file</h3>
        <p className="text-muted text-sm">These are sent and signed with the letter.</p>
        {records.length > 0 && <h4 className={HEADING_LOOK}>Records in no section ({records.length})</h4>}
        {records.length > 0 && <Items items={records} />}
        {files.length > 0 && <h4 className={HEADING_LOOK}>Attached files ({files.length})</h4>}
        {files.length > 0 && <Items items={files} />}
        {texts.length > 0 && (
          <Button look="link" className="mt-3" aria-expanded={showsTexts} onPress={() => setShowsTexts(!showsTexts)}>
            Text that other systems wrote inside records ({texts.length})
          </Button>
        )}
        {showsTexts && <Items items={texts} />}
      </section>
    </>
  );
}
