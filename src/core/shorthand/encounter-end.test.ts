import { expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { addEntry } from "../document/entry-edits";
import { compositionOf, referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { withKeys } from "../json/json-path";
import type { JsonObject } from "../json/json-value";
import { foreignDocument, freshDocument } from "../testing/documents";
import { isEncounterOver } from "./encounter-end";

const NOW = "2026-12-16T15:00:00+01:00";
const blank = await freshDocument();

function during(encounter: Entry): ClinicalDocument {
  const composition = compositionOf(blank);
  const resource = withKeys(composition.resource, { encounter: referenceTo(encounter) });
  const entries = blank.entries.map((entry) => (entry === composition ? { ...entry, resource } : entry));
  return applyEdit({ ...blank, entries }, addEntry(encounter));
}

test.each<[JsonObject, boolean]>([
  [{}, false],
  [{ period: { start: "2026-12-01" } }, true],
  [{ status: "in-progress", class: { code: "IMP" }, period: { start: "2026-12-01" } }, false],
  [{ status: "finished", class: { code: "AMB" }, period: { start: "2026-12-15" } }, true],
  [{ status: "finished", class: { code: "AMB" }, period: { start: "2026-12-16" } }, true],
  [{ status: "in-progress", class: { code: "AMB" }, period: { start: "2026-12-15T10:00:00+01:00" } }, true],
  [{ status: "unknown", class: [{ coding: [{ code: "AMB" }] }], actualPeriod: { start: "2026-12-15" } }, true],
  [{ status: "in-progress", class: { code: "AMB" }, period: { start: "2026-12-16T10:00:00+01:00" } }, false],
  [{ status: "planned", class: { code: "AMB" }, period: { start: "2026-12-17" } }, false],
  [{ period: { end: "2026-12-17" } }, false],
  [{ period: { end: "2026-12-16" } }, true],
  [{ period: { end: "2026-12" } }, true],
  [{ period: { end: "2026-12-16T14:30:00Z" } }, false],
  [{ period: { end: "2026-12-16T13:30:00Z" } }, true],
  [{ period: { end: "2026-12-15" } }, true],
  [{ status: "cancelled" }, true],
])("an encounter made here with %j is over: %s", (fields, isOver) => {
  expect(isEncounterOver(during(newEntry(blank, "Encounter", fields)), NOW)).toBe(isOver);
});

test("another system means it when it says finished", () => {
  const given = (status: string): Entry => ({ ...newEntry(blank, "Encounter", { status }), isAuthored: false });
  expect(isEncounterOver(during(given("finished")), NOW)).toBe(true);
  expect(isEncounterOver(during(given("in-progress")), NOW)).toBe(false);
  expect(isEncounterOver(blank, NOW)).toBe(false);
});

test.each<[string, JsonObject]>([
  ["the period that the document covers", { event: [{ period: { start: "2026-12-01", end: "2026-12-10" } }] }],
  [
    "a contained encounter",
    { encounter: { reference: "#e" }, contained: [{ resourceType: "Encounter", id: "e", status: "finished" }] },
  ],
])("%s can be over too", async (_name, fields) => {
  const document = await foreignDocument([]);
  const composition = compositionOf(document);
  const changed = { ...composition, resource: withKeys(composition.resource, fields) };
  const entries = document.entries.map((entry) => (entry === composition ? changed : entry));
  expect(isEncounterOver({ ...document, entries }, NOW)).toBe(true);
});
