import { expect, test } from "vitest";
import { departuresFromList, REJECTED_BY_HL7_ALONE } from "./hl7-alone";

const rejected = (name, ids) => ({ file: `/corpus/${name}`, theirErrors: ids.map((id) => ({ id })) });
const listed = Object.entries(REJECTED_BY_HL7_ALONE).map(([name, { ids }]) => rejected(name, ids));

test("the listed files pass", () => {
  expect(departuresFromList(listed)).toEqual([]);
});

test("a further file fails", () => {
  expect(departuresFromList([...listed, rejected("new.json", ["obs-6"])])).toEqual([
    expect.stringContaining("new.json"),
  ]);
});

test("a listed file that no longer belongs there fails", () => {
  expect(departuresFromList(listed.slice(1))).toEqual([expect.stringContaining("CA-IPS")]);
});

test("a listed file with another kind of error fails", () => {
  const changed = { ...listed[0], theirErrors: [...listed[0].theirErrors, { id: "obs-6" }] };
  expect(departuresFromList(listed.with(0, changed))).toEqual([expect.stringContaining("obs-6")]);
});
