import { objectsIn } from "../../json/json-value";
import { joinedWhen, type SummaryParts, siteText, textOf, whenOf } from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import type { LinkedResource } from "../../text/linked-resource";
import { joined } from "../../words/joining";

export function conditionParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const stages = objectsIn(resource.stage).map(({ summary }) => conceptText(summary));
  const ended = resource.abatementBoolean === undefined ? whenOf(linked, "ended ", "abatement") : undefined;
  const onset = whenOf(linked, "onset ", "onset");
  return {
    headings: { table: "problems", name: "Condition", value: "Details", time: "When" },
    value: joined("; ", [textOf(linked, "severity"), siteText(linked), ...stages]),
    when: joinedWhen(onset ?? whenOf(linked, "recorded ", "recordedDate", "assertedDate"), ended),
  };
}
