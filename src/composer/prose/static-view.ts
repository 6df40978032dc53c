/** Draws a document as ProseMirror would, without the cost of an editor. */
import { DOMSerializer, type Node } from "prosemirror-model";
import { type SafeHtmlOptions, safeElement } from "../../core/xhtml/safe-element";
import { textOf } from "../../core/xhtml/xhtml-tree";
import { attributesOf, schema } from "./model/schema";

export function drawImage(image: Node, page: Document, options: SafeHtmlOptions): HTMLElement {
  const shown = safeElement("img", attributesOf(image), options);
  const { dom } = DOMSerializer.renderSpec(page, [shown.name, shown.attributes]);
  dom.textContent = textOf(shown);
  return dom;
}

/** Also for the clipboard, where an image of the document travels as its data. */
export function proseSerializer(page: Document, options: SafeHtmlOptions): DOMSerializer {
  const nodes = { ...DOMSerializer.nodesFromSchema(schema), image: (node: Node) => drawImage(node, page, options) };
  return new DOMSerializer(nodes, DOMSerializer.marksFromSchema(schema));
}

function endsWithoutText(block: Element): boolean {
  let last = block.lastChild;
  while (last?.lastChild) last = last.lastChild;
  return last?.nodeName !== "#text";
}

export function drawStatic(host: HTMLElement, doc: Node, options: SafeHtmlOptions): void {
  const page = host.ownerDocument;
  host.replaceChildren(proseSerializer(page, options).serializeFragment(doc.content, { document: page }));
  // ProseMirror holds an empty last line open in the same way.
  for (const block of host.querySelectorAll("p, h1, h2, h3, h4, h5, h6, pre, address")) {
    if (endsWithoutText(block)) block.append(page.createElement("br"));
  }
}
