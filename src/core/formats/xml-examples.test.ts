import { readdirSync, readFileSync, statSync } from "node:fs";
import { describe, expect, it } from "vitest";
import { isObject, isSameValue } from "../json/json-value";
import { loadModel } from "../model/model";
import { parseJson } from "./json-text";
import { parseXml, readXml } from "./xml-reader";
import { writeXml } from "./xml-writer";

const PACKAGES = [
  ["hl7.fhir.r3.examples", "STU3"],
  ["hl7.fhir.r4.examples", "R4"],
  ["hl7.fhir.r4b.core", "R4B"],
  ["hl7.fhir.r5.examples", "R5"],
] as const;

/** An R4 resource in the STU3 package. Under the wrong model, XML cannot say that its booleans are not text. */
const EXCEPTIONS = ["hl7.fhir.r3.examples/ig-r4.json"];

/** The specification's own definitions are nine tenths of the bytes. Set FHIR_ALL_EXAMPLES to take every one. */
function isTaken(folder: string, file: string, index: number): boolean {
  if (process.env.FHIR_ALL_EXAMPLES) return true;
  const isDefinition = /^(StructureDefinition|ValueSet|CodeSystem|DataElement|SearchParameter)-/.test(file);
  return statSync(`${folder}/${file}`).size < 200_000 && (!isDefinition || index % 25 === 0);
}

describe("HL7's examples", () => {
  it.each(PACKAGES)("in %s survive JSON to XML to JSON", { timeout: 600_000 }, async (name, version) => {
    const model = await loadModel(version);
    const folder = `node_modules/${name}`;
    const files = readdirSync(folder).filter((file) => /^(?!package)\w.*\.json$/.test(file));
    const taken = files.filter(
      (file, index) => isTaken(folder, file, index) && !EXCEPTIONS.includes(`${name}/${file}`),
    );
    const changed = taken.filter((file) => {
      const resource = parseJson(readFileSync(`${folder}/${file}`, "utf8").replace(/^\uFEFF/, ""));
      if (!isObject(resource)) return true;
      const reading = readXml(parseXml(writeXml(resource, model)), model);
      return reading.problems.length > 0 || !isSameValue(reading.resource, resource);
    });
    expect(taken.length).toBeGreaterThan(150);
    expect(changed).toEqual([]);
  });
});
