import { expect, test } from "vitest";
import { briefEntries, rowsOf } from "../testing/brief-entries";

// A star marks what is coded.
const ROWS = rowsOf(`
# Names, sides and sites
problem | pneumonia, asthma | Pneumonia* + Asthma*
problem | asthma, well controlled | Asthma, well controlled*
problem | left knee pain | Left knee pain*; bodySite=Left
problem | fracture of the left wrist | Fracture of the left wrist*; bodySite=Left wrist*
problem | L spine fracture | L spine fracture*; bodySite=Lumbar spine*
problem | borderline diabetes | Borderline diabetes*
problem | OA knees | OA knees*
problem | CAP | Community acquired pneumonia*
problem | CaP | (ask)
problem | twin pregnancy | Twin pregnancy*
problem | left leg pain and weakness | (ask)
# The principal diagnosis
problem | nstemi (principal), af | NSTEMI*; category=Principal diagnosis* + Atrial fibrillation*
problem | principal: nstemi | NSTEMI*; category=Principal diagnosis*
problem | principal diagnosis: nstemi | NSTEMI*; category=Principal diagnosis*
problem | Primary diagnosis: nstemi | NSTEMI*; category=Principal diagnosis*
problem | main diagnosis: ?nstemi | NSTEMI*; category=Principal diagnosis*; verificationStatus=provisional
problem | primary hyperparathyroidism | Primary hyperparathyroidism*
problem | nstemi (primary) | (ask)
problem | main diagnosis: nstemi, af | (ask)
problem | nstemi (principal), af (principal) | (ask)
problem | principal: no dvt | (ask)
problem | principal: mother had gout | (ask)
problem | principal: cabg | (ask)
# Whether
problem | no pneumonia; ?asthma | Pneumonia*; clinicalStatus=inactive; verificationStatus=refuted + Asthma*; verificationStatus=provisional
problem | no asthma or eczema | Asthma*; clinicalStatus=inactive; verificationStatus=refuted + Eczema*; clinicalStatus=inactive; verificationStatus=refuted
problem | chest pain, likely angina | Chest pain* + Angina*; verificationStatus=provisional
problem | chest pain ?MI | Chest pain* + Myocardial infarction*; verificationStatus=provisional
problem | aki on ckd resolved | (ask)
problem | aki due to dehydration, resolved | Acute kidney injury due to dehydration*; clinicalStatus=resolved
problem | no pneumonia, asthma | (ask)
problem | resolved pneumonia and diabetes | (ask)
problem | no fever with cough | (text)
problem | stroke or migraine | (ask)
problem | pneumonia unlikely | (ask)
problem | no seizures since 2019 | (text)
# When
problem | asthma since 2019 | Asthma*; onsetDateTime=2019
problem | mi 2019 | Myocardial infarction*; no status; onsetDateTime=2019
problem | history of gout | History of gout*; no status
problem | childhood asthma | Childhood asthma*; no status
problem | stroke 2011/12 | (ask)
problem | epilepsy well controlled since 2020 | Epilepsy well controlled*; note=Since 2020
problem | previous miscarriage, pregnant | History of miscarriage*; no status + Pregnant*; no status
problem | previous stroke, has AF | History of stroke*; no status + Atrial fibrillation*
problem | diabetes with stroke in 2019 | (ask)
# Whose
problem | father died of MI at age 60 | FamilyMemberHistory; status=partial; relationship=Father*; condition=Myocardial infarction* true; deceasedBoolean=true; note=Died of it at age 60
problem | family history of asthma | FamilyMemberHistory; status=partial; relationship=Family member*; condition=Asthma*
problem | mother had asthma and gout | FamilyMemberHistory; status=partial; relationship=Mother*; condition=Asthma* + FamilyMemberHistory; status=partial; relationship=Mother*; condition=Gout*
problem | no family history of cancer | (text)
problem | father had MI and she has hypertension | (ask)
problem | diabetes, hypertension (mother) | (ask)
problem | diabetes in mother and hypertension | (ask)
# Procedures and devices among problems
problem | cad s/p cabg 2010 | Coronary artery disease*; no status + Coronary artery bypass grafting*; status=completed; performedDateTime=2010
problem | colon cancer surgery in 1998 | Colon cancer surgery*; status=completed; performedDateTime=1998
problem | pacemaker inserted 2019 | DeviceUseStatement; contained=Device device Pacemaker*; device=#device Pacemaker; note=Inserted 2019
problem | history of picc line | (ask)
# Procedures
procedure | left total knee replacement 2019 | Left total knee replacement*; status=completed; performedDateTime=2019; bodySite=Left
procedure | colonoscopy for anaemia | Colonoscopy*; status=completed; reasonCode=Anaemia
procedure | colonoscopy booked for 3 April 2026 | Colonoscopy*; intent=plan; occurrenceDateTime=2026-04-03; note=Booked
procedure | colonoscopy due 2026 | Colonoscopy*; intent=plan; note=Due 2026
procedure | colonoscopy in 6 weeks | Colonoscopy*; intent=plan; note=In 6 weeks
procedure | colonoscopy not done - patient declined | Colonoscopy*; status=not-done; statusReason=Not done - patient declined
procedure | hip replacement cancelled for infection | Hip replacement*; status=not-done; statusReason=Cancelled for infection
procedure | planned caesarean section 2019 | (ask)
procedure | repeat colonoscopy | (ask)
procedure | colonoscopy March 2026 | (ask)
procedure | CT head today | (ask)
procedure | echo on discharge | (ask)
# Vaccines
immunization | mmr 12 Oct 2024 | MMR vaccine*; status=completed; occurrenceDateTime=2024-10-12
immunization | covid booster 2023 | COVID-19 vaccine, booster*; status=completed; occurrenceDateTime=2023
immunization | flu jab declined | Flu jab*; status=not-done; statusReason=Declined; occurrenceString=Date not given
immunization | pneumonia jab | Pneumonia jab*; status=completed; occurrenceString=Date not given
immunization | shingles vaccine due | Shingles vaccine*; intent=plan; note=Due
immunization | had chickenpox | (ask)
immunization | covid March 2020 | (ask)
`);

test.each(ROWS)("%s: %s", async (kind, line, expected) => {
  expect(await briefEntries(line, kind, { region: "GB" })).toBe(expected);
});
