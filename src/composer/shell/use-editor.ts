import { useEffect, useLayoutEffect } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import type { JsonObject } from "../../core/json/json-value";
import { type UsualAuthor, writtenBy } from "../../core/templates/usual-author";
import { AUTHOR } from "../settings/author-setting";
import { useSetting } from "../settings/use-setting";
import { useHost } from "../state/host";
import type { ComposerStore } from "../state/store";

function practitionerOf(author: UsualAuthor | null, document: ClinicalDocument): JsonObject | undefined {
  const added = writtenBy(author)(document).entries.slice(document.entries.length);
  return added.find(({ resource }) => resource.resourceType === "Practitioner")?.resource;
}

/** Readies the store to replace a received document, by telling it who edits. */
export function useEditor(store: ComposerStore): void {
  const { author, server } = useHost();
  const [remembered] = useSetting(AUTHOR);
  useLayoutEffect(() => store.replaceIfChangedInPlace(), [store]);
  useEffect(() => {
    if (author) store.setEditor(author.resourceType === "Practitioner" && author.name ? author : undefined);
    // Whoever signed in to a server need not be the person that this browser remembers.
    else store.setEditor(server ? undefined : practitionerOf(remembered, store.document));
  }, [store, author, server, remembered]);
}
