import { expect, it, vi } from "vitest";
import { type JsonPath, valueAt, withValueAt } from "../../json/json-path";
import type { JsonObject, JsonValue } from "../../json/json-value";
import { loadModel } from "../../model/model";
import { validateResource } from "../validate";
import { typeFaults } from "./type-rules";

vi.mock("./type-rules", { spy: true });

const urn = (number: number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;
const to = (number: number) => ({ reference: urn(number) });
const entry = (number: number, resource: JsonObject) => ({
  fullUrl: urn(number),
  resource: { id: `r${number}`, ...resource },
});

function note(results = 1): JsonObject {
  const numbers = Array.from({ length: results }, (_, index) => index + 2);
  return {
    resourceType: "Bundle",
    identifier: { system: "urn:ietf:rfc:3986", value: urn(999) },
    type: "document",
    timestamp: "2024-03-01T10:00:00Z",
    entry: [
      entry(0, {
        resourceType: "Composition",
        status: "final",
        type: { text: "Note" },
        subject: to(1),
        date: "2024-03-01",
        author: [to(1)],
        title: "Note",
        section: numbers.map((number) => ({ title: "Results", entry: [to(number)] })),
      }),
      entry(1, { resourceType: "Patient" }),
      ...numbers.map((number) =>
        entry(number, { resourceType: "Observation", status: "final", code: { text: "K" }, subject: to(1) }),
      ),
    ],
  };
}

const pathOf = (text: string): JsonPath => text.split(".").map((step) => (/^\d+$/.test(step) ? Number(step) : step));

function changed(bundle: JsonObject, changes: Record<string, JsonValue | undefined>) {
  return Object.entries(changes).reduce(
    (root, [path, value]) => withValueAt(root, pathOf(path), value) as JsonObject,
    bundle,
  );
}

async function check(bundle: JsonObject) {
  const findings = await validateResource(bundle, await loadModel("R4"));
  return findings.map(({ severity, rule, location }) => `${severity} ${rule} ${location.join(".")}`);
}

it("passes a whole document", async () => {
  expect(await check(note())).toEqual([]);
});

it.each<[string, Record<string, JsonValue | undefined>]>([
  ["error bundle-identifier identifier", { identifier: undefined }],
  ["error bundle-timestamp timestamp", { timestamp: undefined }],
  ["error not-for-documents total", { total: 3 }],
  ["error full-url-missing entry.0.fullUrl", { "entry.0.fullUrl": undefined }],
  ["error full-url-invalid entry.0.fullUrl", { "entry.0.fullUrl": "Composition/r0" }],
  ["error full-url-invalid entry.0.fullUrl", { "entry.0.fullUrl": "urn:uuid:r0" }],
  ["error full-url-invalid entry.0.fullUrl", { "entry.0.fullUrl": "https://clinic.test/Composition/other" }],
  ["error full-url-duplicate entry.3.fullUrl", { "entry.3": entry(1, { resourceType: "Patient" }) }],
  [
    "error composition-first entry.1",
    { "entry.0": valueAt(note(), ["entry", 1]), "entry.1": valueAt(note(), ["entry", 0]) },
  ],
  ["error composition-missing entry", { "entry.0": undefined }],
  [
    "error reference-inexact entry.0.resource.section.0.entry.0",
    { "entry.0.resource.section.0.entry.0.reference": "Observation/r2" },
  ],
  ["error reference-dangling entry.0.resource.author.0", { "entry.0.resource.author.0": to(9) }],
  ["warning reference-dangling entry.2.resource.encounter", { "entry.2.resource.encounter": to(9) }],
  ["error reference-target entry.0.resource.custodian", { "entry.0.resource.custodian": to(1) }],
  ["error orphan entry.3", { "entry.3": entry(3, { resourceType: "Practitioner" }) }],
  ["warning unlisted-entry entry.3", { "entry.3": entry(3, { resourceType: "Condition", subject: to(1) }) }],
  ["error section-empty entry.0.resource.section.1", { "entry.0.resource.section.1": { title: "Plan" } }],
  [
    "warning other-patient entry.2.resource.subject",
    { "entry.3": entry(3, { resourceType: "Patient" }), "entry.2.resource.subject": to(3) },
  ],
])("%s", async (expected, changes) => {
  expect(await check(changed(note(), changes))).toEqual([expected]);
});

it("checks again only the entry and the section that changed", async () => {
  const visits = (typeName: string) =>
    vi.mocked(typeFaults).mock.calls.filter(([, site]) => site.typeName === typeName).length;
  const before = note(50);
  vi.mocked(typeFaults).mockClear();
  await check(before);
  expect([visits("Observation"), visits("Composition.section"), visits("Patient")]).toEqual([50, 50, 1]);

  vi.mocked(typeFaults).mockClear();
  const after = changed(before, { "entry.7.resource.status": "done", "entry.0.resource.section.3.title": "Bloods" });
  expect(await check(after)).toEqual(["error binding entry.7.resource.status"]);
  expect([visits("Observation"), visits("Composition.section"), visits("Patient")]).toEqual([1, 1, 0]);
});

it("keeps a remembered finding at its field when entries move, and sees a target go", async () => {
  const before = changed(note(3), { "entry.4.resource.status": "done" });
  await check(before);
  expect(await check(changed(before, { "entry.2": undefined }))).toEqual([
    "error binding entry.3.resource.status",
    "error reference-dangling entry.0.resource.section.0.entry.0",
  ]);
});
