import { objectsIn } from "../../json/json-value";
import { joinedWhen, type SummaryParts, siteText, textOf, whenOf } from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import type { LinkedResource } from "../../text/linked-resource";
import { statusCodes } from "../../text/modifier-flags";
import { joined } from "../../words/joining";
import { isPrincipal } from "./principal";

export function conditionParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const stages = objectsIn(resource.stage).map(({ summary }) => conceptText(summary));
  const ended = resource.abatementBoolean === undefined ? whenOf(linked, "ended ", "abatement") : undefined;
  const onset = whenOf(linked, "onset ", "onset");
  const isRuledOut = statusCodes(resource.verificationStatus).includes("refuted");
  return {
    group: isRuledOut ? "ruled-out" : isPrincipal(resource) ? "principal" : undefined,
    flags: isPrincipal(resource) ? [{ text: "Principal", tone: "notable" }] : [],
    headings: { table: "problems", name: "Condition", value: "Details", time: "When" },
    value: joined("; ", [textOf(linked, "severity"), siteText(linked), ...stages]),
    when: joinedWhen(onset ?? whenOf(linked, "recorded ", "recordedDate", "assertedDate"), ended),
  };
}
