/** Model-labelled wordings of investigations, bedside procedures and treatments other than operations. */
export const TESTS_AND_TREATMENTS = `
Electrocardiogram = ecg = ekg | Electrocardiographic procedure
12 lead electrocardiogram = 12 lead ecg = 12 lead ekg
Holter monitoring = holter = holter monitor = 24 hour tape = ambulatory ecg | < Electrocardiographic monitoring
Ambulatory blood pressure monitoring = abpm | Ambulatory blood pressure recording
Echocardiography = echo = echocardiogram = cardiac echo = 2d echo
Transthoracic echocardiography = tte = transthoracic echo = transthoracic echocardiogram
Transesophageal echocardiography = tee = transesophageal echo = transesophageal echocardiogram = toe?
Stress echocardiography = stress echo = stress echocardiogram | < Echocardiography
Cardiac stress test = stress test | Cardiovascular stress testing
Exercise tolerance test = exercise stress test = ett?
Treadmill test = treadmill stress test | Cardiovascular stress test using treadmill
Myocardial perfusion scan = myocardial perfusion imaging = nuclear stress test | Radionuclide myocardial perfusion study
Tilt test = tilt table test
Coronary angiography = coronary angiogram = angiography of coronary artery
CT coronary angiography = ctca = ct coronary angiogram = coronary cta | Computed tomography angiography of coronary arteries
Cardiac catheterization = cardiac cath = heart cath = heart catheterization = cath?
Left heart catheterization = left heart cath = lhc | Catheterization of left heart
Right heart catheterization = right heart cath = rhc | Catheterization of right heart
Electrophysiology study = ep study | Cardiac electrophysiology
Angiography* = angiogram
X-ray* = xray = x-rays = xrays = xr = radiograph = radiographs = plain film | < Radiographic imaging procedure
Chest X-ray = cxr = chest xray = chest radiograph | Plain chest X-ray
Abdominal X-ray = axr = abdominal xray | < Radiographic imaging procedure
Computed tomography* = ct = ct scan = cat scan | Computerized axial tomography
CT head = head ct = ct of the head = ct scan of the head | Computed tomography of head
CT brain = brain ct = ct of the brain | Computerized axial tomography of brain
CT abdomen and pelvis = ctap = ct abdomen/pelvis = ct abdo pelvis = ct a/p | < Computerized axial tomography
CT chest, abdomen and pelvis = ct cap = ct tap | < Computerized axial tomography
CT pulmonary angiography = ctpa = ct pulmonary angiogram | < Computerized axial tomography
CT angiography* = ct angiogram = cta? | < Computerized axial tomography
CT KUB = ctkub | < Computerized axial tomography
CT colonography = virtual colonoscopy | < Computerized axial tomography
Magnetic resonance imaging* = mri = mri scan
Cardiac MRI = cmr | Magnetic resonance imaging of heart
Breast MRI | Magnetic resonance imaging of breast
MR angiography = mra = mr angiogram | Magnetic resonance imaging of vessels
MRCP = magnetic resonance cholangiopancreatography | < Magnetic resonance imaging
Ultrasound* = ultrasonography = ultrasound scan = uss = sonogram = u/s = us? | Diagnostic ultrasonography
Doppler ultrasound* = doppler = duplex ultrasound = duplex scan
Obstetric ultrasound = pregnancy ultrasound | Ultrasound scan - obstetric
Anomaly scan | Ultrasound scan for fetal anomaly
Dating scan | Dating/booking ultrasound scan
Mammography = mammogram = mammograms
Screening mammography = screening mammogram
PET scan = positron emission tomography = pet-ct = pet/ct | < Nuclear medicine procedure
Bone scan | < Radioisotope study of musculoskeletal system
V/Q scan = vq scan = ventilation perfusion scan | < Radioisotope study of respiratory system
HIDA scan | < Nuclear medicine procedure
Bone density scan = dexa = dexa scan = dxa = dxa scan = bone densitometry | < Imaging
Barium swallow | < Diagnostic radiography with contrast media
Barium enema | < Diagnostic radiography with contrast media
Electroencephalogram = eeg = electroencephalography | uncoded
Electromyography = emg | uncoded
Nerve conduction study = nerve conduction studies = ncs | uncoded
Sleep study = polysomnography | uncoded
Pulmonary function tests = pfts = pft = lung function tests = pulmonary function test | Measurement of respiratory function
Spirometry | < Measurement of respiratory function
Urodynamics = urodynamic studies | uncoded
Cervical smear = pap smear = pap test = smear test | Sampling of cervix for Papanicolaou smear
Endoscopy
Colonoscopy = colonoscopies
Screening colonoscopy
Colonoscopic polypectomy = colonoscopy with polypectomy
Polypectomy* = polyp removal | Resection of polyp
Flexible sigmoidoscopy = flex sig = flexi sig | Flexible fiberoptic sigmoidoscopy
Esophagogastroduodenoscopy = egd = ogd = upper endoscopy = upper gi endoscopy = gastroscopy?
Endoscopic retrograde cholangiopancreatography = ercp
Endoscopic ultrasound = eus | uncoded
Capsule endoscopy | < Endoscopy
Variceal banding = variceal band ligation = banding of varices | uncoded
Esophageal dilation = esophageal dilatation | Dilation of esophagus
Bronchoscopy = bronch
Bronchoalveolar lavage = bal | uncoded
Endobronchial ultrasound = ebus | uncoded
Laryngoscopy | < Endoscopy
Cystoscopy | Endoscopy of urinary bladder
Flexible cystoscopy | < Endoscopy of urinary bladder
Ureteroscopy | < Endoscopy
Hysteroscopy | < Endoscopy
Biopsy* = biopsies = bx
Breast biopsy | Biopsy of breast
Liver biopsy | Biopsy of liver
Skin biopsy | Biopsy of skin
Fine needle aspiration* = fna = fine needle aspiration biopsy | < Needle biopsy
Core biopsy* = core needle biopsy | < Needle biopsy
Sentinel lymph node biopsy = sentinel node biopsy = slnb
Cone biopsy = conization = cervical conization | Cone biopsy of cervix
Lumbar puncture = lp = spinal tap
Thoracentesis = thoracocentesis = pleural tap = pleural aspiration
Paracentesis = ascitic tap = abdominal paracentesis | < Centesis
Pericardiocentesis | < Centesis
Joint aspiration = arthrocentesis | < Centesis
Joint injection | Intra-articular injection
Steroid injection* = cortisone injection = cortisone shot = corticosteroid injection | < Injection
Epidural steroid injection | < Therapeutic epidural injection
Epidural anesthesia = epidural?
Spinal anesthesia = spinal anesthetic | Local anesthetic intrathecal block
General anesthesia = general anesthetic
Nerve block | uncoded
Chest drain insertion = chest tube placement = chest tube insertion = tube thoracostomy | Insertion of pleural tube drain
Central line insertion = central line placement = cvc insertion | Central venous cannula insertion
PICC insertion = picc placement = picc line insertion = picc line placement | Insertion of peripherally inserted central catheter
Port insertion = port placement = port-a-cath placement = portacath insertion | Insertion of implantable venous access port
Arterial line insertion = arterial line placement | < Insertion of vascular catheter
Urinary catheterization = urinary catheter insertion = foley placement = foley catheter placement = bladder catheterization | Catheterization of urinary bladder
Nasogastric tube insertion = ng tube insertion = ng tube placement = ngt insertion | uncoded
Intubation = intubated
Endotracheal intubation = tracheal intubation | < Intubation of respiratory tract
Extubation = extubated | uncoded
Mechanical ventilation = invasive ventilation | < Artificial respiration
Non-invasive ventilation = noninvasive ventilation = niv = nippv | uncoded
Extracorporeal membrane oxygenation = ecmo
Cardiopulmonary resuscitation = cpr
Defibrillation | uncoded
Cardioversion = cardioversions
DC cardioversion = dccv = electrical cardioversion | Direct current cardioversion
Thrombolysis = thrombolysed = thrombolyzed | Thrombolytic therapy
Dialysis | Dialysis procedure
Hemodialysis = hd?
Peritoneal dialysis = pd?
Continuous ambulatory peritoneal dialysis = capd
Continuous renal replacement therapy = crrt | uncoded
Hemofiltration = cvvh | uncoded
Plasmapheresis = plasma exchange | uncoded
Blood transfusion = blood transfusions | Transfusion of blood product
Red cell transfusion = rbc transfusion = prbc transfusion | Transfusion of red blood cells
Platelet transfusion | < Transfusion of blood product
Iron infusion | < Intravenous infusion
Venesection | Therapeutic phlebotomy
Total parenteral nutrition = tpn
Chemotherapy = chemo
Radiotherapy = radiation therapy = xrt = radiation treatment = radiation? | Radiation therapy procedure or service
Chemoradiotherapy = chemoradiation = chemo-radiotherapy | < Radiation therapy procedure or service
Brachytherapy | < Radiation therapy procedure or service
Radioactive iodine treatment = radioiodine treatment = radioiodine therapy = radioiodine ablation = radioactive iodine ablation | uncoded
Electroconvulsive therapy = ect | uncoded
Cognitive behavioral therapy = cbt | Cognitive and behavioral therapy
Physiotherapy = physical therapy = physio | Physical therapy procedure
Cardiac rehabilitation = cardiac rehab
Pulmonary rehabilitation = pulmonary rehab | < Rehabilitation therapy
Phototherapy | Light therapy
Cryotherapy | uncoded
Ear syringing = ear irrigation | Syringing ear to remove wax
Ear wax removal = cerumen removal = earwax removal | Removal of ear wax
Suture removal = removal of sutures | Removal of suture
Amniocentesis = amnio
In vitro fertilization = ivf? | Test tube ovum fertilization
Induction of labor = labor induction = iol?
IUD insertion = coil insertion = iud placement = coil fitting | Insertion of intrauterine contraceptive device
IUD removal = coil removal | Removal of intrauterine device
`;
