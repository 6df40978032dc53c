/** Conditions, allergies and procedures. */
import { asObject, type JsonObject, objectsIn } from "../json/json-value";
import { allergyAbsenceText, exposureRisk } from "../kinds/allergy/allergy-absence";
import type { Flag } from "../summaries/modifier-flags";
import {
  detailsOf,
  joinedWhen,
  notesIn,
  type SummaryParts,
  siteText,
  textOf,
  whenOf,
} from "../summaries/summary-parts";
import { codesOf, conceptText } from "../text/concept-text";
import { elementText } from "../text/datatype-text";
import type { LinkedResource } from "../text/linked-resource";
import { primitiveText } from "../text/primitive-text";
import { distinct, joined, qualified, withLeadIn } from "../words/joining";

export function conditionParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const stages = objectsIn(resource.stage).map(({ summary }) => conceptText(summary));
  const ended = resource.abatementBoolean === undefined ? whenOf(linked, "ended ", "abatement") : undefined;
  const onset = whenOf(linked, "onset ", "onset");
  return {
    headings: { name: "Condition", value: "Details", time: "When" },
    value: joined("; ", [textOf(linked, "severity"), siteText(linked), ...stages]),
    when: joinedWhen(onset ?? whenOf(linked, "recorded ", "recordedDate", "assertedDate"), ended),
  };
}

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
  const absence = allergyAbsenceText(resource);
  const name = absence ?? (words ? "" : exposureRisk(resource).substance);
  const ownWords = primitiveText(asObject(resource.code)?.text);
  const flags: Flag[] = [];
  if (resource.criticality === "high") flags.push({ text: "High risk", tone: "danger" });
  if (codesOf(resource.type).includes("intolerance")) flags.push({ text: "Intolerance", tone: "neutral" });
  return {
    headings: { name: "Allergy or intolerance", value: "Reaction", time: "When" },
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

export function procedureParts(linked: LinkedResource): SummaryParts {
  const isNotDone = linked.resource.status === "not-done" || linked.resource.notDone === true;
  const reasons = [
    // Beside "Not done", a bare "Reason" would read as why it was not.
    withLeadIn(isNotDone ? "Indication: " : "Reason: ", textOf(linked, "reason", "reasonCode", "reasonReference")),
    ...(isNotDone
      ? [withLeadIn("Not done because: ", textOf(linked, "statusReason", "notDoneReason"))]
      : detailsOf(linked, "statusReason", "notDoneReason")),
  ];
  return {
    headings: { name: "Procedure", value: "Details", time: "Date" },
    value: joined("; ", [siteText(linked), ...detailsOf(linked, "outcome", "complication", "complicationDetail")]),
    when: joinedWhen(whenOf(linked, "", "performed", "occurrence")),
    reasons,
    details: [...reasons, ...detailsOf(linked, "followUp")],
  };
}
