import type { ClinicalDocument } from "../../core/document/clinical-document";
import { writeDocument, writeJson } from "../../core/document/read-write";
import { documentTitle } from "../../core/letter/presentation";
import { fileName, saveFile } from "./save-file";

/** Named by its title and not its patient, since file names show in places that a patient's name should not. */
export function downloadJson(clinicalDocument: ClinicalDocument): void {
  saveFile(fileName(documentTitle(clinicalDocument), "json"), "application/fhir+json", writeJson(clinicalDocument));
}

export async function downloadXml(clinicalDocument: ClinicalDocument): Promise<void> {
  const xml = await writeDocument(clinicalDocument, { format: "xml" });
  saveFile(fileName(documentTitle(clinicalDocument), "xml"), "application/fhir+xml", xml);
}

export async function downloadHtml(clinicalDocument: ClinicalDocument): Promise<void> {
  const { renderDocument } = await import("../../core/letter/render");
  saveFile(fileName(documentTitle(clinicalDocument), "html"), "text/html", renderDocument(clinicalDocument));
}
