import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const URINALYSIS = `
~ color | | 5778-6
~ appearance | | 5767-9
~ clarity | | 32167-9
~ pH | ph | 2756-5 [pH] 3.5..10 | [pH]
~ specific gravity | sg, specific gravity, ~ sg, spec grav, sp gr | 2965-2 1 1..1.1 | 1
~ protein | ~ protein (dipstick), ~ total protein | 20454-5; 2888-6 mg/dL g/L mg/L 0..10000 | mg/dL -
~ glucose | ~ glucose (dipstick), ~ sugar | 25428-4; 2350-7 mg/dL 0..20000; 15076-3 mmol/L 0..1110 | mg/dL -
~ ketones (dipstick) | ~ ketones, ~ ketone, ketones, ketone | 2514-8; 5797-6 mg/dL 0..500; 22702-5 mmol/L 0..50
~ blood (dipstick) | ~ blood, ~ occult blood, ~ hemoglobin | 5794-3
~ nitrite (dipstick) | ~ nitrite, ~ nitrites, nitrite, nitrites | 5802-4
~ leukocyte esterase (dipstick) | leukocyte esterase, leuks, leuk esterase, ~ leukocyte esterase, ~ leukocytes,
  ~ leuks | 5799-2
~ bilirubin | ~ bilirubin (dipstick), ~ bili | 1977-8; 1978-6 mg/dL 0..100
~ urobilinogen | urobilinogen
  | 5818-0; 3107-0 mg/dL 0..50; 19161-9 {Ehrlich'U}/dL 0..50; 34927-4 umol/L 0..845
~ reducing substances | | 5809-9
~ pregnancy test | upt, ~ hcg, ~ pregnancy, pregnancy test, ~ hcg qualitative | 2106-3
`;

const SEDIMENT = `
~ red cells | ~ rbc, ~ rbcs, ~ red blood cells, ~ erythrocytes | 13945-1 /[HPF] 0..10000; 33051-4 | /[HPF] -
~ white cells | ~ wbc, ~ wbcs, ~ wcc, ~ white blood cells, ~ pus cells
  | 5821-4 /[HPF] 0..10000; 30405-5 /uL 10*6/L 0..1000000; 20455-2 | /[HPF] -
~ white cell clumps | ~ wbc clumps | uncoded
~ eosinophils | | 25156-1
~ epithelial cells | ~ epis, ~ epi | 5787-7 /[HPF] 0..1000; 20453-7
~ squamous epithelial cells | ~ squamous cells | 11277-1 /[HPF] 0..1000; 12258-0
~ transitional cells | ~ transitional epithelial cells | 30089-7 /[HPF] 0..1000; 8249-5
~ renal epithelial cells | ~ renal tubular epithelial cells | 26052-1 /[HPF] 0..1000; 12248-1
~ bacteria | | 25145-4; 5769-5 /[HPF] 0..100000
~ yeast | | 32356-8; 5822-2 /[HPF] 0..10000
~ trichomonas | | 5813-1
~ mucus | ~ mucous | 8247-9
~ casts | | 9842-6 /[LPF] 0..1000; uncoded
~ hyaline casts | hyaline casts | 5796-8 /[LPF] 0..1000; 25162-9 | /[LPF] -
~ granular casts | granular casts | 5793-5 /[LPF] 0..1000; 25160-3 | /[LPF] -
~ red cell casts | ~ rbc casts, rbc casts, red cell casts | 5807-3 /[LPF] 0..1000; 33804-6 | /[LPF] -
~ white cell casts | ~ wbc casts, wbc casts, white cell casts | 5820-6 /[LPF] 0..1000; uncoded | /[LPF] -
~ waxy casts | waxy casts | 5819-8 /[LPF] 0..1000; uncoded | /[LPF] -
~ crystals | | 5782-8
~ amorphous sediment | ~ amorphous crystals | 8246-1
~ calcium oxalate crystals | | 5774-5
~ urate crystals | ~ uric acid crystals | 5817-2
~ triple phosphate crystals | | 5814-9
`;

const CHEMISTRY = `
~ sodium | una, ~ na | 2955-3 mmol/L meq/L 0..600 | meq/L mmol/L
~ potassium | ~ k | 2828-2 mmol/L meq/L 0..400 | meq/L mmol/L
~ chloride | ~ cl | 2078-4 mmol/L meq/L 0..600 | meq/L mmol/L
~ creatinine | ~ cr, ~ creat, ucr | 2161-8 mg/dL 0..1500; 14683-7 mmol/L 0..133 | mg/dL mmol/L
~ urea nitrogen | uun | 3095-7 mg/dL 0..4000 | mg/dL -
~ urea | | 22700-9 mmol/L 0..1430 | - mmol/L
~ osmolality | uosm, ~ osm, ~ osmo | 2695-5 mosm/kg 15..1800 | mosm/kg
~ calcium | | 17862-4 mg/dL 0..200; 2004-0 mmol/L 0..50 | mg/dL mmol/L
~ phosphate | ~ phosphorus | 2778-9 mg/dL 0..600; 13539-2 mmol/L 0..194 | mg/dL mmol/L
~ magnesium | | uncoded mg/dL 0..200 mmol/L 0..82 | mg/dL mmol/L
~ urate | ~ uric acid | 3086-6 mg/dL 0..600; 14934-4 mmol/L umol/L 0..36 | mg/dL -
~ albumin | microalbumin, ~ microalbumin | 14957-5 mg/L mg/dL ug/mL 0..100000 | - mg/L
~ albumin/creatinine ratio | acr, uacr, ~ acr, ~ albumin/creatinine, albumin/creatinine ratio,
  albumin creatinine ratio, microalbumin/creatinine ratio, ~ microalbumin/creatinine ratio
  | 14959-1 mg/g ug/mg 0..100000; 32294-1 mg/mmol 0..11300 | mg/g mg/mmol
~ protein/creatinine ratio | upcr, ~ protein/creatinine, protein/creatinine ratio, protein creatinine ratio
  | 2890-2 mg/g mg/mg g/g 0..200000; 34366-5 mg/mmol 0..22600 | - mg/mmol
~ myoglobin | | 2640-1
~ protein electrophoresis | upep | 13438-7
~ immunofixation | | 13440-3
~ legionella antigen | legionella urinary antigen, legionella urine antigen | 41499-5
~ pneumococcal antigen | pneumococcal urinary antigen | uncoded
~ volume | ~ total volume | 28009-9 mL L 0..50000
Fractional excretion of sodium | fena | uncoded % 0..100 | %
`;

const DAY_COLLECTION = `
~ protein | | 2889-4 g/(24.h) mg/(24.h) 0..100
~ creatinine | | 2162-6 g/(24.h) mg/(24.h) 0..10; 14684-5 mmol/(24.h) 0..88
~ calcium | | 6874-2 mg/(24.h) 0..3000; 14637-3 mmol/(24.h) 0..75 | mg/(24.h) mmol/(24.h)
~ sodium | | 2956-1 mmol/(24.h) 0..3000 | mmol/(24.h)
~ free cortisol | | 2147-7 ug/(24.h) 0..100000; 14676-1 nmol/(24.h) 0..276000 | ug/(24.h) nmol/(24.h)
~ volume | | 3167-4 mL L 0..50000
`;

export const URINE: readonly KnownTest[] = [
  ...testsIn("laboratory", URINALYSIS + SEDIMENT + CHEMISTRY, ["Urine", "urinary"]),
  ...testsIn("laboratory", DAY_COLLECTION, ["24-hour urine", "24 hr urine", "24h urine"]),
];
