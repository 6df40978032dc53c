/** Draws sheets with pdfkit, and ties each mark to its tag. */
import type { Mark, Placed, Tag, TextMark } from "./layout/strips";
import { trackingOf } from "./layout/text-style";
import type { Sheet } from "./sheets";

type Pdf = PDFKit.PDFDocument;
/** pdfkit's options reach only some of an element's attributes. */
type Element = PDFKit.PDFStructureElement & { readonly dictionary: { readonly data: { A?: object } } };

interface Owner {
  readonly tag: Tag;
  readonly element: Element;
  /** Its place in the order of reading. */
  readonly order: number;
}

function drawText(pdf: Pdf, { text, face, size, width, style }: TextMark, { x, y, scale }: Placed): void {
  const em = size * scale;
  const across = (offset: number, thickness: number, colour: string): void => {
    pdf.rect(x, y + offset * em, width * scale, thickness * em).fill(colour);
  };
  if (style.highlight) across(-0.95, 1.25, style.highlight);
  // The monospaced face comes in one style only.
  const [isThickened, oblique] = face === "mono" && style.isMono ? [style.isBold, style.isItalic] : [];
  if (isThickened) pdf.strokeColor(style.colour).lineWidth(em * 0.04);
  pdf.font(face).fontSize(em).fillColor(style.colour);
  const characterSpacing = trackingOf(style) * scale;
  pdf.text(text, x, y, {
    lineBreak: false,
    baseline: "alphabetic",
    characterSpacing,
    oblique,
    fill: true,
    stroke: isThickened,
  });
  if (style.isUnderlined) across(0.14, 0.06, style.colour);
  if (style.isOverlined) across(-0.86, 0.06, style.colour);
  if (style.isStruck) across(-0.34, 0.08, style.colour);
}

function drawMark(pdf: Pdf, placed: Placed): void {
  const { mark, x, y, scale } = placed;
  if (mark.kind === "text") drawText(pdf, mark, placed);
  else if (mark.kind === "fill") pdf.rect(x, y, mark.width * scale, mark.height * scale).fill(mark.colour);
  else pdf.image(mark.url, x, y, { width: mark.width * scale, height: mark.height * scale });
}

function addLink(pdf: Pdf, { mark, x, y, scale }: Placed, href: string, structParent: Element): void {
  const [above, height] = mark.kind === "text" ? [mark.size, mark.size * 1.25] : [0, mark.height];
  const address = href.replace(/[^!-~]+/g, (other) =>
    [...new TextEncoder().encode(other)].map((byte) => `%${byte.toString(16).padStart(2, "0")}`).join(""),
  );
  // pdfkit writes a plain string as a name, and only a String object as text.
  const options: object = { structParent, Contents: new String(address) };
  pdf.link(x, y - above * scale, mark.width * scale, height * scale, address, options);
}

/** The tags come in the order of reading and the marks page by page, so an element gets its children at the end. */
export function drawSheets(pdf: Pdf, sheets: readonly Sheet[], structure: Tag): void {
  const elements = new Map<Tag, Element>();
  const owners = new Map<Mark, Owner>();
  const links = new Map<Mark, Owner>();
  const contents = new Map<Mark, PDFKit.PDFStructureContent>();
  const create = (tag: Tag, link?: Owner): void => {
    const element = pdf.struct(tag.role, { alt: tag.alt, lang: tag.language }) as Element;
    if (tag.attributes) element.dictionary.data.A = tag.attributes;
    elements.set(tag, element);
    for (const child of tag.children) {
      const owner = { tag, element, order: owners.size };
      const around = tag.href ? owner : link;
      if ("role" in child) create(child, around);
      else {
        owners.set(child, owner);
        if (around) links.set(child, around);
      }
    }
  };
  const connect = (tag: Tag): Element | undefined => {
    const element = elements.get(tag);
    for (const child of tag.children) {
      const made = "role" in child ? connect(child) : contents.get(child);
      if (!made) throw new Error("Part of the letter found no place on a page, so no PDF was made. Print it instead.");
      element?.add(made);
    }
    return element;
  };

  create(structure);
  for (const { width, height, marks } of sheets) {
    pdf.addPage({ size: [width, height], margin: 0 });
    const ownerOf = ({ mark, isRepeat }: Placed): Owner | undefined => (isRepeat ? undefined : owners.get(mark));
    // Backgrounds go first, and the text in the order of reading, which is then also the order of copying.
    const orderOf = (placed: Placed): number => ownerOf(placed)?.order ?? (placed.mark.kind === "fill" ? -2 : -1);
    for (const placed of marks.toSorted((a, b) => orderOf(a) - orderOf(b))) {
      const owner = ownerOf(placed);
      if (owner) contents.set(placed.mark, pdf.markStructureContent(owner.tag.role));
      else pdf.markContent("Artifact");
      drawMark(pdf, placed);
      pdf.endMarkedContent();
      const link = owner && links.get(placed.mark);
      if (link?.tag.href) addLink(pdf, placed, link.tag.href, link.element);
    }
  }
  const root = connect(structure);
  if (root) pdf.addStructure(root);
}
