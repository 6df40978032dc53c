import type { ReactNode } from "react";
import type { Draft } from "../../core/lines/kind-reading";
import { summariseDraft } from "../../core/shorthand/apply-change";
import { typeLabel } from "../../core/words/labels";
import { FlagBadges } from "../rows/FlagBadges";
import { useStore } from "../state/use-store";

export const Aside = ({ children }: { readonly children: ReactNode }): ReactNode => (
  <>
    {" "}
    <span className="ms-1 font-normal text-muted text-xs">{children}</span>
  </>
);

interface DraftLinesProps {
  readonly drafts: readonly Draft[];
  /** Where the section does not say what kind of entry it holds. */
  readonly showsKind: boolean;
  /** Follows the last one. */
  readonly hint?: string;
}

/** All that the entries would say in the letter, which is more than their rows have room for. */
export function DraftLines({ drafts, showsKind, hint }: DraftLinesProps): ReactNode {
  const { document } = useStore();
  return drafts.map((draft, index) => {
    const { name, value, standing, flags, aside, details, notes, members } = summariseDraft(document, draft);
    const more = [...members.map((member) => `${member.name} ${member.value}`), ...details, ...notes];
    return (
      // biome-ignore lint/suspicious/noArrayIndexKey: the lines hold no state, and may be alike
      <span key={index} className="block">
        {standing && (
          <span className="me-1">
            <FlagBadges flags={[standing]} />
          </span>
        )}
        <bdi className="me-1 font-semibold">{name}</bdi> <bdi>{value}</bdi>{" "}
        <FlagBadges flags={flags} except={standing} />
        {more.length > 0 && <bdi className="ms-1 text-sm">{more.join(" · ")}</bdi>}
        {aside && <Aside>{aside}</Aside>}
        {showsKind && <Aside>{typeLabel(draft.resourceType)}</Aside>}
        {!draft.isCoded && <Aside>No code</Aside>}
        {hint && index === drafts.length - 1 && <Aside>{hint}</Aside>}
      </span>
    );
  });
}
