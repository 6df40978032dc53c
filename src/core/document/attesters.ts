/**
 * An attestation is of one text. The edit that changes the text takes it out of the Composition and into
 * `lapsedAttesters`, so no export, page or host can show it over other words, whichever system recorded it.
 */
import { v5 as nameBasedUuid } from "uuid";
import { stringifyJson } from "../formats/json-text";
import { withKeys } from "../json/json-path";
import {
  asList,
  asObject,
  asString,
  isObject,
  isSameValue,
  type JsonObject,
  type JsonValue,
  objectsIn,
} from "../json/json-value";
import { settle, settleValue } from "../json/settle";
import { isMarkedAsNamed, NAMED_MARK } from "../narrative/attester-text";
import { referenceText } from "../text/resource-name";
import { assemble, EMPTY_ENVELOPE } from "./assemble";
import type { ClinicalDocument, Entry } from "./clinical-document";
import { setEntryValue, updateEntry } from "./entry-edits";
import { linkEntry, referenceText as referenceUrl } from "./linked-entry";
import { compositionOf, resolveEntry } from "./links";
import { takeApart } from "./open";

const MARK = "attests-";
export const DRAFT_STATUSES: readonly string[] = ["preliminary", "partial", "registered"];

export const attestersOf = (document: ClinicalDocument): JsonObject[] =>
  objectsIn(settleValue(compositionOf(document).resource.attester));

export const withAttesters = (document: ClinicalDocument, attesters: readonly JsonValue[]): ClinicalDocument =>
  setEntryValue(document.compositionKey, ["attester"], attesters.length > 0 ? attesters : undefined)(document);

export const partyOf = (document: ClinicalDocument, { party }: JsonObject): Entry | undefined =>
  resolveEntry(document, referenceUrl(party), compositionOf(document));

export const partyName = (document: ClinicalDocument, { party }: JsonObject): string =>
  referenceText(party, linkEntry(document, compositionOf(document)));

/** Whether a reader would take it that they attested. In a finished document, that needs no time. */
export function claimsAttestation(document: ClinicalDocument, attester: JsonObject): boolean {
  const isDraft = DRAFT_STATUSES.includes(asString(compositionOf(document).resource.status) ?? "");
  return !isMarkedAsNamed(attester) && (attester.time !== undefined || !isDraft);
}

/** All the entries, apart from what attesting itself changes. */
function attestedContent(document: ClinicalDocument): JsonValue {
  const bare = updateEntry(document.compositionKey, (entry) => ({
    ...entry,
    resource: withKeys(entry.resource, { attester: undefined, status: undefined, text: undefined }),
  }))(document);
  return assemble({ ...bare, envelope: EMPTY_ENVELOPE }).entry ?? [];
}

const marksByState = new WeakMap<object, string>();

/**
 * Names the content. It goes in the attester's element id, so a change is noticed even when it was made elsewhere.
 * It guards against mistakes, not against forgery.
 */
export function contentMark(document: ClinicalDocument): string {
  return MARK + nameBasedUuid(new TextEncoder().encode(stringifyJson(attestedContent(document))), nameBasedUuid.URL);
}

const hasContentMark = ({ id }: JsonObject): boolean => asString(id)?.startsWith(MARK) ?? false;

/** It came in a file, and its mark names other content. Signing may respell narrative, so a signed file is not asked. */
export function isOfOtherContent(document: ClinicalDocument, attester: JsonObject): boolean {
  if (!hasContentMark(attester) || document.envelope?.signature !== undefined) return false;
  const state = document.revision ?? document.source ?? document;
  const mark = marksByState.get(state) ?? contentMark(document);
  marksByState.set(state, mark);
  return !asString(attester.id)?.startsWith(mark);
}

function lapse(document: ClinicalDocument, attester: JsonObject, name: string): ClinicalDocument {
  const lapsed = withKeys(attester, { party: withKeys(asObject(attester.party), { display: name || undefined }) });
  const others = (document.lapsedAttesters ?? []).filter((other) => !isSameValue(other, lapsed));
  return { ...document, lapsedAttesters: [...others, lapsed] };
}

/** What an edit means for the attesters: some lapse, and one who was filled in by hand is only named. */
export function withTrueAttesters(before: ClinicalDocument, after: ClinicalDocument): ClinicalDocument {
  const items = asList(compositionOf(after).resource.attester);
  if (items.length === 0) return after;
  const earlier = attestersOf(before);
  const claims = earlier.filter((attester) => claimsAttestation(before, attester));
  const hasNewContent = claims.length > 0 && !isSameValue(attestedContent(before), attestedContent(after));
  const ids = new Set(objectsIn(items).map(({ id }) => id));
  let result = after;

  const kept = items.flatMap((item): JsonValue[] => {
    const attester = isObject(item) ? settle(item) : undefined;
    if (!isObject(item) || !attester) return [item];
    if (hasContentMark(attester) && !earlier.some(({ id }) => id === attester.id)) return [item];
    const party = partyOf(after, attester);
    // By its party's key, since repairing links gives the same party another address.
    const claim = claims.find((old) =>
      party
        ? partyOf(before, old)?.key === party.key && isSameValue({ ...old, party: null }, { ...attester, party: null })
        : isSameValue(old, attester),
    );
    if (claim) {
      const name = partyName(before, claim);
      if (!hasNewContent && name === partyName(after, attester)) return [item];
      result = lapse(result, attester, name);
      return [];
    }
    if (!claimsAttestation(after, attester)) return [item];
    let count = 1;
    while (ids.has(NAMED_MARK + count)) count++;
    ids.add(NAMED_MARK + count);
    return [withKeys(item, { id: NAMED_MARK + count })];
  });
  return kept.length === items.length && kept.every((item, index) => item === items[index])
    ? after
    : withAttesters(result, kept);
}

const contentByFile = new WeakMap<object, JsonValue>();

/** Whether more than its attesters and status has changed since it was opened. */
export function differsFromFile(document: ClinicalDocument): boolean {
  const { source, revision, model } = document;
  if (!source || !revision) return false;
  const read = contentByFile.get(source) ?? attestedContent(takeApart(source.resource, model));
  contentByFile.set(source, read);
  // A Composition that came alone gets another address at each reading.
  const resourcesIn = (content: JsonValue): JsonValue[] => objectsIn(content).map(({ resource }) => resource ?? null);
  return !isSameValue(resourcesIn(read), resourcesIn(attestedContent(document)));
}

/** For a draft that an earlier release stored, which left attestations standing over later edits. */
export function lapseOutdatedAttesters(document: ClinicalDocument): ClinicalDocument {
  const attesters = document.revision ? attestersOf(document) : [];
  const claims = attesters.filter((attester) => claimsAttestation(document, attester));
  const outdated = claims.filter((claim) =>
    hasContentMark(claim) ? isOfOtherContent(document, claim) : differsFromFile(document),
  );
  if (outdated.length === 0) return document;
  return withAttesters(
    outdated.reduce((current, claim) => lapse(current, claim, partyName(document, claim)), document),
    attesters.filter((attester) => !outdated.includes(attester)),
  );
}
