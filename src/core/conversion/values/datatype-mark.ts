/** HL7's `_datatype` extension, which names the true type of a value that an extension holds as another. */
import { withKeys } from "../../json/json-path";
import { asString, type JsonObject, objectsIn } from "../../json/json-value";

const DATATYPE = "http://hl7.org/fhir/StructureDefinition/_datatype";

export function markedType(owner: JsonObject | undefined): string | undefined {
  return asString(objectsIn(owner?.extension).find(({ url }) => url === DATATYPE)?.valueString);
}

export function withMark(owner: JsonObject | undefined, type: string): JsonObject {
  if (owner && markedType(owner) !== undefined) return owner;
  return { ...owner, extension: [{ url: DATATYPE, valueString: type }, ...objectsIn(owner?.extension)] };
}

/** `undefined` when nothing else is left. */
export function withoutMark(owner: JsonObject | undefined): JsonObject | undefined {
  if (markedType(owner) === undefined) return owner;
  const others = objectsIn(owner?.extension).filter(({ url }) => url !== DATATYPE);
  const rest = withKeys(owner, { extension: others.length > 0 ? others : undefined });
  return Object.keys(rest).length > 0 ? rest : undefined;
}
