/** The value of a result as it was typed, before its test has a say. */
import { either, inOrder, maybe, noSpace, nothing, type Parser, type Place, read } from "../../../reading/grammar";
import { digits, number, spokenHundreds } from "../../../reading/numbers";
import { mark, meanings, words } from "../../../reading/words";
import type { KnownTest } from "../vocabulary/known-test";
import { anyUnit, ownUnit, type TypedUnit, unitsOf } from "./result-units";
import { type ResultWord, resultWord } from "./result-words";

export type Figure =
  | { readonly form: "number"; readonly numbers: readonly [string]; readonly comparator?: string }
  /** A pair is a blood pressure, or a score and the top of its scale. */
  | { readonly form: "range" | "pair"; readonly numbers: readonly [string, string]; readonly comparator?: string }
  /** Worked out exactly from a mixed measure, such as feet and inches. */
  | { readonly form: "converted"; readonly numbers: readonly [string]; readonly comparator?: undefined };

type Shape =
  | Figure
  | { readonly form: "word"; readonly word: ResultWord }
  /** No single number stands for "130s" or "1:160". */
  | { readonly form: "band" | "titre" };

export type TypedValue = Shape & {
  readonly place: Place;
  /** Where it stands without its unit. */
  readonly figure: Place;
  readonly unit?: TypedUnit;
};

const amount = either(spokenHundreds, number);

const signed = read(inOrder(either(inOrder(mark("-", "+"), noSpace), words("minus")), amount), ([sign, value]) =>
  sign[0] === "+" ? value : `-${value}`,
);

export const comparator: Parser<string> = meanings({
  "<=": "<=|less than or equal to",
  ">=": ">=|greater than or equal to",
  "<": "<|less than",
  ">": ">|(greater|more) than",
});

export const mayBeNegative = (tests: readonly KnownTest[]): boolean =>
  tests.length === 0 || tests.some(({ possible }) => Object.values(possible).some(([least]) => least < 0));

function figureFor(tests: readonly KnownTest[]): Parser<Figure> {
  // Elsewhere a plus marks a change.
  const single = either(
    amount,
    mayBeNegative(tests) ? signed : read(signed, (own) => (own.startsWith("-") ? own : undefined)),
  );
  return either(
    read(inOrder(maybe(comparator), single), ([bound, value]): Figure => {
      return { form: "number", numbers: [value], comparator: bound };
    }),
    read(inOrder(maybe(comparator), amount, words("/|over|out of"), amount), ([bound, first, , second]): Figure => {
      return { form: "pair", numbers: [first, second], comparator: bound };
    }),
    read(inOrder(amount, words("-|to"), amount), ([low, , high]): Figure => ({ form: "range", numbers: [low, high] })),
  );
}

const exact = (value: number): string => String(Number(value.toFixed(6)));
const part = (limit: number, unit: string): Parser<number> =>
  read(inOrder(words("[and]"), number, words(unit)), ([, value]) =>
    Number(value) < limit ? Number(value) : undefined,
  );
/** "5.6 ft" is as likely to mean 5 ft 6. */
const whole = read(number, (value) => (/^\d+$/.test(value) ? Number(value) : undefined));

/** The profiles of vital signs take none of these units, so each is given in one that they do. */
const MIXED_MEASURES: Readonly<Record<string, Parser<string>>> = {
  "[in_i]": read(
    inOrder(whole, words("'|ft|feet|foot"), maybe(part(12, `["|''|in|inch|inches]`))),
    ([feet, , inches = 0]) => exact(feet * 12 + inches),
  ),
  cm: read(inOrder(number, words("m|metres|meters")), ([metres]) => exact(Number(metres) * 100)),
  "[lb_av]": either(
    read(inOrder(whole, words("lb|lbs|pound|pounds"), part(16, "oz|ounce|ounces")), ([pounds, , ounces]) =>
      exact(pounds + ounces / 16),
    ),
    read(inOrder(whole, words("st|stone|stones"), maybe(part(14, "[lb|lbs|pound|pounds]"))), ([stones, , pounds = 0]) =>
      exact(stones * 14 + pounds),
    ),
  ),
};

const valueOfShape = (shape: Parser<Shape>, unit: Parser<TypedUnit | undefined> = nothing): Parser<TypedValue> =>
  read(
    inOrder(
      read(shape, (value, figure) => ({ ...value, figure })),
      unit,
    ),
    ([value, own], place) => ({ ...value, place, unit: own }),
  );

const band = read(inOrder(digits, noSpace, words("[']"), mark("s")), ([value]): Shape | undefined =>
  value.endsWith("0") ? { form: "band" } : undefined,
);
const titre = read(inOrder(maybe(comparator), words("1:"), noSpace, digits), (): Shape => ({ form: "titre" }));

export const valueInWords = (word: Parser<ResultWord>, unit?: Parser<TypedUnit | undefined>): Parser<TypedValue> =>
  valueOfShape(
    read(word, (own): Shape => ({ form: "word", word: own })),
    unit,
  );

/** Where two matches end alike, as in "K 3.1 L", the test's own unit comes first, then no unit, and then any other. */
export function valueFor(tests: readonly KnownTest[]): Parser<TypedValue> {
  const own = ownUnit(tests);
  const codes = tests.flatMap(unitsOf);
  const converted = Object.entries(MIXED_MEASURES).flatMap(([code, measure]) => {
    const shape = read(measure, (value): Shape => ({ form: "converted", numbers: [value] }));
    const unit = read(nothing, (): TypedUnit => ({ typed: "", code }));
    return codes.includes(code) ? [valueOfShape(shape, unit)] : [];
  });
  const word = read(resultWord, (found) =>
    tests.every(({ name }) => found.only?.test(name) === false) && tests.length > 0 ? undefined : found,
  );
  // A report may print the unit after "NEG". A short one could be the start of the next result.
  const idleUnit = read(own, (unit) => (/[/%]/.test(unit.typed) ? unit : undefined));
  return either(
    ...converted,
    ...(codes.includes("s") ? [] : [valueOfShape(band)]),
    valueOfShape(figureFor(tests), either(own, nothing, anyUnit)),
    valueOfShape(titre),
    valueInWords(word, maybe(idleUnit)),
  );
}

/** A value that needs no test to be seen as one. */
export const anyValue: Parser<TypedValue> = valueFor([]);
