import { describe, expect, test } from "vitest";
import { applyEdit } from "../document/apply-edit";
import { rowsOf } from "../document/linked-entry";
import { stringifyJson } from "../formats/json-text";
import { parseDosage, parseEntries } from "../index";
import { withKeys } from "../json/json-path";
import { isPrincipal } from "../kinds/problem/principal";
import { loadModel } from "../model/model";
import { newDocument } from "../templates/new-document";
import { loincConcept } from "../templates/templates";
import { NOW } from "../testing/brief-entries";
import { applyChange, summariseDraft } from "./apply-change";
import { readLine } from "./read-line";
import { isSettledByRegion } from "./region-questions";

async function read(line, usualType, surroundings = {}) {
  const model = await loadModel("R4");
  const document = newDocument(model, {
    title: "Note",
    type: loincConcept("34109-9", "Note"),
    sections: [{ title: "Note" }],
  });
  const reading = await readLine(line, { model, now: NOW, habits: {}, usualType, entries: [], ...surroundings });
  const shown = ({ change, line: retyped }) =>
    change?.kind === "entries"
      ? change.drafts
          .map((draft) => `${draft.resourceType} ${summariseDraft(document, draft).name}${draft.isCoded ? "*" : ""}`)
          .join(" + ")
      : (retyped ?? `(${change.kind})`);
  const words = (spans) => spans.map(({ start, end }) => line.slice(start, end));
  return {
    ...reading,
    document,
    shown: reading.options.map(shown),
    understood: words(reading.understood),
    unread: words(reading.unread),
  };
}

describe("unknown words", () => {
  test("are marked, and the one thing in doubt is asked", async () => {
    const { ask, options, understood, unread } = await read("zonking ramipril 5mg daily", "MedicationRequest");
    expect({ understood, unread }).toEqual({ understood: ["ramipril 5mg daily"], unread: ["zonking"] });
    expect(ask).toBe("“zonking” is not understood here. Is ramipril being taken?");
    expect(options.map(({ label }) => label)).toEqual([
      "Taken, with the directions as typed",
      "On hold",
      "Stopped",
      "“zonking ramipril” is the name of a medicine",
      "Keep as text",
    ]);
    const [taken, held] = options.map(({ change }) => change.drafts?.[0].elements);
    expect(taken.dosageInstruction).toEqual([{ text: "zonking ramipril 5mg daily" }]);
    expect(held).toMatchObject({ status: "on-hold", note: [{ text: "Typed as “zonking ramipril 5mg daily”" }] });
  });

  test.each([
    ["MedicationRequest", "aspirin 75mg daily zonked"],
    ["MedicationRequest", "aspirin zonked 75mg daily"],
    ["Condition", "zonked asthma"],
    ["Procedure", "colonoscopy zonked"],
    ["Immunization", "mmr zonked"],
    ["AllergyIntolerance", "penicillin zonked"],
    ["Observation", "hr 72 zonked"],
  ])("stay in every answer in %s: %s", async (type, line) => {
    const { ask, options } = await read(line, type);
    expect(ask).toContain("zonked");
    for (const option of options) expect(stringifyJson(option)).toMatch(/zonked/i);
  });

  test("go into the text when nothing is known, except in Allergies", async () => {
    expect(await read("zonkitis", "Condition")).toMatchObject({ shown: { 0: "(prose)", 1: "Condition Zonkitis" } });
    expect((await read("zonkitis", "Condition")).ask).toBeUndefined();
    expect((await read("zonkberry", "AllergyIntolerance")).ask).toContain("Is this an allergy?");
  });

  test("can be confirmed as a name, which is known once it is remembered", async () => {
    const { ask, options, shown } = await read("zorbitrol 5mg daily", "MedicationRequest");
    expect([typeof ask, shown[0]]).toEqual(["string", "MedicationRequest Zorbitrol"]);
    expect(options[0].confirms).toEqual({ kind: "medicine", name: "zorbitrol" });
    const ownTerms = [options[0].confirms];
    const again = await read("stop zorbitrol", "MedicationRequest", { ownTerms });
    expect([again.ask, again.options[0].change.drafts[0].elements.status]).toEqual([undefined, "stopped"]);
    expect((await read("zorbitrol", "AllergyIntolerance", { ownTerms })).ask).toBeDefined();
  });

  test("get near matches, which Enter never takes", async () => {
    const nearMatches = async () => [{ name: "Zonkitis gravis", coding: { system: "urn:oid:2.999.1", code: "1" } }];
    const { shown } = await read("?zonkitis", "Condition", { nearMatches });
    expect(shown.slice(0, 3)).toEqual(["(prose)", "Condition Zonkitis", "Condition Zonkitis gravis*"]);
  });
});

test("a site's list comes before the built-in names", async () => {
  const list = [{ name: "Gliclazide", coding: { system: "urn:oid:2.999.2", code: "7" } }];
  const { options } = await read("gliclazide 80mg bd", "MedicationRequest", { siteLists: () => [list] });
  expect(options[0].change.drafts[0].elements.medicationCodeableConcept.coding).toEqual([list[0].coding]);
});

test("a site's list takes away no check", async () => {
  const list = ["Warfarin", "Potassium"].map((name) => ({ name, coding: { system: "urn:oid:2.999.2", code: name } }));
  const siteLists = () => [list];
  expect((await read("warfarin 3mg / 2mg on alternate days", "MedicationRequest", { siteLists })).ask).toContain(
    "several doses",
  );
  expect((await read("potassium 58 mmol/l", "Observation", { siteLists })).ask).toBeDefined();
});

test("hb 150 offers g/L first", async () => {
  expect((await read("hb 150", "Observation")).shown[0]).toBe("hb 150 g/L");
});

test.each([
  ["hr 72", "Observation Heart rate*"],
  ["digoxin 125 mcg daily", "MedicationStatement Digoxin*"],
  ["allergic to penicillin", "AllergyIntolerance Penicillin*"],
  ["pneumonia", "Condition Pneumonia*"],
  ["colonoscopy booked", "ServiceRequest Colonoscopy*"],
  ["colonoscopy", "(prose)"],
  ["penicillin", "(prose)"],
  ["review in 2 weeks & <sooner>", "(prose)"],
])("in a section of no kind: %s", async (line, expected) => {
  const { ask, shown } = await read(line, undefined);
  expect([ask, shown[0]]).toEqual([undefined, expected]);
});

test("in Family history no problem is the patient's", async () => {
  expect((await read("diabetes", "FamilyMemberHistory")).options[0].change.drafts).toMatchObject([
    { resourceType: "FamilyMemberHistory", elements: { relationship: { text: "Family member" } } },
  ]);
});

test("adds nothing that the section's profile forbids", async () => {
  const { ask, shown } = await read("mother had diabetes", "Condition", { allowedTypes: ["Condition"] });
  expect([ask, shown]).toEqual(["The profile lets this section hold no family history.", ["(prose)"]]);
});

test.each([
  ["MedicationRequest", "not taking aspirin", "Stopped"],
  ["MedicationRequest", "hold aspirin for the nonce", "On hold, with the reason “for the nonce”"],
  ["MedicationRequest", "hold aspirin zonkily", "On hold"],
  ["MedicationRequest", "bisoprolol 2.5mg daily pencilled in", "Taken, with the directions as typed"],
  ["Condition", "sister had zonkitis gout", "Family history, in these words"],
  ["Procedure", "colonoscopy cancelled alas", "Not done"],
])("the likeliest answer comes first in %s: %s", async (type, line, label) => {
  expect((await read(line, type)).options[0].label).toBe(label);
});

test("a second principal diagnosis asks, and then takes the mark from the first", async () => {
  const { document, options, ask } = await read("principal: nstemi", "Condition");
  const { key } = document.sections[0];
  const resources = (own) => rowsOf(own, own.sections[0]).map(({ entry }) => entry.resource);
  const once = applyEdit(document, applyChange(key, options[0].change));
  const second = await read("pneumonia (principal)", "Condition", { entries: resources(once) });
  expect([ask, second.ask]).toEqual([undefined, expect.stringContaining("in place of")]);
  expect(resources(applyEdit(once, applyChange(key, second.options[0].change))).map(isPrincipal)).toEqual([
    false,
    true,
  ]);
});

test.each([
  ["MedicationRequest", "aspirin 75mg od", {}, true],
  ["Observation", "hb 12", {}, true],
  ["Condition", "mi 3/4/2024", {}, true],
  ["Observation", "hb 12", { usualUnits: "ask" }, false],
  ["MedicationRequest", "aspirin 75mg od", { region: "US" }, false],
  ["MedicationRequest", "aspirin zonked", {}, false],
  ["Observation", "ph 7.2", {}, false],
])("a region would settle the question in %s about %s with %j: %s", async (usualType, line, habits, isSettled) => {
  const surroundings = { model: await loadModel("R4"), now: NOW, habits, usualType, entries: [] };
  const reading = await readLine(line, surroundings);
  expect(reading.ask).toBeDefined();
  expect(await isSettledByRegion(line, reading, surroundings)).toBe(isSettled);
});

test("does not deny an allergy that the section records", async () => {
  const entries = [{ resourceType: "AllergyIntolerance", code: { text: "Penicillin" } }];
  expect((await read("nka", "AllergyIntolerance", { entries })).ask).toContain("An allergy is recorded");
  expect((await read("not asked", "AllergyIntolerance", { entries })).shown).toEqual(["(prose)"]);
  const denial = [{ resourceType: "AllergyIntolerance", code: { text: "No known allergies" } }];
  expect((await read("latex", "AllergyIntolerance", { entries: denial })).notice).toContain("No known allergies");
});

describe("parseEntries", () => {
  test("gives what Enter adds, but for the id, the subject and the narrative", async () => {
    const line = "increase ramipril to 5mg daily, was 2.5mg";
    const { options, document } = await read(line, "MedicationRequest");
    const edited = applyEdit(document, applyChange(document.sections[0].key, options[0].change));
    const added = rowsOf(edited, edited.sections[0]).map(({ entry }) =>
      withKeys(entry.resource, { id: undefined, text: undefined, subject: undefined }),
    );
    expect(await parseEntries(line, "medicine")).toEqual({ resources: JSON.parse(stringifyJson(added)), unread: [] });
  });

  test("assumes no habit without a region, and says what it assumed with one", async () => {
    expect(await parseEntries("aspirin 75mg od", "medicine")).toMatchObject({ resources: [], unread: ["od"] });
    expect((await parseEntries("aspirin 75mg od", "medicine", { region: "GB" })).assumed).toEqual([
      "“od” is once a day in the UK",
    ]);
    const lengthIn = async (region) =>
      (await parseEntries("cefalexin 500mg qds 3/7", "medicine", { region })).resources.length;
    expect([await lengthIn("GB"), await lengthIn("US")]).toEqual([1, 0]);
    const dateIn = async (region) =>
      (await parseEntries("mmr 3/4/2024", "immunization", { region })).resources[0]?.occurrenceDateTime;
    expect(await Promise.all(["GB", "US", undefined].map(dateIn))).toEqual(["2024-04-03", "2024-03-04", undefined]);
    expect([parseDosage("1 tab od", "R4").unread, parseDosage("1 tab od", "R4", { region: "GB" }).unread]).toEqual([
      ["od"],
      [],
    ]);
  });

  test("does not time vital signs now once the encounter is over", async () => {
    const timeOf = async (isEncounterOver) =>
      (await parseEntries("hr 72", "result", { now: NOW, isEncounterOver })).resources[0].effectiveDateTime;
    expect([await timeOf(false), await timeOf(true)]).toEqual([NOW, undefined]);
  });

  const reason = { text: "Cough" };
  test.each([
    ["STU3", { status: "stopped", note: [{ text: "Reason for stopping: cough" }] }],
    ["R4", { status: "stopped", statusReason: reason }],
    ["R4B", { status: "stopped", statusReason: reason }],
    ["R5", { status: "stopped", statusReason: reason }],
  ])("stores a reason for stopping, and no indication, in %s", async (version, expected) => {
    const [resource] = (await parseEntries("stop ramipril - cough", "medicine", { version })).resources;
    expect(resource).toMatchObject(expected);
    expect([resource.reasonCode, resource.reason]).toEqual([undefined, undefined]);
  });

  test("an R5 statement says by its adherence that the medicine is stopped", async () => {
    const { options } = await read("stop ramipril - cough", "MedicationStatement", { model: await loadModel("R5") });
    expect(options[0].change.drafts[0].elements.adherence).toMatchObject({
      code: { coding: [{ code: "stopped" }] },
      reason,
    });
  });

  test.each([
    [[5, "medicine"], "takes the line as a string"],
    [["x", "drug"], "does not know the kind “drug”"],
    [["x"], "does not know the kind"],
    [["x", "result", { version: "R6" }], "does not know the version “R6”"],
    [["x", "result", { region: "UK" }], "It takes US, GB"],
    [["x", "result", { now: "noon" }], "and not “noon”"],
  ])("names what is wrong with %j", async (given, message) => {
    await expect(parseEntries(...given)).rejects.toThrow(message);
  });

  test("leaves an empty or an endless line alone", async () => {
    expect(await parseEntries(" ", "allergy")).toEqual({ resources: [], unread: [] });
    expect((await parseEntries("aspirin, ".repeat(1000), "medicine")).resources).toEqual([]);
  });
});
