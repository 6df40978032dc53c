/** Names, identifiers and addresses as text. */
import { asObject, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { joined, qualified } from "../words/joining";
import { codesOf, conceptText } from "./concept-text";
import { primitiveText, textsOf } from "./primitive-text";

const USES_TO_MENTION = new Set(["old", "temp", "maiden", "nickname", "anonymous"]);
const NAME_USES_BY_PREFERENCE = ["official", "usual", "", "temp", "nickname", "anonymous"];

const IDENTIFIER_TYPES: Readonly<Record<string, string>> = {
  MR: "MRN",
  SS: "SSN",
  NPI: "NPI",
  PPN: "Passport",
  DL: "Driving licence",
};

const IDENTIFIER_SYSTEMS: Readonly<Record<string, string>> = {
  "http://hl7.org/fhir/sid/us-ssn": "SSN",
  "http://hl7.org/fhir/sid/us-npi": "NPI",
  "https://fhir.nhs.uk/Id/nhs-number": "NHS number",
};

/** An old or temporary name, number or address must not pass for the present one. */
function withUse(text: string, { use }: JsonObject): string {
  const code = primitiveText(use);
  return text && qualified(text, USES_TO_MENTION.has(code) ? code.replace("temp", "temporary") : "");
}

export function humanNameText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const parts = [value.prefix, value.given, value.family, value.suffix].flatMap((part) => textsOf(part));
  return withUse(primitiveText(value.text) || parts.join(" "), value);
}

/** "EXAMPLE, Alex", so that the family name cannot be mistaken. */
export function bannerNameText(name: JsonObject | undefined): string {
  const family = textsOf(name?.family).join(" ").toUpperCase();
  const given = textsOf(name?.given).join(" ");
  if (!name || !family || (!given && primitiveText(name.text))) return humanNameText(name);
  return withUse(joined(", ", [family, joined(" ", [given, ...textsOf(name.suffix)])]), name);
}

export function preferredName(names: JsonValue | undefined): JsonObject | undefined {
  const filled = objectsIn(names).filter(humanNameText);
  const current = filled.filter((name) => !asObject(name.period)?.end);
  const byUse = NAME_USES_BY_PREFERENCE.map((use) => current.find((name) => primitiveText(name.use) === use));
  return byUse.find(Boolean) ?? filled[0];
}

/** "MRN 4471902". */
export function identifierText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const number = primitiveText(value.value).replace(/^urn:(uuid|oid):/, "");
  const label =
    primitiveText(asObject(value.type)?.text) ||
    lookUp(IDENTIFIER_SYSTEMS, primitiveText(value.system)) ||
    codesOf(value.type)
      .map((code) => lookUp(IDENTIFIER_TYPES, code))
      .find(Boolean) ||
    conceptText(value.type).replace(/^Code /, "") ||
    "ID";
  return number && withUse(`${label} ${number}`, value);
}

export function addressText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const parts = [value.line, value.city, value.district, value.state, value.postalCode, value.country];
  return withUse(primitiveText(value.text) || parts.flatMap((part) => textsOf(part)).join(", "), value);
}

export function contactPointText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const address = primitiveText(value.value).replace(/^(tel|mailto):/, "");
  return (
    address && withUse(qualified(address, /^(fax|pager|sms)$/.exec(primitiveText(value.system))?.[0] ?? ""), value)
  );
}
