/**
 * Turns any tree into valid FHIR narrative with the same text. What is valid already comes back as the same
 * objects, and so is written with the bytes it was read from.
 */
import { BLOCK_ELEMENTS, INLINE_ELEMENTS, NOT_IN_TEXT, nameSet, ONLY_CHILDREN, TEXT_BLOCKS } from "./xhtml-rules";
import { withClass, withStyle } from "./xhtml-style";
import {
  type Attributes,
  element,
  isBlock,
  isElement,
  isSpacing,
  mapRuns,
  someNode,
  withChildren,
  type XhtmlElement,
  type XhtmlNode,
} from "./xhtml-tree";
import { inAllowedVocabulary } from "./xhtml-vocabulary";

/** The parent to supply for an element that is found without one. */
const MISSING_PARENT = new Map([
  ["li", "ul"],
  ["dt", "dl"],
  ["dd", "dl"],
  ["td", "tr"],
  ["th", "tr"],
  ["area", "map"],
  ...[...(ONLY_CHILDREN.get("table") ?? [])].map((name) => [name, "table"] as const),
]);

const TERMS = nameSet("dd dt");

/** What an element nested in itself adds, for the `span` that takes its place. */
const NESTED_STYLE = new Map([
  ["sub", "vertical-align: sub"],
  ["sup", "vertical-align: super"],
]);

const isNamed = (node: XhtmlNode, names: ReadonlySet<string>): boolean => isElement(node) && names.has(node.name);

const holdsLayout = (node: XhtmlNode): boolean =>
  isElement(node) && someNode(node.children, (child) => isNamed(child, NOT_IN_TEXT));

/** Longer values are not copied, or one wrapper around many blocks could fill the memory. */
const LONGEST_COPIED_VALUE = 500;

/** `<b><p>…</p></b>` becomes `<p><b>…</b></p>`. Only the first copy has the id. */
function pushInside(inline: XhtmlElement, content: readonly XhtmlNode[]): XhtmlNode[] {
  const copied = Object.fromEntries(
    Object.entries(inline.attributes).filter(
      ([key, value]) => key !== "id" && key !== "name" && value.length <= LONGEST_COPIED_VALUE,
    ),
  );
  let copies = 0;
  const wrapRuns = (nodes: readonly XhtmlNode[]): XhtmlNode[] =>
    mapRuns<XhtmlNode>(
      nodes,
      (run) => (run.every(isSpacing) ? run : [element(inline.name, copies++ === 0 ? inline.attributes : copied, run)]),
      (block) => [withChildren(block, wrapRuns(block.children))],
    );
  return wrapRuns(content);
}

function withBlocksOutside(nodes: readonly XhtmlNode[]): XhtmlNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    const children = withBlocksOutside(node.children);
    if (BLOCK_ELEMENTS.has(node.name) || !children.some(isBlock)) return withChildren(node, children);
    return INLINE_ELEMENTS.has(node.name) ? pushInside(node, children) : children;
  });
}

function withMissingParents(nodes: readonly XhtmlNode[], parent: string): readonly XhtmlNode[] {
  const result: XhtmlNode[] = [];
  let supplied: { name: string; children: XhtmlNode[] } | undefined;
  let isChanged = false;
  for (const node of nodes) {
    const isPlaced = !isElement(node) || ONLY_CHILDREN.get(parent)?.has(node.name);
    const name = isPlaced ? undefined : MISSING_PARENT.get(node.name);
    if (supplied && (name === supplied.name || isSpacing(node))) supplied.children.push(node);
    else {
      supplied = name === undefined ? undefined : { name, children: [node] };
      result.push(supplied ? element(supplied.name, {}, supplied.children) : node);
      isChanged ||= supplied !== undefined;
    }
  }
  return isChanged ? withMissingParents(result, parent) : nodes;
}

const setApart = (node: XhtmlNode): XhtmlNode[] => (isBlock(node) ? [node] : [" ", node]);

/** A `div` or `form` around rows or items gives way to them. */
function withoutWrappers(nodes: readonly XhtmlNode[], wanted: ReadonlySet<string>): XhtmlNode[] {
  return nodes.flatMap((node) =>
    isElement(node) && node.name === "div" && node.children.some((child) => isNamed(child, wanted))
      ? withoutWrappers(node.children, wanted)
      : node,
  );
}

/**
 * Repairs an element that takes certain children only. Anything else in a list joins the item before it, and
 * anything else in a table goes to `strays`, so that no item is renumbered and no cell changes column.
 */
function repairParts(parent: XhtmlElement, wanted: ReadonlySet<string>, strays: XhtmlNode[]): XhtmlElement {
  const parts: XhtmlNode[] = [];
  const joined = new Map<number, XhtmlNode[]>();
  let itemIndex: number | undefined;
  for (const child of withMissingParents(withoutWrappers(parent.children, wanted), parent.name)) {
    if (isElement(child) && wanted.has(child.name) && !(child.name === "caption" && holdsLayout(child))) {
      if (child.name === "li" || TERMS.has(child.name)) itemIndex = parts.length;
      parts.push(child);
    } else if (isSpacing(child)) parts.push(child);
    else if (itemIndex === undefined)
      strays.push(isElement(child) && child.name === "caption" ? asDiv(child) : child, " ");
    else if (joined.has(itemIndex)) joined.get(itemIndex)?.push(...setApart(child));
    else joined.set(itemIndex, setApart(child));
  }
  const repaired = parts.map((part, index) => {
    if (!isElement(part)) return part;
    const inner = ONLY_CHILDREN.get(part.name);
    if (inner) return repairParts(part, inner, strays);
    return withChildren(part, repairFlow([...part.children, ...(joined.get(index) ?? [])]));
  });
  return withChildren(parent, repaired);
}

/** A `div` that looks like the element, for one that holds what it may not. */
function asDiv({ name, attributes, children }: XhtmlElement): XhtmlElement {
  const kept = Object.fromEntries(Object.entries(attributes).filter(([key]) => key !== "space"));
  if (name === "pre") return element("div", withStyle(kept, "white-space: pre-wrap"), children);
  if (name === "dd") return element("div", withStyle(kept, "margin-left: 1.5em"), children);
  return element("div", /^(?:h\d|dt|caption)$/.test(name) ? withClass(kept, "bold") : kept, children);
}

function repairElement(node: XhtmlElement): XhtmlNode[] {
  const wanted = ONLY_CHILDREN.get(node.name);
  if (!wanted) {
    const repaired = withChildren(node, repairFlow(node.children));
    return [TEXT_BLOCKS.has(node.name) && repaired.children.some(isBlock) ? asDiv(repaired) : repaired];
  }
  const strays: XhtmlNode[] = [];
  let repaired = repairParts(node, wanted, strays);
  if (node.name === "dl" && repaired.children.some(holdsLayout)) {
    const terms = repaired.children.map((term) => (isElement(term) ? asDiv(term) : term));
    repaired = element("div", node.attributes, terms);
  }
  return [...repairFlow(strays), repaired];
}

function repairFlow(nodes: readonly XhtmlNode[]): XhtmlNode[] {
  return withMissingParents(nodes, "div").flatMap((node) => (isElement(node) ? repairElement(node) : node));
}

function spanAttributes({ name, attributes }: XhtmlElement): Attributes {
  const style = NESTED_STYLE.get(name);
  return style ? withStyle(attributes, style) : attributes;
}

function withoutSelfNesting(nodes: readonly XhtmlNode[], around: readonly string[]): XhtmlNode[] {
  return nodes.flatMap((node) => {
    if (!isElement(node)) return node;
    if (around.includes(node.name)) {
      const children = withoutSelfNesting(node.children, around);
      return inAllowedVocabulary([element("nested", spanAttributes(node), children)]);
    }
    const isRestricted = INLINE_ELEMENTS.has(node.name) && node.name !== "span";
    return withChildren(node, withoutSelfNesting(node.children, isRestricted ? [...around, node.name] : around));
  });
}

export function repairXhtml(nodes: readonly XhtmlNode[]): XhtmlNode[] {
  return withoutSelfNesting(repairFlow(withBlocksOutside(inAllowedVocabulary(nodes))), []);
}
