import { type PropsWithChildren, type ReactNode, useState } from "react";
import type { ElementAction, InputProps } from "../fields/field";
import type { Scope } from "../fields/scope";
import { ElementFields } from "../layout/ElementFields";
import { GroupFrame } from "../layout/GroupFrame";
import { FOOTER_LOOK, MoreFields, OfferedFields } from "../layout/MoreFields";

interface MoreOnRequest {
  readonly actions: readonly ElementAction[];
  readonly footer: ReactNode;
}

/** Keeps a group's "More fields" in its menu, where a link under every name and address would be noise. */
export function useMoreOnRequest(scopes: readonly Scope[], label: string): MoreOnRequest {
  const [isAsked, setIsAsked] = useState(false);
  return {
    actions: [{ id: "more", label: "More fields", run: () => setIsAsked(true) }],
    footer: (
      <div className={FOOTER_LOOK}>
        {scopes.map((scope) => (
          <OfferedFields key={scope.owner.typeName} scope={scope} />
        ))}
        {isAsked && <MoreFields scopes={scopes} of={label} startsOpen />}
      </div>
    ),
  };
}

/** Any backbone element, and any datatype that its hints describe well enough. */
export function GroupInput({ field, children }: PropsWithChildren<InputProps>): ReactNode {
  const scope = { owner: field };
  const more = useMoreOnRequest([scope], field.label);
  return (
    <GroupFrame field={field} heading={field.label} actions={more.actions}>
      <ElementFields scope={scope} />
      {children}
      {more.footer}
    </GroupFrame>
  );
}
