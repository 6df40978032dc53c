/** Model-labelled wordings of operations. */
export const OPERATIONS = `
Surgery* = operation = surgeries = operations | Surgical procedure
Joint replacement = joint replacements | < Operation on joint
Arthroplasty* | < Operation on joint
Repair* | < Surgical procedure
Reconstruction* = reconstructive surgery = reconstructive procedure | Reconstruction procedure
Excision*
Resection* | < Surgical procedure
Wide local excision* = wle | < Excision
Debridement* | uncoded
Incision and drainage* = i&d = i & d = i and d | Incision AND drainage
Abscess drainage | Drainage of abscess
Amputation* = amputations
Below-knee amputation = bka = below the knee amputation = transtibial amputation | Amputation of leg through tibia and fibula
Above-knee amputation = above the knee amputation = transfemoral amputation = aka? | Amputation above-knee
Transmetatarsal amputation = tma? | < Amputation of lower limb
Toe amputation | Amputation of toe
Skin graft* = skin grafting = skin grafts | Grafting to skin
Mohs surgery = mohs = mohs micrographic surgery | < Excision of lesion of skin
Mole removal | < Surgical procedure
Cyst removal* = cyst excision | < Surgical procedure
Tumor resection* = tumor removal = tumor excision | Excision of neoplasm
Cancer surgery = surgery for cancer | < Surgical procedure
Plastic surgery | < Surgical procedure
Liposuction | Liposuction of subcutaneous tissue
Abdominoplasty = tummy tuck
Appendectomy = appendicectomy = appy = appendix removal = appendix removed | Excision of appendix
Laparoscopic appendectomy = laparoscopic appendicectomy = lap appy = lap appendectomy = lap appendicectomy
Cholecystectomy = gallbladder removal = gall bladder removal = gallbladder removed
Laparoscopic cholecystectomy = lap chole = lap cholecystectomy
Open cholecystectomy | < Cholecystectomy
Laparotomy
Exploratory laparotomy = ex lap = exlap
Laparoscopy
Diagnostic laparoscopy = exploratory laparoscopy | < Laparoscopy
Abdominal surgery | Operation on abdominal region
Adhesiolysis = lysis of adhesions = division of adhesions | < Surgical procedure
Hernia repair = herniorrhaphy = hernia surgery = hernia repairs = hernia operation
Inguinal hernia repair = inguinal herniorrhaphy | Repair of inguinal hernia
Umbilical hernia repair = umbilical herniorrhaphy | Repair of umbilical hernia
Ventral hernia repair | Repair of ventral hernia
Incisional hernia repair | < Hernia repair
Femoral hernia repair | < Hernia repair
Hiatal hernia repair = hiatus hernia repair | < Hernia repair
Fundoplication | Esophagogastric fundoplasty
Nissen fundoplication = nissen | < Esophagogastric fundoplasty
Esophagectomy | < Operative procedure on digestive system
Gastrectomy | Excision of stomach structure
Partial gastrectomy | < Excision of stomach structure
Bariatric surgery = weight loss surgery = surgery for morbid obesity | Bariatric operative procedure
Sleeve gastrectomy = gastric sleeve | < Excision of stomach structure
Gastric bypass = gastric bypass surgery | < Operative procedure on digestive system
Roux-en-Y gastric bypass = rygb | < Operative procedure on digestive system
Gastric banding = gastric band = lap band | < Bariatric operative procedure
Gastrostomy
PEG insertion = peg placement = peg tube placement = peg tube insertion = percutaneous endoscopic gastrostomy | Percutaneous endoscopic insertion of gastrostomy tube
Jejunostomy | < Operative procedure on digestive system
Bowel resection = intestinal resection | < Operative procedure on digestive system
Small bowel resection | Small intestine excision
Colectomy = colon resection | Excision of colon
Partial colectomy | Partial resection of colon
Hemicolectomy | < Partial resection of colon
Right hemicolectomy | < Partial resection of colon
Left hemicolectomy | < Partial resection of colon
Sigmoid colectomy = sigmoidectomy = sigmoid resection | < Partial resection of colon
Subtotal colectomy | < Excision of colon
Hartmann's procedure = hartmann procedure = hartmann's | Hartmann operation, rectal resection
Anterior resection | < Operative procedure on digestive system
Low anterior resection | < Operative procedure on digestive system
Abdominoperineal resection = ap resection | < Operative procedure on digestive system
Colostomy
Ileostomy | Creation of ileostomy
Stoma reversal | < Surgical procedure
Colostomy reversal = colostomy takedown | < Operative procedure on digestive system
Ileostomy reversal = ileostomy takedown | < Operative procedure on digestive system
Hemorrhoidectomy
Hemorrhoid banding | Simple ligature of hemorrhoid
Whipple procedure = whipple = whipple's procedure = pancreatoduodenectomy | Pancreaticoduodenectomy
Distal pancreatectomy | < Pancreatectomy
Liver resection = hepatectomy = hepatic resection | Liver excision
TIPS procedure = tipss = tips? | Transjugular intrahepatic portosystemic shunt
Splenectomy
Adrenalectomy | < Procedure on endocrine system
Thyroidectomy
Partial thyroidectomy | < Thyroidectomy
Hemithyroidectomy = thyroid lobectomy | < Thyroidectomy
Parathyroidectomy
Transplant | Transplantation
Organ transplant | < Transplantation
Kidney transplant = renal transplant = kidney transplantation = renal transplantation | Transplant of kidney
Liver transplant = liver transplantation | Transplantation of liver
Heart transplant = cardiac transplant = heart transplantation | Transplantation of heart
Lung transplant = lung transplantation | Transplant of lung
Pancreas transplant | Transplantation of pancreas
Bone marrow transplant = bone marrow transplantation = bmt? | Transplantation of bone marrow
Stem cell transplant = hsct = stem cell transplantation | Hemopoietic stem cell transplant
Heart surgery = cardiac surgery | Operation on heart
Open heart surgery | < Operation on heart
Coronary artery bypass grafting = cabg = coronary artery bypass graft = coronary artery bypass = coronary bypass = coronary artery bypass surgery = coronary bypass surgery = heart bypass = heart bypass surgery = coronary artery bypass graft surgery = bypass surgery?
CABG x2 = cabg x 2 = cabgx2 = 2 vessel cabg = two vessel cabg = 2v cabg | Coronary artery bypass grafts x 2
CABG x3 = cabg x 3 = cabgx3 = 3 vessel cabg = three vessel cabg = 3v cabg = triple bypass | Coronary artery bypass grafts x 3
CABG x4 = cabg x 4 = cabgx4 = 4 vessel cabg = four vessel cabg = 4v cabg = quadruple bypass | Coronary artery bypass grafts x 4
CABG x5 = cabg x 5 = cabgx5 = 5 vessel cabg = five vessel cabg = 5v cabg | Coronary artery bypass grafts x 5
Percutaneous coronary intervention = pci = percutaneous cardiac intervention
Primary PCI = ppci = primary percutaneous coronary intervention | < Percutaneous coronary intervention
Percutaneous transluminal coronary angioplasty = ptca
Angioplasty | Angioplasty of blood vessel
Coronary stenting = coronary stent placement = coronary stent insertion = cardiac stent placement = coronary artery stenting | Placement of stent in coronary artery
Stenting = stent placement = stent insertion | Placement of stent
Valve replacement | Heart valve replacement
Aortic valve replacement = avr | Replacement of aortic valve
Mechanical aortic valve replacement = mechanical avr = metallic avr | Mechanical prosthetic aortic valve replacement
Tissue aortic valve replacement = tissue avr = bioprosthetic avr = bioprosthetic aortic valve replacement | < Replacement of aortic valve
Transcatheter aortic valve implantation = tavi = tavr = transcatheter aortic valve replacement | < Implantation of aortic valve prosthesis or synthetic device
Mitral valve replacement = mvr? | Replacement of mitral valve
Mechanical mitral valve replacement = mechanical mvr = metallic mvr | Mechanical prosthetic mitral valve replacement
Mitral valve repair = mvr? | Repair of mitral valve
Tricuspid valve repair | Repair of tricuspid valve
Valve repair = heart valve repair | < Operation on heart valve
ASD closure = asd repair = atrial septal defect repair | Closure of atrial septal defect
VSD repair = vsd closure = ventricular septal defect repair | Correction of ventricular septal defect
PFO closure | Closure of patent foramen ovale
Pacemaker insertion = pacemaker placement = pacemaker implantation = pacemaker implant = ppm insertion = ppm placement = permanent pacemaker insertion = permanent pacemaker placement | Implantation of cardiac pacemaker
ICD insertion = icd placement = icd implantation = aicd placement = aicd implantation = defibrillator placement = defibrillator implantation | Implantation of automatic cardiac defibrillator
Cardiac ablation = ablation? | Ablation operation for arrhythmia
Atrial fibrillation ablation = af ablation = afib ablation | < Ablation operation for arrhythmia
Pulmonary vein isolation | < Ablation operation for arrhythmia
AV node ablation | Ablation of atrioventricular node
Pericardial window | < Surgical procedure on thorax
Sternotomy = median sternotomy | < Surgical procedure on thorax
Vascular surgery | Vascular surgery procedure
Carotid endarterectomy = cea?
Endarterectomy | < Vascular surgery procedure
Carotid stenting | < Placement of stent
Aneurysm repair | < Surgical procedure
Abdominal aortic aneurysm repair = aaa repair | Repair of aneurysm of abdominal aorta
Endovascular aneurysm repair = evar | < Aortic aneurysm repair
Vascular bypass = vascular bypass surgery = bypass surgery? | < Vascular surgery procedure
Femoropopliteal bypass = fem-pop bypass = femoral-popliteal bypass = fem-pop | Femoral-popliteal artery bypass graft
Aortobifemoral bypass | < Vascular surgery procedure
Embolectomy | < Procedure on blood vessel
Thrombectomy = mechanical thrombectomy | uncoded
Embolization | uncoded
AV fistula creation = av fistula formation = arteriovenous fistula creation = av fistula placement | < Vascular surgery procedure
Dialysis access surgery | < Surgical procedure
IVC filter insertion = ivc filter placement | Insertion of inferior vena caval filter
Varicose vein surgery | Varicose vein operation
Vein stripping | Stripping of vein
Thoracotomy | < Opening of chest
Thoracoscopy = thoracoscopic procedure | < Endoscopy
Video-assisted thoracoscopic surgery = vats | < Surgical procedure on thorax
Lobectomy
Lung lobectomy = pulmonary lobectomy | Lobectomy of lung
Upper lobectomy | < Lobectomy of lung
Lower lobectomy | < Lobectomy of lung
Pneumonectomy | Total pneumonectomy
Lung resection | < Operation on lung
Pleurodesis | < Procedure on pleura
Tracheostomy = trach | < Operation on trachea
Tracheotomy | < Incision of trachea
Tonsillectomy = tonsillectomies = tonsil removal = tonsils removed
Adenoidectomy | Adenoid excision
Tonsillectomy and adenoidectomy = adenotonsillectomy = t&a = t & a = t and a
Grommet insertion = grommets = ear tubes = tympanostomy tubes = pe tubes = myringotomy with tubes = tympanostomy tube placement | Myringotomy and insertion of tympanic ventilation tube
Myringotomy | < Operation on the ear
Tympanoplasty | < Operation on the ear
Cochlear implantation | Implantation of cochlear prosthetic device
Septoplasty | Nasal septoplasty
Rhinoplasty | < Surgical procedure
Sinus surgery | Operation on accessory sinus
Functional endoscopic sinus surgery = fess | < Operation on accessory sinus
Neck dissection | < Operation on lymphatic structure
Oral surgery | < Surgical procedure
Tooth extraction = dental extraction = dental extractions = teeth extraction
Wisdom tooth extraction = wisdom teeth extraction = wisdom teeth removal = wisdom tooth removal | < Tooth extraction
Root canal treatment = root canal | Root canal therapy, comprehensive
Cleft palate repair | Repair of cleft palate
Cleft lip repair | Repair of cleft lip
Cataract surgery = cataract extraction = cataract removal = cataract operation = cataract surgeries | Extraction of cataract
Phacoemulsification = phaco | Aspiration of cataract by phacoemulsification
LASIK = lasik surgery | Laser assisted in situ keratomileusis
Laser eye surgery | < Surgical procedure on eye proper
Trabeculectomy | < Surgical procedure on eye proper
Retinal detachment repair | Repair of retina for retinal detachment
Corneal transplant = corneal graft
Squint surgery | Strabismus surgery
Blepharoplasty | < Operation on eyelid
Craniotomy
Craniectomy | < Surgical procedure
Decompressive craniectomy | < Surgical procedure
Burr hole = burr holes | < Surgical procedure
Aneurysm clipping | < Surgical procedure
Aneurysm coiling | < Procedure on blood vessel
VP shunt insertion = vp shunt placement = ventriculoperitoneal shunt placement | Ventriculoperitoneal shunt
Ventriculostomy = evd placement = evd insertion | < Operation on nervous system
Spinal surgery = spine surgery | Operative procedure on spinal structure
Laminectomy* | Excision of lamina of vertebra
Cervical laminectomy | Excision of lamina of cervical vertebra
Discectomy* = diskectomy | < Operative procedure on spinal structure
Microdiscectomy* = microdiskectomy | < Operative procedure on spinal structure
Spinal decompression | < Operative procedure on spinal structure
Lumbar decompression | < Operative procedure on spinal structure
Spinal fusion = spinal fusion surgery | Spinal arthrodesis
Lumbar fusion = lumbar fusion surgery | Lumbar spinal fusion
Cervical fusion = cervical spinal fusion = neck fusion | Cervical arthrodesis
Anterior cervical discectomy and fusion = acdf | < Cervical arthrodesis by anterior technique
Kyphoplasty | < Operative procedure on spinal structure
Vertebroplasty | < Operative procedure on spinal structure
Arthrodesis* = joint fusion
Total hip replacement = thr = tha = total hip arthroplasty | Total replacement of hip
Hip replacement = hip arthroplasty = hip replacements = hip replacement surgery | Prosthetic arthroplasty of the hip
Hemiarthroplasty* | < Operation on joint
Revision hip replacement = revision thr = hip revision | Revision of hip replacement
Total knee replacement = tkr = tka = total knee arthroplasty = total knee replacements
Knee replacement = knee replacements = knee replacement surgery | < Arthroplasty of knee
Knee arthroplasty | Arthroplasty of knee
Partial knee replacement = unicompartmental knee replacement | < Arthroplasty of knee
Total shoulder replacement = total shoulder arthroplasty
Arthroscopy* = arthroscopic surgery
Knee arthroscopy = knee scope = arthroscopic knee surgery | Arthroscopy of knee joint
Knee surgery = knee surgeries = knee operation | Operative procedure on knee
Shoulder surgery | Operative procedure on shoulder region
Foot surgery | Operative procedure on foot
Hand surgery | Operative procedure on hand
Meniscectomy | < Knee joint operation
Meniscal repair = meniscus repair | < Knee joint operation
ACL reconstruction = anterior cruciate ligament reconstruction | Reconstruction of anterior cruciate ligament of knee joint
ACL repair | < Knee joint operation
Rotator cuff repair | Repair of musculotendinous cuff of shoulder
Subacromial decompression | < Operative procedure on shoulder region
Carpal tunnel release = carpal tunnel surgery = carpal tunnel decompression | < Decompression of median nerve
Trigger finger release | < Operative procedure on hand
Tendon repair* | < Surgical procedure
Bunionectomy = bunion surgery | Excision of bunion
Open reduction and internal fixation* = orif = open reduction internal fixation | Open reduction of fracture with internal fixation
Fracture repair* = fracture fixation = surgical repair of fracture | < Surgical procedure
Internal fixation* | Internal skeletal fixation
Intramedullary nailing* = im nail = im nailing | < Internal skeletal fixation
Dynamic hip screw fixation = dynamic hip screw = dhs | < Internal skeletal fixation
Closed reduction* | uncoded
Manipulation under anesthesia* = mua | uncoded
Fasciotomy* | < Surgical procedure
Mastectomy = mastectomies | < Excision of breast tissue
Simple mastectomy = total mastectomy
Modified radical mastectomy | < Excision of breast tissue
Double mastectomy | < Excision of breast tissue
Lumpectomy = breast lumpectomy | Lumpectomy of breast
Axillary node clearance = axillary lymph node dissection = axillary clearance = axillary dissection | < Operation on lymphatic structure
Lymph node dissection = lymphadenectomy | < Operation on lymphatic structure
Breast reduction | Reduction mammoplasty
Breast augmentation | Augmentation mammoplasty
Breast reconstruction | Reconstruction of breast
Hysterectomy = hysterectomies
Total hysterectomy | < Hysterectomy
Total abdominal hysterectomy = tah
Total abdominal hysterectomy with bilateral salpingo-oophorectomy = tah-bso = tah/bso = tahbso = tah with bso = tah and bso = tah + bso
Total laparoscopic hysterectomy = tlh | < Laparoscopic hysterectomy
Radical hysterectomy | < Hysterectomy
Oophorectomy = ovary removal
Bilateral salpingo-oophorectomy = bso | Bilateral salpingectomy with oophorectomy
Salpingectomy | < Operation on female genital organs
Ovarian cystectomy = ovarian cyst removal | Removal of ovarian cyst
Myomectomy | < Operation on female genital organs
Tubal ligation | Ligation of fallopian tube
Bilateral tubal ligation = btl = tubes tied
Dilation and curettage = d&c = d & c = d and c = dilatation and curettage
Endometrial ablation = uterine ablation = ablation?
Loop excision of cervix = lletz = leep | < Operation on female genital organs
Cervical cerclage = cerclage? | Cerclage of cervix
Termination of pregnancy = induced abortion = elective abortion = top? = abortion?
Cesarean section = c section = cesarean = cesarian section = cesarian = cesarean delivery = c sections = cesarean sections = csection = c/s?
Lower segment cesarean section = lscs | Lower uterine segment cesarean section
Emergency cesarean section = emergency c section = emcs | < Cesarean section
Elective cesarean section = elective c section = elcs
Forceps delivery
Ventouse delivery = vacuum delivery = vacuum-assisted delivery = ventouse | Delivery by vacuum extraction
Nephrectomy | Kidney excision
Radical nephrectomy | < Total nephrectomy
Nephrostomy = nephrostomy insertion = nephrostomy tube placement | < Operation on urinary system
Ureteric stent insertion = ureteral stent placement = ureteric stenting = ureteral stenting | Insertion of stent into ureter
Lithotripsy
Extracorporeal shock wave lithotripsy = eswl | < Lithotripsy
Percutaneous nephrolithotomy = pcnl | < Operation on urinary system
Pyeloplasty | < Operation on urinary system
Cystectomy | < Excision
Radical cystectomy | < Total resection of urinary bladder
Ileal conduit | < Operation on urinary system
Transurethral resection of bladder tumor = turbt | < Operation on urinary system
Bladder sling | < Surgical procedure
Prostatectomy
Radical prostatectomy
Robotic prostatectomy = robot-assisted prostatectomy | < Prostatectomy
Transurethral prostatectomy = turp = transurethral resection of the prostate = transurethral resection of prostate
Vasectomy
Circumcision
Orchiectomy = orchidectomy | Testis excision
Orchidopexy = orchiopexy
Hydrocele repair = hydrocelectomy | < Operative procedure on male genitourinary system
Back surgery = back surgeries = back operation | < Surgical procedure
Lumbar surgery = lumbar spine surgery = low back surgery = lower back surgery | < Surgical procedure
Neck surgery | Operation on neck
Cervical spine surgery | < Operative procedure on spinal structure
Brain surgery | < Operation on nervous system
Eye surgery | < Surgical procedure
Ear surgery | Operation on the ear
Breast surgery | Operation on breast
Lung surgery | Operation on lung
Thoracic surgery = chest surgery | Surgical procedure on thorax
Gallbladder surgery = gall bladder surgery | < Operative procedure on digestive system
Bowel surgery = intestinal surgery | < Operative procedure on digestive system
Colon surgery = colon cancer surgery | < Operative procedure on digestive system
Bladder surgery | < Operation on urinary system
Orthopedic surgery | < Surgical procedure
Valve surgery = heart valve surgery | Operation on heart valve
Aortic root replacement | < Cardiovascular operative procedure
Maze procedure | < Operation on heart
Pericardiectomy | < Surgical procedure on thorax
Aneurysm resection = aneurysmectomy | < Surgical procedure
Femorofemoral bypass = fem-fem bypass | < Vascular surgery procedure
Wedge resection of lung = lung wedge resection | Wedge excision of lung
Lung decortication = decortication | < Surgical procedure
Thymectomy | < Surgical procedure
Shoulder replacement = shoulder arthroplasty | < Operative procedure on shoulder region
Ankle replacement = ankle arthroplasty | < Operation on joint
Elbow replacement = elbow arthroplasty | < Operation on joint
Hip pinning | < Internal skeletal fixation
Hardware removal = removal of hardware = removal of metalwork | < Surgical procedure
Achilles tendon repair = achilles repair | < Surgical procedure
Hammer toe surgery = hammertoe surgery = hammertoe repair | Hammer toe operation
Ulnar nerve transposition | < Operation on nervous system
Pilonidal cyst excision = pilonidal cystectomy | < Excision
Bladder suspension = bladder tack = bladder lift | < Surgical procedure
Cystocele repair | < Surgical procedure
Rectocele repair | < Surgical procedure
Kidney stone removal | < Surgical procedure
Uvulopalatopharyngoplasty = uppp | < Surgical procedure
Pyloromyotomy | < Operative procedure on digestive system
Vagotomy | < Surgical procedure
Cranioplasty | < Surgical procedure
Facelift = face lift | < Surgical procedure
`;
