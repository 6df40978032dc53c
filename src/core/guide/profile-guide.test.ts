import { expect, it } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { assemble } from "../document/assemble";
import { addEntry, inTurn, setEntryValue } from "../document/entry-edits";
import { compositionOf, findEntry, referenceTo } from "../document/links";
import { newEntry } from "../document/new-entry";
import { addRow } from "../document/section-edits";
import { loadModel } from "../model/model";
import { claimsWithin } from "../profiles/claims";
import { readProfiles } from "../profiles/read-profiles";
import { newDocument } from "../templates/new-document";
import { PATIENT_SUMMARY } from "../templates/templates";
import {
  coreDefinition,
  HANDOVER,
  profileOf,
  SITE,
  SITE_CODES,
  siteDefinitions,
  WARD_CONFIDENTIALITY,
} from "../testing/site-profile";
import { confidentialityOf } from "../text/confidentiality";
import { loadGuide } from "./profile-guide";
import { profilesOf } from "./profile-rules";
import { profileTemplates } from "./profile-templates";

const model = await loadModel("R4");
const own = await readProfiles(siteDefinitions());
const [handover] = await profileTemplates(own);

async function writing(template, packages = own) {
  const desk = { document: newDocument(model, template) };
  const guide = await loadGuide(claimsWithin(assemble(desk.document)), model, packages);
  const edit = (change) => {
    desk.document = applyEdit(desk.document, (before) => guide.afterEdit(before, change(before)));
  };
  const keyOf = (title) => desk.document.sections.find(({ data }) => data.title === title).key;
  const add = (title, type, initial) => {
    const entry = newEntry(desk.document, type, initial);
    edit(inTurn(addEntry(entry), addRow(keyOf(title), referenceTo(entry))));
    return findEntry(desk.document, entry.key);
  };
  return Object.assign(desk, { guide, edit, add, keyOf });
}

it("makes a template of a Composition profile, for its FHIR version alone", async () => {
  const { document, guide, keyOf } = await writing(handover);
  expect(compositionOf(document).resource).toMatchObject({
    meta: { profile: [`${HANDOVER}|1.0.0`] },
    type: { coding: [{ code: "handover" }] },
  });
  expect(document.sections.map(({ data }) => [data.title, data.code.coding[0].code])).toEqual([
    ["Open problems", "problems"],
  ]);
  expect(guide.furtherSections(document).map(({ title }) => title)).toEqual(["For the night team"]);
  expect(guide.entryKinds(document, keyOf("Open problems")).map(({ label }) => label)).toEqual(["Condition"]);
  const r5 = await loadModel("R5");
  expect(() => newDocument(r5, handover)).toThrow(/cannot be written in R5/);
  expect(claimsWithin(assemble(newDocument(r5, PATIENT_SUMMARY)))).toEqual([]);
});

it("makes a template of HL7's clinicaldocument, with its extension on offer", async () => {
  const packages = await readProfiles([coreDefinition("clinicaldocument")]);
  const { document, guide } = await writing((await profileTemplates(packages))[0], packages);
  expect(guide.formOf(document, compositionOf(document)).slices([])).toMatchObject([{ label: "Version number" }]);
});

it("presets values on a new entry, and never on one that says something else", async () => {
  const { add } = await writing(handover);
  expect(add("Open problems", "Condition", {}).resource.category).toMatchObject([
    { coding: [{ system: SITE_CODES, code: "open" }] },
  ]);
  expect(add("Open problems", "Condition", { category: [{ text: "Past" }] }).resource.category).toEqual([
    { text: "Past" },
  ]);
});

it("presets a status over the default, but adds no unit or code to what was typed", async () => {
  const url = `${SITE}/weight`;
  const weight = profileOf("Observation", url, "Weight", {
    "Observation.status": { fixedCode: "preliminary" },
    "Observation.identifier": { patternIdentifier: { system: SITE } },
    "Observation.code": { patternCodeableConcept: { coding: [{ code: "w" }] } },
    "Observation.value[x]": { type: [{ code: "Quantity" }], patternQuantity: { code: "kg" } },
  });
  const template = { ...handover, profile: { version: "R4", composition: url } };
  const { add } = await writing(template, await readProfiles([weight]));
  const typed = { code: { text: "Height" }, valueQuantity: { value: 154, unit: "lb" } };
  const { resource } = add("Open problems", "Observation", {
    meta: { profile: [url] },
    identifier: [{ value: "1" }],
    ...typed,
  });
  expect(resource).toMatchObject({ status: "preliminary", identifier: [{ system: SITE, value: "1" }] });
  expect([resource.code, resource.valueQuantity]).toEqual([typed.code, typed.valueQuantity]);
});

it("tells an entry's profile by its marks where a section allows several, and guesses none", async () => {
  const desk = await writing(PATIENT_SUMMARY);
  const titles = (initial) => {
    const entry = desk.add("Results", "Observation", initial);
    return profilesOf(desk.document, entry, desk.guide.profiles).map(({ url }) => url.split("/").at(-1));
  };
  const category = [
    { coding: [{ system: "http://terminology.hl7.org/CodeSystem/observation-category", code: "laboratory" }] },
  ];
  expect(titles({ category })).toEqual(["Observation-results-laboratory-pathology-uv-ips"]);
  expect(titles({ code: { text: "Gait" } })).toEqual([]);
});

it("shows a required extension as a blank row that is not exported", async () => {
  const desk = await writing(handover);
  const form = desk.guide.formOf(desk.document, compositionOf(desk.document));
  expect(form.slices([])).toMatchObject([{ label: "Who may read it", isRequired: true, rows: [0] }]);
  expect(form.element(["extension", 0], model.element("Extension", "value"))).toMatchObject({
    types: [{ code: "Coding" }],
    isNarrowed: true,
  });
  expect(form.element([], model.element("Composition", "event")).max).toBe(0);
  desk.edit(setEntryValue(desk.document.compositionKey, ["extension"], form.value.extension));
  expect(assemble(desk.document).entry[0].resource.extension).toBeUndefined();
});

it("reads a site's own confidentiality extension as a restriction", () => {
  const extension = [
    { url: WARD_CONFIDENTIALITY, valueCoding: { system: SITE_CODES, code: "ward", display: "Ward staff only" } },
    { url: `${SITE}/shift`, valueString: "Night" },
  ];
  expect(confidentialityOf({ extension })).toEqual([{ text: "Ward staff only", isRestricted: true }]);
});
