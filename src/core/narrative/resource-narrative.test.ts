import { expect, test } from "vitest";
import { allergyBadge } from "../kinds/allergy/allergy-banner";
import { loadModel } from "../model/model";
import { OTHER_CONFIDENTIALITY, SNOMED_CT } from "../model/versions";
import { linkResource } from "../testing/linked-resources";
import { confidentialityOf } from "../text/confidentiality";
import { plainText } from "../xhtml/section-narrative";
import { patientBanner } from "./patient-text";
import { resourceXhtml } from "./resource-narrative";

const model = await loadModel("R4");
const coded = (code, system = undefined) => ({ coding: [{ system, code }] });
const patient = {
  resourceType: "Patient",
  name: [{ family: "Example", given: ["Alex"] }],
  gender: "female",
  birthDate: "1970-04-12",
  identifier: [{ type: coded("MR"), value: "4471902" }],
};
const others = { patient, doctor: { resourceType: "Practitioner", name: [{ text: "Dr Sam Sample" }] } };
const doctor = { reference: "doctor" };

test("the banner names the patient, and age stops at death", () => {
  const banner = (fields) => patientBanner(linkResource(model, { ...patient, ...fields }), "2026-12-20");
  expect(banner({})).toEqual({
    name: "EXAMPLE, Alex",
    facts: "Female · born 12 Apr 1970 (56 y)",
    identifiers: ["MRN 4471902"],
  });
  expect(banner({ deceasedDateTime: "2020-05-01" }).facts).toBe(
    "Female · born 12 Apr 1970 · died 1 May 2020 (aged 50 y)",
  );
  expect(banner({ deceasedBoolean: true }).facts).toBe("Female · born 12 Apr 1970 · deceased");
});

test.each([
  ["STU3", ["legal"], { code: "replaces", targetIdentifier: { value: "D-1" } }],
  ["R4", "legal", { code: "replaces", targetIdentifier: { value: "D-1" } }],
  ["R5", coded("legal"), { type: "replaces", resourceReference: { identifier: { value: "D-1" } } }],
])("the heading of a document in %s", async (version, mode, relation) => {
  const composition = {
    resourceType: "Composition",
    title: "Discharge summary",
    status: "preliminary",
    meta: { security: [{ system: "http://terminology.hl7.org/CodeSystem/v3-Confidentiality", code: "R" }] },
    subject: { reference: "patient" },
    author: [doctor],
    date: "2026-12-20",
    attester: [{ mode, party: doctor, time: "2026-12-20T14:02:00+01:00" }],
    relatesTo: [relation],
  };
  const xhtml = resourceXhtml(linkResource(await loadModel(version), composition, others));
  expect(plainText(xhtml).split("\n")).toEqual([
    ...["Discharge summary", "Draft · Restricted"],
    ...["Patient", "Example, Alex", "Female, born 12 Apr 1970 (56 y)", "MRN 4471902"],
    ...["Author: Dr Sam Sample · 20 Dec 2026", "Replaces: ID D-1"],
    "Attester (legal): Dr Sam Sample, 20 Dec 2026 14:02 UTC+01:00",
  ]);
});

test("confidentiality gathers every mark once, and an institution's own counts as a restriction", () => {
  const extension = [
    { url: OTHER_CONFIDENTIALITY.STU3, valueCoding: { system: "http://hl7.org/fhir/v3/Confidentiality", code: "V" } },
    {
      url: OTHER_CONFIDENTIALITY.R4,
      valueCoding: { system: "http://example.org", code: "N", display: "Named staff only" },
    },
  ];
  expect(confidentialityOf({ confidentiality: "N", extension, meta: { security: [{ code: "V" }] } })).toEqual([
    { text: "Normal confidentiality", isRestricted: false },
    { text: "Very restricted", isRestricted: true },
    { text: "Named staff only", isRestricted: true },
  ]);
});

test.each([
  [{ code: { text: "Penicillin" } }, { text: "Allergy: penicillin", tone: "danger" }],
  [{ code: { text: "Intolerance to lactose" } }, { text: "Intolerance: lactose", tone: "danger" }],
  [
    { code: { text: "Egg" }, clinicalStatus: coded("resolved") },
    { text: "Allergy: egg (resolved)", tone: "caution" },
  ],
  [{ code: coded("716186003", SNOMED_CT) }, { text: "No known allergies", tone: "neutral" }],
  [{ code: coded("no-allergy-info") }, { text: "No information about allergies", tone: "caution" }],
  [{ code: { text: "NKDA" } }, { text: "No known drug allergies", tone: "neutral" }],
  [{ code: { text: "No known allergies except latex" } }, { text: "No known allergies except latex", tone: "danger" }],
  [{}, { text: "Allergy: substance not recorded", tone: "danger" }],
  [{ code: { text: "Egg" }, verificationStatus: coded("refuted") }, undefined],
  [{ code: { text: "Egg" }, verificationStatus: "entered-in-error" }, undefined],
])("the allergy badge for %j", (fields, badge) => {
  expect(allergyBadge(linkResource(model, { resourceType: "AllergyIntolerance", ...fields }))).toEqual(badge);
});
