/** Lines of every kind in which every word is understood, with the region GB. */
import type { EntryKind } from "../lines/entry-kind";
import { UNDERSTOOD_RESULTS } from "./result-lines";

const linesOf = (text: string): string[] => text.trim().split("\n");

export const UNDERSTOOD_LINES: Readonly<Record<EntryKind, readonly string[]>> = {
  result: UNDERSTOOD_RESULTS,
  medicine: linesOf(`
amoxicillin 500mg po tds x7d
haloperidol point five milligrams at night
atenolol 50mg tablets two every morning
senna two 5ml spoonfuls at night
amoxicillin 250mg/5ml suspension 10ml tds for 5 days
levothyroxine 0.125 mg p.o. q.a.m.
ramipril 5mg capsules ONE TO BE TAKEN EACH MORNING FOR BLOOD PRESSURE
co-codamol 30/500 tablets 1-2 qds prn pain, max 8 tablets in 24 hours
salbutamol 100mcg inhaler 2 puffs prn wheeze
prednisolone 40mg daily x3d then 30mg daily x4d then stop
latanoprost eye drops 1 drop both eyes at night
heparin 18 units/kg/h iv
fentanyl 25mcg/hr patch every 72 hours
amlodipine 1 tab each morning, dispense 28 tablets
she takes aspirin 81 mg daily and metformin 500 mg twice a day
stop ibuprofen - kidney injury
stop ibuprofen and naproxen
aspirin stopped 3 Mar 2026 due to GI bleed
hold metformin until renal function is rechecked
hold warfarin until inr < 3
hold ramipril and furosemide for 48 hours
increase ramipril to 5mg od, was 2.5mg
reduce bisoprolol from 5mg to 2.5mg od - bradycardia
new apixaban 5mg bd for af
continue atorvastatin 80mg nocte
switch warfarin to apixaban 5mg bd
restarted sertraline 50mg od
completed doxycycline 100mg bd`),
  allergy: linesOf(`
penicillin rash, codeine (nausea, vomiting)
she is allergic to sulfa
Bactrim causes nausea, and adhesive tape
no known drug allergies
no allergies except penicillin
nkda, latex
not allergic to penicillin
?amoxicillin - hives in 2019
intolerant of statins - myalgia
none`),
  problem: linesOf(`
pneumonia, asthma
no asthma, copd or eczema
?dvt
pneumonia ruled out
aki due to dehydration, resolved
history of gout
mi 2019
asthma since 2004
left knee pain
fracture of the left wrist
ckd stage 3
he has had diabetes for five years
sister had breast cancer at age 45
father died of mi
cad s/p cabg 2010
pacemaker inserted 2019
no history other than acne`),
  procedure: linesOf(`
appendicectomy 1998
left total knee replacement 12 Jan 2026
colonoscopy booked for 3 April 2026
colonoscopy cancelled due to covid
colonoscopy for anaemia 3 years ago
declined colonoscopy
picc line removed 2 Mar 2026`),
  immunization: linesOf(`
mmr 12 Oct 2024
mmr contraindicated
flu jab declined
shingles vaccine due
hepatitis b vaccine dose 2 given yesterday
covid booster 2023
tdap`),
};
