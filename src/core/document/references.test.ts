import { expect, test } from "vitest";
import { ReferenceIndex, referencesIn } from "./references";

const entry = (fullUrl, resourceType, id, versionId?) => ({
  fullUrl,
  resource: { resourceType, id, ...(versionId && { meta: { versionId } }) },
});
const BASE = "https://example.org/fhir/";
const index = new ReferenceIndex([
  entry(`${BASE}Patient/1`, "Patient", "1"),
  entry("urn:uuid:aaa", "Practitioner", "1"),
  entry(`${BASE}Observation/o`, "Observation", "o", "1"),
  entry(`${BASE}Observation/o`, "Observation", "o", "2"),
  entry(undefined, "Condition", "c"),
]);

test.each([
  ["urn:uuid:aaa", undefined, 1, true],
  ["Patient/1", `${BASE}Composition/x`, 0, true],
  ["Patient/1", "urn:uuid:bbb", 0, false],
  ["Practitioner/1", `${BASE}Composition/x`, 1, false],
  ["Practitioner/aaa", undefined, 1, false],
  ["Observation/o/_history/2", `${BASE}Composition/x`, 3, true],
  ["urn:uuid:c", undefined, 4, false],
])("%s from %s", (reference, from, position, isExact) => {
  expect(index.resolve(reference, from)).toEqual({ position, isExact });
});

test.each(["Observation/o/_history/3", "Device/1", "1", "urn:uuid:zzz", ""])("%j reaches nothing", (reference) => {
  expect(index.resolve(reference, `${BASE}Composition/x`)).toBeUndefined();
});

test("finds references and attachment URLs, but no extension URL and no contained target", () => {
  const resource = {
    extension: [{ url: "https://example.org/x", valueReference: { reference: "A/1" } }],
    content: [{ attachment: { url: "Binary/2" } }],
    author: { reference: "#inner" },
  };
  expect(referencesIn(resource)).toEqual([
    { path: ["extension", 0, "valueReference", "reference"], reference: "A/1" },
    { path: ["content", 0, "attachment", "url"], reference: "Binary/2" },
  ]);
});
