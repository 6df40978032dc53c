/** Says in FHIR's elements and attributes what was said in others. */

import { XHTML_NAMESPACE } from "../formats/xml-text";
import { ALLOWED_ELEMENTS, isActiveUrl, isAllowedAttribute, nameSet } from "./xhtml-rules";
import { NUMBERING_CLASSES, withClass, withListNumber, withStyle } from "./xhtml-style";
import { type Attributes, element, isElement, withChildren, type XhtmlElement, type XhtmlNode } from "./xhtml-tree";

const CLASS_FOR_ELEMENT = new Map([
  ["u", "underline"],
  ["ins", "underline"],
  ["s", "strikethrough"],
  ["strike", "strikethrough"],
  ["del", "strikethrough"],
  ["center", "center"],
]);

/** Their text must not run into its neighbour's. The last two are CDA's, which converters leave behind. */
const OTHER_BLOCKS = nameSet(`article aside button center details dialog fieldset figcaption figure footer form header
  hgroup iframe legend main menu nav noscript object option section summary text textarea title xmp paragraph item`);

const URL_ATTRIBUTES = nameSet("href src cite longdesc");

function validUrl(url: string): string {
  if (/^data:[^,]*;base64,/i.test(url)) return url.replace(/\s/g, "");
  return url.trim().replace(/[\s"<>\\^`{}]/g, encodeURIComponent);
}

/** The same object when all of them are allowed. */
export function allowedAttributes(name: string, attributes: Attributes): Attributes {
  const entries = Object.entries(attributes);
  const allowed = entries.flatMap(([key, value]): [string, string][] => {
    if (key === "xmlns") return value === XHTML_NAMESPACE ? [[key, value]] : [];
    if (!isAllowedAttribute(name, key)) return [];
    if (!URL_ATTRIBUTES.has(key)) return [[key, value]];
    return isActiveUrl(value) ? [] : [[key, validUrl(value)]];
  });
  const isSame = allowed.length === entries.length && allowed.every(([key, value]) => attributes[key] === value);
  return isSame ? attributes : Object.fromEntries(allowed);
}

/** Adds, as classes and styles, what refused elements and attributes meant. */
function withMeaning({ name, attributes }: XhtmlElement): Attributes {
  let result = attributes;
  const className = name === "ol" ? NUMBERING_CLASSES.get(attributes.type ?? "") : CLASS_FOR_ELEMENT.get(name);
  if (className) result = withClass(result, className);
  const number = Number.parseInt((name === "ol" && attributes.start) || (name === "li" && attributes.value) || "", 10);
  if (Number.isSafeInteger(number)) result = withListNumber(name, result, number);
  if (/^#?\w+$/.test(attributes.color ?? "")) result = withStyle(result, `color: ${attributes.color}`);
  const background = name === "mark" ? "yellow" : (attributes.bgcolor ?? "");
  return /^#?\w+$/.test(background) ? withStyle(result, `background-color: ${background}`) : result;
}

function inputText({ type = "", checked, value = "" }: Attributes): string {
  if (/^(?:checkbox|radio)$/i.test(type)) return checked === undefined ? "☐" : "☑";
  return value;
}

function translate(node: XhtmlElement): readonly XhtmlNode[] {
  if (node.name === "input") return [inputText(node.attributes)];
  if (node.name === "img" && (!node.attributes.src?.trim() || isActiveUrl(node.attributes.src))) {
    return [node.attributes.alt ?? ""];
  }
  const children = inAllowedVocabulary(node.children);
  const isAllowed = ALLOWED_ELEMENTS.has(node.name);
  const name = isAllowed ? node.name : OTHER_BLOCKS.has(node.name) ? "div" : "span";
  const attributes = allowedAttributes(name, withMeaning(node));
  if (isAllowed && attributes === node.attributes) return [withChildren(node, children)];
  const saysNothing = !isAllowed && name === "span" && Object.keys(attributes).length === 0;
  return saysNothing ? children : [element(name, attributes, children)];
}

export function inAllowedVocabulary(nodes: readonly XhtmlNode[]): XhtmlNode[] {
  return nodes.flatMap((node) => (isElement(node) ? translate(node) : node));
}
