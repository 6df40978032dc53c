/**
 * HL7's validator parses each narrative and writes it out again before it checks a signature, whereas other verifiers
 * take the string as it is. Both agree only on narrative that is already spelled as the validator would write it.
 * This changes spelling alone: no word, and nothing that a reader sees.
 */
import { SaxesParser } from "saxes";
import { isArray, isObject, type JsonObject, type JsonValue } from "../formats/json-value";
import { escapeAttribute, escapeText } from "../narrative/escape";
import { EMPTY_ELEMENTS, INLINE_ELEMENTS, XHTML_NAMESPACE } from "../narrative/xhtml-rules";

type Attribute = readonly [name: string, value: string];

interface OpenElement {
  readonly name: string;
  readonly attributes: readonly Attribute[];
  content: string;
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
    ([key, value]) => ` ${key}="${escapeAttribute(value.replace(/[\t\r\n]/g, " ")).replaceAll("&gt;", ">")}"`,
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
  const appendText = (text: string): void => append(escapeText(text.replace(/\r\n?/g, "\n")));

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
