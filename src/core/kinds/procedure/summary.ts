import { objectsIn } from "../../json/json-value";
import { modelParts } from "../../summaries/model-summary";
import {
  detailsOf,
  joinedWhen,
  markWorded,
  type Summarised,
  type SummaryParts,
  siteText,
  textOf,
  whenOf,
} from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { referenceText } from "../../text/resource-name";
import { joined, withLeadIn } from "../../words/joining";

/** "Pacemaker: Explanted". Without it, a removal could read as an implant. */
function deviceTexts(linked: Summarised): string[] {
  markWorded(linked, "focalDevice.action", "focalDevice.manipulated");
  return objectsIn(linked.resource.focalDevice).map(({ action, manipulated }) =>
    joined(": ", [referenceText(manipulated, linked) || "Device", conceptText(action)]),
  );
}

export function procedureParts(linked: Summarised): SummaryParts {
  const isNotDone = linked.resource.status === "not-done" || linked.resource.notDone === true;
  const reasons = [
    // Beside "Not done", a bare "Reason" would read as why it was not.
    withLeadIn(isNotDone ? "Indication: " : "Reason: ", textOf(linked, "reason", "reasonCode", "reasonReference")),
    ...(isNotDone
      ? [withLeadIn("Not done because: ", textOf(linked, "statusReason", "notDoneReason"))]
      : detailsOf(linked, "statusReason", "notDoneReason")),
  ];
  return {
    headings: { table: "procedures", name: "Procedure", value: "Details", time: "Date" },
    value: joined("; ", [
      siteText(linked),
      ...deviceTexts(linked),
      ...detailsOf(linked, "outcome", "complication", "complicationDetail"),
    ]),
    when: joinedWhen(whenOf(linked, "", "performed", "occurrence")),
    reasons,
  };
}

export function serviceRequestParts(linked: Summarised): SummaryParts {
  const parts = { ...modelParts(linked), reasons: detailsOf(linked, "reason", "reasonCode", "reasonReference") };
  if (linked.resource.intent !== "plan") return parts;
  return {
    ...parts,
    headings: { table: "planned-care", name: "Planned care", value: "Details", time: "Planned for" },
    value: siteText(linked),
  };
}
