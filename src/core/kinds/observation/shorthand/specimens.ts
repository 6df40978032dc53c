/** What a test was done on, where that is not simply blood. The list is model-labelled. */
import type { Parser } from "../../../reading/grammar";
import { meanings } from "../../../reading/words";
import type { KnownTest } from "../vocabulary/known-test";

/** Each specimen, as the names of its tests begin, with its wordings. */
const SPECIMENS = {
  "24-hour urine": "24 (hour|hr|h) urine",
  Urine: "urine",
  CSF: "csf|cerebrospinal fluid",
  "Pleural fluid": "pleural [fluid]",
  "Ascitic fluid": "ascites|(ascitic|peritoneal) fluid",
  "Synovial fluid": "(synovial|joint) fluid",
  "Body fluid": "body fluid",
  Fecal: "stool",
  Arterial: "arterial [blood]",
  Venous: "venous [blood]",
} as const;

export type Specimen = keyof typeof SPECIMENS;

export const specimen: Parser<Specimen> = meanings(SPECIMENS);

/** Reports whose name says what all that follows was done on. */
export const specimenReport: Parser<Specimen> = meanings({
  Urine: "urinalysis|ua|urine (dip|dipstick|microscopy)|dipstick",
  Arterial: "abg|arterial [blood] gas",
  Venous: "vbg|venous [blood] gas",
});

export const isBloodGas = (own: Specimen | undefined): boolean => own === "Arterial" || own === "Venous";

export function specimenOf({ name }: KnownTest): Specimen | undefined {
  // The keys of the table are the specimens.
  return (Object.keys(SPECIMENS) as Specimen[]).find((own) => name.startsWith(`${own} `));
}

export const isOfSerum = ({ variants }: KnownTest): boolean =>
  variants.some(({ loincName }) => /in (Serum|.*[Pp]lasma)/.test(loincName ?? ""));

export const isOfBlood = (test: KnownTest): boolean =>
  isOfSerum(test) || test.variants.some(({ loincName }) => /(in|of) Blood/.test(loincName ?? ""));
