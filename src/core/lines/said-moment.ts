/** A time within a line: how it is kept in words, and what to ask about it. */

import { either, type Parser, read } from "../reading/grammar";
import { calendarMoment, looseMoment, type Moment } from "../reading/moments";
import { type Question, questionAbout } from "../reading/question";
import { type Line, type Span, unshouted } from "../reading/tokens";
import { dateText } from "../text/date-text";

export interface SaidMoment extends Moment, Span {
  /** It names this very day, month or year, of which a part is yet to come. */
  readonly isCurrent: boolean;
}

export const saidMoment: Parser<SaidMoment> = read(
  either(calendarMoment, looseMoment),
  (moment, { line, start, end }) => ({
    ...moment,
    start,
    end,
    isCurrent: !!moment.value && !!line.now?.startsWith(moment.value),
  }),
);

/** A note outlives the day on which it was typed, so "yesterday" becomes its date. */
export const momentText = ({ value, typed }: Moment): string => (value ? dateText(value) : unshouted(typed));

export const momentQuestion = (line: Line, moment: SaidMoment | undefined): Question | undefined =>
  moment?.doubt && questionAbout(line, { ...moment.doubt, start: moment.start, end: moment.end });
