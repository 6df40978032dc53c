/** The words around a name that say how sure it is, whether it is over, and when it was. */
import { folded } from "./question";
import { ANY_DATE, dateOf } from "./written-date";

export type Standing = "refuted" | "suspected" | "resolved";

export interface Qualified {
  readonly name: string;
  readonly standing?: Standing;
  readonly date?: string;
}

const around = (before: string, after: string): RegExp =>
  new RegExp(String.raw`^(?:${before})(?=\S)|(?<=\S)(?:,? | - | ?\()(?:${after})\)?$`);

const STANDINGS: readonly (readonly [Standing, RegExp])[] = [
  [
    "refuted",
    around("(?:no (?:evidence|signs?) of|ruled out|negative for|not|no):? ", "(?:was )?(?:ruled out|excluded|refuted)"),
  ],
  [
    "suspected",
    around(
      String.raw`\?+ ?|(?:query|possible|probable|suspected|likely|presumed|r/o|rule out|to exclude) `,
      "suspected|possible|probable|likely",
    ),
  ],
  ["suspected", / ?\?+$/],
  ["resolved", around("resolved ", "(?:now )?resolved")],
];

const DATE_AT_END = new RegExp(String.raw`(?<=\S),? \(?(?:on |in |since |given )*(${ANY_DATE})\)?$`);

/** Words that leave it open whether the patient has, or had, what is named. */
export const HEDGE: RegExp =
  /\?|\b(no|not|nil|never|denie[sd]|unlikely|ruled?|excluded?|negative for|vs|versus|family|fhx?|mother|father|risk of|declined|refused|cancell?ed|planned|awaiting|due|consider|needs?)\b(?![-/])|^(for|without|screening) | (negative|neg|-ve|prophylaxis)$/;

export function qualified(words: string): Qualified {
  const dated = DATE_AT_END.exec(folded(words));
  const date = dated ? dateOf(dated[1] ?? "") : undefined;
  const undated = date ? words.slice(0, dated?.index) : words;
  for (const [standing, pattern] of STANDINGS) {
    const match = pattern.exec(folded(undated));
    const name = match && undated.slice(0, match.index) + undated.slice(match.index + match[0].length);
    if (name) return { name, standing, date };
  }
  return { name: undated, date };
}
