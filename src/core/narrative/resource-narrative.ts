/** The narrative of a resource itself. */

import { asList, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { notesIn } from "../summaries/summary-parts";
import { conceptText, knownConceptText } from "../text/concept-text";
import { confidentialityOf } from "../text/confidentiality";
import { valueText } from "../text/datatype-text";
import { periodText, zonedDateText } from "../text/date-text";
import { modifierExtensionTexts } from "../text/extension-text";
import type { LinkedResource } from "../text/linked-resource";
import { humanNameText, preferredName } from "../text/person-text";
import { primitiveText, textsOf } from "../text/primitive-text";
import { referenceText, resourceTypeOf } from "../text/resource-name";
import { joined, withLeadIn } from "../words/joining";
import { wordsFor } from "../words/lists-and-plurals";
import { attesterText } from "./attester-text";
import { summariseEntry } from "./entry-summary";
import { entriesXhtml, flagsXhtml, linesXhtml } from "./entry-tables";
import { identifiersOf, patientFacts, UNNAMED } from "./patient-text";
import { relationText } from "./relation-text";
import { statusText } from "./status-text";

const paragraph = (text: string): string => withLeadIn("<p>", linesXhtml(text), "</p>");
function patientXhtml(linked: LinkedResource): string {
  const name = humanNameText(preferredName(linked.resource.name)) || UNNAMED;
  const facts = withLeadIn(", ", joined(", ", patientFacts(linked)));
  const identifiers = withLeadIn(" · ", identifiersOf(linked.resource).join(" · "));
  return `<p><b>${linesXhtml(name)}</b>${linesXhtml(facts + identifiers)}</p>`;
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
