import { modelParts } from "../../summaries/model-summary";
import { type Summarised, type SummaryParts, siteText } from "../../summaries/summary-parts";

export function deviceUseParts(linked: Summarised): SummaryParts {
  return {
    ...modelParts(linked),
    headings: { table: "devices", name: "Device", value: "Details", time: "When" },
    value: siteText(linked),
  };
}
