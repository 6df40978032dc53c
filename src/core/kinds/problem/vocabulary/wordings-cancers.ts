/** Model-labelled wordings of cancers and other growths. */
export const CANCERS = `
Cancer* = malignant tumor = malignant neoplasm = malignancy = cancers = ca? | Malignant neoplastic disease
Carcinoma* | < Malignant neoplastic disease
Adenocarcinoma* | Malignant adenomatous neoplasm
Squamous cell carcinoma* = scc? = squamous cell cancer = squamous cell ca = squamous carcinoma
Sarcoma*
Tumor* = tumors = neoplasm | Neoplastic disease
Benign tumor* = benign neoplasm | Benign neoplastic disease
Mass* = masses | Mass of body structure
Lump* = lumps | < Mass of body structure
Nodule* = nodules | uncoded
Lesion* = lesions | < Finding of lesion
Cyst* = cysts
Lipoma* = lipomas
Hemangioma*
Metastatic cancer = metastatic disease = metastases = metastasis = mets = metastatic ca | Secondary malignant neoplastic disease
Bone metastases = bone metastasis = bone mets = bony metastases = bony mets = osseous metastases | Secondary malignant neoplasm of bone
Brain metastases = brain metastasis = brain mets = cerebral metastases | Secondary malignant neoplasm of brain
Liver metastases = liver metastasis = liver mets = hepatic metastases | Secondary malignant neoplasm of liver
Lung metastases = lung metastasis = lung mets = pulmonary metastases | Secondary malignant neoplasm of lung
Spinal metastases = spinal mets = spine mets | < Secondary malignant neoplastic disease
Peritoneal metastases = peritoneal carcinomatosis = peritoneal mets | Secondary malignant neoplasm of peritoneum
Abdominal carcinomatosis | < Secondary malignant neoplastic disease
Cancer of unknown primary = carcinoma of unknown primary = cup? | Malignant neoplasm of unknown origin
Breast cancer = breast ca = ca breast = cancer of the breast = malignant tumor of breast | Malignant neoplasm of breast
Breast carcinoma = carcinoma of the breast | Carcinoma of breast
Metastatic breast cancer = metastatic breast ca | < Malignant neoplasm of breast
Triple negative breast cancer = tnbc | Triple negative malignant neoplasm of breast
Invasive ductal carcinoma = infiltrating ductal carcinoma | < Malignant neoplastic disease
Invasive ductal carcinoma of breast = invasive ductal carcinoma of the breast | Infiltrating duct carcinoma of breast
Ductal carcinoma in situ = dcis | Intraductal carcinoma in situ of breast
Lobular carcinoma in situ = lcis | Lobular carcinoma in situ of breast
Lung cancer = lung ca = ca lung = cancer of the lung | Malignant tumor of lung
Primary lung cancer | Primary malignant neoplasm of lung
Lung carcinoma = carcinoma of the lung = bronchogenic carcinoma | < Malignant tumor of lung
Metastatic lung cancer = metastatic lung ca | < Malignant tumor of lung
Non-small cell lung cancer = nsclc = non-small cell lung carcinoma = non-small cell lung ca
Small cell lung cancer = sclc = small cell lung carcinoma = small cell lung ca | Small cell carcinoma of lung
Lung adenocarcinoma = adenocarcinoma of the lung | Adenocarcinoma of lung
Lung tumor | Neoplasm of lung
Mesothelioma = malignant mesothelioma | Mesothelioma (malignant, clinical disorder)
Mediastinal mass | Mass of mediastinum
Prostate cancer = prostate ca = ca prostate = cancer of the prostate = prostatic cancer = malignant neoplasm of prostate | Malignant tumor of prostate
Prostate carcinoma = prostatic carcinoma = carcinoma of the prostate | Carcinoma of prostate
Prostate adenocarcinoma = adenocarcinoma of the prostate = prostatic adenocarcinoma | Adenocarcinoma of prostate
Metastatic prostate cancer = metastatic prostate ca | < Malignant tumor of prostate
Colon cancer = colon ca = ca colon = cancer of the colon = colonic cancer = malignant tumor of colon | Malignant neoplasm of colon
Colon carcinoma = carcinoma of the colon | Carcinoma of colon
Metastatic colon cancer = metastatic colon ca | < Malignant neoplasm of colon
Colorectal cancer = crc = colorectal ca | Malignant tumor of large intestine
Colorectal carcinoma | < Malignant tumor of large intestine
Bowel cancer = bowel ca = intestinal cancer | Malignant tumor of intestine
Sigmoid cancer = sigmoid colon cancer | Malignant tumor of sigmoid colon
Cecal cancer | Malignant tumor of cecum
Rectal cancer = rectal ca = ca rectum | Malignant tumor of rectum
Anal cancer = anal ca | icd C21.0
Esophageal cancer = esophageal ca = ca esophagus = cancer of the esophagus | Malignant tumor of esophagus
Esophageal carcinoma | Carcinoma of esophagus
Esophageal adenocarcinoma | < Carcinoma of esophagus
Stomach cancer = gastric cancer = gastric ca = stomach ca = ca stomach | Malignant tumor of stomach
Gastric carcinoma | Carcinoma of stomach
Gastric adenocarcinoma | Adenocarcinoma of stomach
Gastrointestinal stromal tumor = gist
Pancreatic cancer = pancreatic ca = ca pancreas = pancreas cancer = cancer of the pancreas | Malignant tumor of pancreas
Pancreatic carcinoma | Carcinoma of pancreas
Pancreatic adenocarcinoma | Adenocarcinoma of pancreas
Pancreatic tumor = pancreatic neoplasm | < Neoplasm of digestive system
Liver cancer = liver ca = hepatic cancer | Malignant neoplasm of liver
Hepatocellular carcinoma = hcc = hepatoma = hepatocellular ca = hepatocellular cancer | Liver cell carcinoma
Cholangiocarcinoma | < Malignant tumor of digestive organ
Gallbladder cancer = gallbladder ca | Malignant tumor of gallbladder
Neuroendocrine tumor* | < Neoplastic disease
Carcinoid tumor = carcinoid
Kidney cancer = renal cancer = kidney ca = renal ca | Malignant tumor of kidney
Renal cell carcinoma = rcc = renal cell ca = renal cell cancer
Renal tumor = kidney tumor | Neoplasm of kidney
Wilms tumor | Nephroblastoma
Bladder cancer = bladder ca = ca bladder = cancer of the bladder | Malignant tumor of urinary bladder
Bladder carcinoma | Carcinoma of bladder
Bladder tumor | Neoplasm of bladder
Transitional cell carcinoma* = tcc = urothelial carcinoma | < Malignant neoplastic disease
Testicular cancer = testicular ca | Malignant tumor of testis
Penile cancer | Malignant tumor of penis
Ovarian cancer = ovarian ca = ca ovary = cancer of the ovary | Malignant tumor of ovary
Ovarian carcinoma | < Malignant tumor of ovary
Uterine cancer = uterine ca = womb cancer = cancer of the uterus | Malignant neoplasm of uterus
Endometrial cancer = endometrial ca | Malignant neoplasm of endometrium of corpus uteri
Cervical cancer = cervical ca = ca cervix = cancer of the cervix | Malignant tumor of cervix
Vulval cancer = vulvar cancer | Malignant tumor of vulva
Vaginal cancer | Malignant tumor of vagina
Thyroid cancer = thyroid ca | Malignant tumor of thyroid gland
Thyroid carcinoma | Malignant epithelial neoplasm of thyroid
Papillary thyroid carcinoma = papillary thyroid cancer
Head and neck cancer = head and neck ca | Malignant tumor of head and/or neck
Laryngeal cancer = laryngeal ca = cancer of the larynx | Malignant tumor of larynx
Throat cancer | < Malignant neoplastic disease
Oral cancer = mouth cancer | < Malignant tumor of head and/or neck
Tongue cancer | Malignant tumor of tongue
Tonsil cancer = tonsillar cancer | Malignant tumor of tonsil
Oropharyngeal cancer | Malignant tumor of oropharynx
Nasopharyngeal cancer | Malignant tumor of nasopharynx
Brain tumor = brain neoplasm | Neoplasm of brain
Brain cancer = brain ca | Malignant neoplasm of brain
Glioblastoma = gbm | Glioblastoma multiforme
Glioma | < Neoplasm of nervous system
Astrocytoma | < Neoplasm of nervous system
Meningioma | < Neoplasm of nervous system
Acoustic neuroma = vestibular schwannoma
Pituitary tumor | Neoplasm of pituitary gland
Pituitary adenoma
Pituitary macroadenoma | < Pituitary adenoma
Skin cancer = skin ca = skin cancers | Malignant neoplasm of skin
Melanoma* | Malignant melanoma
Metastatic melanoma | Metastatic malignant melanoma
Basal cell carcinoma* = bcc = bccs = basal cell cancer = basal cell ca = basal cell skin cancer | Basal cell carcinoma of skin
Bowen's disease = bowen disease | Squamous cell carcinoma in situ of skin
Kaposi's sarcoma = kaposi sarcoma
Bone cancer | Malignant neoplasm of bone
Osteosarcoma | < Sarcoma
Leukemia | Leukemia, disease
Acute leukemia | Acute leukemia, disease
Acute myeloid leukemia = acute myelogenous leukemia = aml | Acute myeloid leukemia, disease
Acute lymphoblastic leukemia = acute lymphocytic leukemia = all? | Acute lymphoid leukemia, disease
Acute promyelocytic leukemia = apml | Acute promyelocytic leukemia, FAB M3
Chronic lymphocytic leukemia = cll | Chronic lymphoid leukemia, disease
Chronic myeloid leukemia = cml = chronic myelogenous leukemia | Chronic myeloid leukemia, disease
Chronic myelomonocytic leukemia = cmml
Lymphoma | Malignant lymphoma
Hodgkin lymphoma = hodgkin's lymphoma = hodgkin disease = hodgkin's | Hodgkin's disease
Non-Hodgkin lymphoma = nhl | Non-Hodgkin's lymphoma
Diffuse large B-cell lymphoma = dlbcl | < B-cell lymphoma
Follicular lymphoma | < Non-Hodgkin's lymphoma
Burkitt lymphoma = burkitt's lymphoma | < B-cell lymphoma
Marginal zone lymphoma | < B-cell lymphoma
MALT lymphoma | Mucosa-associated lymphoma
T-cell lymphoma | < Non-Hodgkin's lymphoma
Lymphoproliferative disorder = lymphoproliferative disease
Multiple myeloma = myeloma = mm?
MGUS = monoclonal gammopathy of undetermined significance | Monoclonal gammopathy of uncertain significance
Waldenström macroglobulinemia = waldenstrom's macroglobulinemia = waldenstrom's
Myelodysplastic syndrome = mds = myelodysplasia
Myeloproliferative disorder = myeloproliferative neoplasm = mpn = myeloproliferative disease
Hematological malignancy = hematologic malignancy = blood cancer | < Malignant neoplastic disease
Metastatic colorectal cancer | < Malignant tumor of large intestine
Metastatic pancreatic cancer | < Malignant tumor of pancreas
Metastatic ovarian cancer | < Malignant tumor of ovary
Metastatic renal cell carcinoma = metastatic rcc | < Malignant tumor of kidney
Colon adenocarcinoma = adenocarcinoma of the colon | < Malignant neoplasm of colon
Rectal carcinoma | < Malignant tumor of rectum
Laryngeal carcinoma | < Malignant tumor of larynx
Neck cancer | Malignant tumor of neck
Retinoblastoma | < Malignant tumor of eye
`;
