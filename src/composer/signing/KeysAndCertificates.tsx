import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import type { CertificateFacts } from "../../core/signing/certificate";
import type { KeyStore } from "../../services/keys/key-store";
import { Button } from "../../ui/Button";
import { FileButton } from "../../ui/FileButton";
import { Notice } from "../../ui/Notice";
import { useAction } from "../state/use-action";
import { smallFileBytes } from "./small-file";
import { KEYS_QUERY, useKeysChanged } from "./use-verification";
import { fingerprintText, validityText } from "./verdict-wording";

interface ItemProps {
  readonly certificate: CertificateFacts;
  readonly kind: string;
  readonly onRemove: () => void;
}

function Item({ certificate, kind, onRemove }: ItemProps): ReactNode {
  return (
    <li className="flex items-start justify-between gap-3 py-1.5">
      <div className="min-w-0 wrap-anywhere">
        <b className="font-semibold">{certificate.name}</b> · {kind} · {validityText(certificate)}
        <p className="text-muted text-xs">{fingerprintText(certificate)}</p>
      </div>
      <Button look="link" aria-label={`Remove ${certificate.name} (${kind})`} onPress={onRemove}>
        Remove
      </Button>
    </li>
  );
}

async function addCertificates(keys: KeyStore, files: readonly File[]): Promise<void> {
  const { factsOf, readCertificateFile } = await import("../../core/signing/certificate");
  const certificates = await Promise.all(files.map((file) => smallFileBytes(file).then(readCertificateFile)));
  for (const certificate of certificates.flat()) {
    await keys.trusted.put({ certificate: factsOf(certificate), isAuthority: certificate.issuingDepth !== undefined });
  }
}

/** Lists and changes what a key store holds. It needs no composer around it. */
export function KeysAndCertificates({ keys }: { readonly keys: KeyStore }): ReactNode {
  const { data, error } = useQuery({
    queryKey: [KEYS_QUERY, "list"],
    queryFn: async () => ({ own: await keys.deviceKeys.list(), trusted: await keys.trusted.list() }),
    gcTime: 0,
    retry: false,
    networkMode: "always",
  });
  const { run, failure } = useAction("The list could not be changed");
  const onChanged = useKeysChanged();
  const change = (act: () => Promise<void>): void => run(() => act().finally(onChanged));
  return (
    <div className="flex flex-col items-start gap-2 text-sm">
      {error && <Notice tone="danger">The keys on this device cannot be read. {error.message}</Notice>}
      <ul className="w-full divide-y divide-line">
        {data?.own.map(({ certificate }) => (
          <Item
            key={`own ${certificate.fingerprint}`}
            certificate={certificate}
            kind="signing key"
            onRemove={() => change(() => keys.deviceKeys.remove(certificate.fingerprint))}
          />
        ))}
        {data?.trusted.map(({ certificate, isAuthority }) => (
          <Item
            key={certificate.fingerprint}
            certificate={certificate}
            kind={isAuthority ? "trusted authority" : "known signer"}
            onRemove={() => change(() => keys.trusted.remove(certificate.fingerprint))}
          />
        ))}
      </ul>
      <p className="text-muted">Adding an authority's certificate trusts every signer whom it vouches for.</p>
      <FileButton allowsMultiple onChosen={(files) => change(() => addCertificates(keys, files))}>
        Add a trusted certificate
      </FileButton>
      {failure}
    </div>
  );
}
