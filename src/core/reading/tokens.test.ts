import { expect, test } from "vitest";
import { lineOf, retyped, tokenise } from "./tokens";
import { words } from "./words";

test.each([
  ["2PUFFS BD", "2 puffs bd"],
  ["0.125 mg p.o. q.a.m.", "0.125 mg po qam"],
  ["q.4-6h. p.r.n.", "q 4 - 6 h . prn"],
  ["2 TABLET(S)", "2 tablets"],
  ["50 µg × 2", "50 ug x 2"],
  ["1,000 mg, .5 g", "1,000 mg , .5 g"],
  ["0900,1500,2100", "0900 , 1500 , 2100"],
  ["１２．５", "12.5"],
  ["≤5\nmg", "<= 5 ; mg"],
])("%j is cut into %s", (typed, texts) => {
  expect(tokenise(typed).map(({ text }) => text)).toEqual(texts.split(" "));
});

test("a token knows where it was typed, and whether a space stands before it", () => {
  expect(tokenise(" 5Mg bd")).toEqual([
    { kind: "number", text: "5", start: 1, end: 2, isJoined: false },
    { kind: "word", text: "mg", start: 2, end: 4, isJoined: true },
    { kind: "word", text: "bd", start: 5, end: 7, isJoined: false },
  ]);
});

test("new words never run into their neighbours", () => {
  expect(retyped({ typed: "5mgod" }, { start: 3, end: 5 }, "once a day")).toBe("5mg once a day");
});

test.each([
  ["night", [1]],
  ["at night time", [2, 3]],
  ["at night-time", [2, 4]],
  ["at night - time", [2]],
  ["at noon", []],
])("a wording matches %s up to tokens %j", (typed, ends) => {
  const matches = words("[at|every] (night [time]|bedtime)")(lineOf(typed), 0);
  expect(matches.map(({ next }) => next)).toEqual(ends);
});
