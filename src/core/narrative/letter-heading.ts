/** The top of a letter as plain data, from which its narrative, its page and its PDF are all drawn. */
import { withKeys } from "../json/json-path";
import { asList, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { notesIn } from "../summaries/summary-parts";
import { conceptText, knownConceptText } from "../text/concept-text";
import { confidentialityOf } from "../text/confidentiality";
import { valueText } from "../text/datatype-text";
import { periodText, zonedDateText } from "../text/date-text";
import { modifierExtensionTexts } from "../text/extension-text";
import type { LinkedResource } from "../text/linked-resource";
import { primitiveText, textsOf } from "../text/primitive-text";
import { referenceText, resourceTypeOf } from "../text/resource-name";
import { distinct, joined, withLeadIn } from "../words/joining";
import { wordsFor } from "../words/lists-and-plurals";
import { encounterHeading } from "./encounter-heading";
import type { HeadingBlock, HeadingPart } from "./heading-block";
import { contactLines } from "./patient-text";
import { isRecipientEvent, isRecipientExtension, recipientsOf } from "./recipients";
import { relationText } from "./relation-text";
import { statusText } from "./status-text";
import { doctorBlocks, furtherDetailsOf, subjectHeading } from "./subject-heading";

export type { HeadingBlock };

export interface Letterhead {
  readonly name: string;
  /** The department and ward. */
  readonly unit: string;
  readonly contacts: readonly string[];
}

export interface LetterHeading extends HeadingPart {
  readonly letterhead: Letterhead | undefined;
  readonly title: string;
  /** Status, confidentiality and whatever else changes how the whole is read. */
  readonly marks: readonly string[];
  /** Author and date, and related documents, in small print below the blocks. */
  readonly lines: readonly string[];
}

const WORDED = [
  ...["title", "status", "confidentiality", "subject", "encounter", "date", "author", "custodian"],
  ...["attester", "relatesTo", "event", "note", "meta", "modifierExtension", "implicitRules"],
];

/** The custodian, or else the organisation that gave the care or wrote the letter. */
function senderOf(composition: LinkedResource): Omit<Letterhead, "unit"> | undefined {
  const { custodian, encounter, author } = composition.resource;
  const isOrganization = (reference: JsonValue): boolean => {
    const target = composition.resolve(reference);
    return target !== undefined && resourceTypeOf(target) === "Organization";
  };
  const visit = composition.resolve(encounter);
  const candidates: [JsonValue | undefined, LinkedResource][] = [
    [custodian, composition],
    [visit?.resource.serviceProvider, visit ?? composition],
    [objectsIn(author).find(isOrganization), composition],
  ];
  const [reference, from] = candidates.find(([one, holder]) => referenceText(one, holder)) ?? [];
  if (!from) return undefined;
  return { name: referenceText(reference, from), contacts: contactLines(from.resolve(reference)?.resource ?? {}) };
}

function eventText({ code, period, detail }: JsonObject, from: LinkedResource): string {
  const detailType = from.model.element("Composition.event", "detail")?.types[0]?.code ?? "Reference";
  return withLeadIn(
    "Event: ",
    joined(", ", [
      ...textsOf(code, (kind) => knownConceptText(kind, { PCPR: "Care provision" })),
      valueText(detail, detailType, from),
      periodText(period),
    ]),
  );
}

function recipientBlocks(composition: LinkedResource): { to: HeadingBlock[]; copies: HeadingBlock[] } {
  const recipients = recipientsOf(composition);
  const blocks = (label: string, wantsCopies: boolean): HeadingBlock[] =>
    recipients.filter(({ isCopy }) => isCopy === wantsCopies).map(({ lines }) => ({ label, lines }));
  return { to: blocks("To", false), copies: blocks("Copy to", true) };
}

/** All that the title, the marks, the blocks and the lines do not say. */
function furtherDetailsOfDocument(composition: LinkedResource, title: string): string {
  const { extension, type } = composition.resource;
  const others = objectsIn(extension).filter(
    (one) => !isRecipientExtension(one) && confidentialityOf({ extension: [one] }).length === 0,
  );
  const rest = { ...composition, resource: withKeys(composition.resource, { extension: others }) };
  const isTitle = title.toLowerCase().includes(conceptText(type).toLowerCase());
  return furtherDetailsOf(rest, isTitle ? [...WORDED, "type"] : WORDED, "Document");
}

export function letterHeading(linked: LinkedResource): LetterHeading {
  // Sections speak for themselves.
  const composition = { ...linked, resource: withKeys(linked.resource, { section: undefined }) };
  const { resource } = composition;
  const title = primitiveText(resource.title) || conceptText(resource.type) || "Untitled document";
  const sender = senderOf(composition);
  const subjects = asList(resource.subject).map((subject) => subjectHeading(subject, composition));
  const encounter = encounterHeading(composition, sender?.name ?? "");
  const { to, copies } = recipientBlocks(composition);
  const recipients = [...to, ...copies];
  const isSame = (doctor: HeadingBlock, recipient: HeadingBlock): boolean =>
    doctor.lines.every((line) => recipient.lines.includes(line));
  const doctors = asList(resource.subject).flatMap((subject) => doctorBlocks(composition.resolve(subject)));
  const namingGp = (block: HeadingBlock): HeadingBlock =>
    doctors.some((doctor) => isSame(doctor, block)) ? { ...block, label: `${block.label} (GP)` } : block;
  const authors = textsOf(resource.author, (author) => referenceText(author, composition));
  const minute = primitiveText(resource.date).replace(/(T\d\d:\d\d):[\d.]+/, "$1:00");
  return {
    letterhead: sender && { ...sender, unit: encounter.unit },
    title,
    marks: distinct([
      statusText(resource),
      ...confidentialityOf(resource).map(({ text }) => text),
      ...modifierExtensionTexts({ ...resource, contained: undefined }),
      withLeadIn("Written under special rules: ", primitiveText(resource.implicitRules)),
    ]),
    blocks: [
      ...subjects.flatMap(({ blocks }) => blocks),
      ...to.map(namingGp),
      ...encounter.blocks,
      ...copies.map(namingGp),
      ...doctors.filter((doctor) => !recipients.some((recipient) => isSame(doctor, recipient))),
    ],
    lines: distinct([
      joined(" · ", [
        withLeadIn(wordsFor(authors.length, "Author: ", "Authors: "), authors.join("; ")),
        zonedDateText(minute),
      ]),
      ...objectsIn(resource.relatesTo).map((relation) => relationText(relation, composition)),
      ...objectsIn(resource.event)
        .filter((event) => !isRecipientEvent(event, composition))
        .map((event) => eventText(event, composition)),
      ...notesIn(resource.note, composition),
    ]),
    furtherDetails: distinct([
      ...subjects.flatMap(({ furtherDetails }) => furtherDetails),
      ...encounter.furtherDetails,
      furtherDetailsOfDocument(composition, title),
    ]),
  };
}
