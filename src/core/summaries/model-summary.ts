/** The summary of a type that has no wording of its own, read from the model. */
import { asList } from "../json/json-value";
import { propertyIn } from "../model/model";
import { labelledTexts } from "../text/datatype-text";
import type { LinkedResource } from "../text/linked-resource";
import { flagsOfKey } from "../text/modifier-flags";
import { namingElement, resourceLabel, resourceName, resourceTypeOf } from "../text/resource-name";
import { joinedWhen, NO_TIME, type SummaryParts, whenOf } from "./summary-parts";

/** How many facts fit a one-line row. */
const FACTS_IN_ROW = 2;

/** The elements that tend to say when something happened or is due, best first. */
const TIME_ELEMENTS = ["effective", "occurrence", "performed", "timing", "period", "actualPeriod", "date", "dateTime"];

/** Links between records and the like, which tell a reader nothing. A Composition's sections are its own narrative. */
const CLERICAL = /^(identifier|masterIdentifier|groupIdentifier|instantiates.*|encounter|context|note|section)$/;

/** `inValue` names the elements that the caller words itself, as the value. All other facts are then details. */
export function modelParts(linked: LinkedResource, inValue: readonly string[] = []): SummaryParts {
  const { model, resource } = linked;
  const type = resourceTypeOf(linked);
  const namingKey = namingElement(linked)?.key ?? "";
  const timeElement = TIME_ELEMENTS.find((name) => whenOf(linked, "", name));
  const elements = model.elements(type).filter((element) => {
    const key = propertyIn(resource, element)?.key;
    if (!key || model.element("DomainResource", element.name) || CLERICAL.test(element.name)) return false;
    if (inValue.includes(element.name)) return false;
    const isName = key === namingKey && asList(resource[key]).length === 1;
    return !isName && element.name !== timeElement && !element.modifier && !flagsOfKey(resource, key, type, linked);
  });
  const when = joinedWhen(whenOf(linked, "", timeElement ?? ""));
  const facts = labelledTexts(resource, type, elements, linked);
  const inRow = inValue.length > 0 ? 0 : FACTS_IN_ROW;
  return {
    headings: { table: type, name: resourceLabel(linked), value: "Details", time: "When" },
    value: facts.slice(0, inRow).join("; "),
    details: facts.slice(inRow),
    when: resourceName(linked).includes(when.text) ? NO_TIME : when,
  };
}
