/** Opens files for whoever shows an "Open document" button. A file that cannot be read changes nothing. */
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useRef } from "react";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { checkSize } from "../../core/formats/limits";
import { EncodingError } from "../../core/formats/read-error";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { Notice } from "../../ui/Notice";

interface Attempt {
  /** A file, or text that was pasted. */
  readonly input: File | string;
  readonly encoding?: string;
}

export interface DocumentOpener {
  readonly chooseFile: () => void;
  readonly open: (input: File | string) => void;
  /** Takes away the message about the last attempt. */
  readonly dismiss: () => void;
  /** The hidden file input, and any message. Render it once. */
  readonly elements: ReactNode;
}

async function read({ input, encoding }: Attempt): Promise<ClinicalDocument> {
  if (typeof input !== "string") checkSize({ length: input.size });
  const { readDocument } = await import("../../core/document/read-write");
  return readDocument(typeof input === "string" ? input : new Uint8Array(await input.arrayBuffer()), { encoding });
}

/** `vet` may refuse a document, by throwing the reason. */
export function useDocumentOpener(
  onOpened: (document: ClinicalDocument) => void,
  vet?: (document: ClinicalDocument) => void,
): DocumentOpener {
  const chooser = useRef<HTMLInputElement>(null);
  const { mutate, reset, error, variables, isPending } = useMutation({
    async mutationFn(next: Attempt) {
      const document = await read(next);
      vet?.(document);
      return document;
    },
    gcTime: 0,
    networkMode: "always",
  });
  // Given here and not to the mutation, the callback runs only for the file that was chosen last.
  const attempt = (next: Attempt): void => mutate(next, { onSuccess: (document) => onOpened(document) });
  const name = variables && typeof variables.input !== "string" ? `“${variables.input.name}”` : "The pasted text";

  const elements = (
    <>
      <input
        ref={chooser}
        type="file"
        hidden
        onChange={({ target }) => {
          const file = target.files?.[0];
          if (file) attempt({ input: file });
          target.value = "";
        }}
      />
      <div className="pointer-events-none fixed inset-x-0 bottom-5 z-40 flex justify-center px-3">
        {isPending && (
          <Notice role="status" className="rounded-lg border border-line px-4 shadow-xl">
            Opening…
          </Notice>
        )}
        {error && !(error instanceof EncodingError) && (
          <Notice
            tone="danger"
            role="alert"
            className="pointer-events-auto max-w-2xl rounded-lg border border-danger px-4 shadow-xl"
            actions={
              <Button look="link" onPress={reset}>
                Dismiss
              </Button>
            }
          >
            <strong>{name} could not be opened.</strong> {error.message}
          </Notice>
        )}
      </div>
      {error instanceof EncodingError && variables && (
        <Dialog
          title="Which of these reads correctly?"
          onClose={reset}
          actions={<Button onPress={reset}>Cancel</Button>}
        >
          <p role="alert">{error.message}</p>
          {error.candidates.map(({ encoding, label, sample }) => (
            <button
              key={encoding}
              type="button"
              onClick={() => attempt({ input: variables.input, encoding })}
              className="cursor-pointer rounded-lg border border-edge/60 px-3 py-2 text-start hover:bg-band"
            >
              <span className="block text-muted text-xs">{label}</span> <bdi className="wrap-anywhere">{sample}</bdi>
            </button>
          ))}
        </Dialog>
      )}
    </>
  );
  const chooseFile = (): void => {
    chooser.current?.click();
    // The reader loads while the file is being found. A failure is reported when it is needed.
    import("../../core/document/read-write").then(({ prepareToRead }) => prepareToRead()).catch(() => undefined);
  };
  return { chooseFile, open: (input) => attempt({ input }), dismiss: () => error && reset(), elements };
}
