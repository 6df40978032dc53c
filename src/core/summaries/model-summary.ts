/** The summary of a type that has no wording of its own: its time, and then the first of its remaining facts. */
import { resourceTypeOf } from "../text/linked-resource";
import { resourceLabel } from "../text/resource-name";
import { joinedWhen, type Summarised, type SummaryParts, whenOf } from "./summary-parts";

/** The elements that tend to say when something happened or is due, best first. */
const TIME_ELEMENTS = ["effective", "occurrence", "performed", "timing", "period", "actualPeriod", "date", "dateTime"];

export function modelParts(linked: Summarised): SummaryParts {
  const unnamedTimes = TIME_ELEMENTS.filter((name) => !linked.worded.has(name));
  return {
    headings: { table: resourceTypeOf(linked), name: resourceLabel(linked), value: "Details", time: "When" },
    when: joinedWhen(whenOf(linked, "", ...unnamedTimes)),
  };
}
