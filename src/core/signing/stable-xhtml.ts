/**
 * HL7's validator parses each narrative and writes it out again before it checks a signature, whereas other verifiers
 * take the string as it is. Both agree only on narrative that is already spelled as the validator would write it.
 * This changes no word: only markup, and the kind of a space.
 */
import { SaxesParser } from "saxes";
import { escapeAttribute, escapeText, XHTML_NAMESPACE } from "../formats/xml-text";
import { isArray, isObject, type JsonObject, type JsonValue } from "../json/json-value";
import { EMPTY_ELEMENTS, INLINE_ELEMENTS } from "../xhtml/xhtml-rules";

type Attribute = readonly [name: string, value: string];

interface OpenElement {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  content: string;
}

/** The validator escapes these in JSON and RFC 8785 does not, so no spelling of them suits both. */
const SPECIAL_SPACE = /[\u0085\u00A0\u1680\u2000-\u200A\u2028\u2029\u202F\u205F\u3000]/;
const SPECIAL_SPACES = new RegExp(`${SPECIAL_SPACE.source}+`, "g");

/** Where a special space held a number together, or made an indent or a blank line, a style now does. */
function withPlainSpaces(text: string): string {
  return text.replace(SPECIAL_SPACES, (run: string, start: number) => {
    const neighbours = (text[start - 1] ?? " ") + (text[start + run.length] ?? " ");
    const styled = (style: string): string => `<span style="white-space: ${style}">${" ".repeat(run.length)}</span>`;
    if (run.length > 1 || /\s/.test(neighbours)) return styled("pre-wrap");
    return /^\d\d$/.test(neighbours) ? styled("nowrap") : " ";
  });
}

/** The order in which a java.util.HashMap lists these names. */
function inHashOrder(attributes: readonly Attribute[]): Attribute[] {
  let buckets = 16;
  while (attributes.length > buckets * 0.75) buckets *= 2;
  const bucketOf = ([name]: Attribute): number => {
    const hash = [...name].reduce((sum, character) => (Math.imul(sum, 31) + character.charCodeAt(0)) | 0, 0);
    return (hash ^ (hash >>> 16)) & (buckets - 1);
  };
  return attributes.toSorted((left, right) => bucketOf(left) - bucketOf(right));
}

/** The validator writes an empty value as "null". An empty `alt` means something, and a space means the same. */
function keptAttributes(attributes: readonly Attribute[]): Attribute[] {
  return attributes
    .map(([name, value]): Attribute => [name, name === "alt" ? value || " " : value])
    .filter(([name, value]) => value !== "" && name !== "xmlns");
}

function written({ name, attributes, content }: OpenElement): string {
  // A viewer that reads `<b/>` as HTML would make all the rest bold.
  const isIdle = INLINE_ELEMENTS.has(name) && !EMPTY_ELEMENTS.has(name) && content === "";
  if (isIdle && !attributes.some(([key]) => key === "id" || key === "name")) return "";
  const spelled = inHashOrder(attributes).map(
    ([key, value]) => ` ${key}="${escapeAttribute(value.replace(/[\t\r\n]/g, " ").replace(SPECIAL_SPACES, " "))}"`,
  );
  return `<${name}${spelled.join("")}${content === "" ? "/>" : `>${content}</${name}>`}`;
}

/** What is not well-formed XHTML comes back as it was. Comments are left out. */
export function stableXhtml(div: string): string {
  const open: OpenElement[] = [];
  let result = div;
  const append = (markup: string): void => {
    const parent = open.at(-1);
    if (parent) parent.content += markup;
  };
  const appendText = (text: string): void => append(withPlainSpaces(escapeText(text.replace(/\r\n?/g, "\n"))));

  const parser = new SaxesParser({ xmlns: true });
  parser.on("text", appendText);
  parser.on("cdata", appendText);
  parser.on("opentag", ({ local, uri, attributes }) => {
    if (uri !== XHTML_NAMESPACE) parser.fail("The element is not XHTML.");
    const own = keptAttributes(Object.values(attributes).map(({ name, value }) => [name, value]));
    open.push({ name: local, attributes: open.length > 0 ? own : [...own, ["xmlns", uri]], content: "" });
  });
  parser.on("closetag", () => {
    const element = open.pop();
    if (element && open.length === 0) result = written(element);
    else if (element) append(written(element));
  });
  try {
    parser.write(div).close();
    return result;
  } catch {
    return div;
  }
}

function withStableValue(value: JsonValue | undefined, key?: string): JsonValue | undefined {
  if (key === "div" && typeof value === "string") return stableXhtml(value);
  if (isArray(value)) return value.map((item) => withStableValue(item) ?? null);
  return isObject(value) ? withStableNarratives(value) : value;
}

export function withStableNarratives(owner: JsonObject): JsonObject {
  return Object.fromEntries(Object.entries(owner).map(([key, value]) => [key, withStableValue(value, key)]));
}

/** What cannot be respelled, and makes the validator refuse a sound signature. Data is never changed to please it. */
export function validatorStumble(value: JsonValue | undefined, key?: string): string | undefined {
  if (typeof value !== "string") {
    const members = isArray(value) || isObject(value) ? Object.entries(value) : [];
    return members.map(([name, member]) => validatorStumble(member, name)).find(Boolean);
  }
  if (key !== "div") return SPECIAL_SPACE.test(value) ? "a no-break or other special space in a field" : undefined;
  const div = stableXhtml(value);
  if (/[\u{10000}-\u{10FFFF}]/u.test(div.replace(/<[^>]*>/g, ""))) return "an emoji or another rare character";
  return /<[^>]*&gt;/.test(div) ? "a > in the address or description of a link or image" : undefined;
}
