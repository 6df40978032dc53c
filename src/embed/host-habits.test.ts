import { expect, test } from "vitest";
import { hostHabits } from "./host-habits";

test.each<[object, object]>([
  [
    { region: "GB", usualUnits: "conventional" },
    { region: "GB", usualUnits: "conventional", problem: "" },
  ],
  [{ region: "", usualUnits: null }, { problem: "" }],
  [
    { region: "UK", usualUnits: "SI" },
    { usualUnits: "SI", problem: "The “region” option is “UK”. Use US or GB." },
  ],
  [
    { region: "US", usualUnits: true },
    { region: "US", usualUnits: "ask", problem: "The “usualUnits” option is not text. Use conventional, SI or ask." },
  ],
])("the options %j give %j", (options, habits) => expect(hostHabits(options)).toEqual(habits));
