import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { saveFile } from "../../composer/files/save-file";
import { useAction } from "../../composer/state/use-action";
import { localToday } from "../../core/reading/clock";
import { backUp, type Restored, restore } from "../../services/storage/backup";
import type { DeviceStorage } from "../../services/storage/device-storage";
import { Button } from "../../ui/Button";
import { ConfirmDialog } from "../../ui/ConfirmDialog";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { eraseEverything, isStorageOffByAddress, setStorageOff } from "./storage-mode";

function restoredText({ added, alreadyHere, damaged }: Restored): string {
  const others = [alreadyHere > 0 && `${alreadyHere} already here`, damaged > 0 && `${damaged} damaged and left out`];
  return `${[`Documents restored: ${added}`, ...others.filter(Boolean)].join("; ")}.`;
}

export function StorageSettings({ storage }: { readonly storage: DeviceStorage | undefined }): ReactNode {
  const queries = useQueryClient();
  const { run, failure } = useAction("That did not work");
  const [restored, setRestored] = useState<Restored>();
  const [isConfirming, setConfirming] = useState(false);

  const switchMode = async (): Promise<void> => {
    setStorageOff(storage !== undefined);
    location.reload();
  };
  const saveBackup = async (from: DeviceStorage): Promise<void> =>
    saveFile(`fhir-composer-backup-${localToday()}.json`, "application/json", await backUp(from));
  const restoreBackup = async (into: DeviceStorage, file: File): Promise<void> => {
    setRestored(await restore(into, new Uint8Array(await file.arrayBuffer())));
    await queries.invalidateQueries();
  };

  return (
    <div className="flex flex-col items-start gap-3">
      <p className="text-muted">
        {storage
          ? "Drafts, signed documents, templates, phrases and settings are stored in this browser, not encrypted. Anyone who uses this browser profile can read them."
          : "Nothing new is stored on this device. Download a document to keep it. What was stored before is still there until you erase it."}
      </p>
      <label className="flex min-h-6 items-center gap-2">
        <input
          type="checkbox"
          className="size-4 accent-accent"
          checked={!storage}
          disabled={isStorageOffByAddress()}
          onChange={() => run(switchMode)}
        />
        This is a shared computer: store nothing
      </label>
      <div className="flex flex-wrap gap-2">
        {storage && (
          <>
            <Button onPress={() => run(() => saveBackup(storage))}>Back up everything</Button>
            <FileButton onChosen={([file]) => run(() => restoreBackup(storage, file))}>Restore a backup</FileButton>
          </>
        )}
        <Button look="danger" onPress={() => setConfirming(true)}>
          Erase everything on this device
        </Button>
      </div>
      {restored && <Notice role="status">{restoredText(restored)}</Notice>}
      {isConfirming && (
        <ConfirmDialog
          title="Erase everything?"
          action="Erase everything"
          onConfirm={() => run(eraseEverything)}
          onClose={() => setConfirming(false)}
        >
          All drafts, signed documents, templates, phrases, settings and signing keys go from this browser for good, and
          its other fhir-composer tabs are emptied. Files that you downloaded stay where they are.
        </ConfirmDialog>
      )}
      {failure}
    </div>
  );
}
