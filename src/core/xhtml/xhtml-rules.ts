/** What FHIR allows in a narrative, as HL7's validator applies it. */

/** A set of names, written as one line of words. */
export const nameSet = (words: string): ReadonlySet<string> => new Set(words.trim().split(/\s+/));

/** Elements that wrap running text. None but `span` may be nested in itself. */
export const INLINE_ELEMENTS = nameSet(
  "a abbr acronym b bdo big cite code dfn em i kbd q samp small span strong sub sup tt var",
);

/** Blocks that hold running text only. */
export const TEXT_BLOCKS = nameSet("address h1 h2 h3 h4 h5 h6 p pre");

export const BLOCK_ELEMENTS: ReadonlySet<string> = new Set([
  ...TEXT_BLOCKS,
  ...nameSet("blockquote caption col colgroup dd div dl dt hr li ol table tbody td tfoot th thead tr ul"),
]);

export const EMPTY_ELEMENTS = nameSet("area br col hr img");

export const ALLOWED_ELEMENTS: ReadonlySet<string> = new Set([
  ...INLINE_ELEMENTS,
  ...BLOCK_ELEMENTS,
  ...EMPTY_ELEMENTS,
  "map",
]);

/** Refused at any depth inside `p`. */
export const NOT_IN_PARAGRAPH = nameSet("blockquote div ol p pre table ul");

/** Refused at any depth inside an inline element, a text block, `caption`, `dt` or `dd`. */
export const NOT_IN_TEXT = nameSet("div ol pre table ul");

/** Elements that hold these children only, and no text. */
export const ONLY_CHILDREN: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["table", nameSet("caption col colgroup tbody tfoot thead tr")],
  ["colgroup", nameSet("col")],
  ["thead", nameSet("tr")],
  ["tbody", nameSet("tr")],
  ["tfoot", nameSet("tr")],
  ["tr", nameSet("td th")],
  ["ul", nameSet("li")],
  ["ol", nameSet("li")],
  ["dl", nameSet("dd dt")],
  ["map", nameSet("area")],
]);

const GLOBAL_ATTRIBUTES = nameSet(`title style class id lang xml:lang dir accesskey tabindex
  span width align valign char charoff abbr axis headers scope rowspan colspan`);

const ELEMENT_ATTRIBUTES: ReadonlyMap<string, ReadonlySet<string>> = new Map([
  ["a", nameSet("href name charset type hreflang rel rev shape coords")],
  ["area", nameSet("href nohref alt shape coords")],
  ["blockquote", nameSet("cite")],
  ["img", nameSet("src alt height border longdesc usemap ismap")],
  ["map", nameSet("name")],
  ["pre", nameSet("space")],
  ["q", nameSet("cite")],
  ["table", nameSet("summary border frame rules cellspacing cellpadding")],
  ["td", nameSet("nowrap")],
]);

/** The classes that every renderer must support. */
export const STANDARD_CLASSES = nameSet(`bold italics underline strikethrough left right center justify
  border-left border-right border-top border-bottom
  arabic little-roman big-roman little-alpha big-alpha disc circle square unlist`);

/** Namespace declarations are not attributes, and are not covered here. */
export function isAllowedAttribute(element: string, attribute: string): boolean {
  return GLOBAL_ATTRIBUTES.has(attribute) || (ELEMENT_ATTRIBUTES.get(element)?.has(attribute) ?? false);
}

/** Whether following the address would run a script. Browsers skip spaces and control characters in a scheme. */
export function isActiveUrl(url: string): boolean {
  return /^(?:javascript:|vbscript:|data:text\/html)/i.test(url.replace(/[\p{Cc}\s]/gu, ""));
}
