import { expect, test } from "vitest";
import { ExactNumber, type JsonObject } from "../../json/json-value";
import { loadModel } from "../../model/model";
import { summariseEntry } from "../../narrative/entry-summary";
import { entriesXhtml } from "../../narrative/entry-tables";
import { linkResource } from "../../testing/linked-resources";
import { sideOfRange } from "./range-flag";

const amount = (value: number, more: JsonObject = {}) => ({ value, unit: "mmol/L", ...more });
const RANGE = { low: amount(3.5), high: amount(5.1) };

test.each<[JsonObject, JsonObject[], string | undefined]>([
  [amount(5.2), [RANGE], "above"],
  [amount(3.4), [RANGE], "below"],
  [amount(0, { value: new ExactNumber("5.10") }), [RANGE], undefined],
  [amount(3.5), [RANGE], undefined],
  [amount(5.1, { comparator: ">" }), [RANGE], "above"],
  [amount(5.1, { comparator: ">=" }), [RANGE], undefined],
  [amount(3.5, { comparator: "<" }), [RANGE], "below"],
  [amount(9, { comparator: "<" }), [RANGE], undefined],
  [amount(1, { comparator: ">" }), [RANGE], undefined],
  [amount(5), [{ high: amount(5, { comparator: "<" }) }], "above"],
  [amount(9, { unit: "mg/dL" }), [RANGE], undefined],
  [amount(9), [{ high: { value: 5 } }], undefined],
  [amount(9, { code: "mmol/L", unit: "mmol/l" }), [{ high: amount(5, { code: "mmol/L" }) }], "above"],
  [amount(9), [{ ...RANGE, type: { coding: [{ code: "normal" }] } }], "above"],
  [amount(9), [{ ...RANGE, type: { coding: [{ code: "therapeutic" }] } }], undefined],
  [amount(9), [{ ...RANGE, appliesTo: [{ text: "Male" }] }], undefined],
  [amount(9), [{ ...RANGE, age: { high: { value: 1 } } }], undefined],
  [amount(6), [RANGE, { high: amount(7) }], undefined],
  [amount(9), [{ low: amount(5), high: amount(3) }], undefined],
  [{ unit: "mmol/L" }, [RANGE], undefined],
])("%j against %j is %s", (valueQuantity, referenceRange, side) => {
  expect(sideOfRange({ valueQuantity, referenceRange })).toBe(side);
});

test("the flag reaches rows and narrative, for components too, unless the sender has said it", async () => {
  const model = await loadModel("R4");
  const high = { code: { text: "Potassium" }, valueQuantity: amount(5.8), referenceRange: [RANGE] };
  const summary = (content: JsonObject) =>
    summariseEntry(linkResource(model, { resourceType: "Observation", status: "final", ...content }));
  const flags = (code: string) =>
    summary({ ...high, interpretation: [{ coding: [{ code }] }] }).flags.map(({ text }) => text);
  expect(entriesXhtml([summary(high)])).toContain("<b>5.8 mmol/L Above range</b>");
  expect(summary({ component: [high] }).members[0]?.flags).toEqual([{ text: "Above range", tone: "danger" }]);
  expect(flags("HH")).toEqual(["Critically high"]);
  expect(flags("N")).toEqual(["Normal", "Above range"]);
});
