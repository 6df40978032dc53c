/** "Today" and its neighbours, for the forms' boxes and for shorthand alike. */
import { DAY_MS } from "./clock";
import { type Parser, read } from "./grammar";
import { meanings } from "./words";

const daysAfter = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);

/** Its date, told from the line's `now`. */
export const namedDay: Parser<string> = read(
  meanings({ "-1": "yesterday", "0": "today", "1": "tomorrow" }),
  (days, { line }) => (line.now ? daysAfter(line.now.slice(0, 10), Number(days)) : undefined),
);
