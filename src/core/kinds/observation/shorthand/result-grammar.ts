/** A line as a list of results. Every way to read the whole of it is tried, so that two readings are noticed. */

import { bullet, ending, joint, PATIENT } from "../../../lines/frames";
import { either, inOrder, longestAt, maybe, nothing, type Parser, read, runOf } from "../../../reading/grammar";
import type { Line, Span } from "../../../reading/tokens";
import { mark, words } from "../../../reading/words";
import { flagWord, innerRemark, laterRemark, manner, type Remark, suits, time, timeAdjective } from "./result-remarks";
import { anyValue, mayBeNegative, type TypedValue, valueFor, valueInWords } from "./result-values";
import { leadingResultWord } from "./result-words";
import { type Specimen, specimen, specimenReport } from "./specimens";
import type { TestName } from "./test-names";

export interface TypedResult extends Span {
  readonly name: TestName;
  readonly value: TypedValue;
  readonly remarks: readonly Remark[];
  /** The specimen of the report that it opens, as in "urinalysis: …". */
  readonly heading?: Specimen;
  /** What parts it from the one before. Empty for the first, and where only a space does. */
  readonly joint: string;
  /** It is told in the past tense, so it may not be of now. */
  readonly isPast: boolean;
}

const PANEL = `vitals|vital signs|obs|observations|labs|lab results|bloods|blood (tests|work)|results|cbc|fbc|bmp|cmp|
  u&e|u&es|lft|lfts|tft|tfts|lipids|coags|(lipid|liver|hepatic function|renal|thyroid|metabolic) (panel|profile)|o/e`;
const SHOWS = "[:|-|show|shows|showed|reveal|reveals|revealed|are|were]";
export const owner = words(`[her|his|the|[the] (patients|pts)|a|an|${PATIENT} (has|had) [a|an]]`);

const panel = words(`(${PANEL}) ${SHOWS}`);

export const heading: Parser<Specimen | undefined> = either(
  (line, at) => panel(line, at).map(({ next }) => ({ value: undefined, next })),
  read(inOrder(specimenReport, words(SHOWS)), ([own]) => own),
  read(inOrder(specimen, mark(":")), ([own]) => own),
);
const leadingTime = read(inOrder(time, words("[,|:|-]")), ([remark]) => remark);
const headed = read(inOrder(owner, maybe(timeAdjective), heading), ([, adjective, own]) => ({ adjective, own }));

const ownAdjective = read(timeAdjective, (remark) => ({ ...remark, isOwn: true }));

/** All that may stand before the name. */
const opening = read(
  inOrder(
    maybe(leadingTime),
    maybe(inOrder(headed, maybe(leadingTime))),
    owner,
    runOf(either(ownAdjective, flagWord, manner)),
  ),
  ([first, report, , adjectives]) => ({
    heading: report?.[0].own,
    remarks: [first, report?.[0].adjective, report?.[1], ...adjectives].flatMap((remark) => remark ?? []),
  }),
);

const VERB = "is|was|are|were|[was] measured at|came back [at|as]";
export const link: Parser<string> = words(`[:|=|-|of|at|${VERB}]`);
const flaggedLink = read(inOrder(link, flagWord, words("at|to|:")), ([, flag]) => flag);

type Core = Pick<TypedResult, "name" | "value" | "remarks">;

function nameFirst(name: Parser<TestName>): Parser<Core> {
  const between = inOrder(
    runOf(innerRemark),
    either(
      read(link, (word) => ({ word, flags: [] })),
      read(flaggedLink, (flag) => ({ word: "", flags: [flag] })),
    ),
  );
  return (line, at) => {
    const names = name(line, at);
    const longest = Math.max(...names.map(({ value }) => value.end));
    return names.flatMap(({ value: own, next }) => {
      const rest = read(inOrder(between, valueFor(own.tests)), ([[inner, { word, flags }], value]) => {
        const isJoined = !/\s/.test(line.typed.slice(own.end, value.place.start));
        // "NEWS2", "CA-125" and "T4" are names, and not a name with its value.
        if (isJoined && value.place.start < longest) return undefined;
        if (isJoined && !word && own.typed.length < 2 && value.figure.typed.length < 2) return undefined;
        if (value.figure.end === longest && value.place.start === line.tokens[next]?.start) return undefined;
        // The dash is a minus in "weight -2 kg", and may be one in "base excess - 5" and "BE-5".
        const isMinus = /\s[-−–]$/.test(line.typed.slice(own.end, value.place.start));
        if (word === "-" && value.form !== "word" && (isMinus || mayBeNegative(own.tests))) return undefined;
        if (isJoined && /^[-−–][\d.]/.test(value.figure.typed)) return undefined;
        // "ANA at 1:40" may be a time.
        if (word === "at" && value.form === "titre") return undefined;
        return { name: own, value, remarks: [...inner, ...flags] };
      });
      return rest(line, next);
    });
  };
}

/** Only shares and findings are written so. "5 kg weight" may be anything. */
function valueFirst(name: Parser<TestName>): Parser<Core> {
  const share = read(anyValue, (value) => (/^(%|\/\[.PF\])$/.test(value.unit?.code ?? "") ? value : undefined));
  return read(inOrder(either(share, valueInWords(leadingResultWord)), name), ([value, own]) =>
    value.form === "word" || own.tests.every(({ category }) => category === "laboratory")
      ? { name: own, value, remarks: [] }
      : undefined,
  );
}

const PAST = /\b(was|were|had|showed|revealed|measured|came)\b/i;

function result(name: Parser<TestName>): Parser<TypedResult> {
  const parts = inOrder(opening, either(nameFirst(name), valueFirst(name)), runOf(laterRemark));
  const all = read(parts, ([first, core, later], { start, end, typed }): TypedResult | undefined => {
    const remarks = [...first.remarks, ...core.remarks, ...later];
    const kinds = remarks.map(({ kind }) => kind);
    const { name: own, value } = core;
    if (new Set(kinds).size < kinds.length) return undefined;
    if (!remarks.every((remark) => suits(remark, own.tests, value.unit !== undefined))) return undefined;
    if (kinds.includes("range") && value.form !== "number") return undefined;
    if (kinds.includes("flag") && value.form === "word") return undefined;
    return { ...core, start, end, remarks, heading: first.heading, joint: "", isPast: PAST.test(typed) };
  });
  // Readings that agree on their extent and on which figure is the value differ only in the order of preference.
  return (line, at) => {
    const seen = new Set<string>();
    return all(line, at).filter(({ value, next }) => {
      const key = `${next} ${value.value.place.start}`;
      return !seen.has(key) && seen.add(key);
    });
  };
}

/** "Or" offers a choice, which no result is. */
export const separator: Parser<string> = either(
  read(joint, (word) => (word === "or" ? undefined : word)),
  read(words("[,] with"), () => "and"),
  mark("|"),
);

const timeAndComma = inOrder(time, mark(","));

export interface ResultLists {
  /** None, one, or two of the ways to read the whole line. */
  readonly readings: readonly (readonly TypedResult[])[];
  /** The index of the first token that no list of results reaches. */
  readonly reached: number;
}

export function resultLists(line: Line, name: Parser<TestName>): ResultLists {
  const one = result(name);
  const gap = either(separator, nothing);
  const first = longestAt(bullet, line, 0)?.next ?? 0;
  const listsBefore = new Map<number, TypedResult[][]>([[first, [[]]]]);
  const readings: TypedResult[][] = [];
  let reached = first;
  for (let at = first; at <= line.tokens.length; at += 1) {
    const lists = listsBefore.get(at);
    if (!lists) continue;
    reached = at;
    if (at > first && ending(line, at).length > 0) readings.push(...lists);
    for (const { value, next } of inOrder(at === first ? nothing : gap, one)(line, at)) {
      // In "HR 72 yesterday, RR 18" the comma ends the first result.
      if (at > first && !value[0] && timeAndComma(line, at).length > 0) continue;
      const longer = lists.map((list) => [...list, { ...value[1], joint: value[0] ?? "" }]);
      listsBefore.set(next, [...(listsBefore.get(next) ?? []), ...longer].slice(0, 2));
    }
  }
  return { readings: readings.slice(0, 2), reached };
}
