/** Who vouches for a letter, as its foot says it. A page cannot be verified, so it says only what the file states. */
import { attestersOf, isOfOtherContent, partyName, partyOf } from "../document/attesters";
import type { ClinicalDocument } from "../document/clinical-document";
import { compositionOf } from "../document/links";
import { type JsonObject, objectsIn } from "../json/json-value";
import { capacitiesOf, isMarkedAsNamed } from "../narrative/attester-text";
import { codesOf } from "../text/concept-text";
import { type DateWriter, dateText, mixesOffsets, zonedDateText } from "../text/date-text";
import { extensionText, modifierExtensionTexts } from "../text/extension-text";
import { joined, qualified, withLeadIn } from "../words/joining";
import { listed } from "../words/lists-and-plurals";
import { type StatedSignature, statedSignature } from "./signature";

export interface SignOffLine {
  /** Stressed, as "Signed by Dr Sam Sample". A line without one is small print. */
  readonly lead: string;
  /** Follows the lead directly, so it brings its own comma. */
  readonly rest: string;
}

export interface SignOff {
  /** A drawn signature, as a data URL. */
  readonly image?: string;
  readonly typedName?: string;
  readonly lines: readonly SignOffLine[];
}

const UNNAMED = "someone who is not named";
const NOT_VERIFIED = "This page does not verify the signature. Only the signed file can.";
const NO_PROOF = "The file has no cryptographic signature.";
const BROKEN = "The signature is invalid: the document may have been changed after signing.";

const smallPrint = (rest: string): SignOffLine => ({ lead: "", rest });
const stressed = (lead: string, facts: readonly string[]): SignOffLine => ({
  lead,
  rest: withLeadIn(", ", joined(", ", facts)),
});

/** The legal capacity is what a reader assumes, so only another is named. */
function qualifiers(attester: JsonObject): string[] {
  const capacities = codesOf(attester.mode).join() === "legal" ? [] : capacitiesOf(attester);
  return [
    withLeadIn("in their ", listed(capacities), " capacity"),
    ...objectsIn(attester.extension).map(extensionText),
    ...modifierExtensionTexts(attester),
  ];
}

function isSigner(document: ClinicalDocument, attester: JsonObject, signature: StatedSignature): boolean {
  const party = partyOf(document, attester);
  const isSameParty =
    party && signature.whoKey ? party.key === signature.whoKey : partyName(document, attester) === signature.who;
  return isSameParty && dateText(attester.time) === dateText(signature.when);
}

function unattestedLine(document: ClinicalDocument, attester: JsonObject, writeTime: DateWriter): SignOffLine {
  const name = partyName(document, attester) || UNNAMED;
  const facts = joined(", ", [name, ...qualifiers(attester), withLeadIn("with the time ", writeTime(attester.time))]);
  if (isOfOtherContent(document, attester)) return smallPrint(`Attested an earlier text, and not this one: ${facts}`);
  return smallPrint(
    isMarkedAsNamed(attester) ? `Named, and has not attested: ${facts}` : `Named, with no time of attesting: ${facts}`,
  );
}

export function signOff(document: ClinicalDocument): SignOff {
  const signature = statedSignature(document);
  const attesters = attestersOf(document);
  const times = [compositionOf(document).resource.date, signature?.when, ...attesters.map(({ time }) => time)];
  const writeTime = mixesOffsets(times.map(zonedDateText)) ? zonedDateText : dateText;
  const attested = attesters.filter(
    (attester) => attester.time !== undefined && !isMarkedAsNamed(attester) && !isOfOtherContent(document, attester),
  );
  const own = signature && attested.find((attester) => isSigner(document, attester, signature));

  const lines: SignOffLine[] = [];
  if (signature) {
    const { who, onBehalfOf, when } = signature;
    const facts = [withLeadIn("on behalf of ", onBehalfOf), ...(own ? qualifiers(own) : []), writeTime(when)];
    const signer = qualified(who || UNNAMED, signature.hasUnusualPurpose ? signature.purpose : "");
    if (document.hasBrokenSignature) lines.push({ lead: BROKEN, rest: "" });
    lines.push(stressed(`${document.hasBrokenSignature ? "Stated signer:" : "Signed by"} ${signer}`, facts));
  }
  for (const attester of attested.filter((other) => other !== own)) {
    const name = partyName(document, attester) || UNNAMED;
    const facts = [...qualifiers(attester), writeTime(attester.time)];
    const isFirst = lines.length === 0;
    lines.push(
      isFirst
        ? stressed(`Attested by ${name}`, facts)
        : smallPrint(joined(", ", [`Also attested by ${name}`, ...facts])),
    );
  }
  for (const attester of attesters.filter((other) => !attested.includes(other))) {
    lines.push(unattestedLine(document, attester, writeTime));
  }
  if (signature && !document.hasBrokenSignature)
    lines.push(smallPrint(signature.needsVerifying ? NOT_VERIFIED : NO_PROOF));
  return { image: signature?.image, typedName: signature?.typedName, lines };
}
