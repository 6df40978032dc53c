/** Codes that are written otherwise in another version. */
import { asObject, asString, type JsonValue, objectsIn } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import { CHECKING_RULES, hl7CodeSystem, INTERPRETATION_SYSTEM, LOINC } from "../../model/versions";
import { hl7CodesIn } from "../values/bound-codes";
import type { Side } from "../values/side";
import { link, type Mapping, type Surroundings, together } from "./mapping";

const HL7_SYSTEM = /^http:\/\/(?:terminology\.hl7\.org\/CodeSystem|hl7\.org\/fhir)\/((?:v[23][-/])?[\w.-]+)$/;

const knows = ({ rules }: Side, system: string, code: string | undefined): boolean =>
  lookUp(rules.codeSystems, system)?.some((known) => code === undefined || known === code) ?? false;

/** The system's address in the other version. A code that the system lacks there keeps the address that defines it. */
function movedSystem(value: JsonValue, { owner, from, to }: Surroundings): JsonValue {
  const system = asString(value) ?? "";
  const name = HL7_SYSTEM.exec(system)?.[1]?.replace("/", "-");
  if (!name) return value;
  const { version } = to.model;
  const code = asString(owner.code);
  const isInterpretation = system === hl7CodeSystem(from.model.version, INTERPRETATION_SYSTEM[from.model.version]);
  const candidates = [
    ...(isInterpretation ? [hl7CodeSystem(version, INTERPRETATION_SYSTEM[version])] : []),
    system,
    hl7CodeSystem(version, name),
    `http://hl7.org/fhir/${name}`,
  ];
  // An address that was foreign to its own version is not ours to correct.
  return (knows(from, system, undefined) && candidates.find((candidate) => knows(to, candidate, code))) || value;
}

export const CODE_SYSTEM: Mapping = together({ ...link("system"), adjust: movedSystem }, link("code"));

/** The code that the other version's profile asks for is added, and the author's own stays. */
function withVitalSignCode(value: JsonValue, { owner, from, to }: Surroundings): JsonValue {
  if (!objectsIn(owner.category).flatMap(hl7CodesIn).includes("vital-signs")) return value;
  const codings = objectsIn(asObject(value)?.coding);
  const has = (wanted: string): boolean => codings.some(({ system, code }) => system === LOINC && code === wanted);
  const before = CHECKING_RULES[from.model.version].vitalSignCodes;
  const after = CHECKING_RULES[to.model.version].vitalSignCodes;
  const added = Object.keys({ ...before, ...after })
    .filter((sign) => has(before[sign] ?? sign) && !has(after[sign] ?? sign))
    .map((sign) => ({ system: LOINC, code: after[sign] ?? sign }));
  return added.length > 0 ? { ...asObject(value), coding: [...codings, ...added] } : value;
}

export const VITAL_SIGN_CODE: Mapping = together({ ...link("code"), adjust: withVitalSignCode }, link("category"));
