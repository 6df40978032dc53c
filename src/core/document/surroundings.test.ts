import { describe, expect, test } from "vitest";
import { signOff } from "../letter/sign-off";
import { loadModel } from "../model/model";
import { CHANGE_TYPES } from "../model/versions";
import { documentOf } from "../testing/changed-elements";
import { applyEdit } from "./apply-edit";
import { setEntryValue } from "./entry-edits";
import { rowsOf } from "./linked-entry";
import { doubtAboutText, storedTable, withFreshSectionText } from "./narratives";

const r4 = await loadModel("R4");
const to = (index) => ({ reference: `urn:uuid:${index}` });
const change = (code) => ({ coding: [{ system: CHANGE_TYPES, code }] });
const MRN = { system: "http://example.org/mrn", value: "111" };
const name = [{ family: "Sample", given: ["Robin"] }];
const patient = { resourceType: "Patient", identifier: [MRN], name, birthDate: "1960-03-04" };
const warfarin = {
  resourceType: "MedicationRequest",
  status: "active",
  subject: to(1),
  category: [change("01")],
  medicationCodeableConcept: { text: "Warfarin" },
};
const list = (title, item, fields = {}) => ({
  resourceType: "List",
  status: "current",
  title,
  entry: [{ item: to(2), ...item }],
  ...fields,
});

/** The section lists the first record, which is at 2. */
function around(...records) {
  const composition = { resourceType: "Composition", subject: to(1), section: [{ entry: [to(2)] }] };
  const document = documentOf(r4, composition, patient, ...records);
  return { ...document, sections: [withFreshSectionText(document, document.sections[0], "")] };
}
const rowOf = (document) => rowsOf(document, document.sections[0])[0].summary;
const reading = ({ flags, group }) => [flags.map(({ text }) => text), group];
const edited = (document, at, path, value) => applyEdit(document, setEntryValue(document.entries[at].key, path, value));

describe("a List's word on a record that is named elsewhere", () => {
  const removing = list("A", { deleted: true });
  const stopping = list("A", { flag: change("05") });

  test.each([
    [[removing], ["Removed from the list “A”"], "not-to-take"],
    [[stopping], ["Stopped in the list “A”"], "not-to-take"],
    [[stopping, list("B")], ["Stopped in the list “A”"], "not-to-take"],
    [
      [removing, list("B")],
      ["Removed from the list “A”", "Still in the list “B”", "Also marked “Continued”"],
      undefined,
    ],
    [[removing, list("B", {}, { status: "retired" })], ["Removed from the list “A”"], "not-to-take"],
    [[list("B"), list("A", { item: to(3), deleted: true })], ["Removed from the list “A”"], "not-to-take"],
    [[{ resourceType: "Basic", contained: [{ ...removing, id: "l" }] }], ["Removed from the list “A”"], "not-to-take"],
    [
      [list("A", { flag: { text: "abgesetzt" } })],
      ["Marked “Abgesetzt” in the list “A”", "Also marked “Continued”"],
      undefined,
    ],
    [[{ ...removing, status: "entered-in-error" }], ["Continued"], "continued"],
  ])("case %#", (lists, flags, group) => {
    expect(reading(rowOf(around(warfarin, ...lists)))).toEqual([flags, group]);
  });

  test("shows in a care plan and in a reason", () => {
    const removal = list(undefined, { item: to(3), deleted: true });
    const plan = { resourceType: "CarePlan", status: "active", activity: [{ reference: to(3) }] };
    expect(reading(rowOf(around(plan, warfarin, removal)).members[0])).toEqual([
      ["Removed from a list"],
      "not-to-take",
    ]);
    const embolism = { resourceType: "Condition", code: { text: "embolism" } };
    const { reasons } = rowOf(around({ ...warfarin, reasonReference: [to(3)] }, embolism, removal));
    expect(reasons).toEqual(["For embolism (Removed from a list)"]);
  });

  test("reaches the row and the stored table when the List is edited, and leaves when that is undone", () => {
    const before = around(warfarin, list("A"));
    const after = edited(before, 3, ["entry", 0, "deleted"], true);
    expect(after.entries[2]).not.toBe(before.entries[2]);
    expect(storedTable(after.sections[0])).toContain("Removed from the list “A”");
    expect(doubtAboutText(after, after.sections[0])).toBeUndefined();
    expect(rowOf(before).group).toBe("continued");
    expect(rowOf(edited(after, 3, ["entry", 0, "deleted"], false)).group).toBe("continued");
  });

  test("outdates a table that was written before another system changed the List", () => {
    const changed = around(warfarin, removing);
    expect(doubtAboutText(changed, around(warfarin, list("A")).sections[0])).toBe("changed");
  });
});

describe("another record of a person", () => {
  const stopped = { ...warfarin, status: "stopped", subject: to(3) };
  const unknown = { resourceType: "Patient", name: [{ text: "Unknown Female" }], birthDate: "1900" };
  const namesake = "About: another record named Robin Sample, born";

  test.each([
    [patient, [], "not-to-take"],
    [{ ...unknown, link: [{ type: "replaced-by", other: to(1) }] }, [], "not-to-take"],
    [unknown, ["About: Unknown Female"], undefined],
    [{ ...patient, name: [{ family: "Sample", given: ["Twin"] }] }, ["About: Twin Sample"], "not-to-take"],
    [{ ...patient, identifier: undefined }, [`${namesake} 4 Mar 1960`], "not-to-take"],
    [{ ...patient, identifier: undefined, birthDate: "1931-01-01" }, [`${namesake} 1 Jan 1931`], undefined],
  ])("%j has the flags %j, and the group %s", (person, flags, group) => {
    expect(reading(rowOf(around(stopped, person)))).toEqual([[...flags, "Stopped"], group]);
  });

  test("by identifier follows the patient's identifier, and is not made anew by their name", () => {
    const before = around({ ...warfarin, subject: { identifier: MRN } });
    const row = rowOf(before);
    expect(reading(row)).toEqual([["Continued"], "continued"]);
    expect(rowOf(edited(before, 1, ["name", 0, "family"], "Sampler"))).toBe(row);
    expect(storedTable(edited(before, 1, ["identifier", 0, "value"], "112").sections[0])).toContain("About:");
  });
});

test.each([
  [1, "Signed by Sam Sample"],
  [12, "Signed by Sam Sample (Interpreter Signature)"],
  [18, "Signed by Sam Sample (Timestamp Signature)"],
])("a signature of ASTM's kind %i reads %j", (number, lead) => {
  const signature = { type: [{ code: `1.2.840.10065.1.12.1.${number}` }], who: { display: "Sam Sample" } };
  expect(signOff({ ...around(warfarin), envelope: { signature } }).lines[0].lead).toBe(lead);
});
