import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import type { OwnKey } from "../../core/signing/key-files";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { BOX_LOOK } from "../../ui/TextBox";
import { Labelled } from "./Labelled";
import { smallFileBytes } from "./small-file";
import { validityText } from "./verdict-wording";

interface CertificateFieldsProps {
  readonly ownKey: OwnKey | undefined;
  readonly onChange: (key: OwnKey | undefined) => void;
}

export function CertificateFields({ ownKey, onChange }: CertificateFieldsProps): ReactNode {
  const [files, setFiles] = useState<readonly File[]>([]);
  const [password, setPassword] = useState("");
  const { mutate, error, isPending, reset } = useMutation({
    mutationFn: async () => {
      const { readKeyFiles } = await import("../../core/signing/key-files");
      return readKeyFiles(await Promise.all(files.map(smallFileBytes)), password);
    },
    gcTime: 0,
    networkMode: "always",
  });
  const choose = (chosen: readonly File[]): void => {
    reset();
    setFiles(chosen);
    onChange(undefined);
  };
  const onSuccess = (key: OwnKey): void => {
    setPassword("");
    onChange(key);
  };
  return (
    <form
      className="flex flex-col gap-2"
      onSubmit={(event) => {
        event.preventDefault();
        mutate(undefined, { onSuccess });
      }}
    >
      <div className="flex items-center gap-3">
        <FileButton allowsMultiple onChosen={choose}>
          Choose files
        </FileButton>
        <span className="min-w-0 text-muted text-sm wrap-anywhere">
          {files.map(({ name }) => name).join(", ") || "One .p12 or .pfx file, or the key and certificate as PEM"}
        </span>
      </div>
      {files.length > 0 && !ownKey && (
        <div className="grid grid-cols-[1fr_auto] items-end gap-3">
          <Labelled label="Password, if it has one">
            {(id) => (
              <input
                id={id}
                type="password"
                autoComplete="off"
                value={password}
                onChange={({ target }) => setPassword(target.value)}
                className={`h-[33px] ${BOX_LOOK}`}
              />
            )}
          </Labelled>
          <Button type="submit" isPending={isPending}>
            Unlock
          </Button>
        </div>
      )}
      {error && (
        <Notice tone="danger" role="alert">
          {error.message}
        </Notice>
      )}
      {ownKey && (
        <Notice role="status">
          Certificate of <b>{ownKey.certificate.name}</b>, valid {validityText(ownKey.certificate)}.
        </Notice>
      )}
    </form>
  );
}
