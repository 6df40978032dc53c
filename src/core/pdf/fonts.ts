/** The fonts of the PDF. A character that none of them has is noted, so that no blank box is ever written. */
import { unzlibSync } from "fflate";
import { create, type Font } from "fontkit";
import { bold, boldItalic, italic, mono, regular } from "./generated/font-files";
import type { Face, TextStyle, Typeface } from "./layout/text-style";

const FILES: Readonly<Record<Face, string>> = { regular, bold, italic, boldItalic, mono };

export interface Fonts extends Typeface {
  /** The characters that were asked for in vain. */
  readonly lacking: ReadonlySet<string>;
}

/** The monospaced face also has the symbols that Inter lacks, such as ☑. */
function facesFor({ isBold, isItalic, isMono }: TextStyle): Face[] {
  const face = isItalic ? (isBold ? "boldItalic" : "italic") : isBold ? "bold" : "regular";
  return isMono ? ["mono", face, "regular"] : [face, "regular", "mono"];
}

/** Each is unpacked and given to the PDF when it is first needed. */
export function fontsOf(pdf: PDFKit.PDFDocument): Fonts {
  const opened = new Map<Face, Font>();
  const lacking = new Set<string>();
  const open = (face: Face): Font => {
    const known = opened.get(face);
    if (known) return known;
    const bytes = unzlibSync(Uint8Array.from(atob(FILES[face]), (character) => character.charCodeAt(0)));
    const font = create(bytes) as Font;
    pdf.registerFont(face, bytes);
    opened.set(face, font);
    return font;
  };
  return {
    lacking,
    faceFor(character, style) {
      const found = facesFor(style).find((face) => open(face).hasGlyphForCodePoint(character.codePointAt(0) ?? 0));
      if (!found) lacking.add(character);
      return found ?? "regular";
    },
    // Once a character is lacking no PDF is written, so the rest need not be measured.
    widthOf: (text, face, size) => (lacking.size > 0 ? 0 : pdf.font(face).fontSize(size).widthOfString(text)),
  };
}
