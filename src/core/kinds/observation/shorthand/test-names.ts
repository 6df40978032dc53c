/** The name of a test as it stands in a line, also as laboratories write it: "Thyroxine (T4), Free", "Sodium, Urine". */

import type { KindContext } from "../../../lines/kind-reading";
import { LOINC } from "../../../model/versions";
import { either, inOrder, type Match, type Parser, placeOf, read, wholly } from "../../../reading/grammar";
import { lineOf, type Span } from "../../../reading/tokens";
import { mark, words } from "../../../reading/words";
import { type Lexicon, lexiconOf, type Named, onFirstUse } from "../../../vocabulary/lexicon";
import type { KnownTerm } from "../../../vocabulary/term";
import type { KnownTest } from "../vocabulary/known-test";
import { isOfBlood, isOfSerum, type Specimen, specimen, specimenOf } from "./specimens";

interface TestTerm extends KnownTerm {
  readonly test: KnownTest;
}

export interface TestName extends Span {
  readonly typed: string;
  /** Several where the name is shared, and none where it is a site's or the writer's own. */
  readonly tests: readonly KnownTest[];
  /** What a name that is not built in may mean. Unless it is doubtful, the first counts. */
  readonly terms: readonly KnownTerm[];
  readonly isDoubtful: boolean;
  /** It says "serum" or "blood", so no other specimen on the line is its own. */
  readonly saysBlood?: boolean;
}

export interface TestNames {
  readonly name: Parser<TestName>;
  /** The same test done on another specimen, if there is one. */
  on(specimen: Specimen, name: TestName): KnownTest | undefined;
}

const builtIn = onFirstUse(async () => {
  const { KNOWN_TESTS } = await import("../vocabulary/known-tests");
  const terms = KNOWN_TESTS.map((test): TestTerm => ({ name: test.name, synonyms: test.aliases, test }));
  const vitalSigns = KNOWN_TESTS.filter(({ category }) => category === "vital-signs");
  return { lexicon: await lexiconOf(terms), vitalSigns };
});

const isBuiltIn = (term: KnownTerm): term is TestTerm => "test" in term;
const LONGEST_NAME = 16;

/** Reads through a report's commas and brackets, which follow words that are a name already. */
function punctuated(lexicon: Lexicon<TestTerm>): Lexicon<TestTerm> {
  return (line, at) => {
    const ahead = line.tokens.slice(at, at + LONGEST_NAME);
    if (!lexicon(line, at).some(({ next }) => mark(",", "(")(line, next).length > 0)) return [];
    const tokens = ahead.filter(({ text }) => !",()".includes(text));
    return lexicon({ ...line, tokens }, 0).flatMap(({ value, next }): Match<Named<TestTerm>>[] => {
      const length = ahead.findIndex((token) => token === tokens[next - 1]) + 1;
      const count = (text: string): number => ahead.slice(0, length).filter((token) => token.text === text).length;
      const open = count("(") - count(")");
      if (open === 0) return [{ value, next: at + length }];
      return open === 1 && ahead[length]?.text === ")" ? [{ value, next: at + length + 1 }] : [];
    });
  };
}

const fewWords: Parser<string> = (line, at) =>
  [1, 2, 3, 4].map((count) => ({ value: placeOf(line, at, at + count).typed, next: at + count }));

/** Of the matches that end at one place, the first. */
const firstOfEachLength =
  <Value>(part: Parser<Value>): Parser<Value> =>
  (line, at) =>
    part(line, at).filter(({ next }, index, all) => all.findIndex((own) => own.next === next) === index);

export async function testNames(context: KindContext): Promise<TestNames> {
  const { lexicon, vitalSigns } = await builtIn();
  const local = await context.withLocalNames("result", lexicon);

  function testsOf({ sure }: Named<KnownTerm>): KnownTest[] {
    const [first] = sure;
    if (first && isBuiltIn(first)) return sure.filter(isBuiltIn).map(({ test }) => test);
    // Whoever lists it, a vital sign's code binds the record to that sign's profile.
    const code = first?.coding?.system === LOINC ? first.coding.code : undefined;
    return vitalSigns.filter(({ variants }) => variants.some((variant) => variant.code === code));
  }

  const testsOn = (own: Specimen, wording: string): KnownTest[] =>
    (wholly(lexicon, lineOf(`${own} ${wording}`))?.sure ?? []).map(({ test }) => test);

  function on(own: Specimen, { typed, tests }: TestName): KnownTest | undefined {
    const wordings = [typed.replace(/[,()]/g, " "), ...(tests.length === 1 ? tests.map(({ name }) => name) : [])];
    return [...tests, ...wordings.flatMap((wording) => testsOn(own, wording))].find((test) => specimenOf(test) === own);
  }

  const listed = read(either(local, punctuated(lexicon)), (named, { start, end, typed }): TestName => {
    const [tests, isSure] = [testsOf(named), named.sure.length > 0];
    const terms = tests.length > 0 ? [] : isSure ? named.sure : named.doubtful;
    const saysBlood = /\b(serum|plasma|blood (?!cell|count)|s[pa][o0]2|pulse ox)/i.test(typed);
    return { start, end, typed, tests, terms, isDoubtful: tests.length > 1 || !isSure, saysBlood };
  });
  const narrowed = (
    name: TestName,
    tests: readonly KnownTest[],
    place: Span & { typed: string },
  ): TestName | undefined =>
    tests.length > 0
      ? { ...name, start: place.start, end: place.end, typed: place.typed, tests, isDoubtful: tests.length > 1 }
      : undefined;
  const glossed = read(inOrder(listed, mark("("), listed, mark(")")), ([name, , gloss], place) =>
    narrowed(
      name,
      name.tests.filter((test) => gloss.tests.includes(test)),
      place,
    ),
  );
  const plain = either(listed, glossed);
  const afterName = <Value>(part: Parser<Value>): Parser<Value> =>
    either(
      read(inOrder(mark(","), part), ([, value]) => value),
      read(inOrder(mark("("), part, mark(")")), ([, value]) => value),
    );
  // The words before the specimen need be no name by themselves, as in "Opiate Screen, Urine".
  const beforeSpecimen = read(inOrder(fewWords, afterName(specimen)), ([wording, own], { start, end, typed }) => {
    const tests = testsOn(own, wording);
    return tests.length === 1 ? { start, end, typed, tests, terms: [], isDoubtful: false } : undefined;
  });
  // Under a dipstick's heading this is a test, and elsewhere it is asked about.
  const bareBlood = read(mark("blood"), (word, { start, end, typed }): TestName => {
    return { start, end, typed, tests: testsOn("Urine", word), terms: [], isDoubtful: true };
  });
  const withSpecimen = read(inOrder(plain, afterName(specimen)), ([name, own], place) =>
    narrowed(name, [on(own, name) ?? []].flat(), place),
  );
  const blood = words("serum|plasma|blood");
  const inBlood = (name: TestName, word: string, place: Span & { typed: string }): TestName | undefined =>
    narrowed({ ...name, saysBlood: true }, name.tests.filter(word === "blood" ? isOfBlood : isOfSerum), place);
  const specified = either(
    plain,
    withSpecimen,
    beforeSpecimen,
    read(inOrder(blood, plain), ([word, name], place) => inBlood(name, word, place)),
    read(inOrder(plain, afterName(blood)), ([name, word], place) => inBlood(name, word, place)),
  );
  const withNoun = read(inOrder(specified, words("level|levels|test|result|reading|score")), ([name, noun], place) =>
    narrowed(
      name,
      name.tests.filter(({ category }) => noun !== "score" || category === "survey"),
      place,
    ),
  );
  return { name: firstOfEachLength(either(specified, withNoun, bareBlood)), on };
}

export const testOf = ({ tests }: TestName): KnownTest | undefined => (tests.length === 1 ? tests[0] : undefined);
