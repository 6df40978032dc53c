/** Codes, as far as they can be judged without a terminology server. */
import { asObject, asString, isObject, type JsonObject, type JsonValue, objectsIn } from "../../json/json-value";
import type { Binding } from "../../model/definitions";
import { UCUM } from "../../model/versions";
import { alternatives } from "../../words/lists-and-plurals";
import type { Engine } from "../engine/engine";
import { error, type Fault, quoted, under } from "../engine/finding";

const LONGEST_LIST_IN_MESSAGE = 8;

const LANGUAGE_TAGS = "urn:ietf:bcp:47";
const LANGUAGE_VALUE_SET = /\/(all-)?languages$/;
const MEDIA_TYPE = /^([\w.+-]+\/[\w.+-]+(\s*;.+)?|xml|json|ttl)$/;

/** Value sets that are a grammar and not a list, by the end of their URL. */
const GRAMMARS: readonly (readonly [valueSet: RegExp, code: RegExp, example: string])[] = [
  [/\/(mimetypes|bcp13\.txt)$/, MEDIA_TYPE, "a file type such as application/pdf"],

  [/\/currencies$/, /^[A-Z]{3}$/, "a currency code such as EUR"],
];

const own = <Value>(table: Readonly<Record<string, Value>>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

/** HL7's validator takes only these schemes for the name of a system of codes or identifiers. */
export const isSystemUri = (text: string): boolean => /^(https?|urn|ldap):/.test(text);

function unitFaults(code: string, { fhirPath }: Engine): Fault[] {
  return fhirPath.isUcumUnit(code)
    ? []
    : [error("unit", `The unit ${quoted(code)} is not a standard (UCUM) unit code.`)];
}

function languageFaults(tag: string, label: string, { rules }: Engine): Fault[] {
  const [, language = ""] = /^([a-z]{2,3})(-[a-z\d]{1,8})*$/i.exec(tag) ?? [];
  if (rules.languages.includes(language.toLowerCase())) return [];
  return [error("binding", `${label} ${quoted(tag)} is not a language code such as en or de-CH.`)];
}

/** However loosely a language is bound to the common ones, it is held to being a language. */
function languageBindingFaults(
  value: JsonValue | undefined,
  { strength }: Binding,
  label: string,
  engine: Engine,
): Fault[] {
  if (typeof value === "string") return languageFaults(value, label, engine);
  const codings = objectsIn(asObject(value)?.coding);
  const mayBeUncoded = codings.length === 0 && (strength === "preferred" || strength === "example" || !isObject(value));
  if (mayBeUncoded || codings.some(({ system, code }) => system === LANGUAGE_TAGS && code)) return [];
  return [error("binding", `${label} must be chosen from the list of languages.`)];
}

/** `value` is absent where a code has only extensions. */
export function bindingFaults(
  value: JsonValue | undefined,
  typeName: string,
  binding: Binding,
  label: string,
  engine: Engine,
): Fault[] {
  const { strength, valueSet } = binding;
  if (LANGUAGE_VALUE_SET.test(valueSet)) return languageBindingFaults(value, binding, label, engine);
  if (strength !== "required") return [];
  if (valueSet.endsWith("/ucum-units") && typeof value === "string") return unitFaults(value, engine);
  const bySystem = own(engine.rules.valueSets, valueSet);
  if (!bySystem) {
    const [, pattern, example] = GRAMMARS.find(([url]) => url.test(valueSet)) ?? [];
    if (typeof value !== "string" || !pattern || pattern.test(value)) return [];
    return [error("binding", `${label} ${quoted(value)} is not ${example}.`)];
  }
  const codes = Object.values(bySystem).flat();
  const choices = codes.length <= LONGEST_LIST_IN_MESSAGE ? alternatives(codes) : "one of the choices in its list";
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
export function codeFaults(coded: JsonObject, label: string, engine: Engine): Fault[] {
  const system = asString(coded.system);
  const code = asString(coded.code);
  if (!system) return [];
  if (!isSystemUri(system)) {
    return [
      error("code-system", `${label} names its code system as ${quoted(system)}, not by a full address.`, ["system"]),
    ];
  }
  if (/^http:\/\/(terminology\.hl7\.org|hl7\.org\/fhir)\/ValueSet\//.test(system)) {
    return [error("code-system", `${label} names a list of choices where its code system belongs.`, ["system"])];
  }
  if (!code) return [];
  if (system === UCUM) return under(["code"], unitFaults(code, engine));
  if (system === LANGUAGE_TAGS) return under(["code"], languageFaults(code, label, engine));
  if (own(engine.rules.codeSystems, system)?.includes(code) ?? true) return [];
  return [
    error("unknown-code", `${label} has the code ${quoted(code)}, which its code system does not have.`, ["code"]),
  ];
}
