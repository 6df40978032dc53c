/** XML text to a plain tree, before any FHIR version is known. Narrative is not taken apart: it is cut from the text. */
import type { SaxesTagNS } from "saxes";
import { checkDepth, checkEntryCount, checkValueCount } from "./limits";
import { ReadError } from "./read-error";
import { MarkupCapture } from "./xml-markup";
import { createParser, FHIR_NAMESPACE, type XmlParser } from "./xml-syntax";
import { XHTML_NAMESPACE } from "./xml-text";

export interface XmlElement {
  /** The local name, or `{namespace}name` for an element that is neither FHIR nor narrative. */
  readonly name: string;
  readonly attributes: readonly (readonly [name: string, value: string])[];
  readonly children: XmlElement[];
  /** The whole of a narrative or foreign element, as XML that stands alone. */
  markup?: string;
  /** What FHIR does not allow here, as sentences. */
  faults?: Set<string>;
}

const XMLNS = "http://www.w3.org/2000/xmlns/";
const SCHEMA_INSTANCE = "http://www.w3.org/2001/XMLSchema-instance";

function addFault(element: XmlElement | undefined, fault: string): void {
  if (element) element.faults = (element.faults ?? new Set<string>()).add(fault);
}

function isMarkup({ uri, local, attributes }: SaxesTagNS): boolean {
  return (uri !== FHIR_NAMESPACE && uri !== "") || (local === "div" && !attributes.value);
}

function elementOf(tag: SaxesTagNS): XmlElement {
  if (isMarkup(tag)) {
    const name = tag.local === "div" ? "div" : `{${tag.uri}}${tag.local}`;
    const element = { name, attributes: [], children: [] };
    if (name === "div" && tag.uri !== XHTML_NAMESPACE) {
      addFault(element, `The narrative is not in the XHTML namespace, ${XHTML_NAMESPACE}.`);
    }
    return element;
  }
  const attributes = Object.values(tag.attributes)
    .filter(({ uri }) => uri !== XMLNS && uri !== SCHEMA_INSTANCE)
    .map(({ name, value }) => [name, value] as const);
  return { name: tag.local, attributes, children: [] };
}

function checkRoot({ uri, local }: SaxesTagNS): void {
  if (uri === FHIR_NAMESPACE || (uri === "" && (local === "Bundle" || local === "Composition"))) return;
  throw new ReadError(
    `The file is XML, but not FHIR: its outermost element, <${local.slice(0, 60)}>, is not in the namespace ` +
      `${FHIR_NAMESPACE}. Ask the sender for a FHIR document.`,
  );
}

function syntaxError(parser: XmlParser, error: Error, isAtEnd: boolean): ReadError {
  if (isAtEnd) {
    return new ReadError(
      `The XML is cut short: it ends at line ${parser.line}, column ${parser.column + 1}, before the document is ` +
        "complete. Save or download the file again.",
    );
  }
  const cause = error.message.replace(/^\d+:\d+: |\.$/g, "").slice(0, 120);
  return new ReadError(
    `The file is not well-formed XML at line ${parser.line}, column ${parser.column} (${cause}). ` +
      "Correct it, or ask the sender for a new copy.",
  );
}

/** Blanks out a declaration that follows white space, which editors add and XML forbids. Positions stay the same. */
function withoutLateDeclaration(text: string): string {
  return text.replace(/^\s+<\?xml\s[^>]*\?>/, (start) => start.replace(/[^\r\n]/g, " "));
}

export function parseXml(source: string): XmlElement {
  // A file with Windows line ends reads like any other. In the rest, a carriage return belongs to the narrative.
  const lines = /^[^\r\n]*\r/.test(source) ? source.replace(/\r\n?/g, "\n") : source;
  const text = withoutLateDeclaration(lines);
  const top: XmlElement = { name: "", attributes: [], children: [] };
  const open = [top];
  const entities = new Set<string>();
  let capture: MarkupCapture | undefined;
  let elementCount = 0;
  let entryCount = 0;
  let isAtEnd = false;

  const parser = createParser((name) => capture ?? entities.add(name));
  const onText = (content: string): void => {
    if (capture || content.trim() === "") return;
    addFault(open.at(-1), `The text "${content.trim().slice(0, 200)}" stands outside any value, and is not read.`);
  };
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("error", (error) => {
    throw syntaxError(parser, error, isAtEnd);
  });
  parser.on("doctype", () => {
    throw new ReadError(
      "The XML has a DOCTYPE, which FHIR forbids because its entity declarations can be used in attacks. " +
        "Ask the sender for a copy without one.",
    );
  });
  parser.on("opentag", (tag) => {
    checkDepth(open.length + (capture?.depth ?? 0));
    checkValueCount(++elementCount);
    if (!capture) {
      const element = elementOf(tag);
      if (open.length === 1) checkRoot(tag);
      if (open.length === 1 && text !== lines) addFault(element, "White space stands before the XML declaration.");
      if (open.length === 2 && element.name === "entry") checkEntryCount(++entryCount);
      if (tag.uri === "" && (open.length === 1 || tag.ns[""] === "") && !isMarkup(tag)) {
        addFault(element, `The element is not in the FHIR namespace, ${FHIR_NAMESPACE}.`);
      }
      for (const name of entities) addFault(element, `&${name}; is an HTML entity, which XML does not have.`);
      entities.clear();
      open.at(-1)?.children.push(element);
      open.push(element);
      if (isMarkup(tag)) capture = new MarkupCapture(text);
    }
    capture?.open(tag, parser.position);
  });
  parser.on("closetag", (tag) => {
    const markup = capture?.close(tag, parser.position);
    if (capture && markup === undefined) return;
    const element = open.pop();
    if (element) element.markup = markup;
    capture = undefined;
  });

  parser.write(text);
  isAtEnd = true;
  parser.close();
  return top.children[0] ?? top;
}
