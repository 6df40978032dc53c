import { type ReactNode, useState } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { isSealed } from "../../core/document/sealed";
import { isReplacedBy } from "../../core/revisions/amend";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { useDocumentOpener } from "../files/use-document-opener";
import { useDocument } from "../state/use-store";
import { Changes, ChangesFromStored } from "./Changes";

/** For a document that takes the place of another: shows what changed, beside the page and while it is edited. */
export function ReplacementNotice(): ReactNode {
  const stored = useDocument(({ replaces }) => replaces);
  const isSigned = useDocument(isSealed);
  const [opened, setOpened] = useState<ClinicalDocument>();
  const [isShown, setShown] = useState(false);
  const isAnother = useDocument((document) => opened !== undefined && !isReplacedBy(opened, document));
  const opener = useDocumentOpener((earlier) => {
    setOpened(earlier);
    setShown(true);
  });
  const actions = (
    <>
      {(opened || stored) && (
        <Button look="link" aria-expanded={isShown} onPress={() => setShown(!isShown)}>
          {isShown ? "Hide the changes" : "Show the changes"}
        </Button>
      )}
      <Button look="link" onPress={opener.chooseFile}>
        Compare with an earlier file
      </Button>
    </>
  );
  return (
    <div className="border-line border-b">
      <Notice className="px-4.5" actions={actions}>
        This document takes the place of an earlier one.{!isSigned && " It is not signed."}
      </Notice>
      {isShown && (
        // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it
        <section aria-label="Changes" tabIndex={0} className="h-[20dvh] overflow-y-auto px-4.5 py-2 -outline-offset-2">
          {isAnother && (
            <Notice tone="caution" role="alert">
              By its identifier, the file that you chose is not the document that this one replaces.
            </Notice>
          )}
          {opened ? <Changes earlier={opened} /> : stored && <ChangesFromStored text={stored} />}
        </section>
      )}
      {opener.elements}
    </div>
  );
}
