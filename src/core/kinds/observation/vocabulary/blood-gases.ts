import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

/** A name that does not say where the blood came from gets the code that does not either. */
const ANY_BLOOD = `
Blood pH | ph, blood gas ph | 11558-4 [pH] 6..8.1 | [pH]
Carbon dioxide pressure | pco2, partial pressure of carbon dioxide | 11557-6 mm[Hg] kPa 3..510 | mm[Hg] kPa
Oxygen pressure | po2, partial pressure of oxygen | 11556-8 mm[Hg] kPa 0..2300 | mm[Hg] kPa
Base excess | be | 11555-0 mmol/L meq/L -50..70 | meq/L mmol/L
Base deficit | | 30318-0 mmol/L meq/L -70..50 | meq/L mmol/L
Calculated total carbon dioxide | calculated total co2, total co2 calculated, calculated tco2, tco2 calculated
  | 34728-6 mmol/L meq/L 0..110 | meq/L mmol/L
Whole blood bicarbonate | bicarbonate whole blood, calculated bicarbonate, bicarbonate calculated,
  calculated bicarbonate whole blood | 1959-6 mmol/L meq/L 0..110 | meq/L mmol/L
Whole blood sodium | sodium whole blood | 2947-0 mmol/L meq/L 80..260 | meq/L mmol/L
Whole blood potassium | potassium whole blood | 6298-4 mmol/L meq/L 0.5..15 | meq/L mmol/L
Whole blood chloride | chloride whole blood | 2069-3 mmol/L meq/L 25..220 | meq/L mmol/L
Whole blood creatinine | creatinine whole blood | 38483-4 mg/dL 0.05..80; 59826-8 umol/L 4.4..7100 | mg/dL umol/L
Whole blood lactate | lactate whole blood, blood lactate | 32693-4 mmol/L 0..50 | mmol/L
Oxyhemoglobin | o2hb, fo2hb | 11559-2 % 0..100 | %
Carboxyhemoglobin | cohb, carboxyhaemoglobin, fcohb | 20563-3 % 0..100 | %
Methemoglobin | methb, methaemoglobin, fmethb | 2614-6 % 0..100 | %
Alveolar-arterial gradient | a-a gradient, aa gradient, aado2, a-a o2 gradient, alveolar-arterial oxygen gradient
  | 19991-9 mm[Hg] kPa -100..720 | mm[Hg] kPa
PaO2/FiO2 ratio | p/f ratio, pf ratio, pao2/fio2 | uncoded mm[Hg] kPa 10..900 | mm[Hg] -
`;

const ARTERIAL = `
~ pH | ph | 2744-1 [pH] 6..8.1 | [pH]
~ carbon dioxide pressure | paco2, ~ pco2, ~ co2 | 2019-8 mm[Hg] kPa 3..510 | mm[Hg] kPa
~ oxygen pressure | pao2, ~ po2 | 2703-7 mm[Hg] kPa 5..2300 | mm[Hg] kPa
~ bicarbonate | ~ hco3, ~ bicarb | 1960-4 mmol/L meq/L 0..110 | meq/L mmol/L
~ base excess | ~ be | 1925-7 mmol/L meq/L -50..70 | meq/L mmol/L
~ lactate | | 2518-9 mmol/L 0..50 | mmol/L
`;

const VENOUS = `
~ pH | ph | 2746-6 [pH] 6..8.1 | [pH]
~ carbon dioxide pressure | pvco2, ~ pco2, ~ co2 | 2021-4 mm[Hg] kPa 3..510 | mm[Hg] kPa
~ oxygen pressure | pvo2, ~ po2 | 2705-2 mm[Hg] kPa 0..700 | mm[Hg] kPa
~ bicarbonate | ~ hco3, ~ bicarb | 14627-4 mmol/L meq/L 0..110 | meq/L mmol/L
~ base excess | ~ be | 1927-3 mmol/L meq/L -50..70 | meq/L mmol/L
~ lactate | | 2519-7 mmol/L 0..50 | mmol/L
~ oxygen saturation | svo2, ~ o2 sat, ~ o2 saturation | 2711-0 % 0..100 | %
`;

export const BLOOD_GASES: readonly KnownTest[] = [
  ...testsIn("laboratory", ANY_BLOOD),
  ...testsIn("laboratory", ARTERIAL, ["Arterial", "arterial blood", "abg"]),
  ...testsIn("laboratory", VENOUS, ["Venous", "venous blood", "vbg"]),
];
