import type { ReactNode } from "react";
import { Dialog as AriaDialog, Modal, ModalOverlay } from "react-aria-components";

const SIZES = {
  /** As high as its content. */
  small: "max-h-full max-w-lg scroll-pb-20 overflow-auto",
  /** Keeps its height while lists come and go. */
  list: "h-160 max-h-full max-w-3xl",
  /** Large enough to read a document in. */
  page: "h-full max-w-6xl",
};

interface DialogProps {
  readonly title: string;
  /** A stray click beside a larger one does not close it, as that would lose what was ticked or drawn. */
  readonly size?: keyof typeof SIZES;
  readonly onClose: () => void;
  readonly actions: ReactNode;
  readonly children: ReactNode;
}

/** Open for as long as it is rendered. */
export function Dialog({ title, size = "small", onClose, actions, children }: DialogProps): ReactNode {
  return (
    <ModalOverlay
      isOpen
      isDismissable={size === "small"}
      onOpenChange={onClose}
      className="fixed inset-0 z-50 flex items-center justify-center bg-scrim p-2 sm:p-5"
    >
      <Modal className={`w-full rounded-xl bg-surface text-base text-ink shadow-2xl ring ring-line ${SIZES[size]}`}>
        {/* React Aria would look for the heading in the document, and not find it in a shadow root. */}
        <AriaDialog aria-label={title} className="flex h-full flex-col gap-3 px-4 pt-4 outline-none sm:px-6 sm:pt-6">
          <h2 className="font-bold text-xl">{title}</h2>
          {children}
          <div className="sticky bottom-0 -mx-1 mt-auto flex flex-wrap justify-end gap-2 bg-surface px-1 pt-2 pb-4 sm:pb-6">
            {actions}
          </div>
        </AriaDialog>
      </Modal>
    </ModalOverlay>
  );
}
