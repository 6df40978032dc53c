import { expect, test } from "vitest";
import { FHIR_VERSIONS } from "../model/definitions";
import { hl7CodeSystem, OTHER_CONFIDENTIALITY } from "../model/versions";
import { confidentialityOf } from "../text/confidentiality";
import { convertDocument } from "./convert-document";
import { borrowed, letter, resourcesOf, thereAndBack } from "./testing/conversions";

const level = (version, code) => ({ system: hl7CodeSystem(version, "v3-Confidentiality"), code });
const sensitive = (version) => ({ system: hl7CodeSystem(version, "v3-ActCode"), code: "PSY" });

function marks(version) {
  if (version === "R5") return { meta: { security: [level(version, "V"), sensitive(version)] } };
  return {
    confidentiality: "V",
    extension: [{ url: OTHER_CONFIDENTIALITY[version], valueCoding: sensitive(version) }],
  };
}

const directions = FHIR_VERSIONS.flatMap((from) => FHIR_VERSIONS.filter((to) => to !== from).map((to) => [from, to]));

test.each(directions)("from %s to %s every mark stands where the receiver looks for it", async (from, to) => {
  const { resources, errors } = await thereAndBack(await letter(from, marks(from)), to);
  const [composition] = resources;
  if (to === "R5") expect(composition.meta.security).toEqual(marks(to).meta.security);
  else if (from === "R5") expect(composition.confidentiality).toBe("V");
  else expect(composition).toMatchObject(marks(to));
  expect(confidentialityOf(composition).filter(({ isRestricted }) => isRestricted)).toHaveLength(2);
  expect(errors).toEqual([]);
});

test.each([
  ["N", ["V"]],
  ["V", ["N"]],
  ["N", ["N", "V"]],
])("the strictest level wins when the extension says %s and the labels %j", async (valueCode, labels) => {
  const source = await letter("R5", {
    meta: { security: labels.map((code) => level("R5", code)) },
    extension: [borrowed("4.0", "Composition.confidentiality", { valueCode })],
  });
  expect(resourcesOf((await convertDocument(source, "R4")).document)[0].confidentiality).toBe("V");
});
