import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

/** "g%" is the old name of g/dL, and is what reports mean by an MCHC in per cent. */
const BLOOD_COUNT = `
Hemoglobin | hb, hgb, haemoglobin, total hemoglobin | 718-7 g/dL g/L g% 0.5..28 | g/dL g/L
Hematocrit | hct, haematocrit, pcv, packed cell volume, hematocrit calculated, calculated hematocrit
  | 20570-8 % L/L 1.4..92 | % L/L
Red cell count | rbc, rcc, red cells, erythrocytes, rbcs, red blood cells, red blood cell, red blood cell count,
  red blood count, rbc count, erythrocyte count | 789-8 10*6/uL 10*12/L 0.1..13 | 10*6/uL 10*12/L
White cell count | wbc, wcc, white cells, leukocytes, leucocytes, wbcs, white blood cells, white blood cell,
  white blood cell count, white blood count, white count, wbc count, leukocyte count, total white cell count
  | 26464-8 10*3/uL 10*9/L /uL 0..1500 | 10*3/uL 10*9/L
Platelets | plt, plts, platelet count, platelet, plt count, plats, thrombocytes
  | 26515-7 10*3/uL 10*9/L /uL 0..8000 | 10*3/uL 10*9/L
Mean corpuscular volume | mcv, mean cell volume | 30428-7 fL 35..180 | fL
Mean corpuscular hemoglobin | mch, mean cell hemoglobin | 785-6 pg 8..80 | pg
Mean corpuscular hemoglobin concentration | mchc, mean cell hemoglobin concentration
  | 786-4 g/dL g/L g% 15..60 | g/dL -
Red cell distribution width | rdw, red blood cell distribution width, rbc distribution width, rdw-cv, rdw-sd
  | 788-0 % 7..55; 21000-5 fL 20..160
Mean platelet volume | mpv | 32623-1 fL 3..30 | fL
Reticulocytes | retic, retics, reticulocyte count, retic count, reticulocyte
  | 4679-7 % 0..100; 14196-0 10*3/uL 10*9/L 10*6/uL 0..2500
Reticulocytes (automated) | reticulocyte count automated, automated reticulocyte count | 17849-1 % 0..100
Reticulocytes (manual) | reticulocyte count manual, manual reticulocyte count | 31112-6 % 0..100
Erythrocyte sedimentation rate | esr, sed rate, sedimentation rate | 30341-2 mm/h 0..200 | mm/h
Plasma viscosity | | uncoded mPa.s 0.9..30 | - mPa.s
Haptoglobin | hapto | 4542-7 mg/dL g/L 0..1500 | mg/dL g/L
Glucose-6-phosphate dehydrogenase | g6pd, quantitative g6pd, g6pd quantitative | 32546-4 U/g{Hb} 0..60 | U/g{Hb}
Hemoglobin A2 | hba2, hb a2, hgb a2 | 4551-8 % 0..30 | %
Hemoglobin F | hbf, hb f, hgb f, fetal hemoglobin | 4576-5 % 0..100 | %
Hemoglobin S | hbs, hb s, hgb s | 4625-0 % 0..100 | %
Sickle solubility test | sickle screen, sickle cell screen, sickle solubility | 6864-3
`;

const DIFFERENTIAL = `
Neutrophils | neut, neuts, anc, neutrophil, neutrophil count, absolute neutrophil count, absolute neutrophils,
  neutrophils absolute, abs neutrophils | 26499-4 10*3/uL 10*9/L /uL 0..700; 26511-6 % 0..100 | - 10*9/L
Segmented neutrophils | segs, neutrophils segmented | 30451-9 10*3/uL 10*9/L /uL 0..700; 26505-8 % 0..100
Band neutrophils | bands, band forms, band cells | 26507-4 10*3/uL 10*9/L /uL 0..300; 26508-2 % 0..100
Lymphocytes | lymph, lymphs, lymphocyte, lymphocyte count, absolute lymphocyte count, absolute lymphocytes,
  lymphocytes absolute, abs lymphocytes | 26474-7 10*3/uL 10*9/L /uL 0..1500; 26478-8 % 0..100 | - 10*9/L
Monocytes | monos, monocyte, monocyte count, absolute monocyte count, absolute monocytes, monocytes absolute
  | 26484-6 10*3/uL 10*9/L /uL 0..500; 26485-3 % 0..100 | - 10*9/L
Eosinophils | eos, eosinophil, eosinophil count, absolute eosinophil count, absolute eosinophils, eosinophils absolute
  | 26449-9 10*3/uL 10*9/L /uL 0..500; 26450-7 % 0..100 | - 10*9/L
Basophils | baso, basos, basophil, basophil count, absolute basophil count, absolute basophils, basophils absolute
  | 26444-0 10*3/uL 10*9/L /uL 0..200; 30180-4 % 0..100 | - 10*9/L
Granulocytes | granulocyte count, absolute granulocyte count | 30394-1 10*3/uL 10*9/L /uL 0..1000; 30395-8 % 0..100
Immature granulocytes | immature grans | 51584-1 10*3/uL 10*9/L /uL 0..500; 38518-7 % 0..100
Atypical lymphocytes | atypical lymphs, atyps, reactive lymphocytes, variant lymphocytes | 13046-8 % 0..100
Metamyelocytes | metas | 28541-1 % 0..100
Myelocytes | myelos | 26498-6 % 0..100; 30446-9 10*3/uL 10*9/L 0..500
Promyelocytes | | 26524-9 % 0..100; 26523-1 10*3/uL 10*9/L 0..500
Blasts | blast cells | 26446-5 % 0..100; 30376-8 10*3/uL 10*9/L 0..1500
Plasma cells | | 13047-6 % 0..100
Other white cells | other cells | 26471-3 % 0..100
Nucleated red cells | nrbc, nrbcs, nucleated rbc, nucleated rbcs, nucleated red blood cells
  | 19048-8 % 0..5000; 30392-5 10*3/uL 10*9/L 0..1000
CD4 count | cd4, absolute cd4 count, absolute cd4, cd4 cells, cd4 cell count | 24467-3 /uL 0..50000; 8123-2 % 0..100
CD8 count | cd8, absolute cd8 count, absolute cd8, cd8 cells | 14135-8 /uL 0..50000; 8101-8 % 0..100
CD3 count | cd3, absolute cd3 count, absolute cd3, cd3 cells | 8122-4 /uL 0..100000; 8124-0 % 0..100
CD4/CD8 ratio | cd4/cd8 | uncoded {ratio} 0..200 | {ratio}
`;

const BLOOD_FILM = `
Blood smear | blood film, peripheral smear, peripheral blood smear | 5909-7
Red cell morphology | rbc morphology | 6742-1
Platelet smear | platelet estimate | 9317-9
Anisocytosis | | 702-1
Poikilocytosis | | 779-9
Hypochromia | hypochromasia | 728-6
Polychromasia | | 10378-8
Macrocytes | macrocytosis | 738-5
Microcytes | microcytosis | 741-9
Ovalocytes | | 774-0
Elliptocytes | | 11274-8
Spherocytes | | 802-9
Schistocytes | fragmented cells, red cell fragments, red blood cell fragments, rbc fragments | 800-3
Target cells | | 10381-2
Teardrop cells | tear drop cells, dacrocytes | 7791-7
Burr cells | echinocytes | 7790-9
Acanthocytes | spur cells | 7789-1
Stomatocytes | | 10380-4
Sickle cells | | 801-1
Bite cells | | uncoded
Pencil cells | | uncoded
Rouleaux | | 7797-4
Basophilic stippling | | 703-9
Howell-Jolly bodies | | 7793-3
Pappenheimer bodies | | 7795-8
Heinz bodies | | 716-1
Dohle bodies | | 7792-5
Toxic granulation | toxic granules | 803-7
Auer rods | | 11281-3
Hypersegmented neutrophils | | 765-8
Smudge cells | smear cells | 7798-2
Large platelets | | 32146-3
Giant platelets | | 5908-9
Platelet clumps | | 7796-6
`;

const CLOTTING = `
Prothrombin time | pt, protime, pro time | 5902-2 s 5..400 | s
INR | international normalized ratio, international normalised ratio, inr(pt), pt inr
  | 6301-6 {INR} 0.4..50 | {INR}
Activated partial thromboplastin time | aptt, ptt, partial thromboplastin time | 14979-9 s 10..500 | s
APTT ratio | aptr, apttr | uncoded {ratio} 0.3..15 | {ratio}
Thrombin time | | 3243-3 s 5..400 | s
Reptilase time | | 6683-7 s 5..400 | s
Activated clotting time | act | 3184-9 s 40..1500 | s
Fibrinogen | fibrinogen functional, functional fibrinogen, fibrinogen activity, clauss fibrinogen
  | 3255-7 mg/dL g/L 0..2500 | mg/dL g/L
D-dimer (FEU) | d-dimer, ddimer, d dimer | 48065-7 ng/mL ug/mL mg/L ug/L 0..2000000
D-dimer (DDU) | d-dimer, ddimer, d dimer | 48066-5 ng/mL ug/mL mg/L ug/L 0..1000000
Fibrin degradation products | fdp, fibrin split products | uncoded ug/mL mg/L 0..5000 | ug/mL mg/L
Anti-Xa activity | anti-xa, anti-factor xa, heparin anti-xa | uncoded [iU]/mL U/mL 0..20
Antithrombin activity | antithrombin iii activity | 27811-9 % 0..250 | % -
Protein C activity | protein c functional | uncoded % 0..400 | % -
Protein S activity | protein s functional | uncoded % 0..400 | % -
Factor V activity | factor v | 3193-0 % 0..400 | % -
Factor VII activity | factor vii | 3198-9 % 0..2000 | % -
Factor VIII activity | factor viii, fviii | 3209-4 % 0..1500 | % -
Factor IX activity | factor ix | 3187-2 % 0..1000 | % -
Factor X activity | factor x | 3218-5 % 0..400 | % -
Von Willebrand factor antigen | vwf antigen, vwf ag | 27816-8 % 0..2500 | % -
Lupus anticoagulant | | uncoded
Heparin-induced platelet antibody | hit antibody, hit ab, heparin-dependent antibodies | 34701-3
`;

const TRANSFUSION = `
ABO and Rh group | blood group, blood type, abo/rh, abo rh | 882-1
ABO group | abo, abo type | 883-9
Rh type | rh, rh factor, rhesus, rhesus group | 10331-7
Blood group antibody screen | antibody screen | 890-4
Direct antiglobulin test | dat, direct coombs, direct coombs test | uncoded
`;

export const HAEMATOLOGY: readonly KnownTest[] = [BLOOD_COUNT, DIFFERENTIAL, BLOOD_FILM, CLOTTING, TRANSFUSION].flatMap(
  (table) => testsIn("laboratory", table),
);
