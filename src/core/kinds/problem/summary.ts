import { objectsIn } from "../../json/json-value";
import {
  joinedWhen,
  markWorded,
  type Summarised,
  type SummaryParts,
  siteText,
  textOf,
  whenOf,
} from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { RULED_OUT, statusCodes } from "../../text/modifier-flags";
import { isSomeoneElses, mayBeSomeoneElses } from "../../text/resource-name";
import { joined } from "../../words/joining";
import { isPrincipal, saysPrincipal } from "./principal";

/** What was entered in error, or is someone else's, does not lead the patient's diagnoses. */
function placeOf(linked: Summarised): Pick<SummaryParts, "group" | "standing"> {
  const verification = statusCodes(linked.resource.verificationStatus);
  if (isSomeoneElses(linked) || verification.includes("entered-in-error")) return {};
  if (verification.includes("refuted")) return { group: "ruled-out", standing: RULED_OUT };
  return isPrincipal(linked.resource) && !mayBeSomeoneElses(linked) ? { group: "principal" } : {};
}

export function conditionParts(linked: Summarised): SummaryParts {
  const { resource } = linked;
  const stages = objectsIn(resource.stage).map(({ summary }) => conceptText(summary));
  const ended = resource.abatementBoolean === undefined ? whenOf(linked, "ended ", "abatement") : undefined;
  const onset = whenOf(linked, "onset ", "onset");
  markWorded(linked, "stage.summary", ...objectsIn(resource.category).filter(saysPrincipal));
  return {
    ...placeOf(linked),
    flags: isPrincipal(resource) ? [{ text: "Principal", tone: "notable" }] : [],
    headings: { table: "problems", name: "Condition", value: "Details", time: "When" },
    value: joined("; ", [textOf(linked, "severity"), siteText(linked), ...stages]),
    when: joinedWhen(onset ?? whenOf(linked, "recorded ", "recordedDate", "assertedDate"), ended),
  };
}
