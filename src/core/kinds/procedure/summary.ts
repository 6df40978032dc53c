import { modelParts } from "../../summaries/model-summary";
import { detailsOf, joinedWhen, type SummaryParts, siteText, textOf, whenOf } from "../../summaries/summary-parts";
import type { LinkedResource } from "../../text/linked-resource";
import { joined, withLeadIn } from "../../words/joining";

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
    headings: { table: "procedures", name: "Procedure", value: "Details", time: "Date" },
    value: joined("; ", [siteText(linked), ...detailsOf(linked, "outcome", "complication", "complicationDetail")]),
    when: joinedWhen(whenOf(linked, "", "performed", "occurrence")),
    reasons,
    details: [...reasons, ...detailsOf(linked, "followUp")],
  };
}

export function serviceRequestParts(linked: LinkedResource): SummaryParts {
  if (linked.resource.intent !== "plan") return modelParts(linked);
  return {
    ...modelParts(linked, ["bodySite"]),
    headings: { table: "planned-care", name: "Planned care", value: "Details", time: "Planned for" },
    value: siteText(linked),
    reasons: detailsOf(linked, "reason", "reasonCode", "reasonReference"),
  };
}
