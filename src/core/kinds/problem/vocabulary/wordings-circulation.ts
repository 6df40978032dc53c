/** Model-labelled wordings of problems of the heart and blood vessels. */
export const CIRCULATION = `
Hypertension = htn = high blood pressure = high bp = hypertensive = arterial hypertension = systemic hypertension = hypertensive disorder = ht? = hbp | Hypertensive disorder, systemic arterial
Essential hypertension = primary hypertension = essential htn
Benign essential hypertension = benign essential htn
Malignant hypertension = malignant htn = accelerated hypertension
Hypertensive urgency = htn urgency
Hypertensive emergency = htn emergency | icd I16.1
Hypertensive crisis = htn crisis | icd I16.9
Resistant hypertension | < Hypertensive disorder, systemic arterial
Labile hypertension | < Hypertensive disorder, systemic arterial
White coat hypertension = white coat htn = white coat syndrome | Labile hypertension due to being in a clinical environment
Elevated blood pressure = elevated bp = raised blood pressure = raised bp | Finding of increased blood pressure
Hypotension = hypotensive = low bp | Low blood pressure
Orthostatic hypotension = postural hypotension = postural drop = orthostasis
Shock = shock, etiology unclear
Cardiogenic shock
Hypovolemic shock
Hemorrhagic shock | < Hypovolemic shock
Distributive shock = vasodilatory shock | < Shock
Neurogenic shock | < Shock
Obstructive shock | < Shock
Hemodynamic instability = hemodynamically unstable
Low cardiac output = low cardiac output state = low output state = low cardiac output syndrome | Decreased cardiac output
Atrial fibrillation = af = afib = a fib = a.fib = atrial fib
Paroxysmal atrial fibrillation = paroxysmal af = paroxysmal afib = paroxysmal a fib = paf?
Persistent atrial fibrillation = persistent af = persistent afib
Permanent atrial fibrillation = permanent af = permanent afib
Chronic atrial fibrillation = chronic af = chronic afib = chronic a fib
Atrial fibrillation with rapid ventricular response = fast af = rapid af = rapid afib = fast atrial fibrillation = af with rvr = afib with rvr = a fib with rvr = afib rvr = a fib rvr = af rvr = afib w/ rvr = atrial fibrillation with rvr | Rapid atrial fibrillation
Atrial flutter = a flutter = aflutter
Atrial tachycardia
Multifocal atrial tachycardia | < Atrial tachycardia
Supraventricular tachycardia = svt
Paroxysmal supraventricular tachycardia = psvt = paroxysmal svt
AV nodal re-entry tachycardia = avnrt | Atrioventricular nodal re-entry tachycardia
Ventricular tachycardia = vt = vtach = v tach
Nonsustained ventricular tachycardia = nsvt = non-sustained vt = nonsustained vt = non-sustained ventricular tachycardia
Torsades de pointes = torsades = torsade de pointes | < Ventricular tachycardia, polymorphic
Ventricular fibrillation = vf = vfib = v fib
Arrhythmia = arrhythmias = dysrhythmia = cardiac dysrhythmia = rhythm disturbance = heart rhythm disorder | Cardiac arrhythmia
Tachycardia = tachycardic = rapid heart rate = fast heart rate
Sinus tachycardia = sinus tach
Bradycardia = bradycardic = slow heart rate
Sinus bradycardia = sinus brady
Junctional rhythm | uncoded
Ventricular premature beats = pvc = pvcs = premature ventricular contractions = premature ventricular contraction = ventricular ectopics = ventricular ectopy = premature ventricular beats
Atrial premature beats = pacs = premature atrial contractions = atrial ectopics = atrial ectopy = premature atrial beats = pac? | Premature atrial contraction
Irregular heartbeat = irregular heart rhythm = irregular heart rate | Irregular heart beat
Sick sinus syndrome = sss = sick sinus
Tachy-brady syndrome = tachycardia-bradycardia syndrome | Tachycardia-bradycardia
Heart block
Atrioventricular block = av block
First degree heart block = first degree av block = 1st degree heart block = 1st degree av block | First degree atrioventricular block
Second degree heart block = second degree av block = 2nd degree heart block = 2nd degree av block | Second degree atrioventricular block
Mobitz type I block = wenckebach = mobitz i = mobitz 1 = mobitz type 1 = mobitz type i | Mobitz type I incomplete atrioventricular block
Mobitz type II block = mobitz ii = mobitz 2 = mobitz type 2 = mobitz type ii | Mobitz type II atrioventricular block
Complete heart block = third degree heart block = third degree av block = 3rd degree heart block = 3rd degree av block = complete av block = chb? | Complete atrioventricular block
Left bundle branch block = lbbb
Right bundle branch block = rbbb
Trifascicular block | icd I45.3
Wolff-Parkinson-White = wpw | < Wolff-Parkinson-White pattern
Wolff-Parkinson-White syndrome = wpw syndrome | < Wolff-Parkinson-White pattern
Long QT syndrome = lqts
Prolonged QT interval = prolonged qt = prolonged qtc = qt prolongation = qtc prolongation = long qt
Postural orthostatic tachycardia syndrome = pots = postural tachycardia syndrome
Cardiac arrest
Cardiorespiratory arrest = cardiopulmonary arrest
Out-of-hospital cardiac arrest = ohca = oohca | < Cardiac arrest
VF arrest = vfib arrest = v fib arrest = ventricular fibrillation arrest = vf cardiac arrest | < Cardiac arrest
PEA arrest = pulseless electrical activity | < Cardiac arrest
Asystole = asystolic arrest | < Cardiac arrest
Sudden cardiac death = scd? | < Cardiac arrest
Myocardial infarction = mi = heart attack = heart attacks = myocardial infarct
Acute myocardial infarction = ami = acute mi
STEMI = st elevation mi = st elevation myocardial infarction = st segment elevation myocardial infarction | Acute ST segment elevation myocardial infarction
NSTEMI = non-stemi = non-st elevation mi = non-st elevation myocardial infarction = non-st segment elevation myocardial infarction | Acute non-ST segment elevation myocardial infarction
Anterior STEMI | < Acute ST segment elevation myocardial infarction
Inferior STEMI | < Acute ST segment elevation myocardial infarction
Lateral STEMI | < Acute ST segment elevation myocardial infarction
Anterolateral STEMI | < Acute ST segment elevation myocardial infarction
Anterior myocardial infarction = anterior mi = anterior wall mi | < Myocardial infarction
Inferior myocardial infarction = inferior mi = inferior wall mi | < Myocardial infarction
Type 2 myocardial infarction = type 2 mi = type ii mi | < Myocardial infarction
Old myocardial infarction = old mi
Demand ischemia | < Myocardial ischemia
Myocardial ischemia = cardiac ischemia
Elevated troponin = raised troponin = troponin rise = troponin leak = troponinemia = troponin elevation | uncoded
Acute coronary syndrome = acs
Angina = angina pectoris
Stable angina = stable angina pectoris
Unstable angina = unstable angina pectoris = ua? | Preinfarction syndrome
Prinzmetal angina = variant angina = vasospastic angina = prinzmetal's angina
Coronary artery spasm = coronary vasospasm = coronary spasm
Coronary artery disease = cad = coronary heart disease = coronary disease = atherosclerotic heart disease = ashd = chd? = atherosclerotic coronary artery disease = coronary atherosclerotic disease = arteriosclerotic heart disease | Coronary arteriosclerosis
Coronary atherosclerosis | Atherosclerosis of coronary artery
Triple vessel disease = three vessel disease = 3 vessel disease = 3vd = three vessel cad = 3 vessel cad = 3v cad = triple vessel cad = three vessel coronary artery disease | Triple vessel disease of the heart
Multivessel coronary artery disease = multivessel cad | Multi vessel coronary artery disease
Ischemic heart disease = ihd
Heart disease = cardiac disease = heart problems = heart condition = heart trouble
Cardiovascular disease = cvd? | Disorder of cardiovascular system
Atherosclerotic cardiovascular disease = ascvd | < Arteriosclerotic vascular disease
Atherosclerosis | Atherosclerosis of artery
Heart failure = hf = cardiac failure
Congestive heart failure = chf = ccf = congestive cardiac failure
Decompensated heart failure = decompensated hf = adhf = heart failure exacerbation = hf exacerbation = exacerbation of heart failure | < Heart failure
CHF exacerbation = congestive heart failure exacerbation = exacerbation of chf = decompensated chf = decompensated ccf = decompensated congestive heart failure | < Congestive heart failure
Heart failure with reduced ejection fraction = hfref = heart failure with reduced ef | < Heart failure
Heart failure with preserved ejection fraction = hfpef = heart failure with preserved ef = heart failure with normal ejection fraction | < Heart failure
Heart failure with mildly reduced ejection fraction = hfmref | < Heart failure
Systolic heart failure = systolic hf = systolic chf = systolic congestive heart failure
Diastolic heart failure = diastolic hf = diastolic chf = diastolic congestive heart failure
Left heart failure = left ventricular failure = lvf = left-sided heart failure
Right heart failure = right-sided heart failure = rv failure | Right ventricular failure
Biventricular failure = biventricular heart failure | icd I50.82
Left ventricular systolic dysfunction = lvsd = lv systolic dysfunction
Left ventricular dysfunction = lv dysfunction | Left ventricular cardiac dysfunction
Diastolic dysfunction
Left ventricular hypertrophy = lvh
Left ventricular thrombus = lv thrombus
Cardiomegaly = enlarged heart
Cor pulmonale
Cardiomyopathy
Dilated cardiomyopathy = dcm | Congestive cardiomyopathy
Ischemic cardiomyopathy = icm? | icd I25.5
Non-ischemic cardiomyopathy = nonischemic cardiomyopathy = nicm | < Cardiomyopathy
Hypertrophic cardiomyopathy = hcm?
Hypertrophic obstructive cardiomyopathy = hocm
Takotsubo cardiomyopathy = takotsubo = takotsubo syndrome = stress cardiomyopathy | icd I51.81
Alcoholic cardiomyopathy | Dilated cardiomyopathy caused by alcohol
Peripartum cardiomyopathy | icd O90.3
Cardiac amyloidosis = cardiac amyloid | < Amyloidosis
Myocarditis
Pericarditis
Myopericarditis = perimyocarditis | uncoded
Pulmonary embolism = pulmonary embolus = pulmonary emboli = pulmonary thromboembolism = pe?
Pericardial effusion = pe?
Cardiac tamponade = pericardial tamponade = tamponade
Endocarditis
Infective endocarditis = infectious endocarditis = ie?
Subacute bacterial endocarditis = sbe
Prosthetic valve endocarditis = endocarditis - prosthetic valve
Heart valve disease = valvular heart disease = valve disease = valvular disease | Heart valve disorder
Aortic stenosis = as? | Aortic valve stenosis
Aortic regurgitation = aortic insufficiency = aortic incompetence = aortic valve insufficiency = ar? = ai? | Aortic valve regurgitation
Aortic sclerosis | Aortic valve sclerosis
Aortic valve disease | Aortic valve disorder
Bicuspid aortic valve
Mitral stenosis = ms? | Mitral valve stenosis
Mitral regurgitation = mitral insufficiency = mitral incompetence = mitral regurg = mitral valve insufficiency = mr? | Mitral valve regurgitation
Mitral valve prolapse = mvp = mitral prolapse
Mitral valve disease | Mitral valve disorder
Tricuspid regurgitation = tricuspid insufficiency = tr? | Tricuspid valve regurgitation
Tricuspid stenosis | Tricuspid valve stenosis
Pulmonary stenosis = pulmonic stenosis = pulmonary valve stenosis | Pulmonic valve stenosis
Pulmonary regurgitation = pulmonic regurgitation | Pulmonic valve regurgitation
Heart murmur = cardiac murmur
Rheumatic heart disease
Rheumatic fever = arf?
Congenital heart disease = congenital heart defect = chd?
Atrial septal defect = asd?
Ventricular septal defect = vsd
Patent foramen ovale = pfo
Patent ductus arteriosus = pda
Tetralogy of Fallot = fallot's tetralogy = tof?
Coarctation of aorta = coarctation of the aorta = aortic coarctation = coarctation
Pacemaker malfunction = pacemaker dysfunction = pacemaker failure | < Disorder of cardiac pacemaker system
Defibrillator malfunction = icd malfunction = aicd malfunction = aicd dysfunction = icd dysfunction | < Disorder of implantable defibrillator
Aneurysm* = aneurysms
Aortic aneurysm
Abdominal aortic aneurysm = aaa = triple a
Ruptured abdominal aortic aneurysm = ruptured aaa
Thoracic aortic aneurysm = taa | Aneurysm of thoracic aorta
Ascending aortic aneurysm | Aneurysm of ascending aorta
Popliteal aneurysm = popliteal artery aneurysm | Aneurysm of popliteal artery
Pseudoaneurysm = false aneurysm
Aortic dissection = dissecting aortic aneurysm | Dissection of aorta
Type A aortic dissection = type a dissection | < Dissection of aorta
Type B aortic dissection = type b dissection | < Dissection of aorta
Carotid artery stenosis = carotid stenosis
Carotid artery disease = carotid disease | Disorder of carotid artery
Carotid artery occlusion = carotid occlusion | Occlusion of carotid artery
Carotid artery dissection = carotid dissection | < Dissection of artery
Vertebral artery dissection | < Dissection of artery
Renal artery stenosis
Peripheral vascular disease = pvd? = peripheral vascular disorder
Peripheral arterial disease = peripheral artery disease = pad = paod | Peripheral arterial occlusive disease
Vascular disease | Disorder of blood vessel
Intermittent claudication = claudication
Peripheral ischemia = peripheral vascular ischemia
Limb ischemia = ischemic limb | < Ischemia
Leg ischemia = ischemic leg = lower limb ischemia = lower extremity ischemia | < Ischemia
Ischemic foot | < Ischemia
Critical limb ischemia = chronic limb-threatening ischemia = clti | < Ischemia
Gangrene* | Gangrenous disorder
Arterial thromboembolism | < Thromboembolic disorder
Arterial occlusion | Occlusion of artery
Thrombosis = blood clot = blood clots | uncoded
Thromboembolism | Thromboembolic disorder
Deep vein thrombosis* = dvt = dvts | Deep venous thrombosis
Venous thromboembolism = vte | < Thromboembolic disorder
Saddle pulmonary embolism = saddle pe = saddle embolus? | < Pulmonary embolism
Massive pulmonary embolism = massive pe | < Pulmonary embolism
Submassive pulmonary embolism = submassive pe | < Pulmonary embolism
Pulmonary hypertension = pulmonary htn = pulm htn = phtn?
Pulmonary arterial hypertension = pah | < Pulmonary hypertension
Superficial thrombophlebitis
Varicose veins = varicose vein = varicosities | Venous varices
Venous insufficiency = cvi? | Peripheral venous insufficiency
Venous stasis
Post-thrombotic syndrome | Postphlebitic syndrome
Superior vena cava syndrome = svc syndrome = svc obstruction = svco
Lymphedema*
Raynaud's phenomenon = raynaud's = raynaud phenomenon = raynaud's syndrome = raynaud syndrome
Vasculitis
Giant cell arteritis = gca | < Arteritis
Granulomatosis with polyangiitis = wegener's granulomatosis = wegener's = gpa
ANCA-associated vasculitis = anca vasculitis | < Vasculitis
Henoch-Schonlein purpura = iga vasculitis = hsp? | Immunoglobulin A vasculitis
Kawasaki disease = kawasaki's disease = kawasaki syndrome | Acute febrile mucocutaneous lymph node syndrome
Buerger's disease = thromboangiitis obliterans | icd I73.1
Arteriovenous malformation = avm = av malformation | uncoded
Pressor-dependent hypotension = hypotension / pressor dependent = vasopressor-dependent hypotension | < Low blood pressure
Borderline hypertension | uncoded
Narrow complex tachycardia | < Tachycardia
Wide complex tachycardia = broad complex tachycardia | < Tachycardia
Symptomatic bradycardia | < Bradycardia
Bradyarrhythmia | < Cardiac arrhythmia
Bundle branch block = bbb
Viral cardiomyopathy | < Cardiomyopathy
Ventricular aneurysm
Left ventricular aneurysm = lv aneurysm
Atrial myxoma | < Neoplasm of heart
Papillary muscle rupture | < Heart disease
Iliac artery aneurysm = iliac aneurysm | icd I72.3
Aortoiliac occlusive disease = aortoiliac disease | < Disorder of artery
Subclavian steal syndrome = subclavian steal
Takayasu arteritis = takayasu's arteritis | icd M31.4
Pulmonary vasculitis | < Vasculitis
Raynaud's disease = raynaud disease
Fat embolism | uncoded
Unstable sternum = sternal instability | uncoded
`;
