/** Puts the name that was typed into a reference field where a new resource of each type keeps its name. */
import type { JsonObject, JsonValue } from "../../core/json/json-value";
import type { Model } from "../../core/model/model";
import { propertiesOf } from "../../core/model/model";

const TITLE = /^(dr|prof|professor|mr|mrs|ms|mx|miss|sir|dame)\.?$/i;
const NAMING_ELEMENTS = ["name", "title", "code", "vaccineCode", "medication", "description", "type"];

/** Every word is kept, in its order. A name that does not plainly end in the family name stays whole. */
export function humanName(typed: string): JsonObject {
  const words = typed.trim().split(/\s+/);
  const prefix = words.slice(
    0,
    Math.max(
      0,
      words.findIndex((word) => !TITLE.test(word)),
    ),
  );
  const names = words.slice(prefix.length);
  if (words.length === 1 || /[,()]/.test(typed)) return { text: words.join(" ") };
  // A particle in lower case begins the family name: "van der Berg".
  const particle = names.findIndex(
    (word, index) => index > 0 && /^\p{Ll}/u.test(word) && /^\p{Lu}/u.test(names[0] ?? ""),
  );
  const given = names.slice(0, particle);
  return {
    family: names.slice(given.length).join(" "),
    ...(given.length > 0 && { given }),
    ...(prefix.length > 0 && { prefix }),
  };
}

function asType(typeName: string, name: string): JsonValue | undefined {
  const byType: Readonly<Record<string, JsonValue>> = {
    string: name,
    markdown: name,
    HumanName: humanName(name),
    CodeableConcept: { text: name },
    CodeableReference: { concept: { text: name } },
  };
  return byType[typeName];
}

/** Absent where the type has no place for a name. */
export function namedResource(model: Model, resourceType: string, name: string): JsonObject | undefined {
  const elements = NAMING_ELEMENTS.flatMap((elementName) => model.element(resourceType, elementName) ?? []);
  for (const { key, element, type } of elements.flatMap(propertiesOf)) {
    const value = asType(type.code, name);
    if (value !== undefined) return { [key]: element.repeats ? [value] : value };
  }
  return undefined;
}
