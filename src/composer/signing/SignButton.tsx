import { ChevronDown } from "lucide-react";
import { type ComponentType, type ReactNode, useEffect, useRef, useState } from "react";
import { isSealed } from "../../core/document/sealed";
import { isEnteredInError } from "../../core/letter/presentation";
import { type Amendment, amend } from "../../core/revisions/amend";
import { Button } from "../../ui/Button";
import { Menu, MenuItem } from "../../ui/Menu";
import { useHost } from "../state/host";
import { useAction } from "../state/use-action";
import { useDocument, useSelected, useStore } from "../state/use-store";
import type { ReviewDialogProps } from "./ReviewDialog";

const AMENDMENTS: readonly (readonly [Amendment, string, string])[] = [
  ["addendum", "Write an addendum", "Adds to it"],
  ["correction", "Make a correction", "Replaces it"],
  ["retraction", "Retract as entered in error", "Withdraws it"],
];

function AmendMenu(): ReactNode {
  const store = useStore();
  const host = useHost();
  const { run, failure } = useAction("The new draft could not be made");
  const start = async (kind: Amendment): Promise<void> => {
    host.startDocument(amend(store.document, kind));
  };
  return (
    <>
      <Menu
        trigger={
          <Button>
            Amend <ChevronDown aria-hidden size={16} />
          </Button>
        }
      >
        {AMENDMENTS.map(([kind, label, hint]) => (
          <MenuItem key={kind} hint={hint} onAction={() => run(() => start(kind))}>
            {label}
          </MenuItem>
        ))}
      </Menu>
      {failure}
    </>
  );
}

function ReviewButton({ onOpened }: { readonly onOpened: () => void }): ReactNode {
  const [shown, setShown] = useState<{ readonly Review: ComponentType<ReviewDialogProps> }>();
  const { run, failure } = useAction("The review could not be opened");
  const open = async (): Promise<void> => {
    setShown({ Review: (await import("./ReviewDialog")).ReviewDialog });
    onOpened();
  };
  return (
    <>
      <Button look="primary" onPress={() => run(open)}>
        Review and sign
      </Button>
      {shown && <shown.Review onClose={() => setShown(undefined)} />}
      {failure}
    </>
  );
}

/** The next step for the document: signing for a draft, and a new draft for what is signed. */
export function SignButton(): ReactNode {
  const isSigned = useDocument(isSealed);
  const isRetracted = useDocument(isEnteredInError);
  const isReadOnly = useSelected((state) => state.isReadOnly);
  const container = useRef<HTMLDivElement>(null);
  const wasReviewed = useRef(false);
  // Signing takes away the button that the closing review would give the focus back to.
  useEffect(() => {
    if (isSigned && wasReviewed.current) (container.current?.querySelector("button") ?? container.current)?.focus();
    wasReviewed.current = false;
  }, [isSigned]);
  if (isReadOnly) return null;
  const onOpened = (): void => {
    wasReviewed.current = true;
  };
  return (
    <div ref={container} tabIndex={-1} className="flex outline-none">
      {isSigned ? !isRetracted && <AmendMenu /> : <ReviewButton onOpened={onOpened} />}
    </div>
  );
}
