/** Model-labelled everyday wordings of allergens, procedures, vaccines and sites, in the form that thesaurus.ts describes. */

export const ALLERGEN_WORDINGS = `
Penicillin = Substance with penicillin structure and antibacterial mechanism of action = penicillins = pcn
Cephalosporin = cephalosporins
Sulfonamide = sulfonamides = sulfa? = sulfa drugs?
Non-steroidal anti-inflammatory agent = nsaid = nsaids
Angiotensin-converting enzyme inhibitor = ace inhibitor = ace inhibitors = acei
Contrast media = contrast = contrast dye
Latex
Peanut = peanuts
Tree nut = tree nuts = nuts?
Shellfish
Egg = Eggs (edible) = eggs
Cow's milk = milk? = dairy?
Bee venom = bee sting = bee stings
Wasp venom = wasp sting = wasp stings
Pollen
No known allergy = no known allergies = nka
No known drug allergy = no known drug allergies = nkda
`;

export const PROCEDURE_WORDINGS = `
Appendectomy = appendicectomy = Excision of appendix
Cholecystectomy
Laparoscopic cholecystectomy = lap chole
Coronary artery bypass grafting = cabg = coronary artery bypass graft
Percutaneous coronary intervention = pci
Coronary angiography = Angiography of coronary artery = coronary angiogram
Electrocardiogram = Electrocardiographic procedure = ecg = ekg
Echocardiography = echo = echocardiogram
Transthoracic echocardiography = tte
Transesophageal echocardiography = tee = toe?
Chest X-ray = Plain chest X-ray = cxr = chest xray
Computed tomography = Computerized axial tomography = ct = ct scan
Magnetic resonance imaging = mri = mri scan
Ultrasonography = ultrasound = uss = us?
Colonoscopy
Esophagogastroduodenoscopy = egd = ogd = gastroscopy? = upper endoscopy
Endoscopic retrograde cholangiopancreatography = ercp
Bronchoscopy
Lumbar puncture = lp
Total hip replacement = Total replacement of hip = thr = tha = total hip arthroplasty
Total knee replacement = tkr = tka = total knee arthroplasty
Cesarean section = c section = lscs?
Hysterectomy
Tonsillectomy
Transurethral prostatectomy = turp
Hemodialysis = hd?
Blood transfusion = Transfusion of blood product
Cardiopulmonary resuscitation = cpr
Physiotherapy = Physical therapy procedure = physical therapy = physio
`;

export const VACCINE_WORDINGS = `
Influenza vaccine = influenza virus vaccine, unspecified formulation = influenza = flu = flu vaccine = flu jab = flu shot
MMR vaccine = measles, mumps and rubella virus vaccine = mmr
`;

export const BODY_SITE_WORDINGS = `
left = lt = l?
right = rt = r?
`;
