import { type JsonObject, objectsIn } from "../../json/json-value";
import { modelParts } from "../../summaries/model-summary";
import { notesIn, type SummaryParts, whenOf } from "../../summaries/summary-parts";
import { conceptText } from "../../text/concept-text";
import { labelledTexts, valueText } from "../../text/datatype-text";
import type { LinkedResource } from "../../text/linked-resource";
import { joined, qualified, withLeadIn } from "../../words/joining";
import { lowerFirst } from "../../words/letter-case";

const RELATIVES_CONDITION = "FamilyMemberHistory.condition";

function relativesConditionText(condition: JsonObject, linked: LinkedResource): string {
  const age = withLeadIn("onset at age ", valueText(condition.onsetAge, "Age", linked));
  const said = ["code", "note", ...(age ? ["onset"] : [])];
  const others = linked.model.elements(RELATIVES_CONDITION).filter(({ name }) => !said.includes(name));
  const facts = labelledTexts(condition, RELATIVES_CONDITION, others, linked).map(lowerFirst);
  return qualified(conceptText(condition.code), joined(", ", [age, ...facts]));
}

/** The relative is the name, so that the condition never stands where the patient's own would. */
export function familyHistoryParts(linked: LinkedResource): SummaryParts {
  const { resource } = linked;
  const conditions = objectsIn(resource.condition);
  const death =
    typeof resource.deceasedBoolean === "boolean"
      ? (resource.deceasedBoolean && "deceased") || "alive"
      : whenOf(linked, "died ", "deceased")?.text;
  return {
    ...modelParts(linked, ["condition", "deceased"]),
    headings: { table: "family-history", name: "Relative", value: "Family history", time: "When" },
    value: joined("; ", [...conditions.map((condition) => relativesConditionText(condition, linked)), death]),
    notes: conditions.flatMap(({ note }) => notesIn(note, linked)),
  };
}
