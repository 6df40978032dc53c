/** What may stand beside a result: its time, a flag, its reference range, and how it was taken. Model-labelled. */

import { ending, joint } from "../../../lines/frames";
import { asTyped, before, either, inOrder, maybe, type Parser, read } from "../../../reading/grammar";
import { calendarMoment, clockMoment, looseMoment, type Moment } from "../../../reading/moments";
import { digits, number } from "../../../reading/numbers";
import type { Span } from "../../../reading/tokens";
import { mark, meanings, words } from "../../../reading/words";
import type { KnownTest } from "../vocabulary/known-test";
import { anyUnit, type TypedUnit } from "./result-units";
import { anyValue, comparator } from "./result-values";

export type Flag = "H" | "L" | "N";
export type PlacedMoment = Moment & Span;

export type Remark =
  /** One that is its own, as in "previous Hb", is not shared with the next result. */
  | { readonly kind: "time"; readonly moment: PlacedMoment; readonly isOwn?: boolean }
  | { readonly kind: "flag"; readonly flag: Flag; readonly isLetter?: boolean }
  | {
      readonly kind: "range";
      readonly typed: string;
      readonly ends?: readonly [string, string];
      readonly unit?: TypedUnit;
      readonly isCalledNormal: boolean;
    }
  /** Kept as a note. `of` matches the names of the tests that it can be said of. */
  | { readonly kind: Circumstance; readonly note: string; readonly of: RegExp };

type Circumstance = "oxygen" | "rhythm" | "posture" | "site" | "meal" | "place" | "aim";

const bracketed = <Value>(part: Parser<Value>): Parser<Value> =>
  either(
    read(inOrder(mark("("), part, mark(")")), ([, value]) => value),
    read(inOrder(mark("["), part, mark("]")), ([, value]) => value),
  );

const named = either(
  // Four digits alone may be a value or a clock time.
  read(inOrder(words("[on|in|from]"), calendarMoment), ([word, moment]) =>
    /^\d{4}$/.test(moment.typed) && word !== "in" ? undefined : moment,
  ),
  clockMoment,
  looseMoment,
  // It may only mean the latest, so it gives no time of its own.
  read(words("now|currently"), (_, { typed }): Moment => ({ typed, tense: "today" })),
  read(words("at home|previously|at birth|pre op|post op"), (_, { typed }): Moment => ({ typed, tense: "past" })),
);

const timeOf = (moment: Parser<Moment>): Parser<Remark> =>
  read(moment, (own, { start, end, typed }): Remark | undefined =>
    // A comma before a time is for the list to read.
    typed.startsWith(",") ? undefined : { kind: "time", moment: { ...own, start, end } },
  );

export const time: Parser<Remark> = timeOf(either(named, bracketed(named)));

/** "Previous HbA1c". */
export const timeAdjective: Parser<Remark> = timeOf(
  read(
    words("previous|prior|last|latest|[most] recent|initial|admission|discharge|home"),
    (_, { typed }): Moment => ({ typed, tense: "past" }),
  ),
);

export const flagWord: Parser<Remark> = read(
  meanings({ H: "high|elevated|raised", L: "low", N: "normal|wnl|within normal limits" }),
  (flag): Remark => ({ kind: "flag", flag }),
);
const flagLetter = read(meanings({ H: "h", L: "l" }), (flag): Remark => ({ kind: "flag", flag, isLetter: true }));

const end = read(inOrder(words("[-]"), digits), ([sign, value]) => sign + value);
const limits = either(
  read(inOrder(end, words("-|to"), end), ([low, , high], { typed }) =>
    Number(low) < Number(high) ? { typed, ends: [low, high] as const } : undefined,
  ),
  // The ends of a Range are inclusive, so "<5" can only be kept in words.
  read(inOrder(comparator, digits), (_, { typed }) => ({ typed })),
);
const RANGE = "((ref|reference|normal) range|ref|nr|range) [:]";
const rangeAfter = (opening: string): Parser<Remark> =>
  read(
    inOrder(words(opening), limits, maybe(anyUnit)),
    ([label, own, unit]): Remark => ({ kind: "range", ...own, unit, isCalledNormal: /^(ref|n)/.test(label) }),
  );
const range = either(bracketed(rangeAfter(`[${RANGE}|normal [:]]`)), rangeAfter(RANGE));

const circumstance = (kind: Circumstance, of: RegExp, wording: Parser<unknown>): Parser<Remark> =>
  read(asTyped(wording), (note): Remark => ({ kind, note, of }));

const GAS = "[[of] (oxygen|o2)]";
const DEVICE =
  "(nc|np|nasal (cannula|cannulae|prongs|specs)|[face|venturi] mask|venturi|nrb|non rebreather|cpap|bipap)";
const oxygen = either(
  words(`[on] (ra|room air)|on (air|oxygen|o2|${DEVICE})|oa`),
  inOrder(
    words("[on]"),
    number,
    words(`((l|liter|liters|litre|litres) [(/|per) (min|minute)]|lpm) ${GAS} [[via|by] ${DEVICE}]`),
  ),
  inOrder(mark("on"), number, words(`(%|percent) (fio2|${GAS}) [[via|by] ${DEVICE}]`)),
);

/** Those that may also stand before the name, as in "standing BP". */
export const manner: Parser<Remark> = either(
  circumstance(
    "posture",
    /^(Blood pressure|Heart rate)$/,
    words("sitting|seated|standing|lying|supine|resting|at rest"),
  ),
  circumstance("site", /^Temperature$/, words("oral|orally|tympanic|axillary|rectal|rectally|temporal")),
  circumstance("meal", /cholesterol$|^Triglycerides$|^(Blood g|G)lucose$/, words("fasting|non fasting")),
);

const circumstances = either(
  manner,
  circumstance("oxygen", /[Oo]xygen (saturation|pressure)$|^Respiratory rate$/, oxygen),
  circumstance("rhythm", /^(Heart|Respiratory) rate$/, words("regular|reg|[irregularly] irregular|irreg")),
  circumstance("site", /^Blood pressure$/, words("[in the|in|on the] (left|right) arm")),
  circumstance("place", /./, words("in [the] (office|clinic)")),
);

const aimOf = (value: Parser<unknown>): Parser<Remark> =>
  circumstance("aim", /./, inOrder(words("(target|goal|aim) [:]"), value));
const aim = aimOf(anyValue);
/** With no punctuation before it, only a range or a bound is surely an aim of its own. */
const boundedAim = aimOf(
  read(anyValue, (value) => ("numbers" in value && (value.form === "range" || value.comparator) ? value : undefined)),
);

const closing = before(either(joint, ending));

/** Between the name and the value: "BP today is", "BP (sitting)". */
export const innerRemark: Parser<Remark> = either(time, circumstances, bracketed(circumstances));

export const laterRemark: Parser<Remark> = either(
  time,
  range,
  ...[flagWord, flagLetter, circumstances].flatMap((part) => [part, bracketed(part)]),
  read(inOrder(words("[,] which (is|was)"), flagWord), ([, remark]) => remark),
  boundedAim,
  bracketed(aim),
  read(inOrder(words(",|and|-"), either(circumstances, aim), closing), ([, remark]) => remark),
  read(inOrder(mark("-"), either(flagWord, time), closing), ([, remark]) => remark),
  read(inOrder(mark(","), time, before(ending)), ([, remark]) => remark),
);

export function suits(remark: Remark, tests: readonly KnownTest[], hasUnit: boolean): boolean {
  // After a pulse, a range may be that of the day's readings.
  if (remark.kind === "range") return remark.isCalledNormal || tests.every(({ category }) => category === "laboratory");
  // After a pressure or a volume, "L" may be the left side or litres.
  if (remark.kind === "flag" && remark.isLetter) {
    const isVolume = ({ possible }: KnownTest): boolean => "L" in possible;
    return tests.every((test) => test.category === "laboratory" && !isVolume(test)) && (hasUnit || tests.length > 0);
  }
  return !("of" in remark) || tests.length === 0 || tests.some(({ name }) => remark.of.test(name));
}
