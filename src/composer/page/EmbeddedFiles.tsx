import { Paperclip } from "lucide-react";
import { type ReactNode, useState } from "react";
import type { Entry } from "../../core/document/clinical-document";
import { nameOf } from "../../core/document/linked-entry";
import { includedEntries } from "../../core/document/reachability";
import { type EmbeddedFile, filesIn, imageDataUrl } from "../../core/letter/attachments";
import { Button } from "../../ui/Button";
import { fileName, saveFile } from "../files/save-file";
import { ROW_LIST_LOOK } from "../rows/EntryRow";
import { sameItems, useDocument, useStore } from "../state/use-store";

/** Any other type is saved under a name that no system opens or runs by itself. */
const EXTENSIONS: ReadonlyMap<string, string> = new Map([
  ["application/pdf", "pdf"],
  ["application/dicom", "dcm"],
  ["application/rtf", "rtf"],
  ["application/pkcs7-mime", "p7m"],
  ["image/png", "png"],
  ["image/jpeg", "jpg"],
  ["image/jpg", "jpg"],
  ["image/gif", "gif"],
  ["image/tiff", "tiff"],
  ["image/webp", "webp"],
  ["text/plain", "txt"],
  ["text/css", "css"],
  ["text/html", "html.txt"],
  ["text/xml", "xml.txt"],
  ["application/xml", "xml.txt"],
]);

function FileLine({ file, owner }: { readonly file: EmbeddedFile; readonly owner: string }): ReactNode {
  const [isDamaged, setDamaged] = useState(false);
  const title = file.title ?? owner;
  const picture = imageDataUrl(file);
  const kilobytes = Math.max(1, Math.round((file.base64.length * 3) / 4 / 1000));
  const save = (): void => {
    try {
      const bytes = Uint8Array.from(atob(file.base64), (character) => character.charCodeAt(0));
      saveFile(fileName(title, EXTENSIONS.get(file.contentType) ?? "bin"), "application/octet-stream", bytes);
    } catch {
      setDamaged(true);
    }
  };
  return (
    <li className="flex flex-col gap-2 px-3 py-2">
      <div className="flex flex-wrap items-center gap-x-3">
        <Paperclip aria-hidden size={15} className="text-muted" />
        <bdi className="min-w-0 font-semibold wrap-anywhere">{title}</bdi>
        <span className="text-muted text-xs">
          {file.contentType} · {kilobytes} kB
        </span>
        <Button look="link" className="ms-auto" aria-label={`Save ${title}`} onPress={save}>
          Save
        </Button>
      </div>
      {isDamaged && (
        <p role="alert" className="text-danger text-sm">
          This file's data is not valid base64, so it cannot be saved. Ask the sender for a new copy.
        </p>
      )}
      {picture && <img src={picture} alt={title} className="max-h-80 max-w-full self-start object-contain" />}
    </li>
  );
}

/** Pictures, PDFs and whatever else the document carries inside it. */
export function EmbeddedFiles(): ReactNode {
  const store = useStore();
  const hasFiles = (entry: Entry): boolean => filesIn(store.document.model, entry).length > 0;
  const holders = useDocument((document) => includedEntries(document).filter(hasFiles), sameItems);
  if (holders.length === 0) return null;
  return (
    <section aria-label="Attached files" className="mt-8">
      <h2 className="mb-1.5 font-semibold text-muted">Attached files</h2>
      <ul className={ROW_LIST_LOOK}>
        {holders.flatMap((entry) =>
          filesIn(store.document.model, entry).map((file, position) => (
            // biome-ignore lint/suspicious/noArrayIndexKey: files have no identity beyond their place in the record
            <FileLine key={`${entry.key}/${position}`} file={file} owner={nameOf(store.document, entry)} />
          )),
        )}
      </ul>
    </section>
  );
}
