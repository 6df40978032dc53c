import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const KIDNEY_AND_SALTS = `
Sodium | na, na+ | 2951-2 mmol/L meq/L 80..260 | meq/L mmol/L
Potassium | k, k+ | 2823-3 mmol/L meq/L 0.5..15 | meq/L mmol/L
Chloride | cl, cl- | 2075-0 mmol/L meq/L 25..220 | meq/L mmol/L
Bicarbonate | hco3, hco3-, bicarb | 1963-8 mmol/L meq/L 0..110 | meq/L mmol/L
Total carbon dioxide | co2, tco2, total co2, co2 total, carbon dioxide, carbon dioxide total
  | 2028-9 mmol/L meq/L 0..110 | meq/L mmol/L
Anion gap | ag, agap, angap | 33037-3 mmol/L meq/L -100..80 | meq/L mmol/L
Urea | ur | 22664-7 mmol/L 0..200; 3091-6 mg/dL 0..1200 | - mmol/L
Urea nitrogen | bun, blood urea nitrogen, urea n | 3094-0 mg/dL 0..560 | mg/dL -
Creatinine | cr, creat, scr, crea | 2160-0 mg/dL 0.05..80; 14682-9 umol/L 4.4..7100 | mg/dL umol/L
Urea nitrogen/creatinine ratio | bun/creatinine ratio, bun/creatinine, bun/cr ratio, bun/creat ratio
  | 3097-3 mg/mg 0..500 | mg/mg -
Estimated glomerular filtration rate | egfr, gfr, estimated gfr, gfr estimated, glomerular filtration rate
  | 69405-9 mL/min/{1.73_m2} 0..1000 | mL/min/{1.73_m2}
Creatinine clearance (Cockcroft-Gault) | cockcroft-gault, crcl, creatinine clearance | 35591-7 mL/min 0..1000 | mL/min
Creatinine clearance (24-hour urine) | crcl, creatinine clearance, measured creatinine clearance
  | 2164-2 mL/min 0..600 | mL/min
Cystatin C | | 33863-2 mg/L 0.1..20 | mg/L
Calcium | ca, total calcium, calcium total, total ca | 17861-6 mg/dL 1..36; 2000-8 mmol/L 0.25..9 | mg/dL mmol/L
Corrected calcium | adjusted calcium, adj ca, corr ca, cca, calcium corrected, calcium adjusted, corrected ca,
  adjusted ca, adj calcium, albumin-adjusted calcium | 29265-6 mmol/L 0.25..9; 46099-8 mg/dL 1..36 | mg/dL mmol/L
Ionized calcium | ica, ionised calcium, free calcium, calcium ionized, calcium free, ionized ca, free ca, ical
  | 1994-3 mmol/L 0.1..5; 38230-9 mg/dL 0.4..20 | - mmol/L
Magnesium | mg, mag, mg2+, mg++ | 19123-9 mg/dL 0..36; 2601-3 mmol/L 0..15 meq/L 0..30 | mg/dL mmol/L
Phosphate | phos, po4, phosphorus, inorganic phosphate, inorganic phosphorus
  | 2777-1 mg/dL 0..75; 14879-1 mmol/L 0..24 | mg/dL mmol/L
Urate | uric acid | 3084-1 mg/dL 0..100; 14933-6 umol/L mmol/L 0..6000 | mg/dL -
Osmolality | osm, serum osmolality, osmo, osmolality measured, measured osmolality | 2692-2 mosm/kg 160..650 | mosm/kg
Calculated osmolality | osmolality calculated | 18182-6 mosm/kg 160..650 | mosm/kg
Osmolal gap | osmolar gap, osm gap | uncoded mosm/kg -50..350 | mosm/kg
`;

/** Laboratories report no HbA1c under 15 mmol/mol, so a smaller number is a percentage. */
const SUGAR_AND_METABOLITES = `
Glucose | glu, gluc, plasma glucose, serum glucose, random glucose, glucose random
  | 2345-7 mg/dL 0..2700; 14749-6 mmol/L 0..150 | mg/dL mmol/L
Blood glucose | bg, cbg, bgl, bsl, bm, blood sugar, whole blood glucose, glucose whole blood, capillary glucose,
  capillary blood glucose, fingerstick glucose, finger stick glucose, fingerstick blood glucose, fsbg, fsbs,
  poc glucose, glucose poc, bedside glucose, random blood sugar, random blood glucose
  | 2339-0 mg/dL 0..2700; 15074-8 mmol/L 0..150 | mg/dL mmol/L
Fasting glucose | fpg, fbg, fbs, glucose fasting, fasting plasma glucose, fasting blood glucose, fasting blood sugar
  | 1558-6 mg/dL 0..2700; 14771-0 mmol/L 0..150 | mg/dL mmol/L
Hemoglobin A1c | hba1c, a1c, haemoglobin a1c, glycated hemoglobin, glycated haemoglobin, hgb a1c, hgba1c, hb a1c,
  glycosylated hemoglobin, glycohemoglobin | 4548-4 % 1..28; 59261-8 mmol/mol 15..283 | % mmol/mol
Estimated average glucose | eag, estimated mean glucose | 27353-2 mg/dL 0..760; 53553-4 mmol/L 0..42 | mg/dL mmol/L
Fructosamine | | 15069-8 umol/L 30..2000 | umol/L
Beta-hydroxybutyrate | bhb, bohb, b-hydroxybutyrate, 3-hydroxybutyrate, ketones, ketone, blood ketones, blood ketone,
  capillary ketones | 6873-4 mmol/L 0..40 | - mmol/L
Serum ketones | ketones, ketone, serum ketone | 2513-0
Lactate | lac, lactic acid | 2524-7 mmol/L 0..50 | mmol/L
Pyruvate | | 14121-8 mmol/L umol/L 0..5
Ammonia | nh3 | 16362-6 umol/L 0..10000; 22763-7 ug/dL 0..17000 | - umol/L
`;

const LIVER_AND_PROTEINS = `
Total protein | tp, protein total, protein, t protein | 2885-2 g/dL g/L 1..20 | g/dL g/L
Albumin | alb | 1751-7 g/dL g/L 0..8 | g/dL g/L
Globulin | glob, globulins | 2336-6 g/dL g/L 0.2..18 | g/dL g/L
Albumin/globulin ratio | a/g ratio | 1759-0 {ratio} 0..20 | {ratio}
Prealbumin | transthyretin | 14338-8 mg/dL mg/L g/L 0..120 | mg/dL -
Total bilirubin | bili, bilirubin, tbili, t bili, bilirubin total, total bili, bili total, tbil, t bilirubin
  | 1975-2 mg/dL 0..120; 14631-6 umol/L 0..2050 | mg/dL umol/L
Direct bilirubin | dbili, d bili, bilirubin direct, direct bili, bili direct, conjugated bilirubin,
  bilirubin conjugated | 1968-7 mg/dL 0..100; 14629-0 umol/L 0..1700 | mg/dL umol/L
Indirect bilirubin | bilirubin indirect, indirect bili, unconjugated bilirubin, bilirubin unconjugated
  | 1971-1 mg/dL 0..100; 14630-8 umol/L 0..1700 | mg/dL umol/L
Alanine aminotransferase | alt, sgpt, alanine transaminase, alt/sgpt | 1742-6 U/L [iU]/L 0..50000 | U/L
Aspartate aminotransferase | ast, sgot, aspartate transaminase, ast/sgot, asparate aminotransferase
  | 1920-8 U/L [iU]/L 0..100000 | U/L
Alkaline phosphatase | alp, alk phos, alkphos, alkp, alk phosphatase | 6768-6 U/L [iU]/L 0..50000 | U/L
Gamma-glutamyl transferase | ggt, gamma gt, ggtp, gamma glutamyltransferase, gamma-glutamyl transpeptidase
  | 2324-2 U/L [iU]/L 0..20000 | U/L
Lactate dehydrogenase | ldh, ld, lactic dehydrogenase | 2532-0 U/L [iU]/L 0..150000 | U/L
Bile acids | total bile acids | uncoded umol/L 0..1500 | umol/L
Amylase | | 1798-8 U/L [iU]/L 0..100000 | U/L
Lipase | | 3040-3 U/L [iU]/L 0..200000 | U/L
Alpha-1 antitrypsin | a1at, aat | 1825-9 mg/dL g/L 0..1000 | mg/dL g/L
Angiotensin-converting enzyme | ace level, serum ace | 2742-5 U/L [iU]/L 0..2000 | U/L
Aldolase | | 1761-6 U/L 0..5000 | U/L
C-reactive protein | crp | 1988-5 mg/L mg/dL 0..1000 | - mg/L
High-sensitivity C-reactive protein | hscrp, hs-crp, high-sensitivity crp, crp high sensitivity
  | 30522-7 mg/L 0..1000 | mg/L
Procalcitonin | pct, procal | 33959-8 ng/mL ug/L 0..5000 | ng/mL ug/L
`;

const HEART_AND_LIPIDS = `
Creatine kinase | ck, cpk, creatine phosphokinase, total ck, ck total, creatine kinase total
  | 2157-6 U/L [iU]/L 0..5000000 | U/L
Creatine kinase MB | ck-mb, ckmb, cpk-mb, creatine kinase mb isoenzyme, creatine kinase mb fraction
  | 13969-1 ng/mL ug/L 0..10000; 32673-6 U/L [iU]/L 0..50000
Creatine kinase MB index | ck-mb index, ckmb index, ck-mb relative index, mb index | 20569-0 % 0..100 | %
Troponin I | trop, troponin, tni, trop i, ctni, cardiac troponin i | 10839-9 ng/mL ng/L ug/L pg/mL 0..5000
Troponin T | trop, troponin, tnt, trop t, ctnt, cardiac troponin t | 6598-7 ng/mL ng/L ug/L pg/mL 0..500
High-sensitivity troponin I | hs-tni, hstni, hs-ctni, hs troponin i, hs trop i, troponin i high sensitivity,
  hs troponin, hs trop, high-sensitivity troponin | 89579-7 ng/L pg/mL 0..5000000 | ng/L
High-sensitivity troponin T | hs-tnt, hstnt, hs-ctnt, hs troponin t, hs trop t, troponin t high sensitivity,
  hs troponin, hs trop, high-sensitivity troponin | 67151-1 ng/L pg/mL 0..500000 | ng/L
B-type natriuretic peptide | bnp, brain natriuretic peptide | 30934-4 pg/mL ng/L 0..100000 | pg/mL ng/L
NT-proBNP | ntprobnp, probnp, nt-pro-bnp, pro-bnp, n-terminal probnp | 33762-6 pg/mL ng/L 0..1000000 | pg/mL ng/L
Myoglobin | | 2639-3 ng/mL ug/L 0..2000000 | ng/mL ug/L
Total cholesterol | chol, cholesterol, tc, cholesterol total, total chol
  | 2093-3 mg/dL 0..4000; 14647-2 mmol/L 0..104 | mg/dL mmol/L
HDL cholesterol | hdl, hdl-c, cholesterol hdl, high-density lipoprotein, high-density lipoprotein cholesterol
  | 2085-9 mg/dL 0..350; 14646-4 mmol/L 0..9 | mg/dL mmol/L
LDL cholesterol | ldl, ldl-c, cholesterol ldl, low-density lipoprotein, low-density lipoprotein cholesterol
  | 2089-1 mg/dL 0..3000; 22748-8 mmol/L 0..78 | mg/dL mmol/L
Calculated LDL cholesterol | calculated ldl, ldl calculated, ldl calc, ldl cholesterol calculated,
  cholesterol ldl calculated | 13457-7 mg/dL 0..3000; 39469-2 mmol/L 0..78 | mg/dL mmol/L
Direct LDL cholesterol | direct ldl, ldl direct, measured ldl, ldl measured, ldl cholesterol direct,
  cholesterol ldl direct, cholesterol ldl measured | 18262-6 mg/dL 0..3000; 69419-0 mmol/L 0..78 | mg/dL mmol/L
VLDL cholesterol | vldl, cholesterol vldl | 2091-7 mg/dL 0..3000; 25371-6 mmol/L 0..78 | mg/dL mmol/L
Non-HDL cholesterol | non-hdl, non hdl, nonhdl, non-hdl-c, cholesterol non-hdl
  | 43396-1 mg/dL 0..4000; 70204-3 mmol/L 0..104 | mg/dL mmol/L
Total cholesterol/HDL ratio | cholesterol/hdl ratio, chol/hdl ratio, chol/hdl, tc/hdl, tc/hdl ratio,
  cholesterol ratio, cholesterol ratio total/hdl | 9830-1 {ratio} 1..500 | {ratio}
Triglycerides | tg, trig, trigs, triglyceride | 2571-8 mg/dL 0..40000; 14927-8 mmol/L 0..450 | mg/dL mmol/L
Apolipoprotein A-I | apoa1, apo a1, apolipoprotein a1 | 1869-7 mg/dL g/L 0..500 | mg/dL g/L
Apolipoprotein B | apob, apo b | 1884-6 mg/dL g/L 0..800 | mg/dL g/L
Lipoprotein (a) | lp(a), lpa | 10835-7 mg/dL 0..1000; 43583-4 nmol/L 0..2400
Homocysteine | | 13965-9 umol/L 0..800 | umol/L
`;

const IRON_AND_VITAMINS = `
Iron | fe, serum iron, iron total, total iron | 2498-4 ug/dL 0..20000; 14798-3 umol/L 0..3600 | ug/dL umol/L
Total iron-binding capacity | tibc, iron-binding capacity, iron-binding capacity total
  | 2500-7 ug/dL 0..5000; 14800-7 umol/L 0..900 | ug/dL umol/L
Unsaturated iron-binding capacity | uibc | 2501-5 ug/dL 0..1000; 22753-8 umol/L 0..180 | ug/dL umol/L
Transferrin | | 3034-6 mg/dL g/L 0..900 | mg/dL g/L
Transferrin saturation | tsat, iron saturation, iron sat, transferrin sat | 2502-3 % 0..500 | %
Ferritin | | 2276-4 ng/mL ug/L 0..1000000 | ng/mL ug/L
Vitamin B12 | b12, vit b12, cobalamin, b-12, vitamin b-12
  | 2132-9 pg/mL ng/L 0..100000; 14685-2 pmol/L 0..74000 | pg/mL -
Folate | folic acid level | 2284-8 ng/mL ug/L 0..1000; 14732-2 nmol/L 0..2270 | ng/mL -
Red cell folate | rbc folate, folate rbc | 2283-0 ng/mL ug/L 0..5000; 14731-4 nmol/L 0..11300 | ng/mL -
Methylmalonate | methylmalonic acid, mma | 13964-2 umol/L nmol/L 0..20000
25-hydroxyvitamin D | vit d, vitamin d, 25-oh vitamin d, 25-hydroxy vitamin d, vitamin d 25-hydroxy, vitamin d 25-oh,
  25-oh vit d, 25(oh)d, total vitamin d | 62292-8 ng/mL ug/L 0..2000; 68438-1 nmol/L 0..5000 | ng/mL nmol/L
1,25-dihydroxyvitamin D | 1,25-dihydroxy vitamin d, vitamin d 1,25-dihydroxy, 1,25-oh vitamin d
  | uncoded pg/mL 0..2000 pmol/L 0..4800 | pg/mL pmol/L
Retinol level | vitamin a level | 2923-1 ug/dL ug/mL mg/L 0..2500; 14905-4 umol/L 0..87 | - umol/L
Thiamine level | vitamin b1 level | uncoded nmol/L 0..10000 | nmol/L
Ascorbate level | vitamin c level | 1903-4 mg/dL 0..800; 14622-5 umol/L 0..45000
Zinc | zn | 5763-8 ug/dL 0..5000; 14955-9 umol/L 0..765 | - umol/L
Copper | cu | 5631-7 ug/dL 0..10000; 14665-4 umol/L 0..1570 | - umol/L
Ceruloplasmin | caeruloplasmin | 2064-4 mg/dL g/L 0..250 | mg/dL -
Selenium | | 5724-0 ug/L ng/mL 0..40000; 25521-6 umol/L 0..507 | - umol/L
Sweat chloride | | 2077-6 mmol/L meq/L 0..200 | mmol/L
`;

export const CHEMISTRY: readonly KnownTest[] = [
  KIDNEY_AND_SALTS,
  SUGAR_AND_METABOLITES,
  LIVER_AND_PROTEINS,
  HEART_AND_LIPIDS,
  IRON_AND_VITAMINS,
].flatMap((table) => testsIn("laboratory", table));
