import { afterEach, expect, test, vi } from "vitest";
import { ageText, dateText, periodText, zonedDateText } from "./date-text";

afterEach(() => vi.unstubAllEnvs());

test.each(["America/Los_Angeles", "Pacific/Auckland"])("dates and ages are the same in %s", (zone) => {
  vi.stubEnv("TZ", zone);
  expect(dateText("2012-02-19")).toBe("19 Feb 2012");
  expect(dateText("2024-03-01T21:30:00-05:00")).toBe("1 Mar 2024 21:30");
  expect(ageText("2012-02-19", "2026-02-19")).toBe("14 y");
});

test.each([
  ["2019", "2019"],
  ["2019-06", "Jun 2019"],
  ["2024-02-29", "29 Feb 2024"],
  ["2023-02-31", "2023-02-31"],
  ["2026-12-18T06:10:00Z", "18 Dec 2026 06:10 UTC"],
  ["last spring", "last spring"],
])("%s reads %s", (value, text) => expect(dateText(value)).toBe(text));

test("offsets show where they are asked for, or differ", () => {
  expect(zonedDateText("2024-03-01T21:30:15-05:00")).toBe("1 Mar 2024 21:30:15 UTC-05:00");
  expect(periodText({ start: "2026-10-25T02:30:00+02:00", end: "2026-10-25T02:10:00+01:00" })).toBe(
    "25 Oct 2026 02:30 UTC+02:00 to 02:10 UTC+01:00",
  );
  expect(periodText({ start: "2026-10-25T09:00:00+01:00", end: "2026-10-25T09:30:00+01:00" })).toBe(
    "25 Oct 2026 09:00 to 09:30",
  );
});

test.each([
  ["1970-04-12", "56 y"],
  ["1970-12-21", "55 y"],
  ["1970", "55–56 y"],
  ["2025-10-01", "14 mo"],
  ["2026-12-08", "12 d"],
  ["2026-12-21", undefined],
  ["2023-02-31", undefined],
])("born %s is %s on 20 Dec 2026", (birth, age) => expect(ageText(birth, "2026-12-20")).toBe(age));
