/** Model-labelled everyday wordings for the other domains, in the form that thesaurus.ts describes. */

export const ALLERGEN_WORDINGS = `
Penicillin = Substance with penicillin structure and antibacterial mechanism of action = penicillins = pcn
Cephalosporin = cephalosporins
Sulfonamide antibiotic = Substance with sulfonamide structure and antibacterial mechanism of action = sulfonamide? = sulfonamides? = sulfa? = sulfa drugs?
Non-steroidal anti-inflammatory agent = nsaid = nsaids
ACE inhibitor = Substance with angiotensin-converting enzyme inhibitor mechanism of action = angiotensin-converting enzyme inhibitor = ace inhibitors = acei
Statin = Product containing 3-hydroxy-3-methylglutaryl-coenzyme A reductase inhibitor = statins
Contrast media = contrast = contrast dye
Latex
Peanut = peanuts
Nut = nuts
Shellfish
Allergy to penicillin = penicillin allergy
Allergy to latex = latex allergy
Allergy to peanut = peanut allergy
Egg = Eggs (edible) = eggs
Cow's milk protein = milk? = dairy?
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
Ultrasound = ultrasonography = uss = us?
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
COVID-19 vaccine = SARS-COV-2 (COVID-19) vaccine, UNSPECIFIED = covid = covid-19 = covid vaccine = covid booster?
Pneumococcal vaccine = pneumococcal vaccine, unspecified formulation = pneumococcal
PPSV23 vaccine = pneumococcal polysaccharide vaccine, 23 valent = ppsv23 = ppv23 = pneumovax?
PCV13 vaccine = pneumococcal conjugate vaccine, 13 valent = pcv13
MMR vaccine = measles, mumps and rubella virus vaccine = mmr
MMRV vaccine = measles, mumps, rubella, and varicella virus vaccine = mmrv
DTaP vaccine = diphtheria, tetanus toxoids and acellular pertussis vaccine, unspecified formulation = dtap
Tdap vaccine = tetanus toxoid, reduced diphtheria toxoid, and acellular pertussis vaccine, adsorbed = tdap
Td vaccine = Td(adult) unspecified formulation = td
Tetanus toxoid = tetanus toxoid, unspecified formulation = tetanus?
Hepatitis A vaccine = hepatitis A vaccine, unspecified formulation = hepatitis a = hep a = hepa
Hepatitis B vaccine = hepatitis B vaccine, unspecified formulation = hepatitis b = hep b = hepb
Hib vaccine = Haemophilus influenzae type b vaccine, conjugate unspecified formulation = hib
HPV vaccine = HPV, unspecified formulation = hpv
Polio vaccine = poliovirus vaccine, unspecified formulation = polio
Inactivated polio vaccine = poliovirus vaccine, inactivated = ipv
MenACWY vaccine = meningococcal ACWY vaccine, unspecified formulation = menacwy
MenB vaccine = meningococcal B, unspecified formulation = menb
Rotavirus vaccine = rotavirus vaccine, unspecified formulation = rotavirus
Varicella vaccine = varicella virus vaccine = varicella = chickenpox
Shingles vaccine = zoster vaccine, unspecified formulation = shingles = zoster
BCG vaccine = Bacillus Calmette-Guerin vaccine = bcg
Rabies vaccine = rabies vaccine, unspecified formulation = rabies
Typhoid vaccine = typhoid vaccine, unspecified formulation = typhoid
`;

export const BODY_SITE_WORDINGS = `
lower limb = lower extremity = leg?
upper limb = upper extremity = arm?
abdomen = abdominal?
left = lt = l?
right = rt = r?
`;

export const DOCUMENT_WORDINGS = `
Discharge summary = discharge letter?
Progress note = soap note?
Consultation note = Consult note
Referral note = referral letter?
History and physical = History and physical note = h&p
Procedure note
Operative note = Provider-unspecified Operation note = operation note = op note
emergency department = ed = er = a&e
`;

export const SECTION_WORDINGS = `
Chief complaint = Chief complaint Narrative - Reported = presenting complaint = cc? = pc?
History of present illness = History of Present illness Narrative = hpi = hpc
Past medical history = History of Past illness Narrative = pmh = pmhx
Family history = History of family member diseases Narrative = fhx = fh?
Social history = Social history Narrative = shx = sh?
Review of systems = Review of systems Narrative - Reported = ros
Examination = Physical findings Narrative = physical exam = physical examination
Medications = History of Medication use Narrative = medicines = meds = drug history
Discharge medications = Hospital discharge medications Narrative = tto = tta
Discharge diagnoses = Hospital discharge Dx Narrative = discharge diagnosis = diagnoses?
Allergies = Allergies and adverse reactions Document
Results = Relevant diagnostic tests/laboratory data Narrative = investigations = labs?
Immunizations = History of Immunization Narrative = vaccinations
Assessment = Evaluation note = impression?
Plan = Plan of care note
`;
