/**
 * Reads XHTML, and the HTML that passes for it, without ever failing and without losing text.
 * htmlparser2 finds the tags. Its own tree builder is not used: it knows no prefixes, has no limit on depth,
 * and takes quadratic time on deep input.
 */
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { escapeText } from "../formats/xml-text";
import { BLOCK_ELEMENTS, EMPTY_ELEMENTS, nameSet } from "./xhtml-rules";
import { element, type XhtmlNode } from "./xhtml-tree";

/** Deeper elements are flattened, so that code which walks the tree may recurse. */
const MAX_DEPTH = 100;

const NEVER_CLOSED = new Set([
  ...EMPTY_ELEMENTS,
  ...nameSet("base embed frame input link meta param source track wbr"),
]);
const NOT_TEXT = nameSet("script style");

/** The open elements that a start tag ends, and those that stop the search for them. */
const IMPLIED_ENDS = new Map(
  (
    [
      ["p", "p", [...BLOCK_ELEMENTS].join(" ")],
      ["li", "li", "ul ol table"],
      ["dt dd", "dt dd", "dl table"],
      ["td th", "td th", "tr table"],
      ["tr", "tr td th caption colgroup", "table"],
      ["thead tbody tfoot", "thead tbody tfoot tr td th caption colgroup", "table"],
    ] as const
  ).flatMap(([tags, ends, stops]) =>
    tags.split(" ").map((tag) => [tag, { ends: nameSet(ends), stops: nameSet(stops) }] as const),
  ),
);

/** A `<` that starts no tag, or an `&` that starts no reference: "BP <normal", "U&E". */
const STRAY_MARKUP = /<(?=[a-z/][^<>=]*(?:<|$))|&(?!#?\w+;)/gi;
/** A prefix is taken to mean XHTML, except Microsoft Office's: its `o:p` is no paragraph. */
const TAG_NAME = /^(?:(?![ovw]:)[\w.-]+:)?((?:[ovw]:)?[a-z][\w.-]*)$/i;
const STRICT_START_TAG = /^<[a-z][a-z\d]*(?:[ \t\r\n]+[a-z:]+=(?:"[^"<]*"|'[^'<]*'))*[ \t\r\n]*\/?>$/;
const REFERENCE = /&(?:(?:amp|lt|gt|quot|apos);|#(\d+|x[\da-fA-F]+);)?/g;

function isXmlCharacter(code: number): boolean {
  return code <= 0x10ffff && escapeText(String.fromCodePoint(code)) !== "\uFFFD";
}

/** Whether XML would take these characters and references as they are. */
function isStrictText(text: string): boolean {
  if (text.includes("]]>") || escapeText(text).includes("\uFFFD")) return false;
  for (const [reference, code] of text.matchAll(REFERENCE)) {
    if (reference === "&" || (code !== undefined && !isXmlCharacter(Number(`0${code}`)))) return false;
  }
  return true;
}

interface OpenElement {
  readonly node: { name: string; attributes: Record<string, string>; children: XhtmlNode[]; source?: string };
  readonly start: number;
}

class TreeBuilder implements TokenizerCallbacks {
  readonly nodes: XhtmlNode[] = [];
  private readonly open: OpenElement[] = [];
  private readonly openCounts = new Map<string, number>();
  private tag = { name: "", start: 0, attributes: new Map<string, string>() };
  private attribute = { name: "", value: "" };
  /** Where the input stops being accounted for. */
  private consumed = 0;
  /** Where the input was last seen not to be well-formed XML. */
  private lastFlaw = -1;

  constructor(
    private readonly input: string,
    private readonly keepsSource: boolean,
  ) {}

  private get siblings(): XhtmlNode[] {
    return this.open[Math.min(this.open.length, MAX_DEPTH) - 1]?.node.children ?? this.nodes;
  }

  /** Keeps the text of flattened blocks apart. */
  private breakLine(): void {
    if (typeof this.siblings.at(-1) === "string") this.append(element("br"));
  }

  private append(node: XhtmlNode): void {
    const { siblings } = this;
    const last = siblings.at(-1);
    if (typeof node === "string" && typeof last === "string") siblings[siblings.length - 1] = last + node;
    else siblings.push(node);
  }

  private addText(text: string, end: number): void {
    this.consumed = end;
    if (text && !NOT_TEXT.has(this.open.at(-1)?.node.name ?? "")) this.append(text);
  }

  /** Ends the innermost element. Without `end`, its end tag is missing. */
  private pop(end?: number): void {
    const last = this.open.pop();
    if (!last) return;
    const { node, start } = last;
    this.openCounts.set(node.name, (this.openCounts.get(node.name) ?? 1) - 1);
    if (end === undefined) this.lastFlaw = Math.max(this.lastFlaw, start);
    else if (this.keepsSource && this.lastFlaw < start) node.source = this.input.slice(start, end);
    if (this.open.length >= MAX_DEPTH && BLOCK_ELEMENTS.has(node.name)) this.breakLine();
  }

  private endImplied(name: string): void {
    const rule = IMPLIED_ENDS.get(name);
    const floor = Math.max(0, this.open.length - MAX_DEPTH);
    for (let depth = this.open.length - 1; rule && depth >= floor; depth--) {
      const openName = this.open[depth]?.node.name ?? "";
      if (rule.ends.has(openName)) while (this.open.length > depth) this.pop();
      else if (rule.stops.has(openName)) return;
    }
  }

  private startElement(end: number, isSelfClosed: boolean): void {
    const { start, attributes } = this.tag;
    const written = this.input.slice(start, end);
    const name = TAG_NAME.exec(this.tag.name)?.[1]?.toLowerCase();
    this.consumed = end;
    if (this.keepsSource && !(STRICT_START_TAG.test(written) && isStrictText(written))) this.lastFlaw = start;
    if (name === undefined) {
      this.addText(written, end);
      return;
    }
    this.endImplied(name);
    const node: OpenElement["node"] = { name, attributes: Object.fromEntries(attributes), children: [] };
    const isFlattened = this.open.length >= MAX_DEPTH && !NEVER_CLOSED.has(name);
    if (isFlattened || NOT_TEXT.has(name)) this.lastFlaw = start;
    if (isFlattened && BLOCK_ELEMENTS.has(name)) this.breakLine();
    if (!isFlattened && !NOT_TEXT.has(name)) this.append(node);
    this.open.push({ node, start });
    this.openCounts.set(name, (this.openCounts.get(name) ?? 0) + 1);
    if (isSelfClosed) this.pop(end);
    else if (NEVER_CLOSED.has(name)) this.pop();
  }

  onopentagname(start: number, end: number): void {
    this.tag = { name: this.input.slice(start, end), start: start - 1, attributes: new Map() };
  }
  onattribname(start: number, end: number): void {
    this.attribute = { name: this.input.slice(start, end).toLowerCase(), value: "" };
  }
  onattribdata(start: number, end: number): void {
    this.attribute.value += this.input.slice(start, end);
  }
  onattribentity(code: number): void {
    this.attribute.value += String.fromCodePoint(code);
  }
  onattribend(): void {
    if (this.tag.attributes.has(this.attribute.name)) this.lastFlaw = this.tag.start;
    else this.tag.attributes.set(this.attribute.name, this.attribute.value);
  }
  onopentagend(last: number): void {
    this.startElement(last + 1, false);
  }
  onselfclosingtag(last: number): void {
    this.startElement(last + 1, true);
  }
  onclosetag(start: number, end: number): void {
    const written = this.input.slice(start, end);
    const name = TAG_NAME.exec(written)?.[1]?.toLowerCase() ?? "";
    if (written !== this.open.at(-1)?.node.name || this.input[end] !== ">") this.lastFlaw = start;
    if (start - 2 > this.consumed) this.lastFlaw = start;
    this.consumed = this.input.indexOf(">", end) + 1 || end;
    if (!this.openCounts.get(name)) return;
    while (this.open.at(-1)?.node.name !== name) this.pop();
    this.pop(this.consumed);
  }
  ontext(start: number, end: number): void {
    // The tokenizer reports a tag that the input ends inside as text from -1; `onend` deals with it.
    if (start < 0) return;
    const text = this.input.slice(start, end);
    if (this.keepsSource && (text.includes("<") || !isStrictText(text))) this.lastFlaw = start;
    this.addText(text, end);
  }
  ontextentity(code: number, end: number): void {
    if (this.keepsSource && !isStrictText(this.input.slice(this.consumed, end))) this.lastFlaw = end - 1;
    this.addText(String.fromCodePoint(code), end);
  }
  oncdata(start: number, last: number, closing: number): void {
    this.lastFlaw = start;
    this.addText(this.input.slice(start, last - closing), last + 1);
  }
  oncomment(start: number, last: number): void {
    if (last >= this.input.length) return;
    const written = this.input.slice(this.consumed, last + 1);
    const isStrict = written.startsWith("<!--") && written.indexOf("--", 4) === written.length - 3;
    // HTML ends `<!-->` at once and XML does not, which would let markup pass as a comment.
    if (!isStrict || /^<!--(?:-?>|DOCTYPE)/.test(written) || !isStrictText(written)) this.lastFlaw = start;
    this.consumed = last + 1;
  }
  ondeclaration(start: number, last: number): void {
    this.lastFlaw = start;
    this.consumed = last + 1;
  }
  onprocessinginstruction(start: number, last: number): void {
    this.ondeclaration(start, last);
  }
  /** An unclosed quote or comment would swallow the rest, so the rest is shown as it is. */
  onend(): void {
    this.addText(this.input.slice(this.consumed), this.input.length);
  }
  /** Only scripts and styles hold raw text: in XHTML, a `title` or `iframe` holds markup like any other element. */
  isInForeignContext(): boolean {
    return !/^<s/i.test(this.input.slice(this.consumed, this.consumed + 2));
  }
}

/** Comments, scripts and style sheets are left out. With `keepSource`, well-formed elements carry their `source`. */
export function parseXhtml(input: string, options: { readonly keepSource?: boolean } = {}): XhtmlNode[] {
  const builder = new TreeBuilder(input, options.keepSource ?? false);
  const tokenizer = new Tokenizer({ recognizeSelfClosing: true }, builder);
  // The tokenizer reports positions only, so it can be shown a copy with the stray characters masked.
  tokenizer.write(input.replace(STRAY_MARKUP, "_"));
  tokenizer.end();
  return builder.nodes;
}
