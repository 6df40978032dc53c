/** How one element of a valid narrative is shown. The preview, the exported page and the editor all ask here. */
import { isModestSize, safeStyle } from "./safe-style";
import { GENERATED_CLASS } from "./section-narrative";
import { symbolFontIn } from "./symbol-fonts";
import { BLOCK_ELEMENTS, STANDARD_CLASSES } from "./xhtml-rules";
import { listNumber, readStyle } from "./xhtml-style";
import { type Attributes, classesOf, element, type XhtmlElement } from "./xhtml-tree";

export interface SafeHtmlOptions {
  /** Gives a `data:` URL for an image that the document holds, such as `#id` or `Binary/x`. */
  readonly imageUrl?: (src: string) => string | undefined;
}

/** They only lay out and stress, so a stranger who uses them can hide nothing. */
const LETTER_CLASSES = ["head", "title", "blocks", "label", "family", "note", "table", "group", "line", "alert"];
const SHOWN_CLASSES = new Set([
  ...STANDARD_CLASSES,
  ...LETTER_CLASSES.map((name) => `letter-${name}`),
  GENERATED_CLASS,
  "document-flags",
]);
const SAFE_LINK = /^(?:https?:\/\/|mailto:|tel:)/i;
/** A browser runs no script and fetches nothing for an SVG that is shown through `img`. */
const EMBEDDED_IMAGE = /^data:image\/[\w.+-]+[;,]/i;

const SHOWN_VALUES = new Map([
  ["title", /./],
  ["lang", /^[a-z]{2,8}(?:-[a-z\d]{1,8})*$/i],
  ["dir", /^(?:ltr|rtl|auto)$/i],
  ["colspan", /^\d{1,3}$/],
  ["rowspan", /^\d{1,4}$/],
  ["span", /^\d{1,3}$/],
  ["scope", /^(?:row|col)(?:group)?$/],
]);

export const isSafeLink = (href: string): boolean => SAFE_LINK.test(href);
export const isEmbeddedImage = (src: string): boolean => EMBEDDED_IMAGE.test(src);

/** The old layout attributes, as style. On a table or an image, `align` would float it over its neighbours. */
function presentation(name: string, { align, valign, width }: Attributes): string {
  const alignsText = BLOCK_ELEMENTS.has(name) && name !== "table";
  return [
    align && alignsText ? `text-align:${align};` : "",
    valign ? `vertical-align:${valign};` : "",
    width ? `width:${/^\d+$/.test(width) ? `${width}px` : width};` : "",
  ].join("");
}

/** For styles that are not shown, but without which "Day 1" and "5 mg" would run together, or "μg" read "mg". */
function standInClasses({ style }: Attributes): string[] {
  const declarations = [...readStyle(style)];
  const has = (pattern: RegExp): boolean => declarations.some((declaration) => pattern.test(declaration.join(":")));
  if (symbolFontIn(style)) return ["symbol-font"];
  if (has(/^display:(block|flex|grid|list-item|table|table-row)$/)) return ["own-line"];
  const isSpaced = has(
    /^(margin|padding)(-(left|right|inline.*))?:.*[1-9]|^(min-)?width:|^float:(?!none)|^display:(inline-|table-)/,
  );
  return isSpaced ? ["apart"] : [];
}

function sharedAttributes(name: string, attributes: Attributes): Record<string, string> {
  const shown: Record<string, string> = {};
  for (const [key, pattern] of SHOWN_VALUES) {
    const value = attributes[key] ?? (key === "lang" ? attributes["xml:lang"] : undefined);
    if (value !== undefined && pattern.test(value)) shown[key] = value;
  }
  const classes = classesOf(attributes).filter((className) => SHOWN_CLASSES.has(className));
  if (!BLOCK_ELEMENTS.has(name)) classes.push(...standInClasses(attributes));
  if (classes.length > 0) shown.class = classes.join(" ");
  const style = safeStyle(name, presentation(name, attributes) + (attributes.style ?? ""));
  if (style) shown.style = style;
  return shown;
}

function safeImage(attributes: Attributes, { imageUrl }: SafeHtmlOptions): XhtmlElement {
  const { src = "", alt = "", height = "" } = attributes;
  const url = isEmbeddedImage(src) ? src : imageUrl?.(src);
  if (url === undefined || !isEmbeddedImage(url)) {
    const note = alt.trim() ? `[Image not shown: ${alt.trim()}]` : "[Image not shown]";
    return element("span", { class: "image-note", title: src.slice(0, 200) }, [note]);
  }
  const size: Attributes = isModestSize(height) && attributes.width === undefined ? { height } : {};
  return element("img", { ...sharedAttributes("img", attributes), ...size, src: url, alt });
}

/** The element to show, without the children. Only the note that stands in for an image has a child of its own. */
export function safeElement(name: string, attributes: Attributes, options: SafeHtmlOptions = {}): XhtmlElement {
  if (name === "img") return safeImage(attributes, options);
  if (name === "map" || name === "area") return element("span");
  const shown = sharedAttributes(name, attributes);
  if (name === "a") {
    const { href = "" } = attributes;
    if (!isSafeLink(href)) return element("span", shown);
    // The tooltip is always the address, so a link cannot pass for another.
    return element("a", { ...shown, href, title: href, rel: "noopener noreferrer", target: "_blank" });
  }
  const number = name === "ol" || name === "li" ? listNumber(name, attributes) : undefined;
  if (number !== undefined) shown[name === "ol" ? "start" : "value"] = String(number);
  if (name === "table" && /^[1-9]/.test(attributes.border ?? "")) shown.border = "1";
  return element(name, shown);
}
