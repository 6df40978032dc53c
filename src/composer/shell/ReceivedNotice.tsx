import type { ReactNode } from "react";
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
  const change = (
    <Button look="link" onPress={() => showPanel(store, "people")}>
      Change the authors
    </Button>
  );
  return (
    <Notice role="status" tone={isEditorNamed ? "neutral" : "caution"} className={BAR} actions={change}>
      Your change made this a new draft, without the original's date and attestations.{" "}
      {names &&
        (isEditorNamed ? `It is written by ${names}.` : `It names only ${names}: add yourself if that is not you.`)}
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
  if (isReading) {
    return (
      !isLocked && (
        <Notice className={`${BAR} text-muted!`}>Editing makes a new draft that replaces this document.</Notice>
      )
    );
  }
  const back = (
    <Button look="link" onPress={() => returnToReading(store)}>
      Back to reading
    </Button>
  );
  return (
    <Notice role="status" tone={isLocked ? "neutral" : "caution"} className={BAR} actions={back}>
      {isLocked
        ? "These are the parts of the document. They cannot be changed."
        : "Nothing has changed yet. Your first change makes a new draft that replaces this document, without its attestations."}
    </Notice>
  );
}
