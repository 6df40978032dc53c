import { expect, test } from "vitest";
import { Unsettled } from "../../json/json-value";
import { partsLeftOut, wordingAfter } from "./whole-wording";

const robin = { given: ["Robin"], family: "Smiht" };

test.each([
  ["Robin Smiht", robin, { family: "Smith" }, "Robin Smith"],
  ["SMIHT, Robin (Bobby)", robin, { family: "Smith", given: ["Robyn"] }, "SMITH, Robyn (Bobby)"],
  ["Robin Smiht MBE", robin, { family: new Unsettled() }, "Robin MBE"],
  ["Robin Smiht MBE", robin, { given: ["Robin", "Lee"] }, "Robin Lee Smiht MBE"],
  ["Robin Smith", robin, { family: "Smith" }, "Robin Smith"],
  ["Joanna Ann Madeup", { given: ["Joanna", "Ann"] }, { given: ["Joanna", "$&"] }, "Joanna $& Madeup"],
  ["山田太郎", { family: "山田", given: ["太郎"] }, { given: ["次郎"] }, "山田次郎"],
  ["1 Mock St, Leeds, LS1", { line: ["1 Mock St"], city: "Leeds" }, { line: ["2 Mock St"] }, "2 Mock St, Leeds, LS1"],
  ["1 Mock St, Leeds, LS1", { city: "Leeds" }, { city: undefined }, "1 Mock St, LS1"],
])("%s follows a change of its parts", (text, parts, change, expected) => {
  expect(wordingAfter({ text, ...parts }, { text, ...parts, ...change })).toBe(expected);
});

test("a text that cannot follow goes only if it said nothing of its own", () => {
  const plain = { text: "Robin Smiht", ...robin };
  expect(wordingAfter(plain, { ...plain, prefix: ["Dr"] })).toBeUndefined();
  const twice = { text: "Ali Ali", given: ["Ali"], family: "Ali" };
  expect(wordingAfter(twice, { ...twice, family: "Aly" })).toBeUndefined();
  const after = { text: "1 Mock St, Leeds", postalCode: "LS1 1AA" };
  expect(wordingAfter({ text: after.text }, after)).toBe(after.text);
  expect(partsLeftOut(after)).toEqual(["LS1 1AA"]);
});
