/** Results that are given in words. The list is model-labelled, and its SNOMED CT codes are in the Global Patient Set. */

import { ending, joint } from "../../../lines/frames";
import { before, either, inOrder, listOf, noSpace, notBefore, type Parser, read } from "../../../reading/grammar";
import { unshouted } from "../../../reading/tokens";
import { mark, words } from "../../../reading/words";
import { upperFirst } from "../../../words/letter-case";

export interface ResultWord {
  readonly text: string;
  readonly code?: string;
  /** A level can be said of any measurement, and a finding only of a test that is reported in words. */
  readonly sort: "level" | "presence" | "finding";
  /** The tests, by name, that it can be said of, where that is not all. */
  readonly only?: RegExp;
}

const worded = (sort: ResultWord["sort"], pattern: string, text: string, code?: string): Parser<ResultWord> =>
  read(words(pattern), () => ({ sort, text, code }));

const asWritten = (sort: ResultWord["sort"], pattern: string, only?: RegExp): Parser<ResultWord> =>
  read(words(pattern), (_, { typed }) => ({ sort, only, text: upperFirst(unshouted(`${typed} `).trim()) }));

const plus = inOrder(noSpace, mark("+"));
const grade = read(
  either(
    inOrder(mark("1", "2", "3", "4"), plus),
    inOrder(mark("+"), listOf(plus, noSpace)),
    // Between two names, a lone plus may be "and".
    inOrder(mark("+"), before(either(joint, ending))),
  ),
  (_, { typed }): ResultWord => ({ sort: "finding", text: typed }),
);

const rhesus = either(
  read(words("positive|pos|+ [ve]"), () => "positive"),
  read(words("negative|neg|- ve"), () => "negative"),
);
const bloodGroup = read(
  inOrder(mark("a", "b", "ab", "o"), words("[rh|rhd|rhesus]"), rhesus),
  ([group, , sign]): ResultWord => ({ sort: "finding", text: `${group.toUpperCase()} ${sign}`, only: /^ABO and Rh/ }),
);

/** Those that may also stand before the name, as in "trace protein". */
export const leadingResultWord: Parser<ResultWord> = either(
  worded("presence", "positive|pos|+ve", "Positive", "10828004"),
  worded("presence", "negative|neg|-ve", "Negative", "260385009"),
  worded("finding", "trace", "Trace", "260405006"),
  worded("level", "normal|wnl|within normal limits", "Normal", "17621005"),
  worded("level", "abnormal", "Abnormal", "263654008"),
  asWritten("level", "elevated|raised"),
  read(inOrder(before(mark("1", "2", "3", "4")), grade), ([, word]) => word),
);

export const resultWord: Parser<ResultWord> = either(
  leadingResultWord,
  worded("presence", "detected", "Detected", "260373001"),
  worded("presence", "not detected", "Not detected", "260415000"),
  worded("finding", "reactive", "Reactive", "11214006"),
  worded("finding", "non reactive|nonreactive", "Non-reactive", "131194007"),
  worded("finding", "equivocal", "Equivocal", "42425007"),
  asWritten("level", "high|low"),
  asWritten("presence", "undetectable"),
  asWritten("finding", "indeterminate|inconclusive|weakly positive"),
  // Said of a test such as a culture, these could mean that it was not done.
  asWritten(
    "finding",
    "none [seen]|nil|absent|present|rare|occasional|few|moderate|many|small|large",
    /^Urine (?!culture|drug|pregnancy)|cytes|cells|osis$|chrom|bodies|stippling|platelet|Platelet clumps|acetone|ketones/,
  ),
  asWritten("finding", "no growth [to date]", /culture$/),
  asWritten("finding", "clear|cloudy|hazy|turbid|bloody|[pale|dark] yellow|straw|amber", /(color|appearance|clarity)$/),
  read(inOrder(grade, notBefore(plus)), ([word]) => word),
  bloodGroup,
);
