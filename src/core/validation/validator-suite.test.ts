import { readFileSync } from "node:fs";
import { describe, expect, it } from "vitest";
import type { FhirVersion } from "../model/definitions";
import { hasTestData, testDataPath } from "../testing/test-data";
import { validateText } from "./validate-text";

const VERSIONS: Record<string, FhirVersion> = { r3: "STU3", r4: "R4", r4b: "R4B", r5: "R5" };

describe.skipIf(!hasTestData)("cases from HL7's validator suite (needs FHIR_TEST_DATA)", () => {
  it("get the recorded verdict, 95 times in 100 at least", async () => {
    const cases = Object.entries<{ version: string; errors: unknown[] }>(
      JSON.parse(readFileSync(testDataPath("corpus/validator/expected.json"), "utf8")),
    );
    const disagreements = [];
    for (const [file, { version, errors }] of cases) {
      const findings = await validateText(readFileSync(testDataPath("corpus/validator", file)), {
        version: VERSIONS[version],
      });
      const ours = findings.filter(({ severity }) => severity === "error");
      if (ours.length > 0 !== errors.length > 0) disagreements.push(`${file}: ${JSON.stringify(ours[0] ?? errors[0])}`);
    }
    console.log(`${cases.length - disagreements.length} of ${cases.length} agree.\n${disagreements.join("\n")}`);
    expect(disagreements.length / cases.length).toBeLessThanOrEqual(0.05);
  });
});
