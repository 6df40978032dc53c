import { type ReactNode, useMemo } from "react";
import { type UseFormReturn, useController } from "react-hook-form";
import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { validatorStumble } from "../../core/signing/stable-xhtml";
import { hasWebCrypto, NO_WEB_CRYPTO } from "../../core/signing/web-crypto";
import { ChoiceField, TextField } from "../../ui/Form";
import { Notice } from "../../ui/Notice";
import { useHost } from "../state/host";
import { CertificateFields } from "./CertificateFields";
import { type MeansKind, meansLacking, meansOnOffer } from "./means-choice";
import type { ReviewValues } from "./review-values";
import { SignaturePad } from "./SignaturePad";

const NO_PROOF = "It does not prove who signed, or that nothing changed afterwards.";

const WORDING: Readonly<Record<MeansKind, readonly [label: string, explanation: string]>> = {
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
  readonly form: UseFormReturn<ReviewValues>;
}

export function MeansFields({ document, form }: MeansFieldsProps): ReactNode {
  const host = useHost();
  const { control, watch } = form;
  const means = watch("means");
  const { field: drawing } = useController({ control, name: "pngBase64" });
  return (
    <div className="flex flex-col gap-2">
      {!hasWebCrypto() && <Notice tone="caution">Signing with a key is not possible here. {NO_WEB_CRYPTO}</Notice>}
      <ChoiceField
        control={control}
        name="means"
        label="Sign with"
        options={meansOnOffer(host).map((value) => ({ value, label: WORDING[value][0] }))}
      />
      <p className="text-muted text-sm">
        {WORDING[means][1]}
        {means === "device" && !host.keys?.isLasting && " The key is forgotten when this page closes."}
      </p>
      {["host", "device", "certificate"].includes(means) && <StumbleRemark document={document} />}
      {means === "certificate" && <CertificateFields form={form} />}
      {/* A canvas that left the page would come back empty. */}
      <div hidden={means !== "drawn"}>
        <SignaturePad onChange={drawing.onChange} />
      </div>
      <TextField
        control={control}
        name="typedName"
        label="Type your name"
        isHidden={means !== "typed"}
        rules={{ validate: (_, values) => meansLacking(values) }}
      />
    </div>
  );
}
