import { describe, expect, test } from "vitest";
import { dosageText, parseDosage, validate } from "../../index";
import { FHIR_VERSIONS } from "../../model/definitions";
import { readDirections } from "./read-directions";

const rows = (table: string) =>
  table
    .trim()
    .split("\n")
    .map((row) => row.split("|").map((cell) => cell.trim()));

const UNDERSTOOD = rows(`
500mg po tds x7d | 500 mg - 3 times a day - oral - for 7 days
1-2 puffs q4-6h prn wheeze max 8 puffs/day | 1 to 2 puffs - every 4 to 6 hours - as required for wheeze - up to a maximum of 8 puffs in 1 day
40 mg daily for 3 days then 20 mg daily for 3 days | 40 mg - once a day - for 3 days, then 20 mg - once a day - for 3 days
10 units sc at bedtime | 10 units - at bedtime - subcutaneous
15 mg once weekly on Monday | 15 mg - once a week - on Monday
125 mL/h iv over 8 h | at a rate of 125 mL/hour - over 8 hours - intravenous
half a tablet bid with food | 0.5 tablets - twice a day - with food
15 mg/kg q6h | 15 mg/kg - every 6 hours
10U SQ QHS | 10 units - at bedtime - subcutaneous
5000 IU QD | 5,000 international units - once a day
.5 mg QOD | 0.5 mg - every 2 days
5.0 mg p.o. t.i.d. | 5 mg - 3 times a day - oral
50 µg mane | 50 micrograms - in the morning
50ug OM | 50 micrograms - in the morning
1,000 mg bd | 1,000 mg - twice a day
0,5 mg nocte | 0.5 mg - at night
40mg ON | 40 mg - at night
1 tab qds ac x5/7 | 1 tablet - 4 times a day - before a meal - for 5 days
2 caps tds pc for 2/52 | 2 capsules - 3 times a day - after a meal - for 2 weeks
10 units mane and 8 units nocte | 10 units - in the morning, and 8 units - at night
10 units mane, 8 units nocte | 10 units - in the morning, and 8 units - at night
1 tab tid and hs | 1 tablet - 3 times a day, and at bedtime
60mg x3d, then 40mg x3d then 20mg x1w then stop | 60 mg - for 3 days, then 40 mg - for 3 days, then 20 mg - for 1 week - then stop
2 gtt OS q2h | 2 drops - every 2 hours - left eye
apply 1 patch every 72 hours | Apply 1 patch - every 72 hours
1 1/2 tabs at 8am and 8pm | 1.5 tablets - at 08:00 and 20:00
¼ tablet at 0800, 1400 and 2000 | 0.25 tablets - at 08:00, 14:00 and 20:00
4 units at 8am with breakfast | 4 units - at 08:00 - at breakfast
5 mg mon/wed/fri | 5 mg - on Monday, Wednesday and Friday
5 mg fri-sun | 5 mg - on Friday, Saturday and Sunday
0.1-0.5 mcg/kg/min | at a rate of 0.1 to 0.5 micrograms/kg/minute
2 tabs a day | at a rate of 2 tablets per day
1g 4-6 hourly prn max qds | 1 g - every 4 to 6 hours - as required - up to a maximum of 4 doses in 1 day
1 g q6h prn pain or fever, max 4 g in 24 hours | 1 g - every 6 hours - as required for pain or fever - up to a maximum of 4 g in 24 hours
TAKE ONE OR TWO TABLETS BY MOUTH TWICE DAILY WITH MEALS | Take 1 to 2 tablets - twice a day - at a meal - oral
4 units before breakfast and dinner | 4 units - before breakfast and before dinner
70 mg weekly on Sundays 30 min before food | 70 mg - once a week - 30 minutes before a meal - on Sunday
1 g iv q8h x 3 doses | 1 g - every 8 hours - intravenous - take 3 times
75 mg/m2 iv q3w | 75 mg/m² - every 3 weeks - intravenous
1 tab to be taken with breakfast and evening meal | Take 1 tablet - at breakfast and at dinner
1 tab daily for 7 days starting January 16, 2027 | 1 tablet - once a day - for 7 days - from 16 Jan 2027
twenty five mg bd | 25 mg - twice a day
half a 5 mg tablet bd | 2.5 mg - twice a day
50 mg po 0900,2100 | 50 mg - at 09:00 and 21:00 - oral
5 mg until 24 Jun 2027 | 5 mg - until 24 Jun 2027
`);

const IN_DOUBT = rows(`
5 mg OD | 5 mg | OD
5 mg o.d. | 5 mg | o.d.
5mg BIW | 5 mg | BIW
5mg biweekly | 5 mg | biweekly
1,125 mg bd | twice a day | 1,125 mg
1,500 g daily | once a day | 1,500 g
2.500 IU daily | once a day | 2.500 IU
05 mg bd | twice a day | 05 mg
5 bd | twice a day | 5
2 500 mg bd | twice a day | 2 500 mg
2 x 500mg bd | twice a day | 2 x 500mg
5 mg 10 mg daily | once a day | 5 mg 10 mg
5 mg or 10 mg daily | once a day | 5 mg or 10 mg
40-20 mg daily | once a day | 40-20 mg
5-325 mg q6h | every 6 hours | 5-325 mg
5 mg bd tds | 5 mg | bd tds
5 mg daily weekly | 5 mg | daily weekly
1 tab bd nocte | 1 tablet | bd nocte
15 mg weekly on mon and thu | 15 mg | weekly on mon and thu
5 mg daily except Sunday | 5 mg - once a day | except Sunday
5 mg not at night, for 3 days | 5 mg - for 3 days | not at night
5 mg daily or prn | 5 mg | daily or prn
40 mg daily, reduce by 5 mg every week | 40 mg - once a day | reduce by 5 mg every week
25 mg daily, hold if sbp <100 | 25 mg - once a day | hold if sbp <100
100 mg in 2 divided doses |  | 100 mg in 2 divided doses
3/4mg alternate days | every 2 days | 3/4mg
2.5mg x6 weekly | 2.5 mg | x6 weekly
2.5mg six weekly | 2.5 mg | six weekly
60mg sc 6/12 | 60 mg - subcutaneous | 6/12
5 mg daily x3 | 5 mg - once a day | x3
1 g prn max 4 g | 1 g - as required | max 4 g
5 mg until 03/04/2027 | 5 mg | until 03/04/2027
`);

describe.each(FHIR_VERSIONS)("%s", (version) => {
  test.each(UNDERSTOOD)("reads %s", (typed = "", text) => {
    const { dosages, unread } = parseDosage(typed, version);
    expect({ text: dosageText(dosages, version), unread }).toEqual({ text, unread: [] });
  });

  test("builds only what the version allows", async () => {
    const lines = [
      ...UNDERSTOOD.map(([typed = ""]) => typed),
      "1 g stat",
      "1 tab morning, noon and night",
      "2 tabs (4 mg) bd",
      "1 g (ordered)",
    ];
    const dosageInstruction = lines.flatMap((typed) => parseDosage(typed, version).dosages);
    const medication =
      version === "R5" ? { medication: { concept: { text: "x" } } } : { medicationCodeableConcept: { text: "x" } };
    const request = { resourceType: "MedicationRequest", status: "active", intent: "order", subject: { display: "x" } };
    const issues = await validate(JSON.stringify({ ...request, ...medication, dosageInstruction }), { version });
    expect(issues.filter(({ severity }) => severity === "error")).toEqual([]);
  }, 60_000);
});

test.each(IN_DOUBT)("does not guess at %s", (typed = "", text, unread) => {
  const read = readDirections(typed, "R4");
  expect([dosageText(read.dosages, "R4"), read.unread]).toEqual([text, [unread]]);
  expect(read.questions).not.toEqual([]);
});

test.each([
  ["5 mg OD", ["5 mg once a day", "5 mg right eye"]],
  ["1,125 mg bd", ["1125 mg bd", "1.125 mg bd"]],
  ["40mg x3d, 30mg x3d", ["40mg x3d then 30mg x3d", "40mg x3d and 30mg x3d", "40mg x3d, x3d", "x3d, 30mg x3d"]],
])("each answer about %s can be read in full", (typed, lines) => {
  expect(readDirections(typed, "R4").questions[0]?.answers.map(({ line }) => line)).toEqual(lines);
  expect(lines.flatMap((line) => readDirections(line, "R4").unread)).toEqual([]);
});

test("returns a medicine's name as unread, beside plain JSON", () => {
  const mg = { value: 500, unit: "mg", system: "http://unitsofmeasure.org", code: "mg" };
  expect(parseDosage("amoxicillin 500.0mg tds", "STU3")).toStrictEqual({
    dosages: [{ timing: { repeat: { frequency: 3, period: 1, periodUnit: "d" } }, doseQuantity: mg }],
    unread: ["amoxicillin"],
  });
});

test("names what is wrong with its arguments", () => {
  expect(() => parseDosage(5, "R4")).toThrow("as a string");
  expect(() => parseDosage("5 mg", "R6")).toThrow("needs a FHIR version");
  expect(parseDosage(" ", "R4")).toEqual({ dosages: [], unread: [] });
});
