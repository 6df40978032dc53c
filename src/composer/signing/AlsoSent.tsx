import { type ReactNode, useMemo, useState } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { type OffPageItem, offPage } from "../../core/review/off-page";
import { Button } from "../../ui/Button";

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

/** What the file holds and the letter above does not show, since the signature covers that too. */
export function AlsoSent({ document }: { readonly document: ClinicalDocument }): ReactNode {
  const { records, files, texts } = useMemo(() => offPage(document), [document]);
  const [showsTexts, setShowsTexts] = useState(false);
  if (records.length + files.length + texts.length === 0) return null;
  return (
    <section aria-label="Also in the file" className="mt-3 bg-surface p-4 shadow-md">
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
  );
}
