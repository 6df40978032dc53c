/** For tests: untidy markup to feed in, and a judge of what comes out that uses the DOM's XML parser, not ours. */
import fc from "fast-check";
import { XHTML_NAMESPACE } from "../../../core/formats/xml-text";
import {
  ALLOWED_ELEMENTS,
  EMPTY_ELEMENTS,
  INLINE_ELEMENTS,
  isAllowedAttribute,
  NOT_IN_PARAGRAPH,
  NOT_IN_TEXT,
  ONLY_CHILDREN,
  TEXT_BLOCKS,
} from "../../../core/xhtml/xhtml-rules";

const tagName = fc.constantFrom(...ALLOWED_ELEMENTS, ..."u s font form svg iframe title section o:p B TD".split(" "));

const attribute = fc.constantFrom(
  "",
  "",
  "",
  ' id="x"',
  " class=underline",
  ' colspan="2"',
  ' rowspan="2"',
  " start='3'",
  ' onclick="run()"',
  ' href="javascript:run()"',
  ' href="https://example.org/a b"',
  ' src="https://example.org/a.png"',
  ' style="position:fixed;display:none;background:url(https://example.org/b)"',
  ' title="a&nbsp;\u0001" title="b"',
);

/** Each § is a piece of text that must not be lost. */
const text = fc.constantFrom(
  "§",
  "§",
  " ",
  "\n",
  "§&nbsp;",
  "§ < 3",
  "§ & ",
  "§&#1;\u0002\uD800",
  "§]]>",
  "<![CDATA[§<]]>",
  "<!-- - -- -->",
);

const looseTag = fc.oneof(
  fc.tuple(tagName, attribute, fc.constantFrom(">", ">", "/>")).map((parts) => `<${parts.join("")}`),
  tagName.map((name) => `</${name}>`),
);

export const untidyMarkup: fc.Arbitrary<string> = fc.letrec<{ markup: string }>((tie) => ({
  markup: fc
    .array(
      fc.oneof(
        { maxDepth: 4 },
        text,
        looseTag,
        fc.tuple(tagName, attribute, tie("markup")).map(([name, more, inner]) => `<${name}${more}>${inner}</${name}>`),
        fc
          .tuple(attribute, tie("markup"))
          .map(([more, inner]) => `<table><tr><td${more}>${inner}</td><td>§</td></tr><tr><td>§</td></tr></table>`),
      ),
      { maxLength: 5 },
    )
    .map((parts) => parts.join("")),
})).markup;

export const countPieces = (markup: string): number => markup.split("§").length - 1;

const PARTS = new Set([...ONLY_CHILDREN.values()].flatMap((names) => [...names]));

function faultsOf(node: Element): string[] {
  const name = node.tagName;
  const holds = (names: Iterable<string>): boolean => node.querySelector([...names].join(",")) !== null;
  const only = ONLY_CHILDREN.get(name);
  const isText = INLINE_ELEMENTS.has(name) || TEXT_BLOCKS.has(name) || ["caption", "dt", "dd"].includes(name);
  const isStray = (child: Node): boolean =>
    child.nodeType === child.ELEMENT_NODE
      ? !only?.has(child.nodeName)
      : child.nodeType === child.TEXT_NODE && /\S/.test(child.nodeValue ?? "");
  const checks = {
    "is not allowed": !ALLOWED_ELEMENTS.has(name) || node.namespaceURI !== XHTML_NAMESPACE,
    "has a refused attribute": node
      .getAttributeNames()
      .some((key) => key !== "xmlns" && !isAllowedAttribute(name, key)),
    "has an active link": /script:| /.test(node.getAttribute("href") ?? ""),
    "holds a block": (name === "p" && holds(NOT_IN_PARAGRAPH)) || (isText && holds(NOT_IN_TEXT)),
    "holds itself": INLINE_ELEMENTS.has(name) && name !== "span" && holds([name]),
    "holds a stray": only !== undefined && [...node.childNodes].some(isStray),
    "is not empty": EMPTY_ELEMENTS.has(name) && node.hasChildNodes(),
    "is out of place": PARTS.has(name) && !ONLY_CHILDREN.get(node.parentElement?.tagName ?? "")?.has(name),
  };
  return Object.entries(checks).flatMap(([fault, isFound]) => (isFound ? `${name} ${fault}` : []));
}

/** Needs a DOM. Ill-formed XML shows as a `parsererror` element, which is not allowed. */
export function narrativeFaults(fragment: string): string[] {
  const page = new DOMParser().parseFromString(`<div xmlns="${XHTML_NAMESPACE}">${fragment}</div>`, "application/xml");
  return [...page.querySelectorAll("*")].flatMap(faultsOf);
}
