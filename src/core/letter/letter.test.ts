import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { readDocument } from "../document/read-write";
import { plainText } from "../xhtml/section-narrative";
import { letterOf } from "./letter";
import { renderDocument } from "./render";

const to = (address) => ({ reference: address });
const coded = (code) => ({ coding: [{ code }] });
const DAYS = { start: "2026-12-12", end: "2026-12-16" };
const consultant = (key) => [{ type: [coded("ATND")], [key]: to("Practitioner/kim") }];
const stay = { dischargeDisposition: { text: "Home" } };
const ENCOUNTERS = {
  R4: {
    status: "finished",
    class: { code: "IMP" },
    period: DAYS,
    participant: consultant("individual"),
    hospitalization: stay,
  },
  R5: {
    status: "completed",
    class: [coded("IMP")],
    actualPeriod: DAYS,
    participant: consultant("actor"),
    admission: stay,
  },
};
ENCOUNTERS.STU3 = ENCOUNTERS.R4;

function letter(version, { encounter = {}, composition = {}, patient = {} } = {}) {
  const contacts = { address: { text: "1 Fictitious Road" }, telecom: [{ system: "phone", value: "01632 960000" }] };
  const resources = [
    {
      resourceType: "Composition",
      status: "final",
      title: "Discharge summary",
      date: "2026-12-16",
      subject: version === "R5" ? [to("Patient/p")] : to("Patient/p"),
      encounter: to("Encounter/e"),
      custodian: to("Organization/o"),
      ...composition,
    },
    {
      resourceType: "Patient",
      id: "p",
      name: [{ family: "de la Example", given: ["Alex"] }],
      birthDate: "1970-04-12",
      address: [{ line: ["2 Sample Street"], city: "Exampleton" }],
      generalPractitioner: [to("Practitioner/gp")],
      ...patient,
    },
    {
      resourceType: "Encounter",
      id: "e",
      subject: to("Patient/p"),
      priority: coded("EM"),
      location: [{ location: to("Location/w") }],
      serviceProvider: to("Organization/o"),
      ...ENCOUNTERS[version],
      ...encounter,
    },
    {
      resourceType: "Organization",
      id: "o",
      name: "Example General",
      ...(version === "R5" ? { contact: [contacts] } : { ...contacts, address: [contacts.address] }),
    },
    { resourceType: "Location", id: "w", name: "Ward 7" },
    { resourceType: "Practitioner", id: "kim", name: [{ text: "Dr Kim Specimen" }] },
    {
      resourceType: "Practitioner",
      id: "gp",
      name: [{ text: "Dr Pat Placeholder" }],
      address: [{ text: "3 Pretend Lane" }],
    },
  ];
  const entry = resources.map((resource) => ({ resource }));
  return readDocument(JSON.stringify({ resourceType: "Bundle", type: "document", entry }), { version });
}

const admissionOf = (document) => letterOf(document).heading.blocks[1].lines;

describe("the heading", () => {
  test.each(["STU3", "R4", "R5"])("has the hospital, patient, admission and GP in %s", async (version) => {
    const { letterhead, blocks, furtherDetails } = letterOf(await letter(version)).heading;
    expect(letterhead).toEqual({
      name: "Example General",
      unit: "Ward 7",
      contacts: ["1 Fictitious Road", "01632 960000"],
    });
    expect(blocks.map(({ label, lines }) => [label, ...lines])).toEqual([
      ["Patient", "DE LA EXAMPLE, Alex", "Born 12 Apr 1970 (56 y)", "2 Sample Street, Exampleton"],
      ["Admission", "12 to 16 Dec 2026", "Emergency, Ward 7", "Under Dr Kim Specimen", "Discharged to: Home"],
      ["GP", "Dr Pat Placeholder", "3 Pretend Lane"],
    ]);
    expect(furtherDetails).toEqual([]);
  });

  test("gives a title beside the name, and a visit by its day", async () => {
    const patient = { name: [{ prefix: ["Mrs"], family: "Example", given: ["Alex"] }] };
    const encounter = { class: { code: "AMB" }, period: { start: "2026-12-12" }, priority: undefined };
    const { blocks, furtherDetails } = letterOf(await letter("R4", { patient, encounter })).heading;
    expect(blocks[0].lines[0]).toBe("EXAMPLE, Alex (Mrs)");
    expect([blocks[1].label, ...blocks[1].lines.slice(0, 2)]).toEqual(["Visit", "12 Dec 2026", "Ward 7"]);
    expect(furtherDetails).toEqual([]);
  });

  test("marks what has ended, and names the present first", async () => {
    const address = [{ text: "2 Past Road", period: { end: "2010" } }, { text: "3 New Street" }];
    const { blocks } = letterOf(await letter("R4", { patient: { address } })).heading;
    expect(blocks[0].lines.slice(2)).toEqual(["3 New Street", "2 Past Road (until 2010)"]);
  });

  test("chooses none of several wards for the letterhead, and calls no death a destination", async () => {
    const location = [{ location: to("Location/w") }, { location: { display: "ICU" } }];
    const document = await letter("R4", {
      encounter: { location, hospitalization: { dischargeDisposition: coded("exp") } },
    });
    expect(letterOf(document).heading.letterhead.unit).toBe("");
    expect(admissionOf(document)).toEqual(expect.arrayContaining(["Emergency, Ward 7, ICU", "Discharge: Died"]));
  });

  test("keeps the spelling of a name in its text", async () => {
    expect(plainText(renderDocument(await letter("R4")))).toContain("de la Example, Alex");
  });

  test("says that an admission was cancelled, and does not place the patient on a ward that was only planned", async () => {
    const location = [{ location: to("Location/w"), status: "planned" }];
    const document = await letter("R4", { encounter: { status: "cancelled", location } });
    expect(admissionOf(document).slice(1, 3)).toEqual(["Cancelled", "Emergency"]);
    expect(letterOf(document).heading.furtherDetails.join()).toMatch(/Ward 7.*planned/i);
  });

  test("does not put another hospital's ward under the sender's name", async () => {
    const document = await letter("R4", { encounter: { serviceProvider: { display: "Other Infirmary" } } });
    expect(letterOf(document).heading.letterhead.unit).toBe("");
    expect(admissionOf(document)).toContain("Other Infirmary");
  });

  test("says when the encounter is someone else's", async () => {
    const document = await letter("R4", { encounter: { subject: { display: "The mother" } } });
    expect(admissionOf(document).join()).toContain("The mother");
  });

  test("leaves the rest of the patient's record to the end of the letter", async () => {
    const { sections } = letterOf(await letter("R4", { patient: { maritalStatus: { text: "Widowed" } } }));
    expect(sections.map(({ heading }) => heading)).toEqual(["Further details"]);
    expect(sections[0].parts[0].xhtml).toContain("Widowed");
  });

  test("shows a label on the Bundle, on every page too", async () => {
    const document = await readDocument(readFileSync(new URL("../testing/faults/bundle-label.json", import.meta.url)));
    expect(letterOf(document).heading.marks).toEqual(["Draft", "Very restricted"]);
    expect(letterOf(document).pageMarks.patient).toContain("Very restricted");
  });

  test("that is stored in the file in other words is not lost", async () => {
    const div =
      '<div xmlns="http://www.w3.org/1999/xhtml"><div class="fhir-composer-generated"><p>Not for the patient</p></div></div>';
    const document = await letter("R4", { composition: { text: { status: "generated", div } } });
    expect(renderDocument(document)).toContain("Not for the patient");
  });
});

test("sections nest on the page as they do in the document", async () => {
  const section = [
    { title: "A", section: [{ title: "B", section: [{ title: "C" }] }, { title: "D" }] },
    { title: "E" },
  ];
  const page = renderDocument(await letter("R4", { composition: { section } }));
  const outline = /<main>(.*)<\/main>/s.exec(page)[1].replace(/<\/?h\d[^>]*>|\n/g, "");
  expect(outline.replaceAll("<section>", "(").replaceAll("</section>", ")")).toBe("(A(B(C))(D))(E)");
});
