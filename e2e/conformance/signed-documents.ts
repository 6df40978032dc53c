/**
 * Signed documents, each with a tampered twin. The validator is silent both when a signature is good and when it
 * does not look at it, so only its objection to the twin shows that it verified the original.
 */
import { type Signer, signDocument, writeDocument } from "../../src/core/index";
import type { FhirVersion } from "../../src/core/model/definitions";
import { signatureKeys } from "../../src/core/model/versions";
import { makeDeviceKey } from "../../src/core/signing/device-key";
import { keySigner } from "../../src/core/signing/signer";
import { awkwardDocument } from "../../src/core/signing/testing/awkward-document";
import { Workshop } from "../../src/core/signing/testing/openssl";

export interface SignedCase {
  readonly group: "signed" | "tampered";
  readonly name: string;
  readonly text: string;
}

async function signers(): Promise<Record<string, Signer>> {
  const workshop = new Workshop();
  const rsa = workshop.identity("Rosa", { key: "RS256" });
  workshop.remove();
  const { privateKey, certificate } = await makeDeviceKey("Dr Zoë Fictitious");
  return { RS256: rsa, ES256: keySigner(privateKey, [certificate.base64]) };
}

export async function signedCases(version: FhirVersion): Promise<SignedCase[]> {
  const draft = await awkwardDocument(version);
  // The validator never reads STU3's `blob`, so there it judges the Signature's form alone.
  const isVerified = signatureKeys(version).data === "data";
  const cases: SignedCase[] = [];
  for (const [name, signer] of Object.entries(await signers())) {
    const text = await writeDocument(await signDocument(draft, signer));
    cases.push({ group: "signed", name, text });
    if (isVerified) cases.push({ group: "tampered", name, text: text.replace("better", "bitter") });
  }
  return cases;
}
