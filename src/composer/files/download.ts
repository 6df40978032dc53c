import type { ClinicalDocument } from "../../core/document/clinical-document";
import { documentTitle } from "../../core/document/presentation";
import { writeDocument, writeJson } from "../../core/document/read-write";

/** The browser reads a download's data after the click returns. */
const URL_LIFETIME_MS = 60_000;

export function saveFile(name: string, type: string, content: BlobPart): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([content], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), URL_LIFETIME_MS);
}

export function fileName(title: string, extension: string): string {
  const words = title.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? ["document"];
  return `${words.join("-").slice(0, 80)}.${extension}`;
}

/** Named by its title and not its patient, since file names show in places that a patient's name should not. */
export function downloadJson(clinicalDocument: ClinicalDocument): void {
  saveFile(fileName(documentTitle(clinicalDocument), "json"), "application/fhir+json", writeJson(clinicalDocument));
}

export async function downloadXml(clinicalDocument: ClinicalDocument): Promise<void> {
  const xml = await writeDocument(clinicalDocument, { format: "xml" });
  saveFile(fileName(documentTitle(clinicalDocument), "xml"), "application/fhir+xml", xml);
}

export async function downloadHtml(clinicalDocument: ClinicalDocument): Promise<void> {
  const { renderDocument } = await import("../../core/document/render");
  saveFile(fileName(documentTitle(clinicalDocument), "html"), "text/html", renderDocument(clinicalDocument));
}
