/** Wraps a document's exact text in a DocumentReference, shaped by the server's model. */
import { v5 as uuidOf } from "uuid";
import { uuidIdentifier } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { referenceText } from "../../core/document/linked-entry";
import { compositionOf, fullUrlOf, resolveEntry } from "../../core/document/links";
import { writeJson } from "../../core/document/read-write";
import { asList, asObject, asString, type JsonObject, type JsonValue, objectsIn } from "../../core/json/json-value";
import { settle } from "../../core/json/settle";
import { documentTitle } from "../../core/letter/presentation";
import { inElement } from "../../core/model/element-values";
import { hl7CodeSystem, OTHER_CONFIDENTIALITY, releaseNumber } from "../../core/model/versions";
import { toBase64, utf8 } from "../../core/signing/bytes";
import type { Chart } from "./chart";
import { FHIR_JSON, typeAndIdOf } from "./fhir-server";

const TYPE = "DocumentReference";
const CLINICAL_NOTE = {
  coding: [
    { system: "http://hl7.org/fhir/us/core/CodeSystem/us-core-documentreference-category", code: "clinical-note" },
  ],
};
const DOCUMENT_STATUSES = ["preliminary", "final", "amended", "entered-in-error"];

/** A server decides who may read the document by these, as it cannot see into the attachment. */
function securityLabels({ version, envelope }: ClinicalDocument, composition: JsonObject, chart: Chart): JsonObject[] {
  const system = hl7CodeSystem(chart.model.version, "v3-Confidentiality");
  const further = objectsIn(composition.extension).filter(({ url }) => url && url === OTHER_CONFIDENTIALITY[version]);
  return [
    ...asList(composition.confidentiality).map((code) => ({ system, code })),
    ...further.flatMap(({ valueCoding }) => objectsIn(valueCoding)),
    ...[composition, envelope].flatMap((resource) => objectsIn(asObject(resource?.meta)?.security)),
  ].map((coding) => ({ coding: [coding] }));
}

/** Its identifier is made from the patient and the text, so the same document always gets the same one. */
export function documentReferenceFor(chart: Chart, document: ClinicalDocument): JsonObject {
  const { model, server } = chart;
  const entry = compositionOf(document);
  const composition = settle(entry.resource) ?? {};
  const text = writeJson(document);
  const now = new Date().toISOString();
  const part = (name: string, value: JsonValue | undefined): JsonObject =>
    value === undefined ? {} : inElement(model, TYPE, name, value);
  const list = (name: string, items: readonly JsonValue[]): JsonObject => (items.length > 0 ? { [name]: items } : {});
  const onServer = (references: JsonValue | undefined): JsonObject[] =>
    objectsIn(references).flatMap((reference) => {
      const target = resolveEntry(document, referenceText(reference), entry);
      const address = target && fullUrlOf(target);
      const place = address?.startsWith(`${server.base}/`) ? server.locate(address) : undefined;
      return place ? [{ reference: place.typeAndId }] : [];
    });
  const [encounter] = onServer(composition.encounter);
  const isContextNested = model.element(`${TYPE}.context`, "encounter") !== undefined;
  const isOlder = !document.revision && document.source?.upgrade;
  const contentType = isOlder ? FHIR_JSON : `${FHIR_JSON}; fhirVersion=${releaseNumber(document.version)}`;
  const title = documentTitle(document);

  return {
    resourceType: TYPE,
    ...part("identifier", uuidIdentifier(uuidOf(utf8(`${chart.addressOf(chart.patient)}\n${text}`), uuidOf.URL))),
    status: composition.status === "entered-in-error" ? "entered-in-error" : "current",
    ...part(
      "docStatus",
      DOCUMENT_STATUSES.includes(asString(composition.status) ?? "") ? composition.status : undefined,
    ),
    type: composition.type ?? { text: title },
    ...part("category", CLINICAL_NOTE),
    subject: { reference: typeAndIdOf(chart.patient) },
    ...part("date", now),
    ...part("indexed", now),
    ...list("author", onServer(composition.author)),
    description: title,
    ...list("securityLabel", securityLabels(document, composition, chart)),
    content: [{ attachment: { contentType, data: toBase64(utf8(text)), title } }],
    ...part(
      "context",
      encounter && isContextNested ? inElement(model, `${TYPE}.context`, "encounter", encounter) : encounter,
    ),
  };
}
