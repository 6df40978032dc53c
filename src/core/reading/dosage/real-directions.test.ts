import { expect, test } from "vitest";
import { dosageText } from "../../text/dosage-text";
import type { Region } from "../habits";
import { cutIntoPieces } from "../pieces";
import { lineOf } from "../tokens";
import type { Product } from "./open-phrases";
import { directionPhrase } from "./phrases";
import { directionsOf, readDirections } from "./read-directions";

const rows = (table: string, region: Region): [string, Region, string][] =>
  table
    .trim()
    .split("\n")
    .map((row) => {
      const [typed = "", text = ""] = row.split(" | ");
      return [typed, region, text];
    });

const UK_LABELS = `
ONE TO BE TAKEN EACH MORNING | Take 1 - in the morning
TAKE 2 TWICE DAILY AS DIRECTED | Take 2 - twice a day - as directed
1 OD | 1 - once a day
ONE THREE TIMES/DAY | 1 - 3 times a day
2 TABLET(S) NOCTE | 2 tablets - at night
1 EVERY DAY | 1 - once a day
TAKE ONE OR TWO FOUR TIMES/DAY WHEN REQUIRED | Take 1 to 2 - 4 times a day - as required
TAKE 1 OR 2 4 TIMES/DAY | Take 1 to 2 - 4 times a day
1-2 QDS PRN | 1 to 2 - 4 times a day - as required
2PUFFS BD | 2 puffs - twice a day
2P BD | 2 puffs - twice a day
ONE 5ML SPOONFUL TDS | 5 mL - 3 times a day
two 5ml spoonfuls at night | 10 mL - at night
2X5ML SPOON 4 TIMES/DAY | 10 mL - 4 times a day
HALF A 5ML SPOONFUL TDS | 2.5 mL - 3 times a day
INHALE 2 DOSES AS NEEDED | Inhale 2 doses - as required
INHALE THE CONTENTS OF ONE CAPSULE DAILY | Inhale 1 capsule - once a day
1 ON | 1 - at night
1 OM 1 ON | 1 - in the morning, and 1 - at night
TWO IN THE MORNING AND ONE IN THE EVENING | 2 - in the morning, and 1 - in the evening
ONE WITH BREAKFAST, LUNCH AND TEA | 1 - at breakfast, at lunch and at dinner
TAKE ONETWICE DAILY | Take 1 - twice a day
ONE TWICE DAY | 1 - twice a day
ONE WEEKLY | 1 - once a week
5 mg 2 yearly | 5 mg - every 2 years
take one-two at night | Take 1 to 2 - at night
1/2-1 tab at night | 0.5 to 1 tablet - at night
ONE AND A HALF DAILY | 1.5 - once a day
TAKE ONE HALF AN HOUR BEFORE BREAKFAST | Take 1 - 30 minutes before breakfast
TAKE ONE DAILY 30-60 MINUTES BEFORE FOOD | Take 1 - once a day - 30-60 minutes before food
ONE SACHET DISSOLVED IN 125ML WATER DAILY | 1 sachet - once a day - dissolved in 125ml water
TWO EVERY 4-6 HOURS UP TO FOUR TIMES A DAY | 2 - every 4 to 6 hours - up to a maximum of 4 doses in 1 day
TWO QDS. DO NOT TAKE MORE THAN 2 AT ANY ONE TIME. NO MORE THAN 8 IN 24 HRS | 2 - 4 times a day - up to a maximum of 8 in 24 hours - up to a maximum of 2 per dose
ONE AT NIGHT TO LOWER CHOLESTEROL | 1 - at night - to lower cholesterol
ONE AT NIGHT. MAY CAUSE DROWSINESS. IF AFFECTED DO NOT DRIVE | 1 - at night - may cause drowsiness - if affected do not drive
1 TDS FOR CHEST INFECTION FOR A FORTNIGHT | 1 - 3 times a day - for 2 weeks - for chest infection
TWO ON THE FIRST DAY THEN ONE DAILY | 2 - on the first day, then 1 - once a day
1 tab each morning, dispense weekly | 1 tablet - in the morning - dispense weekly
needs yearly monitoring | needs yearly monitoring
when required for dry mouth | as required for dry mouth
up to 2 tablets daily | up to a maximum of 2 tablets in 1 day
`;

const US_ORDERS = `
0.125 mg p.o. q.a.m. | 0.125 mg - in the morning - oral
1-2 tablets p.o. q.4-6h. p.r.n. pain | 1 to 2 tablets - every 4 to 6 hours - oral - as required for pain
one p.o. b.i.d. | 1 - twice a day - oral
two puffs q.i.d. | 2 puffs - 4 times a day
point five milligrams at night | 0.5 mg - at night
thirty two units at night | 32 units - at night
one and one-half tablets q. day | 1.5 tablets - once a day
500 mg b.i.d. times seven days | 500 mg - twice a day - for 7 days
1 drop od bid | 1 drop - twice a day - right eye
0.3 mg sl q5min x3 | 0.3 mg - every 5 minutes - sublingual - take 3 times
35 mg iv one | 35 mg - intravenous - take once
750 mg iv q12h (bid) | 750 mg - every 12 hours - intravenous
400 mg po q8hp | 400 mg - every 8 hours - oral - as required
45 mg po bid (08 20) | 45 mg - twice a day - at 08:00 and 20:00 - oral
35 mg po tid meals | 35 mg - 3 times a day - at a meal - oral
35 mg po or ng daily | 35 mg - once a day - po or ng
7 mg .route .stk-med | 7 mg .route .stk-med
`;

const UNDERSTOOD = [...rows(UK_LABELS, "GB"), ...rows(US_ORDERS, "US")];

test.each(UNDERSTOOD)("reads %s in %s", (typed, region, text) => {
  const { dosages, unread, questions } = readDirections(typed, "R4", { region });
  expect([dosageText(dosages, "R4").replaceAll(" (unit not given)", ""), unread, questions]).toEqual([text, [], []]);
});

test.each(UNDERSTOOD)("an unknown word comes back from any place in %s", (typed, region) => {
  const parts = typed.split(" ");
  for (let at = 0; at <= parts.length; at += 1) {
    const { unread } = readDirections(parts.toSpliced(at, 0, "blorp").join(" "), "R4", { region });
    expect(unread.join(" ")).toContain("blorp");
  }
});

test.each([
  ...["1/2 a day", "1/2puffs bd", "6weekly", "1D", "take 2 monthly", "10mg td", "5 mg q8", "3 BD"],
  ...["3mg / 2mg on alternate days", "3mg and 2mg on alternate days", "2mg or 3mg on alternate days"],
  ...["5 mg/1ml 20ml vial", "28 x 5mg tablets", "2 500mg tablets qds", "two fifty mg bd", "250mg (500mg) tds"],
  ...["1 AM 1 PM", "50mg x1 nocte", "50 mg po one", "1 g iv q12h x5", "1 g iv q8h (bid)", "now 5 mg daily"],
  ...["take 13 times/day", "1 1/2 hour before food", "I take daily", "take 4 at once weekly"],
  ...["1 mane weekly dosette", "10mg weekly bloods monthly", "1 each morning, weekly"],
  ...["1 mane and 1 nocte on alternate days", "1 mane and 2 nocte for 5 days", "for 5 days 1 mane and 2 nocte"],
])("asks about %s in any region", (typed) => {
  for (const region of ["GB", "US", undefined] as const) {
    expect(readDirections(typed, "R4", { region }).questions).not.toEqual([]);
  }
});

test("only the region settles od, and the reading says so", () => {
  expect(readDirections("5 mg od", "R4", { region: "GB" }).assumed).toEqual(["“od” is once a day in the UK"]);
  expect(readDirections("5 mg od", "R4", { region: "US" }).unread).toEqual(["od"]);
  expect(readDirections("5 mg od", "R4").unread).toEqual(["od"]);
});

test.each<[string, Product, string | undefined]>([
  ["two every morning", { unit: "tablet" }, "2 tablets - in the morning"],
  ["6 daily", { unit: "tablet" }, "at a rate of 6 tablets per day"],
  ["2 qds max 8/day", { unit: "capsule" }, "2 capsules - 4 times a day - up to a maximum of 8 capsules in 1 day"],
  ["6 daily", {}, undefined],
  ["1.25 daily", {}, undefined],
  ["2 daily", { isMeasured: true }, undefined],
])("the plain number in %s of %j is %s", (typed, product, text) => {
  const phrase = directionPhrase();
  const pieces = cutIntoPieces(lineOf(typed), () => phrase);
  const { dosages, questions } = directionsOf(pieces, { version: "R4", product });
  expect(questions.length > 0 ? undefined : dosageText(dosages, "R4")).toBe(text);
});
