/** The spelling of primitive values. */
import { type JsonValue, numberText } from "../../json/json-value";
import type { Model } from "../../model/model";
import { CHECKING_RULES } from "../../model/versions";
import { error, type Fault, quoted, warning } from "../engine/finding";

/** Says what is wrong with a text, as the end of a sentence that begins with the field's label. */
type Format = (text: string, model: Model) => string | undefined;

const DATE = /^(?!0000)(\d{4})(?:-(0[1-9]|1[0-2])(?:-(\d\d))?)?$/;
const TIME = /^([01]\d|2[0-3]):[0-5]\d:([0-5]\d|60)(\.\d+)?$/;
const ZONE = /(Z|[+-]((0\d|1[0-3]):[0-5]\d|14:00))$/;
const UUID = /^urn:uuid:[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/;
const OID = /^urn:oid:[0-2](\.(0|[1-9]\d*))+$/;
const LARGEST_INTEGER = 2 ** 31 - 1;
const LONGEST_TEXT = 1024 * 1024;

export const isAbsoluteUri = (text: string): boolean => /^[a-z][a-z\d+.-]*:\S/.test(text);

export function isDate(text: string): boolean {
  const [, year, month, day] = DATE.exec(text) ?? [];
  if (day === undefined) return year !== undefined;
  const date = new Date(0);
  date.setUTCFullYear(Number(year), Number(month) - 1, Number(day));
  return date.getUTCDate() === Number(day);
}

export function isBase64(text: string): boolean {
  const packed = text.replace(/\s+/g, "");
  return packed.length % 4 === 0 && !/[^A-Za-z\d+/]/.test(packed.replace(/={1,2}$/, ""));
}

function instant(text: string): string | undefined {
  const [date = "", time = "", ...rest] = text.split("T");
  const isWellFormed = rest.length === 0 && date.length === 10 && isDate(date) && TIME.test(time.replace(ZONE, ""));
  if (!isWellFormed) return "is not a real date and time, to the second";
  return ZONE.test(time) ? undefined : "has a time of day but no time zone";
}

function integerFrom(least: number): Format {
  return (text) => {
    if (!/^-?\d+$/.test(text)) return "must be a whole number";
    if (Number(text) < least) return `must be ${least} or more`;
    return Number(text) > LARGEST_INTEGER ? "is too large" : undefined;
  };
}

function uri(text: string): string | undefined {
  if (/\s/.test(text)) return "cannot contain a space";
  if (/^(oid|uuid):/.test(text)) return "must begin with “urn:”";
  const [name = ""] = text.split(/[|#]/);
  if (name.startsWith("urn:uuid:") && !UUID.test(name)) return "is not a valid UUID in lower case";
  // HL7's validator takes an OID of very few parts for a placeholder, outside the ISO 1.3 arc.
  const isRealOid =
    OID.test(name) && (name.lastIndexOf(".") >= "urn:oid:".length + 4 || name.startsWith("urn:oid:1.3"));
  return name.startsWith("urn:oid:") && !isRealOid ? "is not a valid OID" : undefined;
}

function decimal(text: string, model: Model): string | undefined {
  // R5 limits the digits, in a pattern that was published with a brace too many.
  const pattern = model.type("decimal")?.pattern?.replace("}}", "}") ?? ".*";
  if (new RegExp(`^(?:${pattern})$`).test(text)) return undefined;
  return "has too many digits, or an exponent that this version of FHIR does not allow";
}

const unless = (isRight: boolean, problem: string): string | undefined => (isRight ? undefined : problem);

const FORMATS: Readonly<Record<string, Format>> = {
  base64Binary: (text, { version }) =>
    unless(isBase64(text) && !(CHECKING_RULES[version].forbidsSpaceInBase64 && /\s/.test(text)), "is not valid base64"),
  canonical: (text) => uri(text) ?? unless(isAbsoluteUri(text) || text.startsWith("#"), "must be a full address"),
  code: (text) => unless(!/^\s|\s$|\s\s|[^\S ]/.test(text), "has stray white space"),
  date: (text) => unless(isDate(text), "is not a real date"),
  dateTime: (text) => (text.includes("T") ? instant(text) : unless(isDate(text), "is not a real date")),
  decimal,
  id: (text) => unless(/^[A-Za-z\d.-]{1,64}$/.test(text), "may have only letters, digits, “-” and “.”, 64 at most"),
  instant,
  integer: integerFrom(-LARGEST_INTEGER - 1),
  integer64: (text) =>
    unless(
      /^(0|[-+]?[1-9]\d*)$/.test(text) && BigInt.asIntN(64, BigInt(text)) === BigInt(text),
      "must be a whole number",
    ),
  oid: (text) => uri(text) ?? unless(OID.test(text), "must be an OID that begins with “urn:oid:”"),
  positiveInt: integerFrom(1),
  string: (text) => unless(text.length <= LONGEST_TEXT, "is longer than the million characters that FHIR allows"),
  // The specification allows fractions of a second here, but HL7's validator does not.
  time: (text) => unless(TIME.test(text) && !text.includes("."), "is not a time of day, to the whole second"),
  unsignedInt: integerFrom(0),
  uri,
  url: uri,
  uuid: (text) => unless(UUID.test(text), "must be a UUID in lower case that begins with “urn:uuid:”"),
};

function textOf(value: JsonValue, typeName: string, model: Model): [text: string | undefined, kind: string] {
  if (typeName === "boolean") return [typeof value === "boolean" ? String(value) : undefined, "yes or no"];
  if (typeName === "decimal" || model.isKindOf(typeName, "integer")) return [numberText(value), "a number"];
  return [typeof value === "string" ? value : undefined, "text"];
}

// biome-ignore lint/suspicious/noControlCharactersInRegex: these are the characters that XML cannot carry.
const CONTROL_CHARACTER = /[\u0000-\u0008\u000B\u000C\u000E-\u001F]/;

export function primitiveFault(value: JsonValue, typeName: string, label: string, model: Model): Fault | undefined {
  const [text, kind] = textOf(value, typeName, model);
  if (text === undefined) return error("value-type", `${label} must be stored as ${kind}.`);
  if (text === "") return error("empty-value", `${label} is present but empty.`);
  const problem = FORMATS[typeName]?.(text, model);
  if (problem) return error("format", `${label} ${quoted(text)} ${problem}.`);
  if (!CONTROL_CHARACTER.test(text)) return undefined;
  return warning("control-character", `${label} holds an invisible control character, which XML cannot carry.`);
}
