/** The patient's documents on the server, in either form, and reading one. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { compositionOf } from "../../core/document/links";
import { takeApart } from "../../core/document/open";
import { readDocument } from "../../core/document/read-write";
import { valueAt } from "../../core/json/json-path";
import { asObject, asString, type JsonObject, objectsIn } from "../../core/json/json-value";
import { documentTitle } from "../../core/letter/presentation";
import { statusText } from "../../core/narrative/status-text";
import { fromBase64 } from "../../core/signing/bytes";
import { conceptText } from "../../core/text/concept-text";
import type { Chart } from "./chart";
import { searchToken, typeAndIdOf, versionOfRelease } from "./fhir-server";
import { patientTag, type SaveForm } from "./save";
import { type Cursor, type Listing, readPages, type Search, startOf } from "./search-pages";
import { ServerError } from "./server-error";

export interface EarlierDocument {
  readonly address: string;
  readonly form: SaveForm;
  readonly title: string;
  readonly status: string;
  readonly isWithdrawn: boolean;
  readonly date: string | undefined;
  /** Absent for a file that is not FHIR, such as a PDF. */
  readonly open: (() => Promise<ClinicalDocument>) | undefined;
}

const FHIR_CONTENT = /^application\/(fhir\+(json|xml)|(json|xml)\+fhir)\b/i;

function decoded(base64: string | undefined): Uint8Array {
  const bytes = base64 && fromBase64(base64.replace(/\s/g, ""));
  if (!bytes) throw new ServerError("unreadable");
  return bytes;
}

async function contentOf({ server }: Chart, attachment: JsonObject): Promise<string | Uint8Array> {
  const url = asString(attachment.url);
  if (attachment.data !== undefined || !url) return decoded(asString(attachment.data));
  const { body, text } = await server.send(url);
  return body?.resourceType === "Binary" ? decoded(asString(body.data ?? body.content)) : text;
}

async function openAttachment(chart: Chart, attachment: JsonObject): Promise<ClinicalDocument> {
  const release = /fhirVersion=([\d.]+)/i.exec(asString(attachment.contentType) ?? "")?.[1];
  const version = attachment.data === undefined && !release ? chart.model.version : versionOfRelease(release ?? "");
  const document = await readDocument(await contentOf(chart, attachment), { version });
  chart.requireOwn(document);
  return document;
}

function fromReference(chart: Chart, resource: JsonObject): EarlierDocument[] {
  if (!chart.owns(resource)) return [];
  const attachments = objectsIn(resource.content).flatMap(({ attachment }) => objectsIn(attachment));
  const attachment = attachments.find(({ contentType }) => FHIR_CONTENT.test(asString(contentType) ?? ""));
  const isWithdrawn = [resource.status, resource.docStatus].includes("entered-in-error");
  const status = statusText({
    resourceType: "Composition",
    status: isWithdrawn ? "entered-in-error" : resource.docStatus,
  });
  const title = asString(resource.description) || asString(attachments[0]?.title) || conceptText(resource.type);
  return [
    {
      address: chart.addressOf(resource),
      form: "DocumentReference",
      title: title || "Untitled document",
      status: resource.status === "superseded" ? "Superseded" : status,
      isWithdrawn,
      date: asString(resource.date ?? resource.indexed),
      open: attachment && (() => openAttachment(chart, attachment)),
    },
  ];
}

function fromBundle(chart: Chart, bundle: JsonObject): EarlierDocument[] {
  if (valueAt(bundle, ["entry", 0, "resource", "resourceType"]) !== "Composition") return [];
  const document = takeApart(bundle, chart.model);
  if (!chart.isAbout(document)) return [];
  const { resource } = compositionOf(document);
  const address = chart.addressOf(bundle);
  return [
    {
      address,
      form: "Bundle",
      title: documentTitle(document),
      status: statusText(resource),
      isWithdrawn: resource.status === "entered-in-error",
      date: asString(bundle.timestamp ?? asObject(bundle.meta)?.lastUpdated ?? resource.date),
      open: () => openAttachment(chart, { url: address }),
    },
  ];
}

export async function readEarlierDocuments(chart: Chart, cursor?: Cursor): Promise<Listing<EarlierDocument>> {
  const patient = typeAndIdOf(chart.patient);
  const { system, code } = patientTag(chart);
  const searches: Search[] = [
    { type: "DocumentReference", parameters: { patient }, sort: "-date" },
    { type: "Bundle", parameters: { _tag: searchToken(system, code) }, sort: "-_lastUpdated", isOptional: true },
    { type: "Bundle", parameters: { "composition.patient": patient }, isOptional: true },
  ];
  const listing = await readPages(chart.server, cursor ?? startOf(searches));
  const items = listing.items.flatMap((resource) => {
    if (resource.resourceType === "Bundle") return fromBundle(chart, resource);
    return resource.resourceType === "DocumentReference" ? fromReference(chart, resource) : [];
  });
  return { ...listing, items };
}
