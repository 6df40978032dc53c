import { expect, test } from "vitest";
import { letter, PATIENT, urn } from "../conversion/testing/conversions";
import { linkEntry } from "../document/linked-entry";
import { compositionOf } from "../document/links";
import type { JsonObject } from "../json/json-value";
import { isRecipientEvent, isRecipientExtension, recipientsOf } from "./recipients";

const category = (code: string, system = "http://terminology.hl7.org/CodeSystem/v3-ParticipationType") => ({
  coding: [{ system, code }],
});
const EVENT = { detail: [{ reference: urn(2) }] };
const REQUEST = {
  resourceType: "CommunicationRequest",
  status: "active",
  category: [category("PRCP")],
  recipient: [PATIENT],
};

async function linked(header: JsonObject, ...others: JsonObject[]) {
  const document = await letter("R4", header, ...others);
  return linkEntry(document, compositionOf(document));
}

test("a request that addresses the letter is a recipient, and its event says no more unless it has a code", async () => {
  const composition = await linked({ event: [EVENT] }, REQUEST);
  expect(recipientsOf(composition)).toEqual([{ isCopy: false, lines: ["Pat Fictitious"] }]);
  expect(isRecipientEvent(EVENT, composition)).toBe(true);
  expect(isRecipientEvent({ ...EVENT, code: [{ text: "Handover" }] }, composition)).toBe(false);
});

test.each<JsonObject>([
  { status: "revoked" },
  { status: "entered-in-error" },
  { doNotPerform: true },
  { category: [{ text: "Reminder" }] },
  { category: [category("PRCP", "https://example.org/codes")] },
  { payload: [{ contentString: "Send the scan" }] },
  { recipient: [] },
])("a request with %j is no recipient, and is left for the heading to print", async (change) => {
  const composition = await linked({ event: [EVENT] }, { ...REQUEST, ...change });
  expect(recipientsOf(composition)).toEqual([]);
  expect(isRecipientEvent(EVENT, composition)).toBe(false);
});

test("the guides' extensions are read, with copies last and a role's place of work", async () => {
  const extension = [
    {
      url: "http://hl7.org/fhir/uv/fhir-clinical-document/StructureDefinition/information-recipient-extension",
      extension: [
        { url: "type", valueCodeableConcept: category("TRC") },
        { url: "party", valueReference: PATIENT },
      ],
    },
    { url: "http://hl7.org.au/fhir/StructureDefinition/information-recipient", valueReference: { reference: urn(2) } },
    { url: "https://example.org/transplant-recipient", valueReference: PATIENT },
  ];
  const composition = await linked(
    { extension },
    { resourceType: "PractitionerRole", practitioner: { display: "Dr Pat" }, organization: { reference: urn(3) } },
    {
      resourceType: "Organization",
      name: "Sample Surgery",
      address: [{ use: "old", text: "9 Former Way" }, { text: "3 Pretend Lane" }],
    },
  );
  expect(recipientsOf(composition)).toEqual([
    { isCopy: false, lines: ["Dr Pat", "Sample Surgery", "3 Pretend Lane"] },
    { isCopy: true, lines: ["Pat Fictitious"] },
  ]);
  expect(extension.map(isRecipientExtension)).toEqual([true, true, false]);
});
