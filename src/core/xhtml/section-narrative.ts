/**
 * A section's narrative is the author's prose, then one marked `div` generated from the entries.
 * Taking it apart looks at `div` tags only, which is cheap and leaves every other byte alone.
 */

import { XHTML_NAMESPACE } from "../formats/xml-text";
import { parseXhtml } from "./xhtml-parser";
import { repairXhtml } from "./xhtml-repair";
import {
  type Attributes,
  classesOf,
  isBlock,
  isElement,
  showsSomething,
  writeAttributes,
  type XhtmlNode,
} from "./xhtml-tree";
import { allowedAttributes } from "./xhtml-vocabulary";

export const GENERATED_CLASS = "fhir-composer-generated";

export interface NarrativeParts {
  readonly prose: string;
  readonly generated: string | undefined;
}

interface DivTag {
  readonly text: string;
  readonly start: number;
  readonly end: number;
  /** 1 for a start tag, -1 for an end tag and 0 for `<div/>`. */
  readonly step: number;
}

/** Comments and CDATA are matched so that tags inside them are skipped. */
const DIV_TAG =
  /<!--[\s\S]*?(?:-->|$)|<!\[CDATA\[[\s\S]*?(?:\]\]>|$)|<(\/?)(?:[\w.-]+:)?div(?=[\s/>])[^<>"']*(?:(?:"[^"<]*"|'[^'<]*')[^<>"']*)*>/gi;

function* divTags(markup: string): Generator<DivTag, undefined> {
  for (const { 0: text, 1: slash, index: start } of markup.matchAll(DIV_TAG)) {
    if (slash === undefined) continue;
    yield { text, start, end: start + text.length, step: slash ? -1 : text.endsWith("/>") ? 0 : 1 };
  }
}

/** True of white space, comments and declarations. */
const holdsNothing = (markup: string): boolean => parseXhtml(markup).every((node) => !isElement(node) && !node.trim());

const attributesOf = (tag: DivTag): Attributes => parseXhtml(tag.text).find(isElement)?.attributes ?? {};

function rootTag(div: string): DivTag | undefined {
  const first = divTags(div).next().value;
  return first && first.step >= 0 && holdsNothing(div.slice(0, first.start)) ? first : undefined;
}

function withoutRoot(div: string): string {
  const root = rootTag(div);
  if (!root) return div;
  const tags = [...divTags(div)];
  let depth = 0;
  let rootEnd: DivTag | undefined;
  for (const tag of tags) {
    depth += tag.step;
    if (depth === 0) rootEnd ??= tag;
  }
  // Balanced, yet with something after the first div: that one was not a root.
  if (depth === 0 && rootEnd && !holdsNothing(div.slice(rootEnd.end))) return div;
  const last = tags.at(-1);
  return div.slice(root.end, last?.step === -1 && holdsNothing(div.slice(last.end)) ? last.start : undefined);
}

export function splitNarrative(div: string): NarrativeParts {
  const inner = withoutRoot(div);
  const tags = inner.includes(GENERATED_CLASS) ? [...divTags(inner)] : [];
  const last = tags.at(-1);
  let depth = 0;
  const first = tags.findLast((tag) => {
    depth += tag.step;
    return depth >= 0;
  });
  const isTrailing = last && last.step <= 0 && first && !inner.slice(last.end).trim();
  if (!isTrailing || !classesOf(attributesOf(first)).includes(GENERATED_CLASS)) {
    return { prose: inner, generated: undefined };
  }
  return { prose: inner.slice(0, first.start), generated: inner.slice(first.end, last.start) };
}

function rootDiv(fragment: string, earlier: Attributes, language: string | undefined): string {
  const lang = earlier.lang || earlier["xml:lang"] || language;
  // Prose that is kept as it was may still use a prefix that the earlier root declared.
  const prefixes = Object.entries(earlier).filter(([name]) => /^xmlns:[a-z][\w.-]*$/.test(name));
  const attributes = {
    xmlns: XHTML_NAMESPACE,
    ...Object.fromEntries(prefixes),
    ...allowedAttributes("div", earlier),
    ...(lang ? { lang, "xml:lang": earlier["xml:lang"] || lang } : {}),
  };
  return `<div${writeAttributes(attributes)}>${fragment}</div>`;
}

export function narrativeDiv(fragment: string, language?: string): string {
  return rootDiv(fragment, {}, language);
}

/** `like` is the earlier div. Its root's attributes are kept, and its language wins over `language`. */
export function joinNarrative({ prose, generated }: NarrativeParts, like?: string, language?: string): string {
  const root = like === undefined ? undefined : rootTag(like);
  const tail = generated === undefined ? "" : `<div class="${GENERATED_CLASS}">${generated}</div>`;
  return rootDiv(prose + tail, root ? attributesOf(root) : {}, language);
}

/** Whether there is any text or image, which FHIR requires of a narrative. */
export function hasVisibleContent(fragment: string): boolean {
  return /^(?:<p>)?\w/.test(fragment) || showsSomething(parseXhtml(fragment));
}

/** Marks where a superscript starts until its neighbours are known. XML cannot hold this character. */
const RAISED = "\uFFFF";

function flatten(node: XhtmlNode): string {
  if (!isElement(node)) return node.replace(/[ \t\r\n]+/g, " ");
  const text = node.children.map(flatten).join("");
  if (node.name === "br") return "\n";
  if (node.name === "img") return node.attributes.alt ?? "";
  if (node.name === "sup") return RAISED + text;
  if (node.name === "td" || node.name === "th") return `${text.trim().replace(/\s*\n\s*/g, " ")}\t`;
  return isBlock(node) ? `\n${text}\n` : text;
}

/** A line for each block and a tab between cells. A power keeps a caret, since 10⁹ must not read as 109. */
export function plainText(fragment: string): string {
  return repairXhtml(parseXhtml(fragment))
    .map(flatten)
    .join("")
    .replace(/(?<=\d)\uFFFF(?=[-−+]?\d)/g, "^")
    .replaceAll(RAISED, "")
    .split("\n")
    .map((line) =>
      line
        .replace(/ +/g, " ")
        .replace(/ ?\t ?/g, "\t")
        .replace(/^ /, "")
        .trimEnd(),
    )
    .filter(Boolean)
    .join("\n");
}
