/** Reads a time of day as people type it. */
import { Unsettled } from "./json-value";

/** `8:30 pm` gives `20:30:00`. */
export function readTime(text: string): string | Unsettled {
  if (text.trim() === "") return new Unsettled(text);
  const [, hour, minute, second = "00", half] =
    /^(\d{1,2})(?::([0-5]\d)(?::((?:[0-5]\d|60)(?:\.\d{1,9})?))?)?\s*([ap]m)?$/i.exec(text.trim()) ?? [];
  const hours = Number(hour);
  if (!(half ? hours >= 1 && hours <= 12 : minute !== undefined && hours <= 23)) {
    return new Unsettled(text, "Type a time of day such as 08:30 or 8:30 pm.");
  }
  const fullHours = half ? (hours % 12) + (half.toLowerCase() === "pm" ? 12 : 0) : hours;
  return `${String(fullHours).padStart(2, "0")}:${minute ?? "00"}:${second}`;
}

/** The text that `readTime` reads back as the same value. */
export function editableTime(time: string): string {
  return time.replace(/^(\d\d:\d\d):00$/, "$1");
}
