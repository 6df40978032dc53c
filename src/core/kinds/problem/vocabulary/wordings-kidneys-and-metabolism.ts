/** Model-labelled wordings of problems of the glands, metabolism, kidneys, urinary tract and blood. */
export const KIDNEYS_AND_METABOLISM = `
Diabetes mellitus = dm = diabetes = diabetic
Type 2 diabetes mellitus = t2dm = dm2 = t2d = dm 2 = dm ii = dmii = dmt2 = dm type 2 = dm type ii = type 2 dm = type ii dm = t2 dm = type 2 diabetes = diabetes type 2 = type ii diabetes = diabetes type ii = type ii diabetes mellitus = diabetes mellitus type ii = diabetes mellitus ii = type two diabetes = type 2 diabetic = type ii diabetic = niddm? = diabetes mellitus 2 = diabetes 2 = diabetes ii = diabetes mellitus type two = diabetes type two = type two diabetes mellitus | Diabetes mellitus type 2
Type 1 diabetes mellitus = t1dm = t1d = dmt1 = dm type 1 = dm type i = type 1 dm = type i dm = t1 dm = type 1 diabetes = diabetes type 1 = type i diabetes = diabetes type i = type i diabetes mellitus = diabetes mellitus type i = type one diabetes = type 1 diabetic = type i diabetic = dm1? = iddm? | Diabetes mellitus type 1
Insulin-dependent diabetes = insulin-dependent diabetes mellitus = insulin-dependent diabetic = insulin-requiring diabetes = insulin-treated diabetes = iddm? | < Diabetes mellitus
Non-insulin-dependent diabetes = non-insulin-dependent diabetes mellitus = noninsulin-dependent diabetes = noninsulin-dependent diabetes mellitus = niddm? | < Diabetes mellitus
Adult-onset diabetes = adult-onset diabetes mellitus = aodm | < Diabetes mellitus
Diet-controlled diabetes = diet-controlled diabetes mellitus | < Diabetes mellitus
Steroid-induced diabetes
Latent autoimmune diabetes in adults = lada | Latent autoimmune diabetes mellitus in adult
Prediabetes = pre-diabetes = prediabetic = pre-diabetic = borderline diabetes = non-diabetic hyperglycemia | icd R73.03
Impaired glucose tolerance = igt = glucose intolerance
Impaired fasting glucose = ifg | Impaired fasting glycemia
Insulin resistance | uncoded
Diabetic ketoacidosis = dka | Ketoacidosis due to diabetes mellitus
Hyperosmolar hyperglycemic state = hhs = honk = hyperosmolar hyperglycemic syndrome = hyperosmolar nonketotic state = hhnk | < Hyperglycemic crisis due to diabetes mellitus
Hyperosmolar nonketotic coma = hyperosmolar non-ketotic coma = hyperosmolar coma | < Coma
Diabetic neuropathy | Neuropathy due to diabetes mellitus
Diabetic peripheral neuropathy | Peripheral neuropathy due to diabetes mellitus
Diabetic polyneuropathy | Polyneuropathy due to diabetes mellitus
Diabetic retinopathy | Retinopathy due to diabetes mellitus
Proliferative diabetic retinopathy = pdr | Proliferative retinopathy due to diabetes mellitus
Nonproliferative diabetic retinopathy = npdr = non-proliferative diabetic retinopathy = background diabetic retinopathy | Nonproliferative retinopathy due to diabetes mellitus
Diabetic macular edema | Macular edema due to diabetes mellitus
Diabetic nephropathy = diabetic kidney disease | Disorder of kidney due to diabetes mellitus
Diabetic foot ulcer = dfu = diabetic foot ulcers | Ulcer of foot due to diabetes mellitus
Diabetic foot infection | < Infection of foot
Charcot foot | < Arthropathy associated with a neurological disorder
Hyperlipidemia = hld = elevated lipids = raised lipids = high lipids = hyperlipemia = hyperlipidemic
Hypercholesterolemia = high cholesterol = elevated cholesterol = raised cholesterol
Familial hypercholesterolemia
Dyslipidemia
Hypertriglyceridemia = high triglycerides = elevated triglycerides = raised triglycerides
Hyperglycemia = hyperglycemic = high blood sugar = elevated blood sugar = elevated blood glucose
Stress hyperglycemia | < Hyperglycemia
Hypoglycemia = hypoglycemic = low blood sugar = hypoglycemic episode = hypoglycemic episodes = hypos
Metabolic syndrome | Metabolic syndrome X
Obesity
Morbid obesity = morbidly obese
Overweight
Underweight
Malnutrition = malnourished | < Nutritional disorder
Protein-calorie malnutrition = protein-energy malnutrition | icd E46
Nutritional deficiency
Cachexia = cachectic
Refeeding syndrome | uncoded
Failure to thrive = ftt
Adult failure to thrive | Adult failure to thrive syndrome
Vitamin D deficiency = vit d deficiency = low vitamin d = hypovitaminosis d
Vitamin B12 deficiency = b12 deficiency = vit b12 deficiency = low b12 | Cobalamin deficiency
Folate deficiency = low folate | Folic acid deficiency
Iron deficiency
Hypothyroidism = underactive thyroid = hypothyroid = low thyroid
Hyperthyroidism = overactive thyroid = hyperthyroid
Hashimoto's thyroiditis = hashimoto's = hashimoto's disease = hashimoto disease | Hashimoto thyroiditis
Graves' disease = graves
Thyroid storm = thyrotoxic crisis | < Thyrotoxicosis
Myxedema coma | icd E03.5
Thyroid disease = thyroid disorder = thyroid problems = thyroid problem | Disorder of thyroid gland
Thyroid nodule = thyroid nodules
Goiter
Multinodular goiter = mng
Hyperparathyroidism
Adrenal insufficiency | Hypoadrenalism
Addison's disease = addison disease = addison's
Adrenal crisis = addisonian crisis | icd E27.2
Cushing's syndrome = cushing syndrome = cushing's? | Hypercortisolism
Cushing's disease = cushing disease = cushing's? | Pituitary-dependent Cushing's disease
Conn's syndrome = conn syndrome | < Primary hyperaldosteronism
Hyperaldosteronism | Aldosteronism
Adrenal adenoma | < Benign neoplasm of adrenal gland
Adrenal mass | Mass of adrenal gland
Hypopituitarism
Low testosterone | Decreased testosterone level
Diabetes insipidus = di?
SIADH = syndrome of inappropriate antidiuretic hormone secretion = syndrome of inappropriate adh secretion = syndrome of inappropriate antidiuretic hormone | Syndrome of inappropriate vasopressin secretion
Cerebral salt wasting | uncoded
Hyponatremia = low sodium = hyponatremic
Hypernatremia = high sodium
Hypokalemia = low potassium
Hyperkalemia = high potassium
Hypocalcemia = low calcium
Hypercalcemia = high calcium
Hypomagnesemia = low magnesium
Hypermagnesemia | icd E83.41
Hypophosphatemia = low phosphate
Hyperphosphatemia
Hypochloremia | < Disorder of electrolytes
Hyperchloremia | < Disorder of electrolytes
Hypoalbuminemia = low albumin
Hyperammonemia | < Metabolic disease
Electrolyte imbalance = electrolyte disturbance = electrolyte abnormality = electrolyte abnormalities = electrolyte derangement
Acidosis
Metabolic acidosis
Anion gap metabolic acidosis = high anion gap metabolic acidosis = hagma = agma = anion gap acidosis | < Metabolic acidosis
Non-anion gap metabolic acidosis = nagma = normal anion gap metabolic acidosis | < Metabolic acidosis
Lactic acidosis
Respiratory acidosis | < Acidosis
Ketoacidosis | < Metabolic acidosis
Alcoholic ketoacidosis | < Metabolic acidosis
Alkalosis | icd E87.3
Metabolic alkalosis | icd E87.3
Respiratory alkalosis
Mixed acid-base disorder | icd E87.4
Dehydration = dehydrated
Hypovolemia = hypovolemic
Volume depletion = volume depletion, unspecified | icd E86.9
Fluid overload = volume overload = fluid overloaded | Hypervolemia
Fluid retention | Body fluid retention
Third spacing | uncoded
Tumor lysis syndrome = tumor lysis | icd E88.3
Acute kidney injury = aki = acute renal failure = acute kidney failure = acute renal injury = arf? | Acute renal failure syndrome
Prerenal acute kidney injury = prerenal aki = pre-renal aki | < Acute renal failure syndrome
Acute-on-chronic renal failure = aki on ckd = acute-on-chronic kidney disease = acute-on-chronic kidney injury = acute-on-chronic kidney failure
Acute tubular necrosis = atn | icd N17.0
Contrast nephropathy = contrast-induced nephropathy | < Kidney disease
Chronic kidney disease = ckd = chronic renal disease
Chronic kidney disease stage 1 = ckd1 = ckd 1 = ckd stage 1 = ckd stage i = stage 1 ckd = stage 1 chronic kidney disease
Chronic kidney disease stage 2 = ckd2 = ckd 2 = ckd ii = ckd stage 2 = ckd stage ii = stage 2 ckd = stage 2 chronic kidney disease = chronic kidney disease stage ii
Chronic kidney disease stage 3 = ckd3 = ckd 3 = ckd iii = ckd g3 = ckd stage 3 = ckd stage iii = stage 3 ckd = stage iii ckd = stage 3 chronic kidney disease = stage iii chronic kidney disease = chronic kidney disease stage iii
Chronic kidney disease stage 3a = ckd3a = ckd 3a = ckd g3a = ckd stage 3a = stage 3a ckd = stage 3a chronic kidney disease | < Chronic kidney disease stage 3
Chronic kidney disease stage 3b = ckd3b = ckd 3b = ckd g3b = ckd stage 3b = stage 3b ckd = stage 3b chronic kidney disease | < Chronic kidney disease stage 3
Chronic kidney disease stage 4 = ckd4 = ckd 4 = ckd iv = ckd g4 = ckd stage 4 = ckd stage iv = stage 4 ckd = stage iv ckd = stage 4 chronic kidney disease = stage iv chronic kidney disease = chronic kidney disease stage iv
Chronic kidney disease stage 5 = ckd5 = ckd 5 = ckd v = ckd g5 = ckd stage 5 = ckd stage v = stage 5 ckd = stage 5 chronic kidney disease = chronic kidney disease stage v
End-stage renal disease = esrd = esrf = eskd = end stage kidney disease = end stage renal failure = end stage kidney failure = esrd (end stage renal disease)
End stage renal failure on dialysis = esrd on dialysis = esrf on dialysis = end stage renal disease on dialysis
End-stage renal disease on hemodialysis = esrd on hd = esrd on hemodialysis = esrf on hd = esrf on hemodialysis | < End stage renal failure on dialysis
Dialysis dependence = dialysis dependent = on dialysis | Dependence on renal dialysis
Renal tubular acidosis = rta?
Renal failure = kidney failure | Renal failure syndrome
Chronic renal failure = chronic kidney failure = crf | Chronic renal failure syndrome
Renal impairment = renal insufficiency = renal dysfunction = impaired renal function = kidney impairment
Chronic renal insufficiency = cri = chronic renal impairment | < Renal impairment
Kidney disease = renal disease = nephropathy = kidney problems
Elevated creatinine = raised creatinine | Serum creatinine raised
Uremia
Oliguria = low urine output
Anuria
Proteinuria
Hematuria | Blood in urine
Microscopic hematuria = microhematuria = non-visible hematuria
Gross hematuria = macroscopic hematuria = visible hematuria | Frank hematuria
Glomerulonephritis = gn
IgA nephropathy | Immunoglobulin A nephropathy
Focal segmental glomerulosclerosis = fsgs
Membranous nephropathy | Membranous glomerulonephritis
Lupus nephritis | Systemic lupus erythematosus glomerulonephritis syndrome
Interstitial nephritis | Tubulointerstitial nephritis
Hypertensive nephropathy = hypertensive kidney disease | Hypertensive renal disease
Polycystic kidney disease = pkd = pckd = polycystic kidneys | icd Q61.3
Autosomal dominant polycystic kidney disease = adpkd
Renal cyst = kidney cyst = renal cysts | Cyst of kidney
Renal mass = kidney mass
Solitary kidney = single kidney | uncoded
Hydronephrosis
Obstructive uropathy = urinary obstruction | Urinary tract obstruction
Kidney stone = renal calculus = nephrolithiasis = kidney stones = renal calculi = renal stone = renal stones = renal lithiasis
Ureteric stone = ureteral stone = ureteric calculus = ureteral calculus = ureterolithiasis
Bladder stone = bladder stones = bladder calculus | Urinary bladder stone
Lower urinary tract calculus | icd N21.9
Renal colic
Urinary tract infection = uti = utis = urinary tract infections = urine infection = urine infections = urinary infection | Urinary tract infectious disease
Recurrent urinary tract infection = recurrent uti = recurrent utis = recurrent urinary tract infections
Lower urinary tract infection = lower uti | Lower urinary tract infectious disease
Catheter-associated urinary tract infection = cauti = catheter-associated uti | < Urinary tract infectious disease
Complicated urinary tract infection = complicated uti | < Urinary tract infectious disease
E. coli urinary tract infection = e. coli uti = e coli uti | < Urinary tract infectious disease
Cystitis
Bladder infection = bladder infections | < Cystitis
Interstitial cystitis | Chronic interstitial cystitis
Pyelonephritis = pyelo
Kidney infection = kidney infections | Infectious disorder of kidney
Perinephric abscess | Perirenal abscess
Urinary retention = urine retention | Retention of urine
Acute urinary retention = aur | Acute retention of urine
Chronic urinary retention | Chronic retention of urine
Urinary incontinence = incontinence of urine = bladder incontinence
Incontinence = incontinent
Stress incontinence = stress urinary incontinence = sui | < Urinary incontinence
Urge incontinence = urge urinary incontinence | Urge incontinence of urine
Mixed incontinence = mixed urinary incontinence
Overactive bladder = oab
Neurogenic bladder
Bladder outlet obstruction = boo | Bladder outflow obstruction
Lower urinary tract symptoms = luts
Dysuria = painful urination = pain on urination
Urinary frequency = frequent urination = frequency of urination | Increased frequency of urination
Urinary urgency | Urgent desire to urinate
Urinary hesitancy | Delay when starting to pass urine
Difficulty urinating | Difficulty passing urine
Nocturia
Bedwetting | Nocturnal enuresis
Benign prostatic hyperplasia = bph = benign prostatic hypertrophy = benign prostate hyperplasia = benign prostate hypertrophy
Enlarged prostate = prostatic enlargement = prostate enlargement | Large prostate
Elevated PSA = raised psa = high psa = elevated psa level = elevated prostate-specific antigen | Raised prostate specific antigen
Erectile dysfunction = impotence = ed?
Epididymo-orchitis | Orchitis and epididymitis
Testicular torsion | Torsion of testis
Hydrocele | icd N43.3
Epididymal cyst | Cyst of epididymis
Peyronie's disease = peyronie disease | Induratio penis plastica
Anemia = anemic
Iron deficiency anemia = ida = fe deficiency anemia
Anemia of chronic disease | Anemia of chronic disorder
Anemia of chronic kidney disease = anemia of ckd = anemia in ckd | < Anemia of renal disease
Blood loss anemia | Anemia due to blood loss
Acute blood loss anemia | < Anemia due to blood loss
Postoperative anemia = post-op anemia = post-operative anemia | < Anemia
B12 deficiency anemia = vitamin b12 deficiency anemia | icd D51.9
Pernicious anemia
Hemolytic anemia
Autoimmune hemolytic anemia = aiha
Hemolysis | uncoded
Sickle cell disease = sickle cell disorder = sickle cell? = scd? | Sickling disorder due to hemoglobin S
Sickle cell anemia = hbss | Sickle cell-hemoglobin SS disease
Sickle cell crisis = sickle crisis = sickle cell pain crisis | < Sickling disorder due to hemoglobin S
Sickle cell trait = sickle trait = sickle cell?
Thalassemia
Thalassemia trait = thalassemia minor | icd D56.3
Alpha thalassemia trait | Alpha trait thalassemia
Hemoglobinopathy = hemoglobin disorder = disorders of hemoglobin
G6PD deficiency | Deficiency of glucose-6-phosphate dehydrogenase
Polycythemia | Erythrocytosis
Polycythemia vera = polycythemia rubra vera = prv
Thrombocytopenia = low platelets = thrombocytopenic | Thrombocytopenic disorder
Immune thrombocytopenia = itp = immune thrombocytopenic purpura
Heparin-induced thrombocytopenia = hit? | < Drug-induced immune thrombocytopenia
Thrombotic thrombocytopenic purpura = ttp?
Hemolytic uremic syndrome = hus
Thrombocytosis = high platelets
Essential thrombocythemia = essential thrombocytosis
Leukocytosis = raised wcc = elevated wbc = elevated white count = elevated white blood cell count = raised white cell count
Leukopenia = low wbc = low white count
Neutropenia = neutropenic
Febrile neutropenia = neutropenic fever
Agranulocytosis
Lymphopenia | Lymphocytopenia
Eosinophilia | Eosinophil count raised
Pancytopenia
Coagulopathy = clotting disorder? = coagulation disorder = coagulation defect | Blood coagulation disorder
Bleeding disorder = bleeding diathesis = clotting disorder? | icd D69.9
Disseminated intravascular coagulation = dic = dic syndrome
Elevated INR = raised inr = high inr = supratherapeutic inr | International Normalized Ratio raised
Hemophilia
Hemophilia A | Hereditary factor VIII deficiency disease
Hemophilia B | Hereditary factor IX deficiency disease
Von Willebrand disease = vwd = von willebrand's disease = von willebrand's | von Willebrand disorder
Thrombophilia = clotting disorder?
Hypercoagulable state = hypercoagulability | Hypercoagulability state
Factor V Leiden = factor 5 leiden | Factor V Leiden mutation
Protein C deficiency | < Thrombophilia
Protein S deficiency | Protein S deficiency disease
Antiphospholipid syndrome = antiphospholipid antibody syndrome = apls = aps?
Lymphadenopathy* = swollen lymph nodes = enlarged lymph nodes = adenopathy
Transfusion reaction | Blood transfusion reaction
Graft-versus-host disease = gvhd = graft vs host disease
Transplant rejection | Transplanted organ rejection
Kidney transplant rejection | Renal transplant rejection
Hemophagocytic lymphohistiocytosis = hlh | icd D76.1
Amyloidosis
Juvenile diabetes = juvenile-onset diabetes | < Diabetes mellitus
Brittle diabetes | < Diabetes mellitus
Sick euthyroid syndrome = euthyroid sick syndrome | icd E07.81
Hyperuricemia = elevated uric acid
Vitamin K deficiency | icd E56.1
Iron overload | < Disorder of iron metabolism
Prerenal azotemia | < Azotemia
Ureteral obstruction = ureteric obstruction | < Urinary tract obstruction
Urolithiasis = urinary calculus = urinary stones
Bladder atony = atonic bladder | < Disorder of urinary bladder
Bladder dysfunction
Bladder spasms = bladder spasm | < Disorder of urinary bladder
Prostate problems = prostate disease | Disorder of prostate
Perioperative anemia | < Anemia
Methemoglobinemia | icd D74.9
Bandemia | icd D72.825
Platelet dysfunction | icd D69.1
Warfarin coagulopathy = coumadin coagulopathy = warfarin-induced coagulopathy | < Blood coagulation disorder
Hypogammaglobulinemia
`;
