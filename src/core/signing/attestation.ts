/** Who vouches for a document, and the edits that record it. */
import { v5 as nameBasedUuid } from "uuid";
import { assemble, EMPTY_ENVELOPE } from "../document/assemble";
import type { ClinicalDocument, Edit, Entry } from "../document/clinical-document";
import { addEntry, inTurn, setEntryValue, updateEntry } from "../document/entry-edits";
import { linkEntry, referenceText as referenceUrl } from "../document/linked-entry";
import { canBeReferredTo, compositionOf, findEntry, referenceTo, resolveEntry } from "../document/links";
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import { asString, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { settleValue } from "../json/settle";
import { inElement } from "../model/element-values";
import type { Note } from "../review/note";
import { codesOf } from "../text/concept-text";
import { referenceText } from "../text/resource-name";

export const MODES = ["legal", "professional", "personal", "official"] as const;
export type Mode = (typeof MODES)[number];

export interface Attestation {
  /** Added to the document if it is not yet there. */
  readonly party: Entry;
  readonly mode: Mode;
  readonly time: string;
}

const attestersOf = (document: ClinicalDocument): JsonObject[] =>
  objectsIn(settleValue(compositionOf(document).resource.attester));

const withAttesters = (document: ClinicalDocument, attesters: readonly JsonObject[]): ClinicalDocument =>
  setEntryValue(document.compositionKey, ["attester"], attesters.length > 0 ? attesters : undefined)(document);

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

export const OUTDATED_RULE = "outdated-attestation";

const MARK = "attests-";

/**
 * Names the content, apart from what attesting itself changes. It goes in the attester's element id, so a later edit
 * is noticed even after the draft has travelled as a file. It guards against mistakes, not against forgery.
 */
function contentMark(document: ClinicalDocument): string {
  const bare = updateEntry(document.compositionKey, (entry) => ({
    ...entry,
    resource: withKeys(entry.resource, { attester: undefined, status: undefined, text: undefined }),
  }))(document);
  const { entry = [] } = assemble({ ...bare, envelope: EMPTY_ENVELOPE });
  return MARK + nameBasedUuid(new TextEncoder().encode(stringifyJson(entry)), nameBasedUuid.URL);
}

/** It takes the place of the same party's earlier attestation in the same capacity. */
export function attest({ party, mode, time }: Attestation): Edit {
  const record: Edit = (document) => {
    const others = attestersOf(document).filter(
      (other) => entryAt(document, other.party)?.key !== party.key || codesOf(other.mode).some((code) => code !== mode),
    );
    const mark = contentMark(document);
    let count = 1;
    while (others.some(({ id }) => id === `${mark}-${count}`)) count++;
    const capacity = inElement(document.model, "Composition.attester", "mode", mode);
    return withAttesters(document, [
      ...others,
      { id: `${mark}-${count}`, ...capacity, time, party: referenceTo(party) },
    ]);
  };
  return inTurn((document) => (findEntry(document, party.key) ? document : addEntry(party)(document)), record);
}

/** An error for each attestation, made here, of content that has changed since. */
export function outdatedAttestations(document: ClinicalDocument): Note[] {
  const marked = attestersOf(document).filter(({ id }) => asString(id)?.startsWith(MARK));
  const mark = marked.length > 0 ? contentMark(document) : "";
  return marked
    .filter(({ id }) => !asString(id)?.startsWith(mark))
    .map(({ id, party }) => {
      const name = referenceText(party, linkEntry(document, compositionOf(document))) || "someone";
      const withdraw: Edit = (current) =>
        withAttesters(
          current,
          attestersOf(current).filter((other) => other.id !== id),
        );
      return {
        severity: "error",
        rule: OUTDATED_RULE,
        message: `The document changed after ${name} attested it. They must attest again, or the attestation must go.`,
        where: { kind: "entry", key: document.compositionKey, path: ["attester"] },
        repairs: [{ label: "Withdraw the attestation", edit: withdraw }],
      };
    });
}

/** These already say that the document is complete, and something more that must not be lost. */
const SETTLED_STATUSES = ["final", "amended", "corrected", "appended", "entered-in-error", "cancelled", "deprecated"];

export const finalise: Edit = (document) =>
  SETTLED_STATUSES.includes(asString(compositionOf(document).resource.status) ?? "")
    ? document
    : setEntryValue(document.compositionKey, ["status"], "final")(document);
