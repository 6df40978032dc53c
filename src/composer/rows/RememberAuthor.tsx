import type { ReactNode } from "react";
import type { ClinicalDocument, Entry } from "../../core/document/clinical-document";
import { linkEntry } from "../../core/document/linked-entry";
import { compositionOf } from "../../core/document/links";
import { objectsIn } from "../../core/json/json-value";
import { sameContent } from "../../core/json/same-content";
import { authorFrom, hasName, type UsualAuthor, withOrganization } from "../../core/templates/usual-author";
import { joined, withLeadIn } from "../../core/words/joining";
import { Button } from "../../ui/Button";
import { AUTHOR } from "../settings/author-setting";
import { useSetting } from "../settings/use-setting";
import { useAction } from "../state/use-action";
import { useDocument, useStore } from "../state/use-store";

/** In person or in a role. The consultant and the recipients are among the document's people too. */
function writesOrAttests(document: ClinicalDocument, practitioner: Entry): boolean {
  const composition = linkEntry(document, compositionOf(document));
  const { author, attester } = composition.resource;
  const { resource } = linkEntry(document, practitioner);
  return [...objectsIn(author), ...objectsIn(attester).map(({ party }) => party)]
    .map((reference) => composition.resolve(reference))
    .some((party) => (party?.resolve(party.resource.practitioner) ?? party)?.resource === resource);
}

/** Beside an author or attester among the document's people. */
export function RememberAuthor({ practitioner }: { readonly practitioner: Entry }): ReactNode {
  const store = useStore();
  const [remembered, change] = useSetting(AUTHOR);
  const { run, failure } = useAction("The author could not be remembered");
  const author = useDocument(
    (document) => (writesOrAttests(document, practitioner) ? authorFrom(document, practitioner) : null),
    sameContent,
  );
  if (!author || !hasName(author)) return null;

  // A document without a letterhead of the user's own says nothing against the one that is remembered.
  const merged = (present: UsualAuthor | null): UsualAuthor | null =>
    author.organization ? author : withOrganization(author, present);
  const isRemembered = sameContent(remembered, merged(remembered));
  const remember = async (): Promise<void> => {
    if (isRemembered) return;
    await change(merged);
    const name = author.fullName ?? joined(" ", [author.given, author.family]);
    store.show({
      announcement: `New documents will start with ${name}${withLeadIn(" of ", author.organization ?? "")} as author.`,
    });
  };
  return (
    <>
      <Button
        look="link"
        className={`m-1.5 text-sm ${isRemembered ? "text-muted! no-underline!" : ""}`}
        onPress={() => run(remember)}
      >
        {isRemembered ? "Remembered as you" : "Remember as me"}
      </Button>
      {failure}
    </>
  );
}
