import type { ReactNode } from "react";
import { sameContent } from "../../core/json/same-content";
import { useModelForm } from "../fields/form-context";
import type { Scope } from "../fields/scope";
import { shownElements } from "../fields/shown-elements";
import { isSameList, useWatched } from "../fields/use-watched";

/** Fields wrap like words, each as wide as its kind needs. */
export const FIELD_GRID = "flex flex-wrap items-start gap-x-2.5 gap-y-2";

/** The walker: the shown elements of one owner, for a parent that lays them out as `FIELD_GRID`. */
export function ElementFields({ scope }: { readonly scope: Scope }): ReactNode {
  const form = useModelForm();
  return useWatched(() => shownElements(form, scope), isSameList(sameContent)).map((element) => (
    <form.Element key={element.name} scope={scope} element={element} />
  ));
}
