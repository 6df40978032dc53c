import type { ClinicalDocument } from "../../core/document/clinical-document";
import { documentTitle } from "../../core/letter/presentation";
import { writePdf } from "../../core/pdf/write-pdf";
import type { Region } from "../../core/reading/habits";
import { redrawPicture } from "./redraw-picture";
import { fileName, saveFile } from "./save-file";

export async function downloadPdf(clinicalDocument: ClinicalDocument, region: Region | undefined): Promise<void> {
  const pdf = await writePdf(clinicalDocument, { paper: region === "US" ? "Letter" : "A4", redraw: redrawPicture });
  saveFile(fileName(documentTitle(clinicalDocument), "pdf"), "application/pdf", pdf);
}
