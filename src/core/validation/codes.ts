/** Codes, as far as they can be judged without a terminology server. */
import { asString, isObject, type JsonObject, type JsonValue, objectsIn } from "../formats/json-value";
import { UCUM } from "../model/versions";
import type { Engine } from "./engine";
import { eitherOf, error, type Fault, quoted } from "./finding";
import { isAbsoluteUri } from "./primitives";

const LONGEST_LIST_IN_MESSAGE = 8;

const LANGUAGE = /^([a-z]{2,3}|[xi])(-[a-z\d]{1,8})*$/i;
const MEDIA_TYPE = /^([\w.+-]+\/[\w.+-]+(\s*;.+)?|xml|json|ttl)$/;

/** Value sets that are a grammar and not a list, by the end of their URL. */
const GRAMMARS: readonly (readonly [valueSet: RegExp, code: RegExp, example: string])[] = [
  [/\/(mimetypes|bcp13\.txt)$/, MEDIA_TYPE, "a file type such as application/pdf"],
  [/\/(all-)?languages$/, LANGUAGE, "a language code such as en or de-CH"],
  [/\/currencies$/, /^[A-Z]{3}$/, "a currency code such as EUR"],
];

const own = <Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

export function languageOrTypeFaults(code: string, valueSet: string, label: string): Fault[] {
  const [, pattern, example] = GRAMMARS.find(([url]) => url.test(valueSet)) ?? [];
  return !pattern || pattern.test(code) ? [] : [error("binding", `${label} ${quoted(code)} is not ${example}.`)];
}

/** For a required binding. `value` is absent where a code has only extensions. */
export function bindingFaults(
  value: JsonValue | undefined,
  typeName: string,
  valueSet: string,
  label: string,
  { rules }: Engine,
): Fault[] {
  const bySystem = own(rules.valueSets, valueSet);
  if (!bySystem) return typeof value === "string" ? languageOrTypeFaults(value, valueSet, label) : [];
  const codes = Object.values(bySystem).flat();
  const choices = codes.length <= LONGEST_LIST_IN_MESSAGE ? eitherOf(codes) : "one of the choices in its list";
  if (typeof value === "string") {
    return codes.includes(value)
      ? []
      : [error("binding", `${label} cannot be ${quoted(value)}. It must be ${choices}.`)];
  }
  const concept = typeName === "CodeableReference" && isObject(value) ? value.concept : value;
  if (typeName === "CodeableReference" && concept === undefined) return [];
  const codings = objectsIn(concept).flatMap((item) => (/^Codeable/.test(typeName) ? objectsIn(item.coding) : [item]));
  const isListed = ({ system, code }: JsonObject): boolean =>
    own(bySystem, asString(system) ?? "")?.includes(asString(code) ?? "") ?? false;
  return codings.some(isListed) ? [] : [error("binding", `${label} must be coded as ${choices}.`)];
}

/** For a Coding or a Quantity. */
export function codeFaults(coded: JsonObject, label: string, { rules, fhirPath }: Engine): Fault[] {
  const system = asString(coded.system);
  const code = asString(coded.code);
  if (!system) return [];
  if (!isAbsoluteUri(system)) {
    return [
      error("code-system", `${label} names its code system as ${quoted(system)}, not by a full address.`, ["system"]),
    ];
  }
  if (/^http:\/\/(terminology\.hl7\.org|hl7\.org\/fhir)\/ValueSet\//.test(system)) {
    return [error("code-system", `${label} names a list of choices where its code system belongs.`, ["system"])];
  }
  if (!code) return [];
  if (system === UCUM && !fhirPath.isUcumUnit(code)) {
    return [error("unit", `The unit ${quoted(code)} is not a standard (UCUM) unit code.`, ["code"])];
  }
  if (system === "urn:ietf:bcp:47" && !LANGUAGE.test(code)) {
    return [error("unknown-code", `${label} ${quoted(code)} is not a language code such as en or de-CH.`, ["code"])];
  }
  if (own(rules.codeSystems, system)?.includes(code) ?? true) return [];
  return [
    error("unknown-code", `${label} has the code ${quoted(code)}, which its code system does not have.`, ["code"]),
  ];
}
