/** The narrative of a resource itself, and the same facts for the banner. */

import { asList, asObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { modifierFlags } from "../summaries/modifier-flags";
import { notesIn } from "../summaries/summary-parts";
import { codesOf, conceptText, knownConceptText } from "../text/concept-text";
import { confidentialityOf } from "../text/confidentiality";
import { valueText } from "../text/datatype-text";
import { ageText, dateText, periodText, zonedDateText } from "../text/date-text";
import { modifierExtensionTexts } from "../text/extension-text";
import type { LinkedResource } from "../text/linked-resource";
import { bannerNameText, humanNameText, identifierText, preferredName } from "../text/person-text";
import { primitiveText, textsOf } from "../text/primitive-text";
import { displayOf, referenceText, resourceName, resourceTypeOf } from "../text/resource-name";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";
import { codeWords, lowerFirst, upperFirst } from "../words/letter-case";
import { wordsFor } from "../words/lists-and-plurals";
import { summariseEntry } from "./entry-summary";
import { entriesXhtml, flagsXhtml, linesXhtml } from "./entry-tables";

export interface PatientBanner {
  readonly name: string;
  readonly facts: string;
  readonly identifiers: readonly string[];
}

const UNNAMED = "Unnamed patient";

const paragraph = (text: string): string => withLeadIn("<p>", linesXhtml(text), "</p>");
const identifiersOf = (resource: JsonObject): string[] => distinct(textsOf(resource.identifier, identifierText));

/** An age is given only with `today`, since narrative outlives the day it was written. */
function patientFacts(linked: LinkedResource, today?: string): string[] {
  const { deceasedBoolean, deceasedDateTime, ...living } = linked.resource;
  const { gender, birthDate } = living;
  const isInactive = living.active === false;
  const diedOn = primitiveText(deceasedDateTime);
  const ageOn = (day: string | undefined): string => (today && day && ageText(primitiveText(birthDate), day)) || "";
  const others = modifierFlags({ ...linked, resource: isInactive ? { ...living, active: true } : living });
  return [
    primitiveText(gender).replace(/^(other|unknown)$/, "gender $1"),
    withLeadIn("born ", qualified(dateText(birthDate), diedOn || deceasedBoolean === true ? "" : ageOn(today))),
    withLeadIn("died ", qualified(dateText(diedOn), withLeadIn("aged ", ageOn(diedOn)))) ||
      (deceasedBoolean === true ? "deceased" : ""),
    isInactive ? "inactive record" : "",
    ...others.map(({ text }) => lowerFirst(text)),
  ];
}

/** Also takes a subject that is no Patient, such as a Group. */
export function patientBanner(linked: LinkedResource, today: string): PatientBanner {
  const { resource } = linked;
  const isPatient = resourceTypeOf(linked) === "Patient";
  return {
    name: isPatient ? bannerNameText(preferredName(resource.name)) || UNNAMED : resourceName(linked),
    facts: upperFirst(joined(" · ", patientFacts(linked, today))),
    identifiers: identifiersOf(resource),
  };
}

function patientXhtml(linked: LinkedResource): string {
  const name = humanNameText(preferredName(linked.resource.name)) || UNNAMED;
  const facts = withLeadIn(", ", joined(", ", patientFacts(linked)));
  const identifiers = withLeadIn(" · ", identifiersOf(linked.resource).join(" · "));
  return `<p><b>${linesXhtml(name)}</b>${linesXhtml(facts + identifiers)}</p>`;
}

/** Empty for a final document, which needs no mark. */
export function statusText(composition: JsonObject): string {
  const status = primitiveText(composition.status);
  if (status === "final") return "";
  if (status === "unknown") return "Status unknown";
  return status === "preliminary" ? "Draft" : upperFirst(codeWords(status));
}

function subjectXhtml(reference: JsonValue, from: LinkedResource): string {
  const subject = from.resolve(reference);
  if (subject && resourceTypeOf(subject) === "Patient") return patientXhtml(subject);
  return paragraph(withLeadIn("Subject: ", referenceText(reference, from)));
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

function attesterText({ mode, party, time }: JsonObject, from: LinkedResource): string {
  const modes = textsOf(mode, (item) => lowerFirst(conceptText(item))).join(", ");
  const facts = joined(", ", [referenceText(party, from), zonedDateText(time)]);
  return modes || facts ? `${qualified("Attester", modes)}: ${facts || "not named"}` : "";
}

function relationText(relation: JsonObject, from: LinkedResource): string {
  const reference = relation.targetReference ?? relation.resourceReference;
  const target =
    identifierText(relation.targetIdentifier) ||
    (reference !== undefined && from.resolve(reference) ? referenceText(reference, from) : displayOf(reference)) ||
    primitiveText(relation.display ?? relation.label ?? relation.citation ?? relation.resource) ||
    // An earlier document is seldom included, so its address is all that identifies it.
    primitiveText(asObject(reference)?.reference).replace(/^urn:(uuid|oid):/, "ID ") ||
    valueText(relation.document, "Attachment", from);
  const kind = upperFirst(codeWords(codesOf(relation.code ?? relation.type).join(", ")));
  return kind || target ? `${kind || "Related to"}: ${target || "another document"}` : "";
}

function compositionXhtml(linked: LinkedResource): string {
  const { section: _sections, contained: _contained, ...header } = linked.resource;
  const title = primitiveText(header.title) || conceptText(header.type) || "Untitled document";
  const flags = joined(" · ", [
    statusText(header),
    ...confidentialityOf(header).map(({ text }) => text),
    ...modifierExtensionTexts(header),
    withLeadIn("Written under special rules: ", primitiveText(header.implicitRules)),
  ]);
  const authors = textsOf(header.author, (author) => referenceText(author, linked));
  const lines = [
    joined(" · ", [
      withLeadIn(wordsFor(authors.length, "Author: ", "Authors: "), authors.join("; ")),
      withLeadIn("Custodian: ", referenceText(header.custodian, linked)),
      zonedDateText(header.date),
    ]),
    withLeadIn("Encounter: ", referenceText(header.encounter, linked)),
    ...objectsIn(header.event).map((event) => eventText(event, linked)),
    ...objectsIn(header.attester).map((attester) => attesterText(attester, linked)),
    ...objectsIn(header.relatesTo).map((relation) => relationText(relation, linked)),
    ...notesIn(header.note, linked),
  ];
  return [
    `<h1>${linesXhtml(title)}</h1>`,
    withLeadIn('<p class="document-flags">', linesXhtml(flags), "</p>"),
    ...asList(header.subject).map((subject) => subjectXhtml(subject, linked)),
    ...lines.map(paragraph),
  ].join("");
}

function summaryXhtml(linked: LinkedResource): string {
  const summary = summariseEntry(linked);
  if (summary.members.length > 0) return entriesXhtml([summary]);
  const facts = withLeadIn(
    ": ",
    joined(" · ", [summary.value, withLeadIn("range ", summary.range), summary.when.text]),
  );
  const heading = `<b>${linesXhtml(summary.name)}</b>${withLeadIn(" (", flagsXhtml(summary.flags), ")")}`;
  return `<p>${heading}${linesXhtml(facts)}</p>${paragraph([...summary.details, ...summary.notes].join("\n"))}`;
}

/** The content of the resource's `text.div`, without the div. Never empty. */
export function resourceXhtml(linked: LinkedResource): string {
  const type = resourceTypeOf(linked);
  if (type === "Composition") return compositionXhtml(linked);
  return type === "Patient" ? patientXhtml(linked) : summaryXhtml(linked);
}
