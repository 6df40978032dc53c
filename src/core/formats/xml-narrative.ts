/** Narrative on its way into XML. What is well-formed goes in as it is; the rest is mended as a browser would read it. */
import { Parser } from "htmlparser2";
import { createParser, withXmlEntities, xmlAttribute, xmlName } from "./xml-syntax";
import { escapeText, writableText, XHTML_NAMESPACE } from "./xml-text";

const DIV = `<div xmlns="${XHTML_NAMESPACE}"`;

interface Root {
  readonly local: string;
  readonly declaresDefault: boolean;
}

/** The outermost element, if the markup is exactly one well-formed element. */
export function rootOf(markup: string): Root | undefined {
  if (!/^\s*<[^?!]/.test(markup)) return undefined;
  let root: Root | undefined;
  const parser = createParser(() => parser.fail("an entity that XML lacks"));
  parser.on("opentag", ({ local, ns }) => {
    root ??= { local, declaresDefault: "" in ns };
  });
  try {
    parser.write(markup).close();
    return root;
  } catch {
    return undefined;
  }
}

function attributesOf(attributes: Readonly<Record<string, string>>): string {
  const names = Object.keys(attributes).filter((name) => name !== "xmlns");
  const usable = names.filter((name) => xmlName(name) === name || /^xml:(lang|space)$/.test(name));
  return usable.map((name) => xmlAttribute(name, attributes[name] ?? "")).join("");
}

function reparsed(html: string): string {
  const parts: string[] = [];
  const parser = new Parser(
    {
      onopentag: (name, attributes) => parts.push(`<${xmlName(name)}${attributesOf(attributes)}>`),
      onclosetag: (name) => parts.push(`</${xmlName(name)}>`),
      ontext: (text) => parts.push(escapeText(text)),
    },
    { recognizeSelfClosing: true, recognizeCDATA: true },
  );
  // A "<" that opens no tag would swallow the words after it.
  parser.end(html.replace(/<(?![a-z/?!][^<>]*>|!\[CDATA\[)/gi, "&lt;"));
  return parts.join("").replace(/<(br|hr|img|col)((?: [^<>]*)?)><\/\1>/g, "<$1$2/>");
}

function asDiv(markup: string): string | undefined {
  const root = rootOf(markup);
  if (root?.local !== "div") return undefined;
  return root.declaresDefault ? markup : markup.replace(/<[^\s/>]+/, `$& xmlns="${XHTML_NAMESPACE}"`);
}

export function wellFormedNarrative(div: string): string {
  const asWritten = asDiv(withXmlEntities(writableText(div)));
  if (asWritten !== undefined) return asWritten;
  const mended = reparsed(div);
  return asDiv(mended) ?? asDiv(`${DIV}>${mended}</div>`) ?? `${DIV}>${escapeText(div)}</div>`;
}
