import { type JsonObject, objectsIn } from "../../json/json-value";
import {
  joinedWhen,
  markWorded,
  notesIn,
  type Summarised,
  type SummaryParts,
  whenOf,
} from "../../summaries/summary-parts";
import { codesOf, conceptText, hasWords } from "../../text/concept-text";
import { elementText } from "../../text/datatype-text";
import { dateText } from "../../text/date-text";
import type { LinkedResource } from "../../text/linked-resource";
import { type Flag, statusCodes } from "../../text/modifier-flags";
import { primitiveText } from "../../text/primitive-text";
import { isSomeoneElses } from "../../text/resource-name";
import { distinct, joined, qualified, withLeadIn } from "../../words/joining";
import { allergyAbsence, exposureRisk } from "./allergy-absence";

function reactionText(reaction: JsonObject, linked: LinkedResource): string {
  const element = linked.model.element("AllergyIntolerance.reaction", "manifestation");
  const signs = distinct([element ? elementText(reaction, element, linked) : "", primitiveText(reaction.description)]);
  const substance = conceptText(reaction.substance);
  const cause = linked.resource.code && substance !== conceptText(linked.resource.code) ? substance : "";
  const facts = [primitiveText(reaction.severity), withLeadIn("after ", cause), dateText(reaction.onset)];
  return qualified(signs.join(": "), joined(", ", facts));
}

const IN_REACTION = ["substance", "manifestation", "description", "onset", "severity", "note"];

/** A present allergy of the document's own patient. */
function isAlert(linked: LinkedResource): boolean {
  const codes = [...statusCodes(linked.resource.clinicalStatus), ...statusCodes(linked.resource.verificationStatus)];
  return !isSomeoneElses(linked) && !codes.some((code) => /^(resolved|inactive|refuted|entered-in-error)$/.test(code));
}

export function allergyParts(linked: Summarised): SummaryParts {
  const { resource } = linked;
  const reactions = objectsIn(resource.reaction);
  const words = conceptText(resource.code);
  const absence = allergyAbsence(resource)?.text;
  const name = absence ?? (words ? "" : exposureRisk(resource).substance);
  const ownWords = hasWords(resource.code) ? words : "";
  const flags: Flag[] = [];
  if (resource.criticality === "high") {
    flags.push({ text: "High risk", tone: "danger" });
    markWorded(linked, "criticality");
  }
  if (codesOf(resource.type).includes("intolerance")) {
    flags.push({ text: "Intolerance", tone: "neutral" });
    markWorded(linked, "type");
  }
  markWorded(linked, ...IN_REACTION.map((part) => `reaction.${part}`));
  return {
    headings: { table: "allergies", name: "Allergy or intolerance", value: "Reaction", time: "When" },
    ...(name && { name }),
    value: distinct(reactions.map((reaction) => reactionText(reaction, linked))).join("; "),
    flags,
    isAlert: !absence && isAlert(linked),
    when: joinedWhen(
      whenOf(linked, "onset ", "onset") ?? whenOf(linked, "recorded ", "recordedDate", "assertedDate"),
      whenOf(linked, "last reaction ", "lastOccurrence"),
    ),
    notes: [
      absence && ownWords.toLowerCase() !== absence.toLowerCase() ? withLeadIn("Written as “", ownWords, "”") : "",
      ...reactions.flatMap(({ note }) => notesIn(note, linked)),
    ],
  };
}
