import { expect, test } from "vitest";
import { importFaults } from "./import-direction";

test.each([
  ["src/forms/A.tsx", 'import { b } from "../composer/b";', "point down"],
  ["src/core/model/a.ts", 'const b = await import("../document/b");', "point down"],
  ["src/core/model/a.ts", 'export type { B } from "../formats/xml-reader";', "point down"],
  ["src/ui/A.tsx", 'import { b } from "../core/model/model";', "nothing of FHIR"],
  ["src/core/narrative/a.ts", 'import { useId } from "react";', "must run in Node"],
  ["src/stray/a.ts", "", "no layer"],
])("refuses %s with %s", (file, source, reason) => {
  expect(importFaults(file, source)).toEqual([expect.stringContaining(reason)]);
});

test("accepts imports that point down or sideways", () => {
  expect(importFaults("src/composer/page/A.tsx", 'import a from "../../forms/a";\nimport "../b";')).toEqual([]);
  expect(importFaults("src/core/model/a.ts", 'import { b } from "../formats/json-value";')).toEqual([]);
});
