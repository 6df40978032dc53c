import { Fragment, type ReactNode } from "react";
import type { Flag } from "../../core/text/modifier-flags";
import { Badge } from "../../ui/Badge";

interface FlagBadgesProps {
  readonly flags: readonly Flag[];
  /** One that is shown elsewhere. */
  readonly except?: Flag;
}

export function FlagBadges({ flags, except }: FlagBadgesProps): ReactNode {
  return flags
    .filter(({ text }) => text !== except?.text)
    .map(({ text, tone }) => (
      <Fragment key={text}>
        <Badge tone={tone}>{text}</Badge>{" "}
      </Fragment>
    ));
}
