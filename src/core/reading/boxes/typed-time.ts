/** Reads a time of day as people type it. */
import { Unsettled } from "../../json/json-value";
import { clockTime, fourDigitTime } from "../dates";
import { either, wholly } from "../grammar";
import { lineOf } from "../tokens";

/** `8:30 pm` gives `20:30:00`. */
export function readTime(text: string): string | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  // With nothing but a time expected, 15.30 is no decimal.
  const line = lineOf(text.trim().replace(/^(\d\d?)\.(\d\d)$/, "$1:$2"));
  return (
    wholly(either(clockTime, fourDigitTime), line) ??
    new Unsettled(text, "Type a time of day such as 08:30 or 8:30 pm.")
  );
}

/** The text that `readTime` reads back as the same value. */
export function editableTime(time: string): string {
  return time.replace(/^(\d\d:\d\d):00$/, "$1");
}
