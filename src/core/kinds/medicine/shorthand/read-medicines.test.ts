import { expect, test } from "vitest";
import { briefEntries, rowsOf } from "../../../testing/brief-entries";

// A star marks what is coded.
const ROWS = rowsOf(`
# Names and products
iv amoxicillin 1g tds | Amoxicillin*; 1 g - 3 times a day - intravenous
amoxicillin 250mg/5ml suspension 10ml tds | Amoxicillin 250mg/5ml suspension*; 10 mL - 3 times a day
symbicort 200/6 2 puffs bd | Symbicort 200/6*; 2 puffs - twice a day
humulin 70/30 20 units qam | Humulin 70/30*; 20 units - in the morning
fentanyl patch 25mcg/hr every 72 hours | Fentanyl patch 25mcg/hr*; every 72 hours
ramipril 5mg capsules ONE TO BE TAKEN EACH MORNING | Ramipril 5mg capsules*; Take 1 capsule - in the morning
salbutamol 100mcg 2 puffs prn | Salbutamol 100mcg*; 2 puffs - as required
Seretide 250 2 puffs bd | Seretide 250*; 2 puffs - twice a day
novomix 30 20 units mane | NovoMix 30*; 20 units - in the morning
lisinopril HCTZ 20/12.5 daily | Lisinopril/hydrochlorothiazide 20/12.5*; once a day
metoprolol succinate (Lopressor) 50 mg daily | Metoprolol succinate (Lopressor)*; 50 mg - once a day
vitamin d 3 times a day | Vitamin D; 3 times a day
{zorbitrol} 5mg od | Zorbitrol; 5 mg - once a day
calcium 600 + D twice daily | Calcium 600 + D; twice a day
nitrofurantoin 100mg MR bd 3/7 | Nitrofurantoin MR*; 100 mg - twice a day - for 3 days
omega 3 daily | Omega-3; once a day
vitamin B 12, weekly | Vitamin B12*; once a week
vitamin B 12 weekly | (ask)
vitamin B 2 tds | (ask)
ibuprofen pm | (ask)
insulin lispro protamine and insulin lispro | (ask)
hydrocodone, acetaminophen 5/325 | (ask)
lisinopril 20 mg and HCTZ 25 mg daily | (ask)
Novomix 30 units bd | (ask)
amlodipine and benazepril 5mg daily | (ask)
# A code that also says "tablets"
Bactrim DS 1 tab bid | Bactrim DS*; 1 tablet - twice a day
co-trimoxazole 960mg iv bd | Co-trimoxazole; 960 mg - twice a day - intravenous
co-codamol liquid 5ml qds | Co-codamol liquid; 5 mL - 4 times a day
# A strength, a dose or a supply
paracetamol 1g 4-6 hourly | Paracetamol*; 1 g - every 4 to 6 hours
paracetamol 500mg 1 tablet daily | Paracetamol 500mg*; 1 tablet - once a day
amoxicillin 500 mg three daily | Amoxicillin 500 mg*; at a rate of 3 (unit not given) per day
paracetamol up to 4g daily | Paracetamol*; up to a maximum of 4 g in 1 day
aspirin 75mg 2 tabs daily | (ask)
Norco 5/325 60 tabs | (ask)
senna 4 tablets at night | Senna*; 4 tablets - at night
Butrans 10 patch weekly | (ask)
fentanyl patch 12 every 3 days | (ask)
fentanyl patch 25mcg 3 daily | (ask)
Eliquis 2.5 tab bid | (ask)
ramipril capsules 10 od | (ask)
ALBUTEROL 90 MCG | Albuterol 90 MCG*
salbutamol inhaler 100mcg prn | Salbutamol inhaler 100mcg*; as required
Eliquis 5 mg bid 90 days | (ask)
latanoprost eye drops 2.5 ml nocte | (ask)
fusidic acid cream 15 g tds | (ask)
diclofenac gel 2 g qds | Diclofenac gel*; 2 g - 4 times a day
lactulose 500ml | (ask)
Miralax 1 cap daily | (ask)
Novorapid 1 unit per 10 g with meals | (ask)
# Directions with two meanings
furosemide 40 mg every second morning | Furosemide*; 40 mg - every 2 days - in the morning
furosemide 40mg mane and 20mg lunchtime | Furosemide*; 40 mg - in the morning, and 20 mg - at lunch
methotrexate 15 mg every second Friday | (ask)
oxycodone 5 mg q4h and 10 mg qhs prn | (ask)
folic acid 5mg od 6/7 | (ask)
amlodipine 5mg once every morning | Amlodipine*; 5 mg - once a day - in the morning
sertraline 50mg once at night | (ask)
methotrexate 15mg once on Mondays | (ask)
amoxicillin two fifty mg capsules tds | (ask)
latanoprost 1 drop ON both eyes | (ask)
azithromycin 250mg od 3/7 MWF | (ask)
ciprofloxacin 500 mg 1 or 3 times daily | (ask)
codeine thirty four hourly | (ask)
warfarin 5 mg daily and 7.5 mg on Mondays | (ask)
furosemide 40 mg bd x 3 days then daily | (ask)
# Changes
stop ibuprofen - kidney injury | Ibuprofen*; status=stopped; statusReason=Kidney injury*
stop aspirin - aki | Aspirin*; status=stopped; statusReason=Acute kidney injury*
aspirin stopped 3 Mar 2026 | Aspirin*; status=stopped; note=Stopped 3 Mar 2026
hold metformin until renal function is rechecked | Metformin*; status=on-hold; statusReason=Until renal function is rechecked
hold metformin until 20 Mar 2026 | Metformin*; status=on-hold; statusReason=Until 20 Mar 2026
increase ramipril to 5mg od, was 2.5mg | Ramipril*; 5 mg - once a day; category=Changed*; note=Increased. Was 2.5mg
increase ramipril from 2.5mg to 5mg od | Ramipril*; 5 mg - once a day; category=Changed*; note=Increased. Was 2.5mg
ramipril 2.5mg od increased to 5mg od | Ramipril*; 5 mg - once a day; category=Changed*; note=Increased. Was 2.5mg od
reduce furosemide to 40mg od, was 40mg bd | Furosemide*; 40 mg - once a day; category=Changed*; note=Reduced. Was 40mg bd
new apixaban 5mg bd for af | Apixaban*; 5 mg - twice a day; category=New*; reasonCode=Atrial fibrillation*
started sertraline 50mg od yesterday | Sertraline*; 50 mg - once a day; category=New*; note=Started 9 Mar 2026
completed amoxicillin 500mg tds | Amoxicillin*; 500 mg - 3 times a day; status=completed
switch warfarin to apixaban 5mg bd | Warfarin*; status=stopped; statusReason=Switched to apixaban + Apixaban*; 5 mg - twice a day; category=New*
increase ramipril 5mg | (ask)
increase ramipril to 2.5mg od, was 5mg | (ask)
sertraline 50mg to 100mg od, dose increased | (ask)
furosemide 40 mg bd reduced to od | (ask)
lisinopril 10 mg -> 20 mg daily | (ask)
ramipril up to 10mg | (ask)
amlodipine 5mg to 10mg od | (ask)
Butrans 10mcg/hr patch, change weekly | (ask)
start aspirin - contraindicated | (ask)
was on aspirin 75mg daily | (ask)
# What a medicine was stopped or changed for is no indication
aspirin for GI bleed stopped | Aspirin*; status=stopped; note=For GI bleed
reduce bisoprolol to 2.5mg od for bradycardia | Bisoprolol*; 2.5 mg - once a day; category=Changed*; note=Reduced. For bradycardia
ramipril switched to losartan for cough | Ramipril*; status=stopped; statusReason=Switched to losartan + Losartan*; category=New*; note=For cough
lisinopril held for AKI | Lisinopril*; status=on-hold; note=Held for AKI
stop aspirin for headache | (ask)
# A rule, one dose or another day, and not how it stands now
metoprolol 25mg bd, hold for bradycardia | (ask)
metoprolol 25 mg bid hold prn hypotension | (ask)
metoprolol 25mg bd hold if sbp <100 | (ask)
hold 2 doses of warfarin | (ask)
hold Lasix 40 mg in the morning | (ask)
held warfarin last night | (ask)
stop aspirin tomorrow | (ask)
stop aspirin on monday | (ask)
ramipril 5 mg on Monday | (ask)
start ramipril 5mg daily on monday | (ask)
hold metformin until 1 Jan 2020 | (ask)
iv amoxicillin 1g tds, switch to oral amoxicillin 500mg tds | (ask)
# A course that may be over
amoxicillin 500mg tds for 7 days started 8 Mar 2026 | Amoxicillin*; 500 mg - 3 times a day - for 7 days; category=New*; note=Started 8 Mar 2026
amoxicillin 500mg tds for 7 days started 1 Jan 2026 | (ask)
trimethoprim 200mg bd for 3 days from 1 Feb 2026 | (ask)
ramipril 5mg od started 2/52 | (ask)
patient has taken paracetamol 8 g | (ask)
aspirin 300 mg taken | (ask)
aspirin 75 mg taken daily | Aspirin*; Take 75 mg - once a day
on warfarin for 3 months | (ask)
# Several in a line
paracetamol 1g qds prn, codeine 30mg qds prn | Paracetamol*; 1 g - 4 times a day - as required + Codeine*; 30 mg - 4 times a day - as required
continue aspirin 75mg od and atorvastatin 80mg on | Aspirin*; 75 mg - once a day; category=Continued* + Atorvastatin*; 80 mg - at night; category=Continued*
stop ibuprofen and naproxen | Ibuprofen*; status=stopped + Naproxen*; status=stopped
hold ramipril and furosemide for 48 hours | Ramipril*; status=on-hold; statusReason=For 48 hours + Furosemide*; status=on-hold; statusReason=For 48 hours
stop aspirin, start clopidogrel 75mg od | Aspirin*; status=stopped + Clopidogrel*; 75 mg - once a day; category=New*
warfarin stopped, apixaban 5mg bd | Warfarin*; status=stopped + Apixaban*; 5 mg - twice a day
stop ibuprofen, paracetamol 1g qds | (ask)
naproxen 500mg bd and omeprazole for pain | (ask)
Proventil, Ventolin | (ask)
aspirin 75mg od ramipril 5mg od | (ask)
no regular medications | (nilknown)
`);

test.each(ROWS)("%s", async (line, expected) => {
  expect(await briefEntries(line, "medicine", { region: "GB" })).toBe(expected);
});
