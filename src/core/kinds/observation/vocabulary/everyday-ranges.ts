/**
 * Where a number with no unit is taken to be in the usual one. Outside, another unit is as likely, so the writer is
 * asked. These are model-labelled checks of typing, and not normal ranges.
 */
import type { KnownTest, Range } from "./known-test";

const TABLE = `
Temperature | Cel 30..43 [degF] 86..110
Weight | kg 30..140 [lb_av] 90..400
Height | cm 90..220 [in_i] 48..84
Head circumference | cm 25..65
Hemoglobin | g/dL 2..22 g/L 30..230
Hematocrit | % 8..75 L/L 0.08..0.75
White cell count | 10*3/uL 0..99 10*9/L 0..99
Platelets | 10*3/uL 0..1999 10*9/L 0..1999
Neutrophils | 10*9/L 0..25
Lymphocytes | 10*9/L 0..5
Monocytes | 10*9/L 0..1.9
Eosinophils | 10*9/L 0..0.99
Basophils | 10*9/L 0..0.3
Fibrinogen | mg/dL 30..1500 g/L 0.2..12
Haptoglobin | mg/dL 8..700 g/L 0..6
Urea | mmol/L 0.5..50
Creatinine, Whole blood creatinine | mg/dL 0.1..18 umol/L 20..2500
Calcium, Corrected calcium | mg/dL 5..18 mmol/L 1.4..4.5
Ionized calcium | mmol/L 0.5..2
Magnesium | mg/dL 1.2..8 mmol/L 0.2..1.4
Phosphate | mg/dL 1.5..15 mmol/L 0.1..2.9
Urate | mg/dL 1..25
Glucose, Blood glucose, Fasting glucose, Estimated average glucose | mg/dL 35..2000 mmol/L 0.5..35
Hemoglobin A1c | % 3..18 mmol/mol 20..200
Total protein | g/dL 2..14 g/L 25..140
Albumin, Globulin | g/dL 0.8..7 g/L 9..70
Monoclonal protein | g/dL 0..5 g/L 5..120
Total bilirubin | mg/dL 0..15 umol/L 3..900
Direct bilirubin, Indirect bilirubin | mg/dL 0..10 umol/L 2..700
C-reactive protein | mg/L 0..700
Total cholesterol, Non-HDL cholesterol, Triglycerides | mg/dL 30..10000 mmol/L 0.2..25
LDL cholesterol, Calculated LDL cholesterol, Direct LDL cholesterol | mg/dL 15..800 mmol/L 0.1..14
HDL cholesterol, VLDL cholesterol | mg/dL 5..200 mmol/L 0.1..4
Iron | ug/dL 10..600 umol/L 1..45
Total iron-binding capacity | ug/dL 100..700 umol/L 15..99
Transferrin | mg/dL 40..600 g/L 0.4..6
25-hydroxyvitamin D | ng/mL 2..120 nmol/L 5..300
Carbon dioxide pressure, Arterial carbon dioxide pressure, Venous carbon dioxide pressure | mm[Hg] 16..160 kPa 1..15
End-tidal carbon dioxide | mm[Hg] 12..120 kPa 1..11
Oxygen pressure, Arterial oxygen pressure | mm[Hg] 35..700 kPa 2..34
Venous oxygen pressure | mm[Hg] 15..200 kPa 1..14
Free thyroxine | ng/dL 0.1..6 pmol/L 6..120
Total thyroxine | ug/dL 0.5..25 nmol/L 26..350
Cortisol, Morning cortisol | ug/dL 0..70 nmol/L 50..3000
Prolactin | ng/mL 0..150 mU/L 60..200000
Testosterone | ng/dL 40..2000 nmol/L 0..55
Immunoglobulin A, Immunoglobulin G, Immunoglobulin M | mg/dL 20..9000 g/L 0..40
Complement C3, Complement C4 | mg/dL 3..300 g/L 0..2.9
CSF glucose | mg/dL 12..400 mmol/L 0..11
CSF protein | mg/dL 10..2000
Corrected QT interval, QT interval, PR interval, QRS duration | ms 40..900
`;

const RANGES = new Map(
  TABLE.trim()
    .split("\n")
    .flatMap((row) => {
      const [names = "", ranges = ""] = row.split(" | ");
      const byUnit = [...ranges.matchAll(/(\S+) ([\d.]+)\.\.([\d.]+)/g)].map(
        ([, unit = "", least, most]): [string, Range] => [unit, [Number(least), Number(most)]],
      );
      return names.split(", ").map((name) => [name, new Map(byUnit)] as const);
    }),
);

export const TESTS_WITH_EVERYDAY_RANGES: readonly string[] = [...RANGES.keys()];

export const everydayRange = ({ name }: KnownTest, unit: string): Range | undefined => RANGES.get(name)?.get(unit);
