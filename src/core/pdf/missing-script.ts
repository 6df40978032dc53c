/** The refusal of a document that the PDF's fonts cannot show. */
import { distinct } from "../words/joining";

/** Each name, and the Unicode scripts that it stands for if they are named otherwise. */
const SCRIPTS = `Chinese or Japanese:Han,Hiragana,Katakana,Bopomofo; Korean:Hangul; Arabic; Hebrew; Syriac; Thaana;
  Devanagari; Bengali; Gurmukhi; Gujarati; Odia:Oriya; Tamil; Telugu; Kannada; Malayalam; Sinhala; Thai; Lao; Tibetan;
  Burmese:Myanmar; Khmer; Mongolian; Georgian; Armenian; Ethiopic; Cherokee; Tifinagh;
  Canadian syllabics:Canadian_Aboriginal`;

const PATTERNS: readonly (readonly [name: string, pattern: RegExp])[] = [
  ...SCRIPTS.split(/;\s+/).map((row) => {
    const [name = "", scripts = name] = row.split(":");
    return [name, new RegExp(`[${scripts.replace(/(\w+),?/g, "\\p{sc=$1}")}]`, "u")] as const;
  }),
  ["emoji", /[\p{Extended_Pictographic}\p{Regional_Indicator}\p{Emoji_Modifier}]/u],
];

const scriptOf = (character: string): string | undefined =>
  PATTERNS.find(([, pattern]) => pattern.test(character))?.[0];

const MOST_NAMED = 5;

function characterName(character: string): string {
  const code = `U+${character.codePointAt(0)?.toString(16).toUpperCase().padStart(4, "0")}`;
  return /\p{C}/u.test(character) ? `the character ${code}` : `the character ${character} (${code})`;
}

export class MissingScriptError extends Error {
  override readonly name = "MissingScriptError";
  /** The scripts by name, or the characters themselves when they belong to none. */
  readonly scripts: readonly string[];

  constructor(characters: ReadonlySet<string>) {
    const named = distinct([...characters].flatMap((character) => scriptOf(character) ?? []));
    const scripts = named.length > 0 ? named : [...characters].slice(0, MOST_NAMED).map(characterName);
    super(
      `The PDF's fonts cannot show some of this document's text: ${scripts.join(", ")}. ` +
        "Print the document instead, and choose “Save as PDF” there. That copy does not carry the FHIR document.",
    );
    this.scripts = scripts;
  }
}
