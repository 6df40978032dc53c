import { type JsonObject, objectsIn } from "../../json/json-value";
import {
  joinedWhen,
  markWorded,
  notesIn,
  type Summarised,
  type SummaryParts,
  textOf,
  whenOf,
} from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { elementText, labelledTexts } from "../../text/datatype-text";
import type { LinkedResource } from "../../text/linked-resource";
import { resourceName } from "../../text/resource-name";
import { joined, qualified, withLeadIn } from "../../words/joining";
import { lowerFirst, lowerWords, upperFirst } from "../../words/letter-case";
import { FAMILY_HISTORY_KIND } from "./kind";

/** What a relative had or underwent: the element that lists them, the one that says when, and the word for that. */
const EVENTS = [
  { name: "condition", timeName: "onset", leadIn: "onset " },
  { name: "procedure", timeName: "performed", leadIn: "" },
] as const;

/** A bare "45 years" could be read as how long it lasted. */
function timeText(holder: JsonObject, typeName: string, name: string, linked: LinkedResource): string {
  const element = linked.model.element(typeName, name);
  const isAge = holder[`${name}Age`] !== undefined || holder[`${name}Range`] !== undefined;
  return element ? withLeadIn(isAge ? "at age " : "", elementText(holder, element, linked)) : "";
}

function eventText(
  event: JsonObject,
  { name, timeName, leadIn }: (typeof EVENTS)[number],
  linked: LinkedResource,
): string {
  const typeName = `${FAMILY_HISTORY_KIND.resourceType}.${name}`;
  const isFatal = event.contributedToDeath === true;
  const said = ["code", "note", timeName, ...(isFatal ? ["contributedToDeath"] : [])];
  const others = linked.model.elements(typeName).filter((element) => !said.includes(element.name));
  const facts = [
    withLeadIn(leadIn, timeText(event, typeName, timeName, linked)),
    isFatal && "contributed to death",
    ...labelledTexts(event, typeName, others, linked).map(lowerFirst),
  ];
  return qualified(conceptText(event.code) || `Unnamed ${name}`, joined(", ", facts));
}

function deathText(linked: LinkedResource): string {
  const { resource } = linked;
  if (typeof resource.deceasedBoolean === "boolean") return resource.deceasedBoolean ? "deceased" : "alive";
  return withLeadIn("died ", timeText(resource, FAMILY_HISTORY_KIND.resourceType, "deceased", linked));
}

/** The relative is the name, so that the condition never stands where the patient's own would. */
export function familyHistoryParts(linked: Summarised): SummaryParts {
  const { resource } = linked;
  const events = EVENTS.flatMap((sort) => objectsIn(resource[sort.name]).map((event) => ({ event, sort })));
  const absence = textOf(linked, "dataAbsentReason", "notDoneReason");
  markWorded(linked, "condition", "procedure", "deceased");
  return {
    // HL7 names relatives in lower case.
    name: upperFirst(resourceName(linked)),
    headings: { table: "family-history", name: "Relative", value: "Family history", time: "When" },
    value: joined("; ", [
      ...events.map(({ event, sort }) => eventText(event, sort, linked)),
      deathText(linked),
      withLeadIn("history not known: ", lowerWords(absence)),
    ]),
    // Beside a condition, a bare date would read as when the relative had it.
    when: joinedWhen(whenOf(linked, "recorded ", "date")),
    notes: events.flatMap(({ event }) => notesIn(event.note, linked)),
  };
}
