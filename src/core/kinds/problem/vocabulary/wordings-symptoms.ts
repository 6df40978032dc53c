/** Model-labelled wordings of symptoms that belong to no one organ, and of pains. */
export const SYMPTOMS = `
Pain* = pains
Ache* = aches = aching | Aching pain
Chronic pain
Tenderness*
Discomfort* | uncoded
Stiffness* | uncoded
Chest pain = chest pains = cp?
Atypical chest pain
Pleuritic chest pain | Pleuritic pain
Central chest pain | < Chest pain
Substernal chest pain = retrosternal chest pain | Retrosternal pain
Exertional chest pain | Chest pain on exertion
Non-cardiac chest pain = noncardiac chest pain
Musculoskeletal chest pain = msk chest pain
Chest tightness | Tight chest
Chest pressure | < Chest discomfort
Palpitations = palpitation = heart palpitations
Shortness of breath = sob = breathlessness = short of breath = breathless | Dyspnea
Dyspnea on exertion = doe = soboe = exertional dyspnea = shortness of breath on exertion = sob on exertion = exertional breathlessness = breathlessness on exertion
Difficulty breathing = difficulty in breathing = trouble breathing = breathing difficulty = breathing difficulties = dib
Orthopnea
Paroxysmal nocturnal dyspnea = pnd? | < Dyspnea
Tachypnea = tachypneic
Cough = coughing
Dry cough = nonproductive cough = non-productive cough
Productive cough = wet cough
Hemoptysis = coughing up blood
Wheezing = wheeze = wheezy = wheezes
Stridor
Snoring
Cyanosis
Hiccups = hiccup | Hiccoughs
Abdominal pain = abdo pain = abd pain = belly pain = tummy pain = abdominal pains
Abdominal tenderness
Epigastric pain = epigastric abdominal pain
Right upper quadrant pain = ruq pain = ruq abdominal pain = right upper quadrant abdominal pain
Left upper quadrant pain = luq pain = luq abdominal pain = left upper quadrant abdominal pain
Right lower quadrant pain = rlq pain = rlq abdominal pain = right lower quadrant abdominal pain
Left lower quadrant pain = llq pain = llq abdominal pain = left lower quadrant abdominal pain
Right iliac fossa pain = rif pain
Left iliac fossa pain = lif pain
Flank pain
Groin pain | Inguinal pain
Testicular pain | Pain in testicle
Stomach ache = stomachache = stomach pain = stomach pains = tummy ache
Stomach cramps = abdominal cramps = abdominal cramping
Upset stomach = stomach upset
GI upset = gastrointestinal upset = gi intolerance = gi distress = gi disturbance = gi side effects = gi symptoms = gastrointestinal symptoms | < Gastrointestinal symptom
Bloating = bloated | Abdominal bloating
Abdominal distension = abdominal distention = distended abdomen | Swollen abdomen
Flatulence | Flatulence symptom
Belching | Burping
Nausea = nauseated = nauseous
Vomiting = emesis = vomits
Nausea and vomiting = n&v = n/v = n+v = n & v = nausea/vomiting = nausea & vomiting = nausea with vomiting
Diarrhea
Bloody diarrhea | Hemorrhagic diarrhea
Loose stools | Loose stool
Diarrhea and vomiting = d&v = d+v = d & v = vomiting and diarrhea
Constipation = constipated
Change in bowel habit = change in bowel habits = altered bowel habit = altered bowel habits | Altered bowel function
Dysphagia = swallowing difficulty = swallowing difficulties = trouble swallowing
Odynophagia = painful swallowing | Swallowing painful
Loss of appetite = anorexia?
Poor appetite = decreased appetite = reduced appetite | Decrease in appetite
Poor oral intake = reduced oral intake = decreased oral intake = poor po intake | Inadequate oral intake
Weight loss
Unintentional weight loss = unintended weight loss | < Weight loss
Weight gain
Polydipsia | Excessive thirst
Headache = headaches = cephalgia = ha?
Facial pain | Pain in face
Dizziness = dizzy = dizzy spells
Lightheadedness = lightheaded = light-headedness = light-headed
Syncope = fainting = faint? = syncopal episode = syncopal episodes = fainted
Presyncope = pre-syncope | Near syncope
Vasovagal syncope = vasovagal episode? = neurocardiogenic syncope
Collapse
Blackout = blackouts | uncoded
Numbness*
Tingling* | < Paresthesia
Paresthesia* = paresthesias
Burning sensation*
Weakness* | icd R53.1
Generalized weakness = general weakness | Asthenia
Muscle weakness
Unsteady gait = unsteadiness = gait instability | Unsteady when walking
Gait disturbance = gait abnormality = gait disorder | Abnormal gait
Difficulty walking | Walking disability
Balance problems = poor balance | Impairment of balance
Reduced mobility = decreased mobility
Immobility | Immobile
Bedbound = bed-bound = bedridden | Bed-ridden
Deconditioning = deconditioned = physical deconditioning | uncoded
Debility | uncoded
Frailty = frail
Fatigue = tiredness = fatigued
Tired all the time = tatt
Lethargy = lethargic
Malaise
Generally unwell
Fever = pyrexia = febrile = fevers = pyrexial = high temperature
High fever | < Fever
Low grade fever | Low grade pyrexia
Fever of unknown origin = fuo = puo | Pyrexia of unknown origin
Chills | Chill
Rigors | Rigor
Sweating = diaphoresis = sweats = diaphoretic
Night sweats
Pallor | Pale complexion
Swelling* = swollen
Edema*
Peripheral edema
Leg edema = lower extremity edema = lower limb edema = le edema | Edema of lower extremity
Pedal edema | Edema of foot
Pitting edema* | < Edema
Leg swelling = swollen leg = swollen legs = lower extremity swelling | Swelling of lower limb
Ankle swelling = swollen ankles | Swollen ankle
Hand swelling = swollen hands = swollen hand | Swelling of hand
Joint swelling = swollen joints
Anasarca
Inflammation* | uncoded
Bleeding = hemorrhage = bleed
Easy bruising
Joint pain = arthralgia = arthralgias = joint pains = joint aches
Myalgia = myalgias = muscle aches = muscle ache = muscle pains | Muscle pain
Body aches | Generalized aches and pains
Musculoskeletal pain = msk pain
Muscle cramps = muscle cramp = muscle cramping = cramps? | Cramp
Leg cramps | Cramp in lower limb
Muscle spasm* = muscle spasms | Spasm
Shoulder pain
Arm pain | Pain in upper limb
Elbow pain | Pain in elbow
Wrist pain | Pain in wrist
Hand pain
Hip pain
Leg pain | Pain in lower limb
Knee pain
Calf pain | Pain in calf
Ankle pain
Foot pain
Phantom limb pain | < Pain
Cancer pain = cancer-related pain | icd G89.3
Neck lump = neck mass | Mass of neck
Medication non-adherence = medication nonadherence = medication noncompliance = medication non-compliance | Noncompliance with medication regimen
Polypharmacy
Homelessness | Homeless
`;
