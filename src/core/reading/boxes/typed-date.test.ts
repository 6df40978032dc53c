import fc from "fast-check";
import { afterEach, expect, test, vi } from "vitest";
import { Unsettled } from "../../json/json-value";
import { localNow } from "../clock";
import { dateReading, editableDate, readDate, readDateTime, readInstant } from "./typed-date";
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
  ["19 Feb 212", "Type a date"],
  ["19 Feb 3012", "Type a date"],
  ["16/13/26", "no such month"],
  ["19 Feb 2012 08:30", "with no time"],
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

const now = "2026-12-20T10:00:00+00:00";

test.each([
  ["1/1/57", "birth", undefined, "1957-01-01"],
  ["1/1/15", "birth", undefined, "2015-01-01"],
  ["25/12/26", "birth", undefined, "1926-12-25"],
  ["1/1/30", "birth", undefined, "1930-01-01"],
  ["1/1/30", "either", undefined, "2030-01-01"],
  ["1/1/57", "future", undefined, "2057-01-01"],
  ["03/04/1965", "birth", "GB", "1965-04-03"],
  ["03/04/1965", "birth", "US", "1965-03-04"],
  ["03041965", "birth", "GB", "1965-04-03"],
  ["030465", "birth", "US", "1965-03-04"],
  ["19650403", "birth", "US", "1965-04-03"],
  ["3 4 65", "birth", "GB", "1965-04-03"],
  ["Dec 57", "birth", undefined, "1957-12"],
  ["Mar '19", "past", undefined, "2019-03"],
  ["16 Mar", "past", undefined, "2026-03-16"],
  ["16 Mar", "future", undefined, "2027-03-16"],
  ["5 Jan", "either", undefined, "2027-01-05"],
  ["20 Dec", "future", undefined, "2026-12-20"],
  ["12/16", "either", "US", "2026-12-16"],
  ["3/12", "either", "GB", "2026-12-03"],
  ["12/3", "either", "US", "2026-12-03"],
  ...[
    ...["16 Dec", "Dec 16", "16th of December", "16dec", "16/12", "16.12.", "16.12.26", "16.12.2026"],
    ...["16dec26", "16-Dec-26", "16/Dec/2026", "16.Dec.26", "Dec 16, 26", "16 Dec '26", "2026.12.16", "2026-Dec-16"],
  ].map((text) => [text, "either", undefined, "2026-12-16"]),
])("%s, for a date of tense %s in region %s, is %s", (text, tense, region, date) => {
  expect(readDate(text, now, { tense, habits: { region } })).toBe(date);
});

test.each([
  ["03/04/1965", "birth", ["1965-04-03", "1965-03-04"]],
  ["1/1/24", "birth", ["2024-01-01", "1924-01-01"]],
  ["16 Dec", "birth", ["2026-12-16"]],
  ["3/19", "past", ["2026-03-19", "2019-03"]],
  ["22 Dec", "past", ["2025-12-22", "2026-12-22"]],
  ["16 Dec", "future", ["2026-12-16", "2027-12-16"]],
  ["16 Jun", "either", ["2026-06-16", "2027-06-16"]],
  ["1/1/27", "past", ["2027-01-01", "1927-01-01"]],
])("%s, for a date of tense %s, asks among %j", (text, tense, values) => {
  expect(dateReading(text, "date", { now, tense })).toEqual({ values, problem: expect.stringContaining("?") });
  expect(readDate(text, now, { tense })).toBeInstanceOf(Unsettled);
});

test.each([
  ...["16dec26 3pm", "16 Dec 3 p.m.", "16 Dec 15:00", "Dec 16 at 3.00pm", "16/12/26 1500", "16.12.26 15.00"],
  ...["16 Dec 1500", "16 Dec, 1500h", "16 Dec @ 15:00", "16 12 26 15:00"],
])("%s is three in the afternoon", (text) => {
  vi.stubEnv("TZ", "Europe/London");
  expect(readDateTime(text, undefined, { now })).toBe("2026-12-16T15:00:00+00:00");
});

test("four digits that could be a year are a time only where that is plain", () => {
  vi.stubEnv("TZ", "Europe/London");
  const read = (text) => readDateTime(text, undefined, { now });
  expect(read("16 Dec 2015")).toBe("2015-12-16");
  expect(read("16/12 2015")).toBeInstanceOf(Unsettled);
  expect(read("16 Dec at 2015")).toBe("2026-12-16T20:15:00+00:00");
  expect(read("yesterday 2015")).toBe("2026-12-19T20:15:00+00:00");
});

test("a time alone asks for its day, and a doubt about the day keeps the time", () => {
  vi.stubEnv("TZ", "Europe/London");
  expect(dateReading("3pm", "dateTime", { now }, "2026-12-16")).toEqual({
    values: ["2026-12-16T15:00:00+00:00", "2026-12-20T15:00:00+00:00"],
    problem: "On which day?",
  });
  expect(dateReading("3/4/26 9am", "instant", { now }).values).toEqual([
    "2026-04-03T09:00:00+01:00",
    "2026-03-04T09:00:00+00:00",
  ]);
});

test("a retyped time takes the offset that holds at that time", () => {
  vi.stubEnv("TZ", "America/New_York");
  const before = "2026-03-08T01:00:00-05:00";
  expect(readDateTime(editableDate(before).replace("01:00", "09:00"), before)).toBe("2026-03-08T09:00:00-04:00");
  expect(readDateTime("8 Mar 2026 02:30", before).problem).toContain("skip that time");
  expect(readDateTime("8 Mar 2026 09:00 -05:00", before)).toBe("2026-03-08T09:00:00-05:00");
  expect(readDateTime("8 Mar 2026 02:30", "2026-03-08T01:00:00+01:00")).toBe("2026-03-08T02:30:00+01:00");
});

test("the repeated hour asks, unless the time was in it already", () => {
  vi.stubEnv("TZ", "America/New_York");
  const [first, second] = ["2026-11-01T01:30:00-04:00", "2026-11-01T01:30:00-05:00"];
  expect(dateReading("1 Nov 2026 01:30", "dateTime", {}, "2026-11-01T09:00:00-05:00")).toEqual({
    values: [first, second],
    problem: expect.stringContaining("comes twice"),
  });
  expect(readDateTime("1 Nov 2026 01:30", "2026-11-01T01:10:00-05:00")).toBe(second);
  expect(editableDate(first)).toBe("1 Nov 2026 01:30 -04:00");
});
