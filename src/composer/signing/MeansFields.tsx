import { type ReactNode, useMemo } from "react";
import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { validatorStumble } from "../../core/signing/stable-xhtml";
import { hasWebCrypto, NO_WEB_CRYPTO } from "../../core/signing/web-crypto";
import { Notice } from "../../ui/Notice";
import { TextBox } from "../../ui/TextBox";
import { useHost } from "../state/host";
import { CertificateFields } from "./CertificateFields";
import { Choice, Labelled } from "./Labelled";
import { type MeansChoice, meansOnOffer } from "./means-choice";
import { SignaturePad } from "./SignaturePad";

const NO_PROOF = "It does not prove who signed, or that nothing changed afterwards.";

const WORDING: Readonly<Record<MeansChoice["kind"], readonly [label: string, explanation: string]>> = {
  host: ["The key that this system provides", "Receivers can check who signed, and that nothing changed afterwards."],
  device: [
    "A key made on this device",
    "Receivers can check that nothing changed afterwards. It does not prove who you are, and anyone using this browser can sign with it.",
  ],
  certificate: [
    "My certificate (PKCS#12 or PEM)",
    "Receivers who trust its issuer can check who signed, and that nothing changed. Your key and password are not stored.",
  ],
  typed: ["A typed name", `This is not a cryptographic signature. ${NO_PROOF}`],
  drawn: ["A drawn signature", `This is not a cryptographic signature. ${NO_PROOF}`],
  none: ["Nothing: finalise without a key", `It records your name and the time, and locks the document. ${NO_PROOF}`],
};

function StumbleRemark({ document }: { readonly document: ClinicalDocument }): ReactNode {
  const stumble = useMemo(() => validatorStumble(assemble(document)), [document]);
  return (
    stumble && (
      <Notice>
        The document holds {stumble}. The signature will be sound, but receivers who use HL7's validator will see it
        fail.
      </Notice>
    )
  );
}

interface MeansFieldsProps {
  readonly document: ClinicalDocument;
  readonly value: MeansChoice;
  readonly onChange: (value: MeansChoice) => void;
}

export function MeansFields({ document, value, onChange }: MeansFieldsProps): ReactNode {
  const host = useHost();
  return (
    <div className="flex flex-col gap-2">
      {!hasWebCrypto() && <Notice tone="caution">Signing with a key is not possible here. {NO_WEB_CRYPTO}</Notice>}
      <Choice
        label="Sign with"
        value={value.kind}
        options={meansOnOffer(host).map((kind) => [kind, WORDING[kind][0]])}
        onChoose={(kind) => onChange({ kind })}
      />
      <p className="text-muted text-sm">
        {WORDING[value.kind][1]}
        {value.kind === "device" && !host.keys?.isLasting && " The key is forgotten when this page closes."}
      </p>
      {["host", "device", "certificate"].includes(value.kind) && <StumbleRemark document={document} />}
      {value.kind === "certificate" && (
        <CertificateFields ownKey={value.key} onChange={(key) => onChange({ kind: "certificate", key })} />
      )}
      {value.kind === "drawn" && <SignaturePad onChange={(pngBase64) => onChange({ kind: "drawn", pngBase64 })} />}
      {value.kind === "typed" && (
        <Labelled label="Type your name">
          {(id) => <TextBox id={id} text={value.name ?? ""} onType={(name) => onChange({ kind: "typed", name })} />}
        </Labelled>
      )}
    </div>
  );
}
