import type { ClinicalDocument } from "../document/clinical-document";

export const laterDocumentLines = (_document: ClinicalDocument): string[] => [];
