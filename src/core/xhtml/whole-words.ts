/** Where a line may break on the page: never inside a word or between a number and its unit, unless nothing else fits. */
import { fittedToPaper } from "./wide-tables";
import { element, isBlock, isElement, textOf, withChildren, type XhtmlElement, type XhtmlNode } from "./xhtml-tree";

const UNIT =
  "(?:[kmµμnp]?(?:g|[lL]|mol|Eq)|mcg|(?:micro|milli|nano)?grams?|[uU]nits?|m?I?U|mmHg|[cm]m|%|°[CF]|tablets?|capsules?|puffs?|drops?|times|(?:minute|hour|day|week|month|year)s?|y|mo|d)";

/** A number with its unit, or else a run such as an address, which is longer than any word. */
const MARKED = new RegExp(
  String.raw`(?<long>\S{32,})|(?<![^\s(])[<>≤≥]?\d[\d.,/–-]{0,15} (?:${UNIT}(?![\p{L}\d])(?:/[\p{L}\d.]{1,12})*|[^\s/\d]{1,6}/[\p{L}\d.]{1,12})`,
  "gu",
);

/** A quantity that starts a line has room, and leaving it bare keeps most directions one run of text. */
function markedText(text: string, startsLine: boolean): XhtmlNode[] {
  const nodes: XhtmlNode[] = [];
  let end = 0;
  for (const { 0: match, index, groups } of text.matchAll(MARKED)) {
    if (startsLine && index === 0 && !groups?.long) continue;
    nodes.push(text.slice(end, index), element("span", { class: groups?.long ? "may-break" : "whole" }, [match]));
    end = index + match.length;
  }
  return end === 0 ? [text] : [...nodes, text.slice(end)];
}

/** A column is otherwise as narrow as its longest word. */
function withRoomForQuantity(cell: XhtmlElement): XhtmlElement {
  const [first] = textOf(cell).slice(0, 64).matchAll(MARKED);
  if (first?.index !== 0 || first.groups?.long) return cell;
  const style = `min-width: ${first[0].length + 1}ch; ${cell.attributes.style ?? ""}`.trim();
  return element(cell.name, { ...cell.attributes, style }, cell.children);
}

/** Takes what `safeNodes` gives. */
export function withWholeWords(nodes: readonly XhtmlNode[], startsLine = true): XhtmlNode[] {
  return nodes.flatMap((node, position) => {
    const isFirst = startsLine && position === 0;
    if (!isElement(node)) return markedText(node, isFirst);
    const marked = withChildren(node, withWholeWords(node.children, isFirst || isBlock(node)));
    if (node.name === "table") return [fittedToPaper(marked)];
    return [node.name === "td" || node.name === "th" ? withRoomForQuantity(marked) : marked];
  });
}
