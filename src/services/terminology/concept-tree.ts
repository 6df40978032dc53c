/** Reads the nested concepts of a ValueSet or CodeSystem that a stranger wrote. */
import { asObject, asString, type JsonObject, type JsonValue, numberText, objectsIn } from "../../core/json/json-value";
import type { ListedTerm } from "./terms";

/** Headings and retired codes must not be recorded. */
function isSelectable({ abstract, inactive, property }: JsonObject): boolean {
  const forbids = ({ code, valueBoolean, valueCode }: JsonObject): boolean =>
    code === "status"
      ? /^(retired|inactive)$/.test(asString(valueCode) ?? "")
      : valueBoolean === true && /^(notSelectable|abstract|inactive)$/.test(asString(code) ?? "");
  return abstract !== true && inactive !== true && !objectsIn(property).some(forbids);
}

/** `sharedSystem` is for concepts that name none themselves. */
export function termsIn(concepts: JsonValue | undefined, sharedSystem?: string): ListedTerm[] {
  return objectsIn(concepts).flatMap((concept) => {
    const children = termsIn(concept.concept ?? concept.contains, sharedSystem);
    const system = asString(concept.system) ?? sharedSystem;
    const code = (asString(concept.code) ?? numberText(concept.code))?.trim();
    if (!system || !code || !isSelectable(concept)) return children;
    const names = [concept.display, ...objectsIn(concept.designation).map(({ value }) => value)];
    const [display = code, ...synonyms] = new Set(names.flatMap((name) => asString(name)?.trim() || []));
    return [{ system, code, display, ...(synonyms.length > 0 && { synonyms }) }, ...children];
  });
}

export function expansionTerms(valueSet: JsonObject): ListedTerm[] {
  return termsIn(asObject(valueSet.expansion)?.contains);
}
