/** Model-labelled everyday wordings of problems, in the form that thesaurus.ts describes. */
export const PROBLEM_WORDINGS = `
Hypertension = Hypertensive disorder, systemic arterial = htn = high blood pressure
Essential hypertension = primary hypertension
Hypotension = Low blood pressure
Orthostatic hypotension = postural hypotension
Atrial fibrillation = af = afib = a fib
Paroxysmal atrial fibrillation = paf?
Atrial flutter
Supraventricular tachycardia = svt
Ventricular tachycardia = vt = vtach
Ventricular fibrillation = vf = vfib
Myocardial infarction = mi = heart attack
Acute myocardial infarction = ami
Acute ST segment elevation myocardial infarction = stemi
Acute non-ST segment elevation myocardial infarction = nstemi
Acute coronary syndrome = acs
Angina = Angina pectoris
Unstable angina = Preinfarction syndrome
Coronary artery disease = Coronary arteriosclerosis = cad
Ischemic heart disease = ihd
Heart failure = hf = cardiac failure
Congestive heart failure = chf = ccf = congestive cardiac failure
Heart failure with reduced ejection fraction = hfref
Heart failure with preserved ejection fraction = Heart failure with normal ejection fraction = hfpef
Aortic stenosis = Aortic valve stenosis = as?
Mitral stenosis = Mitral valve stenosis = ms?
Mitral regurgitation = Mitral valve regurgitation = mr?
Left bundle branch block = lbbb
Right bundle branch block = rbbb
Cardiac arrest
Infective endocarditis = ie?
Abdominal aortic aneurysm = aaa
Peripheral vascular disease = pvd?
Deep vein thrombosis = Deep venous thrombosis = dvt
Pulmonary embolism = pe?
Hyperlipidemia = hld
Hypercholesterolemia = high cholesterol
Stroke = Cerebrovascular accident = cva
Transient ischemic attack = tia
Subarachnoid hemorrhage = Subarachnoid intracranial hemorrhage = sah
Epilepsy
Seizure = fit?
Migraine
Multiple sclerosis = ms?
Parkinson's disease = parkinsons = parkinson disease = pd?
Alzheimer's disease = alzheimers = alzheimer disease
Dementia
Delirium
Depression = Depressive disorder
Major depressive disorder = mdd
Anxiety
Generalized anxiety disorder = gad
Bipolar disorder
Schizophrenia
Post-traumatic stress disorder = Posttraumatic stress disorder = ptsd
Obsessive-compulsive disorder = ocd?
Attention deficit hyperactivity disorder = adhd
Alcohol dependence
Alcohol withdrawal = Alcohol withdrawal syndrome
Smoker
Ex-smoker = former smoker
Insomnia
Asthma
Chronic obstructive pulmonary disease = Chronic obstructive lung disease = copd = coad
Acute exacerbation of COPD = Acute exacerbation of chronic obstructive airways disease = aecopd = copd exacerbation = exacerbation of copd = iecopd?
Pneumonia = pna
Community acquired pneumonia = cap
Hospital acquired pneumonia = Nosocomial pneumonia = hap
Aspiration pneumonia
Upper respiratory infection = upper respiratory tract infection = urti = uri
Lower respiratory tract infection = lrti = chest infection?
Influenza = flu
COVID-19 = Disease caused by severe acute respiratory syndrome coronavirus 2 = covid = covid19
Tuberculosis = tb
Obstructive sleep apnea = Obstructive sleep apnea syndrome = osa
Acute respiratory distress syndrome = ards
Interstitial lung disease = ild
Pleural effusion = pe?
Pneumothorax = ptx
Cystic fibrosis = cf?
Hay fever = Allergic rhinitis caused by pollen = hayfever
Diabetes mellitus = dm? = diabetes?
Type 2 diabetes mellitus = Diabetes mellitus type 2 = t2dm = dm2 = t2d = type 2 diabetes = diabetes type 2 = type ii diabetes = niddm?
Type 1 diabetes mellitus = Diabetes mellitus type 1 = t1dm = dm1? = t1d = type 1 diabetes = diabetes type 1 = iddm?
Gestational diabetes mellitus = gdm = gestational diabetes
Diabetic ketoacidosis = Ketoacidosis due to diabetes mellitus = dka
Hypoglycemia
Hypothyroidism = underactive thyroid
Hyperthyroidism = overactive thyroid
Obesity
Hyponatremia
Hyperkalemia
Hypokalemia
Dehydration
Acute kidney injury = Acute renal failure syndrome = aki = acute renal failure = acute kidney failure = arf?
Chronic kidney disease = ckd
End-stage renal disease = esrd = esrf = eskd = end stage kidney disease
Urinary tract infection = Urinary tract infectious disease = uti
Pyelonephritis
Kidney stone = renal calculus = nephrolithiasis
Urinary retention = Retention of urine
Benign prostatic hyperplasia = bph
Gastroesophageal reflux disease = gastro-oesophageal reflux disease = gerd = gord = reflux?
Peptic ulcer = pud = peptic ulcer disease
Gastrointestinal bleeding = Gastrointestinal hemorrhage = gi bleed = gib
Upper gastrointestinal bleeding = Upper gastrointestinal hemorrhage = ugib = upper gi bleed
Irritable bowel syndrome = ibs
Inflammatory bowel disease = ibd
Crohn's disease = crohns = crohn disease
Ulcerative colitis = uc?
Celiac disease
Gastroenteritis
Appendicitis
Gallstones = Gallbladder calculus = cholelithiasis
Acute pancreatitis
Cirrhosis of liver = cirrhosis = liver cirrhosis
Small bowel obstruction = sbo
Anemia
Iron deficiency anemia = ida
Sepsis
Sepsis due to urinary tract infection = urosepsis?
Cellulitis
Human immunodeficiency virus infection = hiv = hiv infection
Shingles = Herpes zoster
Osteoarthritis = oa
Rheumatoid arthritis = ra?
Systemic lupus erythematosus = sle = lupus?
Polymyalgia rheumatica = pmr
Gout
Folate deficiency = Folic acid deficiency
Vitamin B12 deficiency = Cobalamin deficiency = b12 deficiency
Osteoporosis
Fracture of neck of femur = nof? = #nof = fractured neck of femur = hip fracture?
Back pain = Backache
Low back pain = lbp = lower back pain
Eczema
Psoriasis
Breast cancer = Malignant tumor of breast = Malignant neoplasm of breast
Lung cancer = Malignant tumor of lung
Prostate cancer = Malignant tumor of prostate = Malignant neoplasm of prostate
Colon cancer = Malignant tumor of colon = Malignant neoplasm of colon = bowel cancer?
Cancer = malignant tumor = malignant neoplasm = ca?
Pregnant = Pregnancy
Pre-eclampsia = preeclampsia = pet?
Polycystic ovary syndrome = pcos
Chest pain = cp?
Shortness of breath = Dyspnea = sob = breathlessness
Abdominal pain = abdo pain
Headache
Fever = pyrexia
Cough
Sore throat = Sore throat symptom
Wheezing = wheeze
Nausea
Vomiting
Nausea and vomiting = n&v = n/v
Diarrhea
Constipation
Dizziness
Syncope = fainting
Fatigue
Fall
Pain
Rash = Eruption of skin = skin rash
Urticaria = hives
Itching = pruritus = itch
Angioedema
Anaphylaxis
Chronic kidney disease stage 3 = ckd3 = ckd 3
Chronic kidney disease stage 4 = ckd4 = ckd 4
Chronic kidney disease stage 5 = ckd5 = ckd 5
history of = h/o = hx of = hx
family history of = fhx = fh?
Fracture = fx = #
Escherichia coli = e coli = e. coli
lower limb = lower extremity = leg?
upper limb = upper extremity = arm?
left = lt = l?
right = rt = r?
`;
