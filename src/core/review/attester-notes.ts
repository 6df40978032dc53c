/** Attestations that no longer hold, and attesters who have not attested. */
import {
  attestersOf,
  claimsAttestation,
  differsFromFile,
  isOfOtherContent,
  partyName,
  withAttesters,
} from "../document/attesters";
import type { ClinicalDocument, Edit } from "../document/clinical-document";
import { setEntryValue } from "../document/entry-edits";
import { includedEntries } from "../document/reachability";
import { asObject, asString, isSameValue, type JsonObject } from "../json/json-value";
import type { DocumentLocation } from "./location";
import type { Note } from "./note";

export const OUTDATED_RULE = "outdated-attestation";

const atAttesters = ({ compositionKey }: ClinicalDocument): DocumentLocation => ({
  kind: "entry",
  key: compositionKey,
  path: ["attester"],
});

function withdraw(attester: JsonObject): Edit {
  const isOther = (other: JsonObject): boolean => !isSameValue(other, attester);
  return (document) =>
    attestersOf(document).every(isOther)
      ? { ...document, lapsedAttesters: document.lapsedAttesters?.filter(isOther) }
      : withAttesters(document, attestersOf(document).filter(isOther));
}

/** As they were called when they attested. */
export const lapsedName = ({ party }: JsonObject): string => asString(asObject(party)?.display) ?? "someone";

/** An error for each attestation of content that has changed since. */
export function outdatedAttestations(document: ClinicalDocument): Note[] {
  const note = (attester: JsonObject, name: string): Note => ({
    severity: "error",
    rule: OUTDATED_RULE,
    message: `The document changed after ${name} attested it. They must attest again, or the attestation must go.`,
    where: atAttesters(document),
    repairs: [{ label: "Withdraw the attestation", edit: withdraw(attester) }],
  });
  return [
    ...(document.lapsedAttesters ?? []).map((attester) => note(attester, lapsedName(attester))),
    ...attestersOf(document)
      .filter((attester) => isOfOtherContent(document, attester))
      .map((attester) => note(attester, partyName(document, attester) || "someone")),
  ];
}

export function namedAttesterNotes(document: ClinicalDocument): Note[] {
  if (document.envelope?.signature !== undefined) return [];
  return attestersOf(document)
    .filter((attester) => attester.party !== undefined && !claimsAttestation(document, attester))
    .map((attester) => ({
      severity: "warning",
      rule: "named-attester",
      message: `${partyName(document, attester) || "Someone"} is named as an attester, and has not attested. Unless they do so in the review, signing leaves them out.`,
      where: atAttesters(document),
      repairs: [{ label: "Take them off the attesters", edit: withdraw(attester) }],
    }));
}

/** What such a signature covers is for its sender to say, so it is questioned and not removed. */
export function signedProvenanceNotes(document: ClinicalDocument): Note[] {
  const signed = includedEntries(document).filter(
    ({ resource }) => resource.resourceType === "Provenance" && resource.signature,
  );
  if (signed.length === 0 || !differsFromFile(document)) return [];
  return signed.map(({ key }) => ({
    severity: "warning",
    rule: "outdated-signature",
    message:
      "This record carries a signature from before the document was changed, which may seem to cover the new text.",
    where: { kind: "entry", key, path: ["signature"] },
    repairs: [{ label: "Remove the signature", edit: setEntryValue(key, ["signature"], undefined) }],
  }));
}
