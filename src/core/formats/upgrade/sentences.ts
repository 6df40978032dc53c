/** The upgrade's report, in words instead of element names. */

import { asList, type JsonObject, ownValue } from "../../json/json-value";
import type { Misfit } from "../../model/misfits";
import type { Model } from "../../model/model";
import type { Change } from "./change";
import { RETIRED_CLINICAL_CODES } from "./clinical-changes";
import { RETIRED_MEDICATION_CODES } from "./medication-changes";

const RETIRED_CODES: ReadonlyMap<string, readonly string[]> = new Map(
  Object.entries({ ...RETIRED_CLINICAL_CODES, ...RETIRED_MEDICATION_CODES }),
);

function words(name: string): string {
  return name
    .slice(0, 80)
    .replace(/(?<=[a-z])(CodeableConcept|Reference|DateTime|Quantity)$/, "")
    .replace(/(?<=[a-z])(?=[A-Z])|[._]/g, " ")
    .toLowerCase()
    .trim();
}

function heading(type: string): string {
  const text = words(
    type.replace("AllergyIntolerance", "Allergy").replace("Timing.repeat", "Timing").replace("Reference", " reference"),
  );
  return text.charAt(0).toUpperCase() + text.slice(1).replace(/ +/g, " ");
}

export function changeSentence(type: string, key: string, change: Change): string {
  const before = words(key);
  const after = words(change.moves[0]?.to.split(".")[0] ?? key);
  if (change.says) return change.says;
  if (before === after) return "Some fields are stored in another form, such as a list. Their values are the same.";
  return `${heading(type)}: "${before}" is now "${after}".`;
}

export function misfitSentence({ type, key }: Misfit, stu3: Model): string {
  if (!stu3.type(type)) return `${heading(type)}: STU3 has no such kind of entry, so it is kept as it was.`;
  return `${heading(type)}: "${words(key)}" has no place in STU3 in this form, so it is kept as it was.`;
}

/** Codes that STU3 lacks, and answers that it newly requires and the old file does not give. */
export function gapSentences(object: JsonObject, type: string, stu3: Model, old: Model): string[] {
  return stu3.elements(type).flatMap(({ name, required }) => {
    const value = ownValue(object, name);
    if (required && value === undefined && old.type(type) && !old.element(type, name)) {
      return [`${heading(type)}: STU3 asks for "${words(name)}", which the original does not give. It is left empty.`];
    }
    const retired = RETIRED_CODES.get(`${type}.${name}`)?.filter((code) => asList(value).includes(code)) ?? [];
    return retired.map((code) => `${heading(type)}: STU3 has no ${words(name)} "${code}", so it is kept as it was.`);
  });
}
