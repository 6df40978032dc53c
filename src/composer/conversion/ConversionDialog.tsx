import { useQuery } from "@tanstack/react-query";
import { type ReactNode, useId } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { writeDocument } from "../../core/document/read-write";
import { documentTitle } from "../../core/letter/presentation";
import type { FhirVersion } from "../../core/model/definitions";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";
import { fileName, saveFile } from "../files/save-file";
import { useAction } from "../state/use-action";
import { AddedErrors } from "./AddedErrors";
import { ChangeList } from "./ChangeList";

export interface ConversionRequest {
  /** As it was when the user asked, so that the list and the download are of the same content. */
  readonly document: ClinicalDocument;
  readonly to: FhirVersion;
  /** It is final or signed, and not the user's to change in place. */
  readonly isFinished: boolean;
}

async function save(document: ClinicalDocument, format: "json" | "xml"): Promise<void> {
  const name = fileName(`${document.version} ${documentTitle(document)}`, format);
  saveFile(name, `application/fhir+${format}`, await writeDocument(document, { format }));
}

/** Shows what a conversion changes, and only then offers its result. The open document stays as it is. */
export function ConversionDialog({
  document,
  to,
  isFinished,
  onClose,
}: ConversionRequest & { readonly onClose: () => void }): ReactNode {
  const { run, failure } = useAction("The download failed");
  const { data, error } = useQuery({
    queryKey: ["conversion", useId(), to],
    queryFn: async () => (await import("./converted-copy")).convertedCopy(document, to, isFinished),
    gcTime: 0,
    staleTime: Number.POSITIVE_INFINITY,
    retry: false,
    structuralSharing: false,
    networkMode: "always",
  });
  const download = (format: "json" | "xml"): void => data && run(() => save(data.document, format));
  const actions = (
    <>
      <Button onPress={onClose}>Close</Button>
      <Button isDisabled={!data} onPress={() => download("xml")}>
        Download {to} XML
      </Button>
      <Button look="primary" isDisabled={!data} onPress={() => download("json")}>
        Download {to} JSON
      </Button>
    </>
  );
  return (
    <Dialog title={`Convert to FHIR ${to}`} onClose={onClose} actions={actions}>
      <p role="status" className="text-muted text-sm">
        {data || error ? `This makes a copy. Your ${document.version} document stays as it is.` : "Converting…"}
      </p>
      {error && (
        <Notice tone="danger" role="alert">
          The document could not be converted. {error.message}
        </Notice>
      )}
      {data?.isReplacement && (
        <Notice tone="caution">
          Something is left out, so the copy is a draft that replaces the original, without its attestations.
        </Notice>
      )}
      {data && <AddedErrors original={document} converted={data.document} />}
      {data && <ChangeList changes={data.changes} />}
      {failure}
    </Dialog>
  );
}
