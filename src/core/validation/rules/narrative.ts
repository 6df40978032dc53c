/** Narrative must be well-formed XHTML from FHIR's short list. Each narrative gets one finding, for its first fault. */
import type { SaxesTagNS } from "saxes";
import { createParser } from "../../formats/xml-syntax";
import { XHTML_NAMESPACE } from "../../formats/xml-text";
import { asString, type JsonObject } from "../../json/json-value";
import {
  ALLOWED_ELEMENTS,
  EMPTY_ELEMENTS,
  INLINE_ELEMENTS,
  isActiveUrl,
  isAllowedAttribute,
  NOT_IN_PARAGRAPH,
  NOT_IN_TEXT,
  ONLY_CHILDREN,
  TEXT_BLOCKS,
} from "../../xhtml/xhtml-rules";
import type { Site } from "../engine/engine";
import { error, type Fault, quoted } from "../engine/finding";
import { isBase64 } from "./primitives";

const NEEDS_PARENT = new Set([...ONLY_CHILDREN.values()].flatMap((children) => [...children]));

const holdsTextOnly = (name: string): boolean =>
  INLINE_ELEMENTS.has(name) || TEXT_BLOCKS.has(name) || ["caption", "dt", "dd"].includes(name);

function placementProblem(name: string, open: readonly string[]): string | undefined {
  const parent = open.at(-1);
  if (parent === undefined) return name === "div" ? undefined : "does not begin with a <div>";
  const fitsParent = ONLY_CHILDREN.get(parent)?.has(name) ?? !(NEEDS_PARENT.has(name) || EMPTY_ELEMENTS.has(parent));
  const refuses = (ancestor: string): boolean =>
    (ancestor === "p" && NOT_IN_PARAGRAPH.has(name)) ||
    (NOT_IN_TEXT.has(name) && holdsTextOnly(ancestor)) ||
    (ancestor === name && name !== "span" && INLINE_ELEMENTS.has(name));
  const objector = fitsParent ? open.find(refuses) : parent;
  return objector && `has <${name}> inside <${objector}>, where it may not stand`;
}

function addressProblem(address: string): string | undefined {
  if (isActiveUrl(address)) return "has a link that would run a script";
  const [, content] = /^data:[^,]*;base64,(.*)$/s.exec(address) ?? [];
  if (content !== undefined) return content && isBase64(content) ? undefined : "has an embedded image that is damaged";
  if (address.startsWith("data:") || (address && !/[\s"<>\\^`]/.test(address))) return undefined;
  return `has a link to ${quoted(address)}, which is not a valid address`;
}

function tagProblem({ local, uri, attributes }: SaxesTagNS, open: readonly string[]): string | undefined {
  if (uri !== XHTML_NAMESPACE) return "is not marked as XHTML";
  if (!ALLOWED_ELEMENTS.has(local)) return `uses <${local}>, which FHIR does not allow`;
  const refused = Object.keys(attributes).find(
    (name) => !/^xmlns(:|$)|^xml:space$/.test(name) && !isAllowedAttribute(local, name),
  );
  if (refused) return `uses ${quoted(refused)} on <${local}>, which FHIR does not allow`;
  const address = (attributes.href ?? attributes.src)?.value;
  return placementProblem(local, open) ?? (address === undefined ? undefined : addressProblem(address));
}

function noteIdsAndLinks({ local, attributes }: SaxesTagNS, { report, location: narrative, label }: Site): void {
  const location = [...narrative, "div"];
  const ids = new Set([attributes.id?.value, local === "a" ? attributes.name?.value : undefined]);
  for (const id of ids) if (id) report.anchors.push({ location, id, isInNarrative: true });
  const address = (attributes.href ?? attributes.src)?.value;
  if (!address || address.startsWith("data:")) return;
  report.links.push({
    location,
    address,
    kind: local === "img" ? "image" : "hyperlink",
    element: "Narrative.div",
    label,
  });
}

export function narrativeFaults(narrative: JsonObject, site: Site): Fault[] {
  const div = asString(narrative.div);
  if (!div) return [];
  const open: string[] = [];
  let problem: string | undefined;
  let showsSomething = false;
  const onText = (text: string): void => {
    if (!/[^ \t\r\n]/.test(text)) return;
    showsSomething = true;
    if (ONLY_CHILDREN.has(open.at(-1) ?? "")) problem ??= `has text directly inside <${open.at(-1)}>`;
  };
  const parser = createParser((entity) => {
    problem ??= `uses &${entity};, which XHTML in FHIR does not have`;
  });
  parser.on("text", onText);
  parser.on("cdata", onText);
  parser.on("doctype", () => {
    problem ??= "has a DOCTYPE, which FHIR does not allow";
  });
  parser.on("opentag", (tag) => {
    problem ??= tagProblem(tag, open);
    showsSomething ||= tag.local === "img";
    noteIdsAndLinks(tag, site);
    open.push(tag.local);
  });
  parser.on("closetag", () => void open.pop());
  try {
    parser.write(div).close();
  } catch {
    problem ??= "has broken markup, and may not show in full elsewhere";
  }
  if (problem) return [error("xhtml", `The text ${problem}.`, ["div"])];
  return showsSomething ? [] : [error("narrative-blank", "The text is present but shows nothing.", ["div"])];
}
