import type { ReactNode } from "react";
import { Dialog as AriaDialog, Heading, Modal, ModalOverlay } from "react-aria-components";

interface DialogProps {
  readonly title: string;
  readonly onClose: () => void;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, onClose, actions, children }: DialogProps): ReactNode {
  return (
    <ModalOverlay
      isOpen
      isDismissable
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-center justify-center bg-scrim p-4"
    >
      <Modal className="max-h-full w-full max-w-lg overflow-auto rounded-xl bg-surface text-base text-ink shadow-2xl">
        <AriaDialog className="flex flex-col gap-3 p-6 outline-none">
          <Heading slot="title" className="font-bold text-xl">
            {title}
          </Heading>
          {children}
          <div className="mt-2 flex flex-wrap justify-end gap-2">{actions}</div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
