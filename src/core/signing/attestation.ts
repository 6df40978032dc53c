/** Who vouches for a document, and the edits that record it. */
import {
  attestersOf,
  claimsAttestation,
  contentMark,
  isOfOtherContent,
  partyOf,
  withAttesters,
} from "../document/attesters";
import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { addEntry, inTurn, setEntryValue } from "../document/entry-edits";
import { referenceText as referenceUrl } from "../document/linked-entry";
import { canBeReferredTo, compositionOf, findEntry, referenceTo, resolveEntry } from "../document/links";
import { asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { inElement } from "../model/element-values";
import { codesOf } from "../text/concept-text";

export const MODES = ["legal", "professional", "personal", "official"] as const;
export type Mode = (typeof MODES)[number];

export interface Attestation {
  /** Added to the document if it is not yet there. */
  readonly party: Entry;
  readonly mode: Mode;
  readonly time: string;
}

const entryAt = (document: ClinicalDocument, reference: JsonValue | undefined): Entry | undefined =>
  resolveEntry(document, referenceUrl(reference), compositionOf(document));

export function authorsOf(document: ClinicalDocument): Entry[] {
  return objectsIn(compositionOf(document).resource.author).flatMap((author) => entryAt(document, author) ?? []);
}

/** Those in the document whom this version allows to attest, authors first. */
export function possibleAttesters(document: ClinicalDocument): Entry[] {
  const targets = document.model.element("Composition.attester", "party")?.types[0]?.targets ?? [];
  return [...new Set([...authorsOf(document), ...document.entries])].filter(
    (entry) => targets.includes(asString(entry.resource.resourceType) ?? "") && canBeReferredTo(document, entry),
  );
}

/** It takes the place of the same party's earlier attestation in the same capacity, and of their merely being named. */
export function attest({ party, mode, time }: Attestation): Edit {
  const record: Edit = (document) => {
    const isOthers = (attester: JsonObject): boolean => partyOf(document, attester)?.key !== party.key;
    const stillHolds = (attester: JsonObject): boolean =>
      claimsAttestation(document, attester) && !isOfOtherContent(document, attester);
    const earlier = attestersOf(document);
    const kept = earlier.filter(
      (other) => isOthers(other) || (stillHolds(other) && codesOf(other.mode).some((code) => code !== mode)),
    );
    const mark = contentMark(document);
    let count = 1;
    // An id that no earlier attester had is what tells an attestation from an edit of one.
    while (earlier.some(({ id }) => id === `${mark}-${count}`)) count++;
    const capacity = inElement(document.model, "Composition.attester", "mode", mode);
    return withAttesters({ ...document, lapsedAttesters: document.lapsedAttesters?.filter(isOthers) }, [
      ...kept,
      { id: `${mark}-${count}`, ...capacity, time, party: referenceTo(party) },
    ]);
  };
  return inTurn((document) => (findEntry(document, party.key) ? document : addEntry(party)(document)), record);
}

function keepAttesters(keeps: (document: ClinicalDocument, attester: JsonObject) => boolean): Edit {
  return (document) => {
    const attesters = attestersOf(document);
    const kept = attesters.filter((attester) => keeps(document, attester));
    return kept.length === attesters.length ? document : withAttesters(document, kept);
  };
}

/** A signed document can never be attested again, and other systems take anyone whom it lists to have attested. */
export const dropUnattested: Edit = keepAttesters(claimsAttestation);

/** For signing in code, where no review has stopped it. */
export const dropOutdated: Edit = keepAttesters((document, attester) => !isOfOtherContent(document, attester));

/** These already say that the document is complete, and something more that must not be lost. */
const SETTLED_STATUSES = ["final", "amended", "corrected", "appended", "entered-in-error", "cancelled", "deprecated"];

export const finalise: Edit = (document) =>
  SETTLED_STATUSES.includes(asString(compositionOf(document).resource.status) ?? "")
    ? document
    : setEntryValue(document.compositionKey, ["status"], "final")(document);
