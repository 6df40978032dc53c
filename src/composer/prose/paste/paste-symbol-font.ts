/**
 * Word processors draw Greek letters and signs as Latin letters in the Symbol font. With the font dropped,
 * "50 μg" would read "50 mg" and "≥" would read "³", so such text is turned into the characters it showed.
 */

/** Each string starts at the code beside it. */
const RANGES: readonly (readonly [number, string])[] = [
  [0x2d, "−"],
  [0x40, "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥"],
  [0x61, "αβχδεφγηιϕκλμνοπθρστυϖωξψζ"],
  [0xa2, "′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…"],
  [0xc6, "∅"],
  [0xd2, "®©™∏√⋅"],
  [0xdb, "⇔⇐⇑⇒⇓"],
];

const SYMBOLS = new Map(RANGES.flatMap(([first, signs]) => [...signs].map((sign, i) => [first + i, sign] as const)));

/** Word writes the same codes either as they are or moved up to U+F000. */
export function fromSymbolFont(text: string): string {
  return text.replace(/[!-\u00FF\uF020-\uF0FF]/g, (character) => {
    const code = character.charCodeAt(0) & 0xff;
    return SYMBOLS.get(code) ?? (code < 0x80 ? String.fromCharCode(code) : character);
  });
}
