/** Safe narrative as blocks. An element that is not known here still shows its text. */
import { GENERATED_CLASS } from "../xhtml/section-narrative";
import { readStyle } from "../xhtml/xhtml-style";
import {
  classesOf,
  isElement,
  isSpacing,
  mapRuns,
  textOf,
  type XhtmlElement,
  type XhtmlNode,
} from "../xhtml/xhtml-tree";
import { backgroundOf, styleIn } from "./element-style";
import { type Block, inset, leading, rule, shaded, spaced, stack, tagged, trimmed } from "./layout/blocks";
import { list } from "./layout/list";
import { paragraph } from "./layout/paragraph";
import { table } from "./layout/table";
import { COLOURS, type TextStyle, type Typeface } from "./layout/text-style";
import { unwrapped } from "./layout/unwrapped";
import type { Run } from "./layout/words";
import { markersOf } from "./list-markers";
import { type Picture, POINTS_PER_PIXEL } from "./pictures";
import { childrenNamed, tableRows } from "./table-rows";

export interface Materials {
  readonly typeface: Typeface;
  readonly pictures: ReadonlyMap<string, Picture>;
}

export interface Setting extends Materials {
  readonly style: TextStyle;
  /** The tag of a heading in the narrative, one level below its section's. */
  readonly headingRole: string;
  readonly bulletDepth?: number;
  readonly isInList?: boolean;
  readonly isGenerated?: boolean;
}

const BETWEEN_PARAGRAPHS = 4.5;
const INDENT = 14;

export function pictureRun(
  url: string,
  alt: string,
  style: TextStyle,
  { pictures }: Materials,
  size?: Partial<Picture>,
): Run {
  const found = pictures.get(url);
  if (!found) {
    const text = alt.trim() ? `[Image not shown: ${alt.trim()}]` : "[Image not shown]";
    return { text, style: { ...style, isItalic: true, colour: COLOURS.muted } };
  }
  const scale = size?.width ? size.width / found.width : size?.height ? size.height / found.height : 1;
  const picture = {
    url: found.url,
    alt: alt.trim() || "Image",
    width: found.width * scale,
    height: found.height * scale,
  };
  return { text: "", style, picture };
}

const points = (pixels = ""): number | undefined =>
  /^\d+(px)?$/.test(pixels) ? Number.parseInt(pixels, 10) * POINTS_PER_PIXEL : undefined;

function runsOf(nodes: readonly XhtmlNode[], around: TextStyle, materials: Materials): Run[] {
  return nodes.flatMap((node): Run | Run[] => {
    if (!isElement(node)) return { text: node, style: around };
    const { name, attributes, children } = node;
    const style = styleIn(node, around);
    if (name === "br") return { text: "", style, isBreak: true };
    if (name !== "img") return runsOf(name === "q" ? ["“", ...children, "”"] : children, style, materials);
    const size = { width: points(readStyle(attributes.style).get("width")), height: points(attributes.height) };
    return pictureRun(attributes.src ?? "", attributes.alt ?? "", style, materials, size);
  });
}

/** `role` is the tag of each run of text among the nodes. */
function flow(nodes: readonly XhtmlNode[], setting: Setting, role: string | null = "P"): Block {
  const { style, typeface } = setting;
  const blocks = mapRuns(
    nodes,
    (run) => (run.every(isSpacing) ? [] : [paragraph(runsOf(run, style, setting), style, typeface, role)]),
    (element) => [blockOf(element, { ...setting, style: styleIn(element, style) })],
  );
  return stack(blocks);
}

function listBlock(element: XhtmlElement, setting: Setting): Block {
  const { bulletDepth = 0, typeface } = setting;
  const items = childrenNamed(element, "li");
  const markers = markersOf(element, items, bulletDepth);
  return list(
    items.map((item, index) => {
      const style = styleIn(item, setting.style);
      const markerStyle: TextStyle = { size: style.size, colour: style.colour, isBold: style.isBold, align: "right" };
      const inside = { ...setting, style, bulletDepth: bulletDepth + (element.name === "ul" ? 1 : 0), isInList: true };
      return {
        marker: paragraph([{ text: markers[index] ?? "", style: markerStyle }], markerStyle, typeface, null),
        body: onBackground(item, flow(item.children, inside)),
      };
    }),
  );
}

function tableBlock(element: XhtmlElement, setting: Setting): Block {
  const captions = childrenNamed(element, "caption").map((caption) =>
    leading(flow(caption.children, { ...setting, style: styleIn(caption, setting.style) })),
  );
  const rows = tableRows(element, setting.style, (cell, style) => flow(cell.children, { ...setting, style }));
  return stack([...captions, table(rows)]);
}

/** The indent that all its lines share comes from the layout of the file, and only takes up room. */
function withoutSharedIndent(text: string): string {
  const [first = "", ...others] = text.match(/^[ \t]*(?=\S)/gm) ?? [];
  let shared = first;
  for (const indent of others) while (!indent.startsWith(shared)) shared = shared.slice(0, -1);
  const lines = text.split("\n").map((line) => (line.startsWith(shared) ? line.slice(shared.length) : line));
  return lines
    .join("\n")
    .replace(/^\s*\n/, "")
    .trimEnd();
}

function preformatted(element: XhtmlElement, setting: Setting): Block {
  const text = textOf(element);
  const block = flow(element.children.some(isElement) ? element.children : [withoutSharedIndent(text)], setting);
  const hasColumns = /\S(?:\t| {3}| {1,2}\t)[ \t]*\S/.test(text);
  return hasColumns ? unwrapped(block) : block;
}

function onBackground(element: XhtmlElement, block: Block): Block {
  const colour = backgroundOf(element);
  return colour ? shaded(colour, trimmed(block)) : block;
}

/** An indent may say that one line belongs under another. */
function statedIndent({ attributes }: XhtmlElement): number {
  const style = readStyle(attributes.style);
  const lengths = ["margin-left", "padding-left"].map((property) => style.get(property) ?? "0");
  return lengths.reduce((total, length) => total + Number.parseFloat(length) * (length.endsWith("em") ? 9.5 : 0.75), 0);
}

function blockOf(element: XhtmlElement, around: Setting): Block {
  const { name, attributes, children } = element;
  const isGenerated = around.isGenerated || classesOf(attributes).includes(GENERATED_CLASS);
  const setting = { ...around, isGenerated };
  const framed = (block: Block): Block => {
    const indent = statedIndent(element);
    return onBackground(element, indent > 0 ? inset(indent, block) : block);
  };
  const content = (role?: string): Block => framed(flow(children, setting, role));
  if (/^h\d$/.test(name)) return spaced(7, leading(content(setting.headingRole)), 1.5);
  switch (name) {
    case "table":
      return spaced(BETWEEN_PARAGRAPHS, tableBlock(element, setting));
    case "ul":
    case "ol":
      return spaced(setting.isInList ? 0 : BETWEEN_PARAGRAPHS, onBackground(element, listBlock(element, setting)));
    case "pre":
      return spaced(BETWEEN_PARAGRAPHS, framed(preformatted(element, setting)));
    case "hr":
      return rule(COLOURS.hairline, 0.6, BETWEEN_PARAGRAPHS, BETWEEN_PARAGRAPHS);
    case "blockquote":
      return spaced(BETWEEN_PARAGRAPHS, tagged("BlockQuote", inset(9, trimmed(content()), COLOURS.rule)));
    case "dt":
      return leading(content());
    case "dd":
      return inset(INDENT, content());
    case "div":
      return isGenerated && !around.isGenerated ? spaced(BETWEEN_PARAGRAPHS, content()) : content();
    default:
      return spaced(isGenerated && name === "p" ? 0 : BETWEEN_PARAGRAPHS, content());
  }
}

export const narrativeBlock = (nodes: readonly XhtmlNode[], setting: Setting): Block => trimmed(flow(nodes, setting));
