/**
 * Word processors draw Greek letters, ticks and arrows as Latin letters in a symbol font. With the font dropped,
 * "50 μg" would read "50 mg" and "☑" would read "þ", so such text is turned into the characters it showed. A sign that
 * is not listed leaves a mark in its place, and never its letter.
 */

import { readStyle } from "./xhtml-style";

/** Each string starts at the code beside it. Arrows and boxes of any weight become the plain ones that all fonts have. */
type Runs = readonly (readonly [number, string])[];

const SYMBOL: Runs = [
  [0x21, "!∀#∃%&∋()*+,−./0123456789:;<=>?"],
  [0x40, "≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_"],
  [0x61, "αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}~"],
  [0xa1, "ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…"],
  [0xc4, "⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊〈®©™∑"],
  [0xf1, "〉∫"],
];

const WINGDINGS: Runs = [
  [0x28, "☎✆✉✉"],
  [0x45, "☜☞☝☟"],
  [0x4a, "☺😐☹"],
  [0x6c, "●○■☐☐☐☐◆◆◆❖◆☒"],
  [0x80, "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿"],
  [0x9e, "·•"],
  [0xa1, "○○○◉◎○▪☐"],
  [0xab, "★"],
  [0xd7, "◀▶▲▼←→↑↓←→↑↓↖↗↙↘←→↑↓↖↗↙↘⇦⇨⇧⇩↔↕↖↗↙↘"],
  [0xfb, "✗✓☒☑"],
];

const WINGDINGS_2: Runs = [
  [0x4f, "✗✓☒☑☒☒"],
  [0x69, "⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿"],
  [0x95, "·••●○"],
  [0xa1, "▪■☐☐☐☐"],
];

const WINGDINGS_3: Runs = [
  [0x21, "←→↑↓↖↗↙↘"],
  [0x31, "↔↕"],
  [0x66, "←→↑↓↖↗↙↘↔↕▲▼△▽◀▶◁▷"],
  [0x89, "←→↑↓".repeat(5)],
  [0xa1, "←→↑↓"],
  [0xd1, "←→↑↓↖↗↙↘".repeat(3)],
];

const WEBDINGS: Runs = [
  [0x33, "◀▶▲▼"],
  [0x61, "✓"],
  [0x63, "☐"],
  [0x67, "■"],
  [0x6e, "●"],
  [0x72, "✗"],
];

const DINGBATS: Runs = [
  [0x33, "✓✔✕✖✗✘"],
  [0x6c, "●○■☐☐☐☐▲▼◆"],
];

export type SymbolFont = ReadonlyMap<number, string>;

const fontOf = (runs: Runs): SymbolFont =>
  new Map(runs.flatMap(([first, signs]) => [...signs].map((sign, index) => [first + index, sign] as const)));

const FONTS: readonly (readonly [RegExp, SymbolFont])[] = [
  [/^(symbol(mt|ps)?|standardsymbols(ps|l)?)$/, fontOf(SYMBOL)],
  [/^wingdings(1|regular)?$/, fontOf(WINGDINGS)],
  [/^wingdings2$/, fontOf(WINGDINGS_2)],
  [/^wingdings3$/, fontOf(WINGDINGS_3)],
  [/^webdings$/, fontOf(WEBDINGS)],
  [/^((itc)?zapfdingbats|monotypesorts)$/, fontOf(DINGBATS)],
  [/dings|dingbat|^(marlett|mtextra|msoutlook|bookshelfsymbol\d|msreferencespecialty)$/, fontOf([])],
];

/** By the first family of a `font-family`, in lower case. */
export function symbolFontNamed(families: string): SymbolFont | undefined {
  const name = families.split(",")[0]?.replace(/[^a-z\d]/g, "") ?? "";
  return FONTS.find(([pattern]) => pattern.test(name))?.[1];
}

export const symbolFontIn = (style: string | undefined): SymbolFont | undefined =>
  symbolFontNamed(readStyle(style).get("font-family") ?? "");

export const UNKNOWN_SYMBOL = "[symbol]";

/** What Windows has at 0x80 to 0x9F, with a space where it has nothing. */
const WINDOWS_LETTERS = "€ ‚ƒ„…†‡ˆ‰Š‹Œ Ž  ‘’“”•–—˜™š›œ žŸ";

/** Word writes the same codes either as they are or moved up to U+F000, where they mean nothing without their font. */
export function fromSymbolFont(text: string, font: SymbolFont | undefined): string {
  if (!font) return text.replace(/[\uF020-\uF0FF]/g, UNKNOWN_SYMBOL);
  return text.replace(/\S/g, (character) => {
    const own = character.charCodeAt(0);
    const place = WINDOWS_LETTERS.indexOf(character);
    if (place < 0 && own > 0xff && own >> 8 !== 0xf0) return character;
    const code = place < 0 ? own & 0xff : 0x80 + place;
    return code === 0x20 ? " " : (font.get(code) ?? UNKNOWN_SYMBOL);
  });
}
