import { describe, expect, it } from "vitest";
import { ExactNumber } from "../json/json-value";
import { loadModel } from "../model/model";
import { parseXml, readXml } from "./xml-reader";
import { writeXml } from "./xml-writer";

const model = await loadModel("R4");
const XHTML = "http://www.w3.org/1999/xhtml";

/** Also checks that what was read survives being written. */
function read(type: string, content: string, attributes = "") {
  const reading = readXml(parseXml(`<${type} xmlns="http://hl7.org/fhir"${attributes}>${content}</${type}>`), model);
  if (!content.includes("&nbsp;")) {
    expect(readXml(parseXml(writeXml(reading.resource, model)), model).resource).toEqual(reading.resource);
  }
  return reading;
}

describe("reading XML", () => {
  it("types values by the model, and keeps the spelling of decimals", () => {
    const xml = '<component><valueQuantity><value value="1.50"/><unit value="1"/></valueQuantity></component>';
    expect(read("Observation", xml).resource.component).toEqual([
      { valueQuantity: { value: new ExactNumber("1.50"), unit: "1" } },
    ]);
  });

  it("pads repeated primitives so that each extension stays with its own item", () => {
    const xml =
      '<name><given value="A"/><given id="g"><extension url="u"><valueBoolean value="true"/></extension></given></name>';
    expect(read("Patient", xml).resource.name).toEqual([
      { given: ["A", null], _given: [null, { id: "g", extension: [{ url: "u", valueBoolean: true }] }] },
    ]);
  });

  it("reads contained resources", () => {
    const { resource } = read("Patient", '<contained><Device><id value="d"/></Device></contained>');
    expect(resource.contained).toEqual([{ resourceType: "Device", id: "d" }]);
  });

  it("keeps invalid values, repeated singletons, and unknown elements and attributes", () => {
    const { resource } = read(
      "Patient",
      '<active value="yes" bold="1"/><gender value="male"/><gender value="other"/><multipleBirthInteger value="02"/>' +
        '<__proto__><a value="1"/></__proto__><x:gender xmlns:x="urn:x">m</x:gender>',
    );
    expect(Object.entries(resource).slice(1)).toEqual([
      ["active", "yes"],
      ["_active", { "@bold": "1" }],
      ["gender", ["male", "other"]],
      ["multipleBirthInteger", "02"],
      ["__proto__", { a: "1" }],
      ["{urn:x}gender", '<x:gender xmlns:x="urn:x">m</x:gender>'],
    ]);
  });

  it("reports what JSON cannot show", () => {
    const { problems } = read("Patient", '<gender value="male" a="b"/><name>Testy</name><photo id="&nbsp;"/>');
    expect(problems.map(({ path, message }) => `${path.join(".")}: ${message}`)).toEqual([
      'name: "name" is out of order: in XML it must come before "gender".',
      'gender: The attribute a="b" does not belong here.',
      'name.0: The text "Testy" stands outside any value, and is not read.',
      "photo.0: &nbsp; is an HTML entity, which XML does not have.",
    ]);
  });

  it.each([
    [`<div xmlns='${XHTML}'>a&nbsp;&#160;<br /><!-- <b> --></div >`, undefined],
    ["<h:div><h:p class='a'>K &lt;3</h:p><h:br/></h:div>", `<div xmlns="${XHTML}"><p class='a'>K &lt;3</p><br/></div>`],
    ["<div><p>a</p></div>", `<div xmlns="${XHTML}"><p>a</p></div>`],
    [`<div xmlns="${XHTML}"><o:p o:a="1"/></div>`, `<div xmlns="${XHTML}"><o:p xmlns:o="urn:o" o:a="1"/></div>`],
  ])("keeps the narrative %s as written, with its namespaces", (div, expected = div) => {
    const { resource } = read("Patient", `<text>${div}</text>`, ` xmlns:h="${XHTML}" xmlns:o="urn:o"`);
    expect(resource.text).toEqual({ div: expected });
  });
});
