import { type ReactNode, useMemo } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { Preview } from "../side/Preview";
import { ComposerStore } from "../state/store";
import { StoreContext } from "../state/use-store";
import { AlsoSent } from "./AlsoSent";
import { ChangesFromStored } from "./Changes";

/** The Preview itself, shown the document as it will be once signed. */
export function AttestedContent({ document }: { readonly document: ClinicalDocument }): ReactNode {
  const store = useMemo(() => new ComposerStore(document, { active: undefined }), [document]);
  return (
    <section
      aria-label="What you attest"
      // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
      tabIndex={0}
      className="min-h-0 min-w-0 overflow-y-auto rounded-lg bg-desk p-3 max-md:h-[40dvh]"
    >
      <StoreContext value={store}>
        <AlsoSent document={document}>
          <Preview />
        </AlsoSent>
        {document.replaces !== undefined && (
          <div className="mt-3 bg-surface p-4 shadow-md">
            <h3 className="font-semibold">Changes from the document it replaces</h3>
            <ChangesFromStored text={document.replaces} />
          </div>
        )}
      </StoreContext>
    </section>
  );
}
