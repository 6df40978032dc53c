/** An encounter's department is its service type. STU3 has none, so there it is the type that is a hospital unit. */
import { type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { hl7CodeSystem } from "../model/versions";
import { codingsOf } from "../text/concept-text";

export const HOSPITAL_UNIT: { readonly system: string; readonly code: string } = {
  system: hl7CodeSystem("STU3", "v3-RoleCode"),
  code: "HU",
};

export const isDepartment = (type: JsonValue): boolean =>
  codingsOf(type).some(({ system, code }) => system === HOSPITAL_UNIT.system && code === HOSPITAL_UNIT.code);

export const typesBesidesDepartment = ({ type }: JsonObject): JsonObject[] =>
  objectsIn(type).filter((item) => !isDepartment(item));
