/** Cuts a line such as "bp 128/76 hr 72 K 5.8 mmol/L (3.5-5.1)" into measurements, and keeps every other word. */
import { ucumCodeOf } from "../../model/units";
import { anyOf, folded, matchAt, type Span } from "../question";
import { CLOCK_TIME, FULL_DATE } from "../written-date";
import { type KnownTest, TEST_NAME, testsNamed, unitsOf } from "./known-tests";
import { unitAmong } from "./result-units";

export interface Piece extends Span {
  /** As typed. */
  readonly text: string;
}

export interface Measurement {
  readonly name: Piece;
  /** Empty for an unknown name, and several for an ambiguous one. */
  readonly tests: readonly KnownTest[];
  readonly value: Piece;
  readonly unit?: Piece;
  /** What follows it, up to the next measurement. */
  readonly extras: Extra[];
}

export interface Extra extends Piece {
  readonly kind: "range" | "time" | "flag" | "word";
}

/** SNOMED CT codes, all in its Global Patient Set. */
export const RESULT_WORDS: readonly (readonly [code: string, name: string, ...spellings: string[]])[] = [
  ["10828004", "Positive", "pos", "+ve"],
  ["260385009", "Negative", "neg", "-ve"],
  ["260373001", "Detected"],
  ["260415000", "Not detected"],
  ["11214006", "Reactive"],
  ["131194007", "Non-reactive", "nonreactive", "non reactive"],
  ["42425007", "Equivocal"],
  ["260405006", "Trace"],
  ["17621005", "Normal"],
  ["263654008", "Abnormal"],
];

const END = String.raw`(?=$|[ ;(]|[,.](?!\d))`;
const DECIMAL: string = String.raw`[-+]?(?:\d+(?:[.,]\d+){0,3}|\.\d+)`;
const WORDS = `${anyOf(RESULT_WORDS.flatMap(([, ...words]) => words.map(folded)))}|no growth|(?:a|b|ab|o) (?:pos|neg)(?:itive|ative)?|[1-4]\\+|\\+{1,4}`;
const sticky = (source: string): RegExp => new RegExp(source, "y");

const KNOWN_NAME = sticky(String.raw`(${TEST_NAME})(?: ?[:=] ?| of | |(?<=[a-z])(?=[\d<>≤≥]))`);
const OTHER_NAME = sticky(
  String.raw`([a-zà-ÿ][^ ,;:=?<>]*(?: [a-zà-ÿ][^ ,;:=?<>]*){0,4}?)(?: ?[:=] ?| )(?=[\d<>≤≥.]|(?:${WORDS})${END})`,
);
const IN_WORDS = sticky(`(?:${WORDS})${END}`);
/** A number that runs on into a range, a sum or a question mark is not read. */
const IN_NUMBERS = sticky(
  String.raw`(?:(?:[<>]=?|[≤≥]) ?)?${DECIMAL}(?: ?/ ?\d+)?(?![\d.,]*\d| ?[-/:'+?] ?\d|[?+']| to \d| \d{3}\b(?! ?\^))`,
);
const UNIT = sticky(
  String.raw` ?((?:x ?)?10[*^e]?[\d⁰³⁶⁹¹]+/[a-z]+|mm hg|° [cf]|ml/min/1\.73 ?m2|[^ ,;(]+?(?:/\(24\.h\))?)${END}`,
);
const EXTRAS: readonly (readonly [Extra["kind"], RegExp])[] = [
  [
    "range",
    sticky(
      String.raw`[([](?:(?:ref|nr|normal|range):? )?(?:${DECIMAL} ?(?:-|to) ?|[<>]=? ?)${DECIMAL}[)\]]|(?:ref|nr|range):? ${DECIMAL} ?- ?${DECIMAL}${END}`,
    ),
  ],
  [
    "time",
    sticky(`(?:at |on |@ ?)?(?:(?:${FULL_DATE}|today|yesterday)(?: (?:at )?${CLOCK_TIME})?|${CLOCK_TIME})${END}`),
  ],
  ["flag", sticky(String.raw`(?:(?:high|low|h|l)${END}|\((?:high|low|h|l)\))`)],
  ["word", /(?:[^ ,;]|,(?=\d))+|./y],
];
const UNCODED_UNIT = /^([a-z]+\/[a-z]+|st|stones?|ft|feet|foot|oz)$/;
const SEPARATOR = /(?:[ ;]|[,.](?!\d)|and (?=[a-z]))*/y;
/** After one of these, a number is an aim or a doubt and not a result. */
const NOT_MEASURED =
  /^(no|not|never|denies|if|unless|until|when|target|aim|goal|keep|maintain|baseline|usual|previous|was|prior|possibl[ey]|query|\?+):?$/;
const NOT_A_NAME = /^(on|at|in|with|after|before|from|to|for|up|down|then|now|by|over|of|repeat|recheck)\b/;

class Line {
  readonly text: string;

  constructor(readonly typed: string) {
    this.text = folded(typed);
  }

  piece(start: number, length: number): Piece {
    return { start, end: start + length, text: this.typed.slice(start, start + length) };
  }

  match(pattern: RegExp, position: number): RegExpExecArray | null {
    return matchAt(pattern, this.text, position);
  }

  unitAt(position: number, tests: readonly KnownTest[]): Piece | undefined {
    const [whole = "", word = ""] = this.match(UNIT, position) ?? [];
    const unit = this.piece(position + whole.length - word.length, word.length);
    if (tests.some((test) => unitAmong(unitsOf(test), unit.text))) return unit;
    // In "ca 2.2 mg 0.8" the mg is magnesium, and in "k 5.8 h" the h is a flag.
    if (this.knownAt(unit.start, false) || (tests.length > 0 && /^[hl]$/.test(word))) return undefined;
    return ucumCodeOf(unit.text) || ucumCodeOf(word) || UNCODED_UNIT.test(word) ? unit : undefined;
  }

  #measurement(name: RegExpExecArray | null, tests: readonly KnownTest[], readsUnit: boolean): Measurement | undefined {
    if (!name) return undefined;
    const start = name.index + name[0].length;
    const words = this.match(IN_WORDS, start)?.[0];
    const number = words ? undefined : this.match(IN_NUMBERS, start)?.[0];
    const value = this.piece(start, (words ?? number ?? "").length);
    const isPair = number?.includes("/") ?? false;
    if (!value.text || isPair !== tests.some(({ components }) => components)) return undefined;
    const unit = number && readsUnit ? this.unitAt(value.end, tests) : undefined;
    const isWhole = unit || !readsUnit || /^[ ,;.(]?$/.test(this.text.charAt(value.end));
    return isWhole ? { name: this.piece(name.index, name[1]?.length ?? 0), tests, value, unit, extras: [] } : undefined;
  }

  knownAt(position: number, readsUnit = true): Measurement | undefined {
    const name = this.match(KNOWN_NAME, position);
    // Typed without a space, "t4" or "k2" may be another name.
    if (name && name[0] === name[1] && name[0].length < 2 && !/^\d\d/.test(this.text.slice(position + 1)))
      return undefined;
    return this.#measurement(name, testsNamed(name?.[1] ?? ""), readsUnit);
  }

  otherAt(position: number): Measurement | undefined {
    const name = this.match(OTHER_NAME, position);
    const words = name?.[1] ?? "";
    const isDoubtful = NOT_A_NAME.test(words) || words.split(" ").some((word) => NOT_MEASURED.test(word));
    return isDoubtful || testsNamed(words).length > 0 ? undefined : this.#measurement(name, [], true);
  }

  extraAt(position: number, isWord: boolean): Extra {
    for (const [kind, pattern] of isWord ? EXTRAS.slice(-1) : EXTRAS) {
      const length = this.match(pattern, position)?.[0].length;
      if (length) return { kind, ...this.piece(position, length) };
    }
    return { kind: "word", ...this.piece(position, 1) };
  }
}

/** `typed` must be tidied. `leading` is what stands before the first measurement. */
export function scanResults(typed: string): { leading: Extra[]; measurements: Measurement[] } {
  const line = new Line(typed);
  const leading: Extra[] = [];
  const measurements: Measurement[] = [];
  let isTurned = false;
  for (let position = 0; ; ) {
    const gap = line.match(SEPARATOR, position)?.[0] ?? "";
    const startsClause = position === 0 || /[,;.]/.test(gap);
    position += gap.length;
    if (position >= typed.length) return { leading, measurements };
    isTurned &&= !startsClause;
    const extra: Extra = line.extraAt(position, isTurned);
    const mayBeNamed =
      extra.kind === "word" &&
      (startsClause || (measurements.at(-1)?.extras.length === 0 && !line.knownAt(extra.end + 1)));
    const other = mayBeNamed ? line.otherAt(position) : undefined;
    // Inside a clause, unknown words are a test only if a unit says so.
    const found: Measurement | undefined = isTurned
      ? undefined
      : (line.knownAt(position) ?? (startsClause || other?.unit ? other : undefined));
    if (found) measurements.push(found);
    else (measurements.at(-1)?.extras ?? leading).push(extra);
    isTurned ||= !found && NOT_MEASURED.test(folded(extra.text));
    position = found ? (found.unit ?? found.value).end : extra.end;
  }
}
