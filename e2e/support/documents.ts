/** Small documents as other systems write them. Everyone in them is fictitious. */
import { mkdirSync, writeFileSync } from "node:fs";

export const narrative = (words: string) => ({
  status: "additional",
  div: `<div xmlns="http://www.w3.org/1999/xhtml">${words}</div>`,
});

export const urn = (number: number) => `urn:uuid:00000000-0000-4000-8000-${String(number).padStart(12, "0")}`;

export const PATIENT = { reference: urn(1) };

/** A valid R4 document. The further resources are at `urn(3)` and up. */
export function letter(section: object[], ...others: object[]) {
  const composition = {
    resourceType: "Composition",
    status: "preliminary",
    type: { text: "Letter" },
    subject: PATIENT,
    date: "2024-03-01",
    author: [{ reference: urn(2) }],
    title: "Clinic letter",
    section,
  };
  const resources = [
    composition,
    { resourceType: "Patient", name: [{ family: "Fictitious", given: ["Pat"] }], birthDate: "1980-02-03" },
    { resourceType: "Practitioner", name: [{ text: "Dr Jo Madeup" }] },
    ...others,
  ];
  return {
    resourceType: "Bundle",
    identifier: { system: "urn:ietf:rfc:3986", value: urn(999) },
    type: "document",
    timestamp: "2024-03-01T10:00:00Z",
    entry: resources.map((resource, index) => ({ fullUrl: urn(index), resource })),
  };
}

/** `npm run conformance` gives these to HL7's validator. */
export function keepForConformance(version: string, name: string, text: string): void {
  mkdirSync(`reports/authored/${version}`, { recursive: true });
  writeFileSync(`reports/authored/${version}/${name}`, text);
}
