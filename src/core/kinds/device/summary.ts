import { modelParts } from "../../summaries/model-summary";
import { type SummaryParts, siteText } from "../../summaries/summary-parts";
import type { LinkedResource } from "../../text/linked-resource";

export function deviceUseParts(linked: LinkedResource): SummaryParts {
  return {
    ...modelParts(linked, ["bodySite"]),
    headings: { table: "devices", name: "Device", value: "Details", time: "When" },
    value: siteText(linked),
  };
}
