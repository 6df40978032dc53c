import { asObject, type JsonObject, objectsIn } from "../../json/json-value";
import { detailsOf, joinedWhen, notesIn, type SummaryParts, whenOf } from "../../summaries/summary-parts";
import { codesOf, conceptText } from "../../text/concept-text";
import { elementText } from "../../text/datatype-text";
import type { LinkedResource } from "../../text/linked-resource";
import type { Flag } from "../../text/modifier-flags";
import { primitiveText } from "../../text/primitive-text";
import { distinct, joined, qualified, withLeadIn } from "../../words/joining";
import { allergyAbsence, exposureRisk } from "./allergy-absence";

function reactionText(reaction: JsonObject, linked: LinkedResource): string {
  const element = linked.model.element("AllergyIntolerance.reaction", "manifestation");
  const signs = distinct([element ? elementText(reaction, element, linked) : "", primitiveText(reaction.description)]);
  const substance = conceptText(reaction.substance);
  const cause = linked.resource.code && substance !== conceptText(linked.resource.code) ? substance : "";
  return qualified(signs.join(": "), joined(", ", [primitiveText(reaction.severity), withLeadIn("after ", cause)]));
}

export function allergyParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const reactions = objectsIn(resource.reaction);
  const words = conceptText(resource.code);
  const absence = allergyAbsence(resource)?.text;
  const name = absence ?? (words ? "" : exposureRisk(resource).substance);
  const ownWords = primitiveText(asObject(resource.code)?.text);
  const flags: Flag[] = [];
  if (resource.criticality === "high") flags.push({ text: "High risk", tone: "danger" });
  if (codesOf(resource.type).includes("intolerance")) flags.push({ text: "Intolerance", tone: "neutral" });
  return {
    headings: { table: "allergies", name: "Allergy or intolerance", value: "Reaction", time: "When" },
    ...(name && { name }),
    value: distinct(reactions.map((reaction) => reactionText(reaction, linked))).join("; "),
    flags,
    when: joinedWhen(
      whenOf(linked, "onset ", "onset") ?? whenOf(linked, "recorded ", "recordedDate", "assertedDate"),
      whenOf(linked, "last reaction ", "lastOccurrence"),
    ),
    notes: [
      absence && ownWords.toLowerCase() !== absence.toLowerCase() ? withLeadIn("Written as “", ownWords, "”") : "",
      ...reactions.flatMap(({ note }) => notesIn(note, linked)),
    ],
    details: resource.criticality === "high" ? [] : detailsOf(linked, "criticality"),
  };
}
