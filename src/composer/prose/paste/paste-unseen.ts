/** What travels with copied text and is no part of it: hidden text, reviewers' comments and tracked deletions. */
import { readStyle } from "../../../core/xhtml/xhtml-style";
import {
  classesOf,
  isElement,
  showsSomething,
  withChildren,
  type XhtmlElement,
  type XhtmlNode,
} from "../../../core/xhtml/xhtml-tree";

export type Unseen = "hidden text" | "comments" | "tracked deletions";

const NOTHING = /^0*\.?0+([a-z]+|%)?$/;

const HIDING_STYLES: Readonly<Record<string, RegExp>> = {
  display: /^none$/,
  "mso-hide": /^(all|screen)$/,
  visibility: /^(hidden|collapse)$/,
  opacity: NOTHING,
};

const hasClass = ({ attributes }: XhtmlElement, pattern: RegExp): boolean =>
  classesOf(attributes).some((name) => pattern.test(name));

/** Word's, LibreOffice's and Google Docs'. The words that a comment is about stay. */
function isComment(node: XhtmlElement): boolean {
  const style = readStyle(node.attributes.style);
  const leadsBack = (child: XhtmlNode): boolean => isElement(child) && /^#cmnt_ref/.test(child.attributes.href ?? "");
  return (
    node.name === "comment" ||
    /^comment/.test(style.get("mso-element") ?? style.get("mso-special-character") ?? "") ||
    hasClass(node, /^(msocom(anchor|off|txt)|comment-indicator)$/i) ||
    /^#(cmnt\d|_msocom_)/.test(node.attributes.href ?? "") ||
    (node.name === "div" && node.children.some((child) => isElement(child) && child.children.some(leadsBack)))
  );
}

/** A plain `del` is how the web strikes words through, and stays struck through. */
const isTracked = ({ attributes: { cite, datetime } }: XhtmlElement): boolean => (cite ?? datetime) !== undefined;

function isHidden(node: XhtmlElement): boolean {
  const style = readStyle(node.attributes.style);
  // Layouts set a size of 0 around content that has a size of its own.
  const hasNoSize = NOTHING.test(style.get("font-size") ?? "") && !node.children.some(isElement);
  const isStyledAway = Object.entries(HIDING_STYLES).some(([name, value]) => value.test(style.get(name) ?? ""));
  return isStyledAway || hasNoSize || node.attributes.hidden !== undefined;
}

function unseenKind(node: XhtmlElement): Unseen | undefined {
  if (isComment(node)) return "comments";
  if ((node.name === "del" && isTracked(node)) || hasClass(node, /^msoDel$/i)) return "tracked deletions";
  return isHidden(node) ? "hidden text" : undefined;
}

export const isFromExcel = (html: string): boolean => /office:excel|Excel\.Sheet|class="?xl\d/.test(html);

/** Adds to `leftOut` what it leaves out. */
export function withoutUnseen(nodes: readonly XhtmlNode[], isExcel: boolean, leftOut: Set<Unseen>): XhtmlNode[] {
  return nodes.flatMap((node): XhtmlNode | XhtmlNode[] => {
    if (!isElement(node)) return node;
    const kind = unseenKind(node);
    // Excel hides the end of a text that is wider than its cell.
    const isOverflow = isExcel && kind === "hidden text" && node.name === "span";
    if (kind && !isOverflow) {
      if (showsSomething([node])) leftOut.add(kind);
      // The cells after it must stay under their headings.
      return /^t[dh]$/.test(node.name) ? withChildren(node, []) : [];
    }
    const children = withoutUnseen(node.children, isExcel, leftOut);
    // A tracked insertion is plain text, though it is drawn underlined.
    const isInsertion = (node.name === "ins" && isTracked(node)) || hasClass(node, /^msoIns$/i);
    return isInsertion ? children : withChildren(node, children);
  });
}
