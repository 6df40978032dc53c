import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const WHITE_CELLS = "~ white cell count | ~ wbc, ~ wcc, ~ white cells, ~ white blood cells, ~ leukocytes";
const RED_CELLS = "~ red cell count | ~ rbc, ~ rcc, ~ red cells, ~ red blood cells, ~ erythrocytes";
const POLYMORPHS = "~ polymorphonuclear cells | ~ polys, ~ polymorphs, ~ pmn, ~ pmns";
const LYMPHOCYTES = "~ lymphocytes | ~ lymphs";
const MONOCYTES = "~ monocytes | ~ monos";
const MACROPHAGES = "~ macrophages | ~ macrophage";
const PROTEIN = "~ protein | ~ total protein, ~ protein total";
const LDH = "~ lactate dehydrogenase | ~ ldh, ~ ld";
const BILIRUBIN = "~ bilirubin | ~ total bilirubin, ~ bilirubin total";

const SPINAL = `
${WHITE_CELLS} | 806-0 /uL 10*6/L 0..500000 | /uL 10*6/L
${RED_CELLS} | 26454-9 /uL 10*6/L 0..6000000 | /uL 10*6/L
${POLYMORPHS} | 26517-3 % 0..100 | % -
~ neutrophils | | 26512-4 % 0..100 | % -
${LYMPHOCYTES} | 26479-6 % 0..100 | % -
${MONOCYTES} | 26486-1 % 0..100 | % -
~ eosinophils | | 26451-5 % 0..100 | % -
${MACROPHAGES} | 12229-1 % 0..100 | % -
~ glucose | | 2342-4 mg/dL 0..1500; 14744-7 mmol/L 0..83 | mg/dL mmol/L
${PROTEIN} | 2880-3 mg/dL g/L mg/L 0..10000 | mg/dL -
~ lactate | | 2520-5 mmol/L 0..40 | mmol/L
${LDH} | 2528-8 U/L [iU]/L 0..50000 | U/L
~ appearance | | 10333-3
~ xanthochromia | xanthochromia | 13532-7
~ oligoclonal bands | oligoclonal bands | 12782-9
~ culture | | 606-4
~ VDRL | | 5290-2
~ cryptococcal antigen | | 31788-3
~ opening pressure | | uncoded cm[H2O] 0..120 mm[H2O] 0..1200
`;

const PLEURAL = `
${WHITE_CELLS} | 26467-1 /uL 10*6/L 10*3/uL 10*9/L 0..1000000
${RED_CELLS} | 26456-4 /uL 10*6/L 0..7000000
${POLYMORPHS} | 26519-9 % 0..100 | % -
${LYMPHOCYTES} | 26481-2 % 0..100 | % -
${MONOCYTES} | 33362-5 % 0..100 | % -
~ eosinophils | | 30379-2 % 0..100 | % -
${MACROPHAGES} | 40520-9 % 0..100 | % -
~ mesothelial cells | | 30431-1 % 0..100 | % -
${PROTEIN} | 2882-9 g/dL g/L 0..18 | g/dL g/L
~ albumin | | 1748-3 g/dL g/L 0..7 | g/dL g/L
${LDH} | 2530-4 U/L [iU]/L 0..200000 | U/L
~ glucose | | 2346-5 mg/dL 0..2700; uncoded mmol/L 0..150 | mg/dL mmol/L
~ pH | | 2750-8 [pH] 4..8.5 | [pH]
~ amylase | | 1796-2 U/L [iU]/L 0..1000000 | U/L
~ creatinine | | 14399-0 mg/dL 0..300; uncoded umol/L 0..26500 | mg/dL umol/L
~ triglycerides | | 9619-8 mg/dL 0..20000; uncoded mmol/L 0..226 | mg/dL mmol/L
~ cholesterol | | uncoded mg/dL 0..5000 mmol/L 0..129 | mg/dL mmol/L
${BILIRUBIN} | 14421-2 mg/dL 0..200; uncoded umol/L 0..3420 | mg/dL umol/L
`;

const ASCITIC = `
${WHITE_CELLS} | 26468-9 /uL 10*6/L 10*3/uL 10*9/L 0..1000000
${RED_CELLS} | 26457-2 /uL 10*6/L 0..7000000
${POLYMORPHS} | 26520-7 % 0..100; uncoded /uL 10*6/L 0..1000000
${LYMPHOCYTES} | 26482-0 % 0..100 | % -
${MONOCYTES} | 26488-7 % 0..100 | % -
~ eosinophils | | 30380-0 % 0..100 | % -
${MACROPHAGES} | 40517-5 % 0..100 | % -
~ mesothelial cells | | 30432-9 % 0..100 | % -
${PROTEIN} | 2883-7 g/dL g/L 0..18 | g/dL g/L
~ albumin | | 1749-1 g/dL g/L 0..7 | g/dL g/L
${LDH} | 2531-2 U/L [iU]/L 0..200000 | U/L
~ glucose | | 2347-3 mg/dL 0..4500; uncoded mmol/L 0..250 | mg/dL mmol/L
~ amylase | | 1797-0 U/L [iU]/L 0..1000000 | U/L
~ creatinine | | 12191-3 mg/dL 0..300; uncoded umol/L 0..26500 | mg/dL umol/L
~ triglycerides | | 14447-7 mg/dL 0..20000; uncoded mmol/L 0..226 | mg/dL mmol/L
${BILIRUBIN} | 14422-0 mg/dL 0..200; uncoded umol/L 0..3420 | mg/dL umol/L
Serum-ascites albumin gradient | saag | uncoded g/dL g/L -2..6 | g/dL g/L
`;

const SYNOVIAL = `
${WHITE_CELLS} | 26469-7 /uL 10*6/L 10*3/uL 10*9/L 0..1000000
${RED_CELLS} | 26458-0 /uL 10*6/L 0..7000000
${POLYMORPHS} | 26522-3 % 0..100 | % -
${LYMPHOCYTES} | uncoded % 0..100 | % -
${MONOCYTES} | 17835-0 % 0..100 | % -
~ crystals | | 5781-0
`;

const ANY_FLUID = `
${WHITE_CELLS} | 26466-3 /uL 10*6/L 10*3/uL 10*9/L 0..1000000
${RED_CELLS} | 26455-6 /uL 10*6/L 0..7000000
${POLYMORPHS} | 26518-1 % 0..100 | % -
~ neutrophils | | 26513-2 % 0..100 | % -
${LYMPHOCYTES} | 11031-2 % 0..100 | % -
${MONOCYTES} | 26487-9 % 0..100 | % -
~ eosinophils | | 26452-3 % 0..100 | % -
${MACROPHAGES} | 30427-9 % 0..100 | % -
~ mesothelial cells | | 12234-1 % 0..100 | % -
~ hematocrit | | 11153-4 % 0..90 | % -
${PROTEIN} | 2881-1 g/dL g/L 0..18 | g/dL g/L
~ albumin | | 1747-5 g/dL g/L 0..7 | g/dL g/L
${LDH} | 2529-6 U/L [iU]/L 0..200000 | U/L
~ glucose | | 2344-0 mg/dL 0..4500; 14745-4 mmol/L 0..250 | mg/dL mmol/L
~ pH | | 2748-2 [pH] 0.5..10 | [pH]
~ amylase | | 1795-4 U/L [iU]/L 0..2000000 | U/L
~ creatinine | | 12190-5 mg/dL 0..500; 25386-4 umol/L 0..44200 | mg/dL umol/L
${BILIRUBIN} | 1974-5 mg/dL 0..300; 29767-1 umol/L 0..5130 | mg/dL umol/L
~ culture | | 611-4
`;

const STOOL = `
~ occult blood | fob, fobt, ~ blood occult, ~ guaiac, hemoccult | 2335-8
~ immunochemical test | fit test, qfit | 29771-3; uncoded ug/g 0..100000 | - ug/g
~ calprotectin | calprotectin | 38445-3 ug/g 0..100000 | ug/g
~ elastase | | uncoded ug/g 0..5000 | ug/g
~ white cells | ~ leukocytes, ~ wbc | 13655-6
~ ova and parasites | ova and parasites, ~ o&p | 10704-5
~ Helicobacter pylori antigen | ~ h pylori antigen, h pylori stool antigen, h. pylori stool antigen | 31843-6
`;

export const OTHER_SPECIMENS: readonly KnownTest[] = [
  ...testsIn("laboratory", SPINAL, ["CSF", "cerebrospinal fluid", "cerebrospinal fluid (csf)"]),
  ...testsIn("laboratory", PLEURAL, ["Pleural fluid", "pleural"]),
  ...testsIn("laboratory", ASCITIC, ["Ascitic fluid", "ascitic", "ascites", "peritoneal fluid"]),
  ...testsIn("laboratory", SYNOVIAL, ["Synovial fluid", "synovial", "joint fluid"]),
  ...testsIn("laboratory", ANY_FLUID, ["Body fluid", "other body fluid"]),
  ...testsIn("laboratory", STOOL, ["Fecal", "faecal", "stool"]),
];
