/**
 * Saves a document once, however often it is asked to. It looks for the identifier first, for servers that ignore
 * If-None-Exist, and sends If-None-Exist, for servers that allow no search and for a first request still under way.
 */
import { assemble } from "../../core/document/assemble";
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { writeJson } from "../../core/document/read-write";
import { parseJson, stringifyJson } from "../../core/formats/json-text";
import { valueAt, withKeys } from "../../core/json/json-path";
import { asList, asObject, asString, isSameValue, type JsonObject, objectsIn } from "../../core/json/json-value";
import { signatureKeys } from "../../core/model/versions";
import type { Chart } from "./chart";
import { documentReferenceFor } from "./document-reference";
import { FHIR_JSON, searchToken, typeAndIdOf } from "./fhir-server";
import { isDeclined, ServerError } from "./server-error";

export type SaveForm = "DocumentReference" | "Bundle";
export type SaveResult = "created" | "already-there";

/** Few servers can search Bundles by the patient inside, and all can by tag. */
export const patientTag = ({ server, patient }: Chart): { readonly system: string; readonly code: string } => ({
  system: `${server.base}/Patient`,
  code: asString(patient.id) ?? "",
});

function bundleFor(chart: Chart, document: ClinicalDocument): JsonObject {
  chart.requireVersion(document);
  const bundle = document.source?.upgrade ? assemble(document) : asObject(parseJson(writeJson(document)));
  if (bundle?.resourceType !== "Bundle")
    throw new Error("This is a Composition alone. Save it as a DocumentReference.");
  const meta = asObject(bundle.meta);
  const tag = patientTag(chart);
  const tags = [...objectsIn(meta?.tag).filter(({ system }) => system !== tag.system), tag];
  return withKeys(bundle, { id: undefined, meta: withKeys(meta, { versionId: undefined, tag: tags }) });
}

/** Servers respell what they store, so only what they leave alone is compared. */
function isSameDocument(chart: Chart, ours: JsonObject, theirs: JsonObject): boolean {
  const paths = [
    ["signature", signatureKeys(chart.model.version).data],
    ...["status", "title"].map((name) => ["entry", 0, "resource", name]),
  ];
  return (
    asList(ours.entry).length === asList(theirs.entry).length &&
    paths.every((path) => isSameValue(valueAt(ours, path), valueAt(theirs, path)))
  );
}

export async function saveDocument(chart: Chart, document: ClinicalDocument, form: SaveForm): Promise<SaveResult> {
  chart.requireOwn(document);
  const resource = form === "Bundle" ? bundleFor(chart, document) : documentReferenceFor(chart, document);
  const [{ system, value } = {}] = objectsIn(resource.identifier);
  if (typeof system !== "string" || typeof value !== "string") {
    throw new Error("This Bundle has no identifier to tell it from a copy. Save it as a DocumentReference.");
  }
  const identifier = searchToken(system, value);
  const isMatch = (other: JsonObject): boolean =>
    other.resourceType === form && objectsIn(other.identifier).some((id) => id.system === system && id.value === value);
  const alreadyThere = (stored: JsonObject): SaveResult => {
    if (form !== "Bundle" || isSameDocument(chart, resource, stored)) return "already-there";
    throw new ServerError("conflict", "Another document there has the same identifier.");
  };

  const parameters = { identifier, ...(form !== "Bundle" && { patient: typeAndIdOf(chart.patient) }) };
  const found = await chart.server.search(form, parameters).catch((error: unknown) => {
    if (!isDeclined(error)) throw error;
  });
  const stored = found?.resources.find(isMatch);
  if (stored) return alreadyThere(stored);

  const { status, body, text } = await chart.server.send(form, {
    method: "POST",
    headers: { "Content-Type": FHIR_JSON, "If-None-Exist": String(new URLSearchParams({ identifier })) },
    body: stringifyJson(resource),
  });
  if (status === 201) return "created";
  if (status === 202) throw new Error("The server has queued the document. Save again later to see that it arrived.");
  if (body && isMatch(body)) return alreadyThere(body);
  // A gateway's sign-in page, or a server that matched some other record, answers 200 too.
  if (text.trim() !== "" && body?.resourceType !== "OperationOutcome") throw new ServerError("unreadable");
  return "already-there";
}
