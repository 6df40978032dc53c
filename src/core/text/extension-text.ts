/** Extensions as text, without a model: their names come from their URLs and their types from their keys. */
import { isArray, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { joined, withLeadIn } from "../words/joining";
import { codeWords } from "../words/letter-case";
import { conceptText } from "./concept-text";
import { periodText, zonedDateText } from "./date-text";
import { primitiveText } from "./primitive-text";
import { quantityText, rangeText, ratioText } from "./quantity-text";

const WRITERS: Readonly<Record<string, (value: JsonValue | undefined) => string>> = {
  valueCodeableConcept: conceptText,
  valueCoding: conceptText,
  valueQuantity: quantityText,
  valueDuration: quantityText,
  valueAge: quantityText,
  valueRange: rangeText,
  valueRatio: ratioText,
  valuePeriod: periodText,
  valueDate: zonedDateText,
  valueDateTime: zonedDateText,
  valueBase64Binary: () => "binary data",
};

const MACHINE_KEYS = new Set(["id", "system", "reference", "data", "url"]);

/** Every word and number in a value of unknown shape. */
export function leavesText(value: JsonValue | undefined): string {
  if (isArray(value)) return joined(", ", value.map(leavesText));
  if (!isObject(value)) return primitiveText(value);
  const leaves = Object.entries(value).map(([key, member]) => !MACHINE_KEYS.has(key) && leavesText(member));
  return joined(" ", leaves);
}

/** "timing day of month: 15". */
export function extensionText(extension: JsonObject): string {
  const name = codeWords(primitiveText(extension.url).split(/[/#]/).findLast(Boolean) ?? "") || "unnamed extension";
  const values = Object.entries(extension)
    .filter(([key]) => key.startsWith("value"))
    .map(([key, value]) => (lookUp(WRITERS, key) ?? leavesText)(value));
  const parts = objectsIn(extension.extension).map(extensionText).join(", ");
  return joined(" ", [joined(": ", [name, ...values]), withLeadIn("(", parts, ")")]);
}

/** One text for each modifier extension, however deep it lies. */
export function modifierExtensionTexts(value: JsonValue | undefined): string[] {
  if (isArray(value)) return value.flatMap(modifierExtensionTexts);
  if (!isObject(value)) return [];
  return Object.entries(value).flatMap(([key, member]) =>
    key === "modifierExtension"
      ? objectsIn(member).map((extension) => `Meaning changed by ${extensionText(extension)}`)
      : modifierExtensionTexts(member),
  );
}
