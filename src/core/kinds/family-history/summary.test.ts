import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../../model/definitions";
import { loadModel } from "../../model/model";
import { UCUM } from "../../model/versions";
import { summariseEntry } from "../../narrative/entry-summary";
import { linkResource } from "../../testing/linked-resources";

const summarise = async (version, resource) => summariseEntry(linkResource(await loadModel(version), resource));

test.each(FHIR_VERSIONS)("a relative's condition in %s stands under the relative's name", async (version) => {
  const onsetAge = { value: 45, unit: "years", system: UCUM, code: "a" };
  expect(
    await summarise(version, {
      resourceType: "FamilyMemberHistory",
      status: "completed",
      relationship: { text: "Sister" },
      name: "Jo",
      deceasedBoolean: true,
      condition: [{ code: { text: "Breast cancer" }, onsetAge, note: [{ text: "Both sides" }] }],
    }),
  ).toMatchObject({
    name: "Sister",
    value: "Breast cancer (onset at age 45 years); deceased",
    flags: [],
    details: ["Name: Jo"],
    notes: ["Both sides"],
  });
});

const years = (value) => ({ value, unit: "years", system: UCUM, code: "a" });
const stroke = (more) => ({ condition: [{ code: { text: "Stroke" }, ...more }] });

test.each([
  ["R4", stroke({ onsetRange: { low: years(40), high: years(50) } }), "Stroke (onset at age 40–50 years)"],
  ["R4", stroke({ onsetString: "in childhood" }), "Stroke (onset in childhood)"],
  ["R4", stroke({ contributedToDeath: true }), "Stroke (contributed to death)"],
  ["R4", stroke({ contributedToDeath: false }), "Stroke (contributed to death: No)"],
  ["R4", { condition: [{ onsetAge: years(3) }] }, "Unnamed condition (onset at age 3 years)"],
  ["R4", { deceasedAge: years(74) }, "died at age 74 years"],
  ["R4", { deceasedDate: "1998" }, "died 1998"],
  ["R4", { dataAbsentReason: { text: "Unable To Obtain" } }, "history not known: unable to obtain"],
  ["R5", { procedure: [{ code: { text: "Mastectomy" }, performedAge: years(48) }] }, "Mastectomy (at age 48 years)"],
])("in %s, the row for %j is “%s”", async (version, content, value) => {
  const history = { resourceType: "FamilyMemberHistory", status: "partial", relationship: { text: "Mother" } };
  expect(await summarise(version, { ...history, ...content, date: "2011-03-18" })).toMatchObject({
    name: "Mother",
    value,
    aside: "recorded 18 Mar 2011",
    details: [],
  });
});
