/** A medicine's other names. One of them may hold the only stated strength. */
import { asObject, type JsonObject, type JsonValue } from "../json/json-value";
import { codingsOf, displayText } from "../text/concept-text";
import { doseNumberText } from "../text/dose-amount";
import type { LinkedResource } from "../text/linked-resource";
import { primitiveText } from "../text/primitive-text";
import { displayOf, ingredientTexts } from "../text/resource-name";

/** Digits that end a word, as in B12, are part of that word. */
function numbersIn(text: string): string[] {
  const numbers = text.replace(/(?<=\d),(?=\d{3}\b)/g, "").match(/(?<![\p{L}\d.,])\d*[.,]?\d+/gu) ?? [];
  return numbers.map((number) => doseNumberText(number.replace(",", ".")));
}

const displaysIn = (concept: JsonValue | undefined): string[] => codingsOf(concept).map(displayText);

const isProduct = ({ resourceType }: JsonObject): boolean => resourceType === "Medication";

/** Those that hold a number which the shown name and the ingredients lack. */
export function otherMedicineNames(linked: LinkedResource, shownName: string): string[] {
  const { medication, medicationCodeableConcept, medicationReference } = linked.resource;
  const reference = medicationReference ?? asObject(medication)?.reference;
  const product = isProduct(linked.resource) ? linked : reference === undefined ? undefined : linked.resolve(reference);
  const names = [
    ...displaysIn(medicationCodeableConcept ?? asObject(medication)?.concept),
    ...displaysIn(product?.resource.code),
    primitiveText(asObject(reference)?.display) && displayOf(reference),
  ].filter((name) => /\d/.test(name));
  if (names.length === 0) return [];
  const shown = new Set([shownName, ...(product ? ingredientTexts(product) : [])].flatMap(numbersIn));
  const facts: string[] = [];
  for (const name of names) {
    const numbers = numbersIn(name);
    if (numbers.some((number) => !shown.has(number))) facts.push(`Also named “${name}”`);
    for (const number of numbers) shown.add(number);
  }
  return facts;
}
