/** Finds dates among other words, in folded text. A date without its year is not one of them. */
import { asString } from "../formats/json-value";
import { readDateTime } from "../formats/typed-date";

const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}";
const DAY = String.raw`\d{1,2}(?:st|nd|rd|th)?`;

export const FULL_DATE: string = String.raw`(?:${DAY} ${MONTH} \d{4}|${MONTH} ${DAY},? \d{4}|\d{4}-\d\d-\d\d|\d{1,2}[/.]\d{1,2}[/.]\d{4})`;
export const ANY_DATE: string = String.raw`(?:${FULL_DATE}|(?:${MONTH} )?(?:19|20)\d\d)`;
export const CLOCK_TIME: string = String.raw`(?:\d{1,2}:\d\d(?::\d\d)?(?: ?[ap]m)?|\d{1,2} ?[ap]m)`;

/** Absent for a date that does not exist, or whose day and month could be either way round. */
export const dateOf = (text: string): string | undefined => asString(readDateTime(text));
