/** The code systems that a site's list is likely to use, and the ways a spreadsheet damages their codes. */
import { LOINC, RXNORM, SNOMED_CT, UCUM } from "../../core/model/versions";
import { CVX, ICD_10_CM } from "../../core/vocabulary/wording-table";

export const DMD = "https://dmd.nhs.uk";
const ICD_10 = "http://hl7.org/fhir/sid/icd-10";

export const SYSTEM_NAMES: ReadonlyMap<string, string> = new Map([
  [SNOMED_CT, "SNOMED CT"],
  [LOINC, "LOINC"],
  [ICD_10, "ICD-10"],
  [ICD_10_CM, "ICD-10-CM"],
  [RXNORM, "RxNorm"],
  [DMD, "dm+d"],
  [CVX, "CVX"],
  [UCUM, "UCUM"],
]);

const squeezed = (text: string): string => text.toLowerCase().replace(/[\s_-]/g, "");

/** The address of a system that is given by its address or its usual name. */
export function systemNamed(text: string): string | undefined {
  if (/^(https?:\/\/|urn:)\S+$/.test(text)) return text;
  return [...SYSTEM_NAMES].find(([, name]) => squeezed(name) === squeezed(text))?.[0];
}

/** ICD-10 is often handed out without its dots, and FHIR needs them. */
export function withDot(system: string, code: string): string {
  return system === ICD_10 || system === ICD_10_CM ? code.replace(/^([A-Z]\d\w)(?=\w)/, "$1.") : code;
}

/** Verhoeff's scheme, which SNOMED CT uses: a product in the symmetry group of the pentagon. */
function hasCheckDigit(digits: string): boolean {
  let product = 0;
  for (const [place, digit] of [...digits].reverse().entries()) {
    let factor = Number(digit);
    for (let turn = 0; turn < place % 8; turn++) factor = Number("1576283094"[factor]);
    const rotation = (product < 5 ? product + factor : product - factor + 10) % 5;
    product = rotation + (product < 5 === factor < 5 ? 0 : 5);
  }
  return product === 0;
}

/** What is wrong with a code, to follow its name in a sentence. */
export function damageTo(system: string, code: string): string | undefined {
  if (/^\d([.,]\d+)?E\+\d+$/i.test(code)) return "was rounded by a spreadsheet";
  if (
    /^(\d{1,2}([/.])\d{1,2}\2\d{4}|\d{4}-\d\d-\d\d|(\d\d?-)?(Jan|Feb|Mar|Apr|May|Ju[nl]|Aug|Sep|Oct|Nov|Dec)(-\d+)?)$/.test(
      code,
    )
  ) {
    return /\d/.test(code) ? "was turned into a date by a spreadsheet" : undefined;
  }
  if (system === CVX && /^\d$/.test(code)) return "has lost its leading zero";
  if (system === LOINC && !/^(L[A-Z]|X)?\d+-\d$/.test(code)) return "is not a LOINC code";
  if (system === RXNORM && !/^\d+$/.test(code)) return "is not an RxNorm code";
  const isSnomed = /^\d{6,18}$/.test(code) && hasCheckDigit(code);
  // The ids of dm+d are SNOMED CT's.
  if ((system !== SNOMED_CT && system !== DMD) || isSnomed) return undefined;
  return /^\d{15}0+$/.test(code) ? "was rounded by a spreadsheet" : "is not a SNOMED CT code";
}
