import type { ReactNode } from "react";
import { Dialog, Heading, Modal, ModalOverlay } from "react-aria-components";

interface ReviewFrameProps {
  readonly onClose: () => void;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** Large enough to read a document in. A stray click beside it does not close it, as that would lose a drawn signature. */
export function ReviewFrame({ onClose, actions, children }: ReviewFrameProps): ReactNode {
  return (
    <ModalOverlay isOpen onOpenChange={onClose} className="fixed inset-0 z-50 flex justify-center bg-ink/40 p-2 md:p-6">
      <Modal className="w-full max-w-6xl rounded-xl bg-surface text-base text-ink shadow-2xl">
        <Dialog className="flex h-full flex-col gap-3 p-3 outline-none md:p-6">
          <Heading slot="title" className="font-bold text-xl">
            Review and sign
          </Heading>
          {children}
          <footer className="flex flex-wrap justify-end gap-2">{actions}</footer>
        </Dialog>
      </Modal>
    </ModalOverlay>
  );
}
