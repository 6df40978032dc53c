import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const IMMUNOLOGY = `
Immunoglobulin A | iga, total iga | 2458-8 mg/dL g/L 0..15000 | mg/dL g/L
Immunoglobulin G | igg, total igg | 2465-3 mg/dL g/L 0..20000 | mg/dL g/L
Immunoglobulin M | igm, total igm | 2472-9 mg/dL g/L 0..20000 | mg/dL g/L
Immunoglobulin E | ige, total ige | 19113-0 [iU]/mL k[iU]/L kU/L 0..500000 | [iU]/mL kU/L
Free kappa light chains | free kappa, kappa free light chains, kappa free light chain | 36916-5 mg/L mg/dL 0..200000
  | - mg/L
Free lambda light chains | free lambda, lambda free light chains, lambda free light chain
  | 33944-0 mg/L mg/dL 0..200000 | - mg/L
Free kappa/lambda ratio | free light chain ratio, free kappa/free lambda ratio | 48378-4 {ratio} 0..200000 | {ratio}
Monoclonal protein | paraprotein, m-spike, m-protein | 33358-3 g/dL g/L 0..18 | g/dL g/L
Protein electrophoresis | spep, serum protein electrophoresis | 12851-2
Immunofixation | | 25700-6
Complement C3 | c3, c3 complement | 4485-9 mg/dL g/L 0..500 | mg/dL g/L
Complement C4 | c4, c4 complement | 4498-2 mg/dL g/L 0..200 | mg/dL g/L
Tryptase | mast cell tryptase | 21582-2 ng/mL ug/L 0..10000 | ng/mL ug/L
Cryoglobulin | cryoglobulins | 5117-7
Rheumatoid factor | rf | 11572-5 [iU]/mL k[iU]/L 0..100000; 33910-1 | [iU]/mL
Antinuclear antibody | ana, antinuclear antibodies, anti-nuclear antibody, ana screen | 8061-4
Double-stranded DNA antibody | dsdna, anti-dsdna, dsdna antibody, ds-dna | 5130-0 [iU]/mL 0..50000; uncoded | [iU]/mL
Cyclic citrullinated peptide IgG antibody | ccp, anti-ccp, ccp antibody, anti-ccp antibody
  | 33935-8 U/mL 0..20000; uncoded
Antineutrophil cytoplasmic antibody | anca, anti-neutrophil cytoplasmic antibody | uncoded
Smooth muscle antibody | asma, anti-smooth muscle antibody | 14252-1
Mitochondrial antibody | antimitochondrial antibody, anti-mitochondrial antibody | uncoded
Ribonucleoprotein antibody | anti-rnp, rnp antibody | 8091-1
Ro antibody | anti-ro, anti-ssa, ssa antibody | uncoded
La antibody | anti-la, anti-ssb, ssb antibody | uncoded
Cardiolipin IgG antibody | anticardiolipin igg, cardiolipin igg, anticardiolipin antibody igg
  | 3181-5 [GPL'U] 0..10000; 20424-8
Cardiolipin IgM antibody | anticardiolipin igm, cardiolipin igm, anticardiolipin antibody igm
  | 3182-3 [MPL'U] 0..10000; 20425-5
Tissue transglutaminase IgA antibody | ttg, ttg iga, iga ttg, anti-ttg, tissue transglutaminase iga
  | 31017-7 U/mL 0..20000; uncoded
Endomysial IgA antibody | endomysial iga, iga endomysial antibody | 10362-2
Thyroid peroxidase antibody | tpo, anti-tpo, tpo antibody, tpo antibodies, thyroid peroxidase antibodies
  | 8099-4 [iU]/mL k[iU]/L 0..100000; uncoded | [iU]/mL
Thyroglobulin antibody | anti-thyroglobulin, thyroglobulin antibodies, anti-thyroglobulin antibodies
  | 8098-6 [iU]/mL k[iU]/L 0..100000; 15210-8 | [iU]/mL
HLA-B27 | | uncoded
`;

/** An infection named without the kind of test stays uncoded: antibody, antigen and nucleic acid differ. */
const SEROLOGY = `
Hepatitis A antibody | hav ab, anti-hav, hep a antibody, hepatitis a virus antibody | 13951-9
Hepatitis A IgM antibody | hav igm, hep a igm, hepatitis a igm, hepatitis a virus igm antibody | 22314-9
Hepatitis B surface antigen | hbsag, hbs antigen, hep b surface antigen, hep b sag | 5195-3
Hepatitis B surface antibody | hbsab, anti-hbs, hep b surface antibody
  | 22322-2; 16935-9 m[iU]/mL [iU]/L 0..1000000 | m[iU]/mL
Hepatitis B core antibody | hbcab, anti-hbc, hep b core antibody, hepatitis b virus core antibody | 13952-7
Hepatitis B core IgM antibody | anti-hbc igm, hepatitis b core igm, hepatitis b core antibody igm | 31204-1
Hepatitis B e antigen | hbeag | 31844-4
Hepatitis B e antibody | hbeab, anti-hbe | 13953-5
Hepatitis B DNA | hbv dna, hbv viral load, hepatitis b viral load | 11258-1 [iU]/mL 0..100000000000; uncoded
Hepatitis C antibody | hcv ab, anti-hcv, hcv antibody, hep c antibody, hep c ab, hepatitis c ab,
  hepatitis c virus antibody | 16128-1
Hepatitis C RNA | hcv rna, hcv pcr, hcv viral load, hepatitis c viral load
  | 11011-4 [iU]/mL 0..1000000000; 11259-9 | [iU]/mL
HIV 1 and 2 antibody | hiv ab, hiv antibody, hiv 1/2 antibody, hiv 1/2 ab | 7918-6
HIV antigen and antibody | hiv ag/ab, hiv ab/ag, hiv antigen/antibody | uncoded
HIV 1 RNA | hiv viral load, hiv rna, hiv-1 viral load, hiv vl
  | 20447-9 {copies}/mL 0..1000000000; 25835-0 | {copies}/mL
HIV test | hiv, hiv screen | uncoded
Rapid plasma reagin | rpr | 20507-0
VDRL | | 5292-8
Treponema pallidum antibody | treponemal antibody | 22587-0
Syphilis serology | syphilis screen | uncoded
Rubella IgG antibody | rubella igg | 8014-3 [iU]/mL 0..10000; 20458-6 | [iU]/mL
Measles IgG antibody | measles igg | 20479-2
Mumps IgG antibody | mumps igg | 22415-4
Varicella zoster IgG antibody | vzv igg, varicella igg | 19162-7
Cytomegalovirus IgG antibody | cmv igg, cmv igg antibody | 20475-0
Cytomegalovirus IgM antibody | cmv igm, cmv igm antibody | 24119-0
Epstein-Barr capsid IgG antibody | ebv vca igg | 30339-6
Epstein-Barr capsid IgM antibody | ebv vca igm | 30340-4
Heterophile antibody | monospot, mono spot, mono screen | 31418-7
Lyme antibody | lyme serology, lyme ab, lyme screen | 11006-4
Helicobacter pylori antibody | h pylori antibody, h. pylori antibody, h pylori serology | 22310-7
Streptolysin O antibody | aso, asot, antistreptolysin o, aso titer | 5370-2 [iU]/mL 0..20000 | [iU]/mL
Interferon-gamma release assay | igra, quantiferon, quantiferon gold, t-spot | uncoded
`;

const MICROBIOLOGY = `
Blood culture | bcx, blood cultures, blood cx | 600-7
Urine culture | ucx, msu, urine cx, urine cultures | 630-4
Sputum culture | sputum cx | 624-7
Wound culture | wound cx | 6462-6
Stool culture | stool cx | 625-4
Throat culture | | 626-2
Catheter tip culture | line tip culture | 19128-8
Fungal culture | | 580-1
Mycobacterial culture | afb culture, tb culture | 543-9
MRSA culture | | 13317-3
MRSA screen | mrsa swab | uncoded
Gram stain | | 664-3
Acid-fast stain | afb smear, afb stain | 11545-1
Streptococcus pyogenes throat antigen | rapid strep, rapid strep test, rapid strep a, rapid strep screen | 18481-2
Group B streptococcus screen | group b strep, gbs screen, gbs swab | uncoded
Chlamydia trachomatis DNA | chlamydia pcr | 21613-5
Neisseria gonorrhoeae DNA | gonorrhea pcr, gonorrhoea pcr | 24111-7
Human papillomavirus test | hpv test, high-risk hpv, hr-hpv | uncoded
COVID-19 test | covid, covid-19, covid19, covid test, covid swab, sars-cov-2, rapid covid, rapid covid test,
  rapid covid-19, rapid covid-19 test | uncoded
COVID-19 PCR | covid pcr, sars-cov-2 pcr, sars-cov-2 rna | uncoded
COVID-19 antigen | covid antigen, sars-cov-2 antigen, covid lateral flow | uncoded
Influenza test | influenza, flu, flu swab, flu test, rapid flu, rapid influenza, flu a/b, influenza a/b | uncoded
Influenza A test | influenza a, flu a | uncoded
Influenza B test | influenza b, flu b | uncoded
Influenza A and B antigen | influenza antigen, flu antigen | 24015-0
Respiratory syncytial virus test | rsv, rsv swab, rapid rsv | uncoded
Stool Clostridium difficile toxin | c diff toxin, c. diff toxin, c difficile toxin, c. difficile toxin,
  clostridium difficile toxin, clostridioides difficile toxin | 34713-8
Clostridium difficile test | c diff, c. diff, cdiff, c difficile, c. difficile | uncoded
Malaria test | malaria film, malaria smear, malaria screen | uncoded
`;

export const IMMUNITY_AND_INFECTION: readonly KnownTest[] = testsIn("laboratory", IMMUNOLOGY + SEROLOGY + MICROBIOLOGY);
