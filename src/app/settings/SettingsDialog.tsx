import type { ReactNode } from "react";
import type { DeviceStorage } from "../../services/storage/device-storage";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { StorageSettings } from "./StorageSettings";

interface SettingsDialogProps {
  readonly storage: DeviceStorage | undefined;
  readonly onClose: () => void;
}

function Topic({ title, children }: { readonly title: string; readonly children: ReactNode }): ReactNode {
  return (
    <section aria-label={title} className="flex flex-col gap-2 border-line border-t pt-3">
      <h3 className="font-semibold text-lg">{title}</h3>
      {children}
    </section>
  );
}

export function SettingsDialog({ storage, onClose }: SettingsDialogProps): ReactNode {
  return (
    <Dialog title="Settings" onClose={onClose} actions={<Button onPress={onClose}>Close</Button>}>
      <Topic title="Storage">
        <StorageSettings storage={storage} />
      </Topic>
    </Dialog>
  );
}
