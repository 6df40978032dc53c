/**
 * The editor's document. It must hold any valid narrative, so nodes carry the XHTML name and attributes they came
 * with. Those are for writing back: what reaches the page goes through `safeElement`.
 */
import {
  type Attrs,
  type DOMOutputSpec,
  type Mark,
  type MarkSpec,
  type Node,
  type NodeSpec,
  Schema,
} from "prosemirror-model";
import { safeElement } from "../../../core/xhtml/safe-element";
import { safeNodes } from "../../../core/xhtml/safe-html";
import { withClass } from "../../../core/xhtml/xhtml-style";
import { type Attributes, isElement, showsSomething, type XhtmlNode } from "../../../core/xhtml/xhtml-tree";

/** The tag of a paragraph that is written as bare text where it can be, as in `<li>text</li>`, and else as `p`. */
export const PLAIN = "";

/** Of a list whose marker is a dash, which may mean "absent" where a bullet would not. */
export const DASH_LIST: Attributes = { style: "list-style-type: '- '" };

/** The `thead`, `tbody` or `tfoot` around a row. `place` tells neighbours of the same name apart. */
export interface RowGroup {
  readonly tag: string;
  readonly attributes: Attributes;
  readonly place: number;
}

export const tagOf = (item: Node | Mark): string => item.attrs.tag ?? item.type.spec.tag;
export const attributesOf = (item: Node | Mark): Attributes => item.attrs.attributes ?? {};
/** What an `opaque` or `anchor` node stands for, or a table's `col` and `colgroup` elements. */
export const keptIn = (node: Node): readonly XhtmlNode[] => node.attrs.kept;

const attributes = { default: {} };
const kept = { default: [] };

function outputSpec(node: XhtmlNode): DOMOutputSpec | string {
  return isElement(node) ? [node.name, node.attributes, ...node.children.map(outputSpec)] : node;
}

function shown(tag: string, written: Attributes): DOMOutputSpec {
  const safe = safeElement(tag, written);
  return [safe.name, safe.attributes, 0];
}

const toDOM = (item: Node | Mark): DOMOutputSpec => shown(tagOf(item), attributesOf(item));

function paragraphToDOM(node: Node): DOMOutputSpec {
  const tag = tagOf(node);
  return tag === "caption" ? shown("p", withClass(attributesOf(node), "bold")) : shown(tag || "p", attributesOf(node));
}

/** With the spans that the table commands keep. */
export function cellAttributes(cell: Node): Attributes {
  const result = { ...attributesOf(cell) };
  for (const span of ["colspan", "rowspan"]) {
    if (cell.attrs[span] > 1) result[span] = String(cell.attrs[span]);
    else if (result[span] !== "1") delete result[span];
  }
  return result;
}

function cell(tag: string, tableRole: string): NodeSpec {
  return {
    tag,
    tableRole,
    content: "block+",
    isolating: true,
    // A filler squares off a short row for the table commands, and is not written while it is empty.
    attrs: {
      attributes,
      colspan: { default: 1 },
      rowspan: { default: 1 },
      colwidth: { default: null },
      isFiller: { default: false },
    },
    toDOM: (node) => shown(tag, cellAttributes(node)),
  };
}

function list(tag: string): NodeSpec {
  return { tag, group: "block", content: "item+", attrs: { attributes }, toDOM };
}

/** `tag` is an attribute so that `strong` stays `strong`, yet counts as bold. */
function emphasis(tag: string, spec: MarkSpec = {}): MarkSpec {
  return { attrs: { tag: { default: tag } }, parseDOM: [{ tag }], toDOM, ...spec };
}

function line(className: string): MarkSpec {
  return {
    attrs: { tag: { default: "span" }, attributes: { default: { class: className } } },
    parseDOM: [{ tag: `span.${className}` }],
    toDOM,
  };
}

export const schema = new Schema({
  nodes: {
    doc: { content: "block+" },
    /** Also headings, `pre`, `address`, and the caption of the table that follows. */
    paragraph: {
      group: "block",
      content: "inline*",
      attrs: { tag: { default: PLAIN }, attributes },
      parseDOM: [{ tag: "p" }],
      toDOM: paragraphToDOM,
    },
    /** `div`, `blockquote`, `dl`, `dt` and `dd`. */
    container: { group: "block", content: "block+", attrs: { tag: { default: "div" }, attributes }, toDOM },
    bulletList: list("ul"),
    numberedList: list("ol"),
    item: { tag: "li", content: "block+", defining: true, attrs: { attributes }, toDOM },
    table: {
      tag: "table",
      tableRole: "table",
      group: "block",
      content: "row+",
      isolating: true,
      attrs: { attributes, kept, keptWidth: { default: 0 } },
      toDOM: (node) => ["table", safeElement("table", attributesOf(node)).attributes, ["tbody", 0]],
    },
    row: {
      tag: "tr",
      tableRole: "row",
      content: "(cell | headerCell)*",
      attrs: { attributes, group: { default: null } },
      toDOM,
    },
    cell: cell("td", "cell"),
    headerCell: cell("th", "header_cell"),
    /** Kept and shown, but not edited inside: a rule, anchors between blocks, a table whose cells overlap. */
    opaque: {
      group: "block",
      atom: true,
      attrs: { kept },
      toDOM: (node) => {
        const isSeen =
          showsSomething(keptIn(node)) || keptIn(node).some((part) => isElement(part) && part.name === "hr");
        return ["div", {}, ...(isSeen ? safeNodes(keptIn(node)).map(outputSpec) : [])];
      },
    },
    text: { group: "inline" },
    lineBreak: {
      tag: "br",
      group: "inline",
      inline: true,
      selectable: false,
      attrs: { attributes },
      parseDOM: [{ tag: "br" }],
      toDOM: () => ["br"],
    },
    image: { tag: "img", group: "inline", inline: true, draggable: true, attrs: { attributes } },
    /** An inline element with nothing in it, such as `<a name="x"/>`. */
    anchor: { group: "inline", inline: true, selectable: false, attrs: { kept }, toDOM: () => ["span"] },
  },
  marks: {
    /** Any other inline element. It is first, and so outermost, so that emphasis inside a link does not split it. */
    inline: { excludes: "", inclusive: false, attrs: { tag: {}, attributes, place: { default: 0 } }, toDOM },
    bold: emphasis("b"),
    italic: emphasis("i"),
    underline: line("underline"),
    strikethrough: line("strikethrough"),
    subscript: emphasis("sub", { excludes: "subscript superscript" }),
    superscript: emphasis("sup", { excludes: "subscript superscript" }),
  },
});

export type MarkName = Exclude<keyof typeof schema.marks, "inline" | number>;

/** A node whose content is known to fit. */
export function createNode(name: keyof typeof schema.nodes, attrs: Attrs | null, content: readonly Node[] = []): Node {
  return schema.node(String(name), attrs, content);
}
