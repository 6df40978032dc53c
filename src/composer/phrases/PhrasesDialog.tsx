import type { ReactNode } from "react";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { OwnPhrases } from "./OwnPhrases";

export function PhrasesDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <Dialog title="Phrases" onClose={onClose} actions={<Button onPress={onClose}>Close</Button>}>
      <OwnPhrases />
    </Dialog>
  );
}
