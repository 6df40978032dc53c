/** Names, identifiers and addresses as text. */
import { asObject, isObject, type JsonObject, type JsonValue, objectsIn } from "../json/json-value";
import { lookUp } from "../json/look-up";
import { joined, qualified } from "../words/joining";
import { codesOf, conceptText } from "./concept-text";
import { primitiveText, textsOf } from "./primitive-text";

const USES_TO_MENTION = new Set(["old", "temp", "maiden", "nickname", "anonymous", "work", "mobile", "billing"]);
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

const wordsIn = (text: string): string[] => text.toLowerCase().match(/[\p{L}\p{M}\p{N}]+/gu) ?? [];

/** Whether every word of `part` stands in `whole`. A script without spaces runs a name's parts together. */
function says(whole: string, part: string): boolean {
  const [known, wanted] = [wordsIn(whole), wordsIn(part)];
  const isRunTogether = (one: string[], other: string[]): boolean =>
    [one, one.toReversed()].some((words) => words.join("") === other.join(""));
  return wanted.every((word) => known.includes(word)) || isRunTogether(known, wanted) || isRunTogether(wanted, known);
}

const alsoWritten = (parts: string, text: string): string => `${parts} (also written “${text}”)`;

/** Whichever of the two says all, or else both. */
function textAndParts(text: string, parts: string): string {
  if (says(text, parts)) return text;
  return says(parts, text) ? parts : alsoWritten(parts, text);
}

const namePartsText = ({ prefix, given, family, suffix }: JsonObject): string =>
  [prefix, given, family, suffix].flatMap((part) => textsOf(part)).join(" ");

export function humanNameText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  return withUse(textAndParts(primitiveText(value.text), namePartsText(value)), value);
}

/** "EXAMPLE, Alex", so that the family name cannot be mistaken. */
export function bannerNameText(name: JsonObject | undefined): string {
  const family = textsOf(name?.family).join(" ").toUpperCase();
  const given = textsOf(name?.given).join(" ");
  const text = primitiveText(name?.text);
  if (!name || !family || (!given && text)) return humanNameText(name);
  const parts = joined(", ", [family, joined(" ", [given, ...textsOf(name.suffix)])]);
  return withUse(says(namePartsText(name), text) ? parts : alsoWritten(parts, text), name);
}

/** Narrative must not depend on the clock. A day before this year is past for every reader, and a later one may not be. */
const FIRST_YEAR_IN_USE = "2026";

export function preferredName(names: JsonValue | undefined): JsonObject | undefined {
  const filled = objectsIn(names).filter(humanNameText);
  const endOf = ({ period }: JsonObject): string => primitiveText(asObject(period)?.end) || "9999-99";
  const current = filled
    .filter((name) => endOf(name) >= FIRST_YEAR_IN_USE)
    .toSorted((left, right) => endOf(right).localeCompare(endOf(left)));
  const byUse = NAME_USES_BY_PREFERENCE.map((use) => current.find((name) => primitiveText(name.use) === use));
  return byUse.find(Boolean) ?? filled[0];
}

/** The label of a well-known kind of identifier, unless the sender wrote one. */
export function usualLabel({ system, type }: JsonObject): string | undefined {
  if (primitiveText(asObject(type)?.text)) return undefined;
  const byType = codesOf(type).map((code) => lookUp(IDENTIFIER_TYPES, code));
  return lookUp(IDENTIFIER_SYSTEMS, primitiveText(system)) ?? byType.find(Boolean);
}

/** "MRN 4471902". */
export function identifierText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const number = primitiveText(value.value).replace(/^urn:(uuid|oid):/, "");
  const label = usualLabel(value) || conceptText(value.type).replace(/^Code /, "") || "ID";
  return number && withUse(`${label} ${number}`, value);
}

export function addressText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const parts = [value.line, value.city, value.district, value.state, value.postalCode, value.country];
  return withUse(textAndParts(primitiveText(value.text), parts.flatMap((part) => textsOf(part)).join(", ")), value);
}

export function contactPointText(value: JsonValue | undefined): string {
  if (!isObject(value)) return primitiveText(value);
  const address = primitiveText(value.value).replace(/^(tel|mailto):/, "");
  return (
    address && withUse(qualified(address, /^(fax|pager|sms)$/.exec(primitiveText(value.system))?.[0] ?? ""), value)
  );
}
