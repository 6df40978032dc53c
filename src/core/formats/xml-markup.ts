/** Cuts one element out of an XML text, changing only what it needs to stand alone: namespaces and their prefixes. */
import type { SaxesTagNS } from "saxes";
import { FHIR_NAMESPACE, xmlAttribute } from "./xml-syntax";
import { XHTML_NAMESPACE } from "./xml-text";

interface Scope {
  readonly name: string;
  /** The namespace of each prefix in the markup cut so far. The default one is under "". */
  readonly namespaces: ReadonlyMap<string, string>;
}

export class MarkupCapture {
  readonly #scopes: Scope[] = [];
  #markup = "";
  #copiedTo = 0;

  constructor(private readonly text: string) {}

  get depth(): number {
    return this.#scopes.length;
  }

  /** `end` is the position just after the tag. */
  open(tag: SaxesTagNS, end: number): void {
    const start = this.text.lastIndexOf("<", end - 1);
    if (this.depth === 0) this.#copiedTo = start;
    const outer = this.#scopes.at(-1)?.namespaces ?? new Map<string, string>();
    const declared = Object.entries(tag.ns);
    const namespaces = declared.length > 0 ? new Map([...outer, ...declared]) : outer;
    // Narrative whose author forgot the namespace inherits FHIR's, and is XHTML all the same.
    const uri = !("" in tag.ns) && (tag.uri === FHIR_NAMESPACE || tag.uri === "") ? XHTML_NAMESPACE : tag.uri;
    const prefix = uri === XHTML_NAMESPACE && (tag.ns[""] ?? uri) === uri ? "" : tag.prefix;
    const name = prefix === "" ? tag.local : tag.name;

    const needed = new Map([[prefix, uri]]);
    for (const attribute of Object.values(tag.attributes)) {
      if (!["", "xml", "xmlns"].includes(attribute.prefix)) needed.set(attribute.prefix, attribute.uri);
    }
    const missing = [...needed].filter(([key, value]) => namespaces.get(key) !== value && !(key in tag.ns));
    const declarations = missing.map(([key, value]) => xmlAttribute(key ? `xmlns:${key}` : "xmlns", value));
    this.#replaceName(start + 1, tag, name + declarations.join(""));
    this.#scopes.push({ name, namespaces: missing.length > 0 ? new Map([...namespaces, ...missing]) : namespaces });
  }

  /** Returns the markup once its outermost element has closed. */
  close(tag: SaxesTagNS, end: number): string | undefined {
    const name = this.#scopes.pop()?.name ?? tag.name;
    if (!tag.isSelfClosing) this.#replaceName(this.text.lastIndexOf("</", end - 1) + 2, tag, name);
    return this.depth === 0 ? this.#markup + this.text.slice(this.#copiedTo, end) : undefined;
  }

  #replaceName(start: number, tag: SaxesTagNS, replacement: string): void {
    if (replacement === tag.name) return;
    this.#markup += this.text.slice(this.#copiedTo, start) + replacement;
    this.#copiedTo = start + tag.name.length;
  }
}
