import { type ReactNode, useState } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { linkEntry } from "../../core/document/linked-entry";
import { compositionOf, targetsOf } from "../../core/document/links";
import { objectsIn } from "../../core/json/json-value";
import { valueText } from "../../core/text/datatype-text";
import { listed } from "../../core/words/lists-and-plurals";
import { Button } from "../../ui/Button";
import { Notice } from "../../ui/Notice";
import { returnToReading, showPanel } from "../state/navigation";
import { isFinished } from "../state/store";
import { useDocument, useLocked, useReading, useSelected, useStore } from "../state/use-store";

const BAR = "border-line border-b px-4.5 py-1! @max-xl:px-3";

function authorNames(document: ClinicalDocument): string {
  const linked = linkEntry(document, compositionOf(document));
  const names = objectsIn(linked.resource.author).map((author) => valueText(author, "Reference", linked));
  return listed(names.filter(Boolean));
}

function hasAuthorAddedHere(document: ClinicalDocument): boolean {
  const composition = compositionOf(document);
  return targetsOf(document, { author: composition.resource.author }, composition).some(({ isAuthored }) => isAuthored);
}

function AfterTheChange(): ReactNode {
  const store = useStore();
  const names = useDocument(authorNames);
  const isEditorNamed = useDocument(hasAuthorAddedHere);
  const [isDismissed, setDismissed] = useState(false);
  if (isDismissed) return null;
  return (
    <Notice role="status" tone={isEditorNamed ? "neutral" : "caution"} className={BAR}>
      Now a draft, without the original's date or attestations.{" "}
      {names && (isEditorNamed ? `Written by ${names}.` : `It still names only ${names} as author.`)}{" "}
      <Button look="link" className="me-3" onPress={() => showPanel(store, "people")}>
        Change the authors
      </Button>
      <Button look="link" onPress={() => setDismissed(true)}>
        Dismiss
      </Button>
    </Notice>
  );
}

/** What editing does to a final document, before and after. */
export function ReceivedNotice(): ReactNode {
  const store = useStore();
  const isUnchanged = useSelected(isFinished);
  const isReading = useReading();
  const isLocked = useLocked();
  const isReplacement = useDocument(({ source, replaces }) => source !== undefined && replaces !== undefined);
  if (!isUnchanged) return isReplacement && <AfterTheChange />;
  if (isReading && isLocked) return null;
  if (isReading) return <Notice className={BAR}>Editing makes a new draft that replaces this document.</Notice>;
  return (
    <Notice role="status" tone={isLocked ? "neutral" : "caution"} className={BAR}>
      {isLocked
        ? "This document cannot be changed."
        : "Your first change makes a new draft that replaces this document, without its attestations."}{" "}
      <Button look="link" onPress={() => returnToReading(store)}>
        Back to reading
      </Button>
    </Notice>
  );
}
