import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Unsettled } from "../../json/json-value";
import { localNow } from "../clock";
import { editableDate, readDate, readDateTime, readInstant } from "./typed-date";
import { readTime } from "./typed-time";

afterEach(() => vi.unstubAllEnvs());

test.each([
  ["2019", "2019"],
  ["2019-06", "2019-06"],
  ["June 2019", "2019-06"],
  ["19 Feb 2012", "2012-02-19"],
  ["19feb2012", "2012-02-19"],
  ["February 19th, 2012", "2012-02-19"],
  ["19/02/2012", "2012-02-19"],
  ["2/19/2012", "2012-02-19"],
  ["29 Feb 2000", "2000-02-29"],
])("%s is the date %s", (text, date) => {
  expect(readDate(text)).toBe(date);
});

test.each([
  ["2023-02-31", "February 2023 has no day 31."],
  ["29 Feb 1900", "February 1900 has no day 29."],
  ["2023-13", "no such month"],
  ["3 Foo 2020", "no such month"],
  ["01/02/2024", "Is that 1 Feb or 2 Jan 2024?"],
  ["19 Feb 12", "Type a date"],
  ["0000", "Type a date"],
])("%s is refused", (text, problem) => {
  expect(readDate(text)).toEqual(new Unsettled(text, expect.stringContaining(problem)));
});

test.each([
  ["8:30", "08:30:00"],
  ["8:30 pm", "20:30:00"],
  ["12am", "00:00:00"],
  ["12:05 PM", "12:05:00"],
  ["23:59:59.250", "23:59:59.250"],
])("%s is the time %s", (text, time) => {
  expect(readTime(text)).toBe(time);
});

test.each(["8", "24:00", "13 pm", "8:6", "8:60"])("%s is no time", (text) => {
  expect(readTime(text)).toEqual(new Unsettled(text, expect.any(String)));
});

test("a new time takes the local offset of its own date", () => {
  vi.stubEnv("TZ", "America/Los_Angeles");
  expect(readDateTime("1 Jan 2024 9:00")).toBe("2024-01-01T09:00:00-08:00");
  expect(readDateTime("1 Jul 2024 9 pm")).toBe("2024-07-01T21:00:00-07:00");
  expect(readDateTime("10 Mar 2024 02:30").problem).toContain("skip that time");
  vi.stubEnv("TZ", "Asia/Kathmandu");
  expect(localNow(new Date("2024-01-01T20:00:00Z"))).toBe("2024-01-02T01:45:00+05:45");
});

test("a time retyped on the same day keeps its offset", () => {
  vi.stubEnv("TZ", "Pacific/Auckland");
  expect(readDateTime("1 Mar 2024 21:45", "2024-03-01T21:30:00-05:00")).toBe("2024-03-01T21:45:00-05:00");
});

test("a time needs a day and a real offset, and an instant needs a time", () => {
  expect(readDateTime("Mar 2024 21:45").problem).toContain("full date");
  expect(readDateTime("1 Mar 2024 21:45 +15:00").problem).toContain("not a time zone offset");
  expect(readInstant("1 Mar 2024").problem).toContain("time of day");
});

test("every dateTime reads back from its editable text, and from itself", () => {
  const moments = fc.date({ min: new Date("0001-01-01"), max: new Date("9999-12-30"), noInvalidDate: true });
  const offsets = fc.constantFrom("Z", "+00:00", "-05:00", "+05:45", "+14:00");
  fc.assert(
    fc.property(moments, fc.constantFrom(4, 7, 10, 19, 23), offsets, (moment, length, offset) => {
      const value = moment.toISOString().slice(0, length) + (length > 10 ? offset : "");
      expect(readDateTime(editableDate(value))).toBe(value);
      expect(readDateTime(value)).toBe(value);
    }),
    { seed: 1, numRuns: 500 },
  );
});
