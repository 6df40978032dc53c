/** Model-labelled wordings of body sites, without a side. */
import { codedTerms } from "../../vocabulary/coded-wordings";
import type { KnownTerm } from "../../vocabulary/term";
import { readWordings } from "../../vocabulary/wording-table";

// In everyday use the leg and the arm are the whole limb. "Cervical" is the neck's as well as the womb's.
export const BODY_SITE_WORDINGS = `
Head | Head structure
Scalp | Scalp structure
Skull = cranium | Bone structure of cranium
Face = facial | Face structure
Forehead | < Face structure
Cheek = cheeks | Cheek structure
Chin | < Face structure
Jaw | Jaw region structure
Mandible = mandibular | Bone structure of mandible
Maxilla | Bone structure of maxilla
Temporomandibular joint = tmj | Temporomandibular joint structure
Eye = eyes = ocular | Eye region structure
Eyelid = eyelids | Eyelid structure
Orbit = orbital | Structure of orbit proper
Cornea = corneal | Corneal structure
Retina = retinal | Retinal structure
Ear = ears | Ear structure
Middle ear | Middle ear structure
Nose = nasal | Nasal structure
Sinus = sinuses | Nasal sinus structure
Mouth = oral | Mouth region structure
Lip = lips | Lip structure
Tongue | Tongue structure
Tooth = teeth = dental | uncoded
Gum = gums = gingival | uncoded
Tonsil = tonsils = tonsillar | Tonsillar structure (palatine)
Throat | uncoded
Pharynx = pharyngeal | Pharyngeal structure
Larynx = laryngeal | Laryngeal structure
Vocal cord = vocal cords | < Laryngeal structure
Parotid gland = parotid | Parotid gland structure
Salivary gland | Salivary gland structure
Neck = cervical? | Neck structure
Head and neck | Structure of head and/or neck
Thyroid = thyroid gland | Thyroid structure
Parathyroid | Parathyroid structure
Brain = cerebral | Brain structure
Intracranial | Intracranial structure
Cerebellum = cerebellar | Cerebellar structure
Frontal lobe | Frontal lobe structure
Temporal lobe | Temporal lobe structure
Parietal lobe | Parietal lobe structure
Occipital lobe | Occipital lobe structure
Brainstem = brain stem | < Brain structure
Pituitary = pituitary gland | Pituitary structure
Central nervous system = cns | Structure of central nervous system
Spinal cord | Spinal cord structure
Spine = spinal = vertebral column = vertebral | Structure of vertebral column
Cervical spine = c-spine = cervical? | Structure of cervical vertebral column
Thoracic spine = t-spine | Structure of thoracic vertebral column
Lumbar spine = l-spine | Structure of lumbar vertebral column
Lumbosacral spine = lumbosacral | Lumbosacral region of spine structure
Sacrum | Bone structure of sacrum
Sacral region = sacral | < Trunk structure
Coccyx = coccygeal = tailbone | Bone structure of coccyx
Sacroiliac joint = si joint = sacroiliac | Sacroiliac joint structure
Back | Back structure, excluding neck
Lumbar region = lumbar = lower back = low back | Lumbar region back structure
Upper back | < Back structure, excluding neck
Trunk = torso | Trunk structure
Chest = thorax = thoracic | Thoracic structure
Chest wall | Chest wall structure
Rib = ribs | Bone structure of rib
Sternum = sternal | Bone structure of sternum
Breast = breasts | Breast structure
Nipple | Nipple structure
Axilla = axillary = armpit = axillae | Axillary region structure
Lung = lungs = pulmonary | Lung structure
Upper lobe = upper lobe lung | Structure of upper lobe of lung
Middle lobe = middle lobe lung | Structure of middle lobe of right lung
Lower lobe = lower lobe lung | Structure of lower lobe of lung
Pleura = pleural | Pleural membrane structure
Trachea = tracheal | Tracheal structure
Bronchus = bronchial | Bronchial structure
Mediastinum = mediastinal | Mediastinal structure
Diaphragm = diaphragmatic | Diaphragm structure
Heart = cardiac | Heart structure
Pericardium = pericardial | Pericardial structure
Aorta = aortic | Aortic structure
Abdomen = abdominal = abdo = abd = belly = tummy | uncoded
Abdominal wall | uncoded
Intra-abdominal = intraabdominal | uncoded
Upper abdomen = upper abdominal | Upper abdomen structure
Lower abdomen = lower abdominal | uncoded
Epigastrium = epigastric | Epigastric region structure
Umbilicus = umbilical | Umbilical region structure
Flank = loin | Flank structure
Groin = inguinal | Inguinal region structure
Pelvis = pelvic | Structure of pelvis
Perineum = perineal | Perineal structure
Buttock = buttocks = gluteal | Buttock structure
Esophagus = esophageal | Esophageal structure
Stomach = gastric | Stomach structure
Duodenum = duodenal | Duodenal structure
Jejunum = jejunal | Jejunal structure
Ileum = ileal | Ileal structure
Small bowel = small intestine | Structure of small intestine
Large bowel = large intestine | Structure of large intestine
Bowel = intestine = intestinal | < Gastrointestinal tract structure
Gastrointestinal tract = gastrointestinal = gi = gi tract | Gastrointestinal tract structure
Cecum = cecal | Cecum structure
Appendix = appendiceal | Appendix structure
Colon = colonic | Colon structure
Sigmoid colon = sigmoid | Sigmoid colon structure
Rectum = rectal | Rectum structure
Anus = anal | Anal structure
Perianal region = perianal | uncoded
Liver = hepatic | Liver structure
Gallbladder = gall bladder | Gallbladder structure
Bile duct | Bile duct structure
Biliary tract = biliary | Biliary tract structure
Pancreas = pancreatic | Pancreatic structure
Spleen = splenic | Splenic structure
Peritoneum = peritoneal | Peritoneum (serous membrane) structure
Retroperitoneum = retroperitoneal | Retroperitoneal compartment structure
Adrenal gland = adrenal | Adrenal structure
Kidney = kidneys = renal | Kidney structure
Ureter = ureteric = ureteral | Ureteric structure
Bladder = urinary bladder | Urinary bladder structure
Urethra = urethral | Urethral structure
Prostate = prostatic | Prostatic structure
Testis = testicle = testicles = testes = testicular | Testis structure
Scrotum = scrotal | Scrotal structure
Penis = penile | Penile structure
Uterus = uterine = womb | Uterine structure
Endometrium = endometrial | Endometrial structure
Cervix = cervical? | Cervix uteri structure
Ovary = ovaries = ovarian | Ovarian structure
Fallopian tube | Fallopian tube structure
Vagina = vaginal | Vaginal structure
Vulva = vulval = vulvar | Vulval structure
Limb = limbs = extremity = extremities | Limb structure
Upper limb = upper limbs = upper extremity = upper extremities = arm = arms | Upper limb structure
Shoulder = shoulders | Shoulder region structure
Rotator cuff | < Shoulder region structure
Clavicle = clavicular = collarbone = collar bone | Bone structure of clavicle
Scapula = scapular = shoulder blade | Bone structure of scapula
Upper arm | Structure of upper extremity between shoulder and elbow
Humerus = humeral | Bone structure of humerus
Elbow = elbows | < Upper limb structure
Forearm = forearms | Forearm structure
Radius | Bone structure of radius
Distal radius | Bone structure of distal radius
Ulna | Bone structure of ulna
Wrist = wrists | Wrist region structure
Scaphoid | Bone structure of scaphoid
Hand = hands | Hand structure
Palm | < Hand structure
Metacarpal | Metacarpal bone structure
Finger = fingers | Finger structure
Thumb = thumbs | Thumb structure
Index finger = forefinger | < Finger structure
Middle finger = long finger | < Finger structure
Ring finger | < Finger structure
Little finger = small finger = pinky finger | < Finger structure
Lower limb = lower limbs = lower extremity = lower extremities = leg = legs | Lower limb structure
Hip = hips | Hip region structure
Thigh = thighs | Thigh structure
Hamstring | < Lower limb structure
Femur = femoral? | Bone structure of femur
Knee = knees | Knee region structure
Patella = patellar = kneecap | Bone structure of patella
Lower leg = lower legs | Structure of lower extremity from knee to ankle
Shin = shins = pretibial | < Structure of lower extremity from knee to ankle
Calf = calves | Structure of calf of leg
Tibia = tibial? | Bone structure of tibia
Fibula = fibular? | Bone structure of fibula
Ankle = ankles | < Lower limb structure
Achilles tendon = achilles | < Tendon structure
Foot = feet | Foot structure
Heel = heels | < Foot structure
Calcaneus = calcaneum = calcaneal | Bone structure of calcaneum
Forefoot | < Foot structure
Midfoot | < Foot structure
Metatarsal | < Foot structure
Toe = toes | Toe structure
Great toe = big toe = hallux | < Toe structure
Skin = cutaneous | Skin structure
Nail = nails | uncoded
Soft tissue | Soft tissues
Muscle = muscles | Skeletal and/or smooth muscle structure
Tendon | Tendon structure
Ligament | Structure of ligament
Joint = joints | Joint structure
Bone = bones = bony | Bone structure
Bone marrow | Bone marrow structure
Lymph node = lymph nodes | uncoded
`;

export async function loadBodySites(): Promise<KnownTerm[]> {
  return codedTerms(readWordings(BODY_SITE_WORDINGS), ["bodySites"]);
}
