import { useMutation } from "@tanstack/react-query";
import { useRef } from "react";
import { sameContent } from "../../core/json/same-content";
import { organizationFrom, type UsualAuthor, withOrganization } from "../../core/templates/usual-author";
import { AUTHOR } from "../settings/author-setting";
import { useSetting } from "../settings/use-setting";
import { useStore } from "../state/use-store";

interface Remembering {
  /** For an element around the boxes. */
  readonly handlers: { onFocus(): void; onBlur(): void };
  readonly hasFailed: boolean;
}

/** Remembers the letterhead when the cursor leaves a box that changed it, so that half a word never is. */
export function useRememberedOrganization(): Remembering {
  const store = useStore();
  const [, change] = useSetting(AUTHOR);
  const onEntering = useRef<UsualAuthor | null>(null);
  const { mutate, isError } = useMutation({
    mutationFn: (organization: UsualAuthor) => change((author) => withOrganization(author, organization)),
    networkMode: "always",
  });
  const onFocus = (): void => {
    onEntering.current = organizationFrom(store.document);
  };
  const onBlur = (): void => {
    const organization = organizationFrom(store.document);
    if (organization && !sameContent(organization, onEntering.current)) mutate(organization);
  };
  return { handlers: { onFocus, onBlur }, hasFailed: isError };
}
