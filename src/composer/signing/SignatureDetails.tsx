import { Fragment, type ReactNode } from "react";
import type { StatedSignature } from "../../core/letter/signature";
import type { CertificateFacts } from "../../core/signing/certificate";
import type { Verification } from "../../core/signing/verification";
import { zonedDateText } from "../../core/text/date-text";
import type { KeyStore } from "../../services/keys/key-store";
import { Button } from "../../ui/Button";
import { Dialog } from "../../ui/Dialog";
import { useHost } from "../state/host";
import { useAction } from "../state/use-action";
import { KeysAndCertificates } from "./KeysAndCertificates";
import { useKeysChanged } from "./use-verification";
import { fingerprintText, signerStatement, validityText } from "./verdict-wording";

function Facts({ title, facts }: { readonly title: string; readonly facts: Record<string, string> }): ReactNode {
  const stated = Object.entries(facts).filter(([, value]) => value !== "");
  return (
    <section>
      <h3 className="font-semibold">{title}</h3>
      <dl className="grid grid-cols-[7rem_1fr] gap-x-3 text-sm">
        {stated.map(([label, value]) => (
          <Fragment key={label}>
            <dt className="text-muted">{label}</dt>
            <dd className="wrap-anywhere">{value}</dd>
          </Fragment>
        ))}
      </dl>
    </section>
  );
}

function TrustOffer({
  keys,
  certificate,
}: {
  readonly keys: KeyStore;
  readonly certificate: CertificateFacts;
}): ReactNode {
  const { run, failure } = useAction("The certificate could not be added");
  const onChanged = useKeysChanged();
  return (
    <div className="flex items-center gap-3 text-sm">
      <p className="text-muted">First compare the fingerprint with the signer, in person or by telephone.</p>
      <Button onPress={() => run(() => keys.trusted.put({ certificate, isAuthority: false }).then(onChanged))}>
        Trust this certificate
      </Button>
      {failure}
    </div>
  );
}

interface SignatureDetailsProps {
  readonly stated: StatedSignature;
  readonly verification: Verification;
  readonly onClose: () => void;
}

export function SignatureDetails({ stated, verification, onClose }: SignatureDetailsProps): ReactNode {
  const { keys } = useHost();
  const { certificate, trust, notCovered } = verification;
  return (
    <Dialog title="Signature details" onClose={onClose} actions={<Button onPress={onClose}>Close</Button>}>
      <Facts
        title="What the file states"
        facts={{
          Signer: stated.who || "Not stated",
          "On behalf of": stated.onBehalfOf,
          Time: zonedDateText(stated.when),
          Kind: stated.purpose,
          "Typed name": stated.typedName ?? "",
        }}
      />
      {stated.image && (
        <img src={stated.image} alt="The drawn signature" className="max-h-32 self-start border border-line" />
      )}
      {certificate ? (
        <Facts
          title="Certificate"
          facts={{
            Trust: signerStatement(verification).headline,
            "Issued to": certificate.subject,
            "Issued by": certificate.issuer === certificate.subject ? "Itself (self-signed)" : certificate.issuer,
            Valid: validityText(certificate),
            Fingerprint: fingerprintText(certificate),
          }}
        />
      ) : (
        <p className="text-sm">{verification.message} None of the above is proven.</p>
      )}
      {keys && certificate && (trust === "self-signed" || trust === "untrusted") && (
        <TrustOffer keys={keys} certificate={certificate} />
      )}
      {notCovered && (
        <section>
          <h3 className="font-semibold">What the signature does not cover</h3>
          <ul className="list-disc ps-5 text-sm">
            {notCovered.map((sentence) => (
              <li key={sentence}>{sentence}</li>
            ))}
          </ul>
        </section>
      )}
      {keys && certificate && (
        <details>
          <summary className="cursor-pointer font-semibold">Keys and certificates on this device</summary>
          <KeysAndCertificates keys={keys} />
        </details>
      )}
    </Dialog>
  );
}
