/** The narrative of a resource itself. */

import { objectsIn } from "../json/json-value";
import type { LinkedResource } from "../text/linked-resource";
import { humanNameText, preferredName } from "../text/person-text";
import { resourceTypeOf } from "../text/resource-name";
import { distinct, joined, withLeadIn } from "../words/joining";
import { attesterText } from "./attester-text";
import { summariseEntry } from "./entry-summary";
import { entriesXhtml } from "./entry-tables";
import { headingXhtml, notesXhtml } from "./heading-xhtml";
import { letterHeading } from "./letter-heading";
import { contactLines, identifiersOf, patientFacts, UNNAMED } from "./patient-text";
import { flagsXhtml, linesXhtml, remarksOf } from "./summary-xhtml";

const paragraph = (text: string): string => withLeadIn("<p>", linesXhtml(text), "</p>");

function patientXhtml(linked: LinkedResource): string {
  const name = humanNameText(preferredName(linked.resource.name)) || UNNAMED;
  const facts = withLeadIn(", ", joined(", ", patientFacts(linked)));
  const others = withLeadIn(" · ", [...identifiersOf(linked.resource), ...contactLines(linked.resource)].join(" · "));
  return `<p><b>${linesXhtml(name)}</b>${linesXhtml(facts + others)}</p>`;
}

function compositionXhtml(linked: LinkedResource): string {
  const heading = letterHeading(linked);
  const attesters = objectsIn(linked.resource.attester).map((attester) => attesterText(attester, linked));
  return headingXhtml(heading) + notesXhtml([...heading.furtherDetails, ...attesters]);
}

function summaryXhtml(linked: LinkedResource): string {
  const summary = summariseEntry(linked);
  if (summary.members.length > 0) return entriesXhtml([summary]);
  const facts = withLeadIn(
    ": ",
    joined(" · ", [summary.value, withLeadIn("range ", summary.range), summary.when.text]),
  );
  const heading = `<b>${linesXhtml(summary.name)}</b>${withLeadIn(" (", flagsXhtml(summary.flags), ")")}`;
  return `<p>${heading}${linesXhtml(facts)}</p>${paragraph(distinct([...summary.details, ...remarksOf(summary)]).join("\n"))}`;
}

/** The content of the resource's `text.div`, without the div. Never empty. */
export function resourceXhtml(linked: LinkedResource): string {
  const type = resourceTypeOf(linked);
  if (type === "Composition") return compositionXhtml(linked);
  return type === "Patient" ? patientXhtml(linked) : summaryXhtml(linked);
}
