/** Model-labelled wordings of problems in gynaecology, pregnancy and childhood. */
export const WOMEN_AND_CHILDREN = `
Pregnant = pregnancy
Intrauterine pregnancy = iup
Twin pregnancy = twin gestation
Ectopic pregnancy = ectopic?
Molar pregnancy = hydatidiform mole | icd O01.9
Miscarriage = miscarriages = spontaneous abortion = sab?
Threatened miscarriage | Threatened abortion
Missed miscarriage | Missed abortion
Recurrent miscarriage = recurrent miscarriages = recurrent pregnancy loss
Retained products of conception = rpoc | uncoded
Stillbirth
Intrauterine fetal death = iufd = fetal demise = intrauterine fetal demise | uncoded
Hyperemesis gravidarum | < Excessive vomiting in pregnancy
Gestational diabetes mellitus = gdm = gestational diabetes
Gestational hypertension = pih? = gestational htn | Pregnancy-induced hypertension
Pre-eclampsia = preeclampsia = pet? = pe?
Severe pre-eclampsia = severe preeclampsia
Eclampsia
HELLP syndrome = hellp | < Complication of pregnancy, childbirth and/or the puerperium
Obstetric cholestasis = intrahepatic cholestasis of pregnancy = cholestasis of pregnancy | < Cholestasis
Placenta previa
Placenta accreta | < Complication of pregnancy, childbirth and/or the puerperium
Placental abruption = abruptio placentae = abruption
Antepartum hemorrhage = aph
Postpartum hemorrhage = post-partum hemorrhage = pph?
Preterm labor = pre-term labor | Premature labor
Preterm delivery = preterm birth? = premature birth? | Premature delivery
Premature rupture of membranes = prelabor rupture of membranes = prom?
Preterm premature rupture of membranes = pprom = preterm prelabor rupture of membranes
Fetal growth restriction = iugr = fgr = intrauterine growth restriction = intrauterine growth retardation | Fetal growth retardation
Fetal distress = fetal distress syndrome | uncoded
Reduced fetal movements = decreased fetal movement = decreased fetal movements = rfm | Reduced fetal movement
Breech presentation = breech
Shoulder dystocia | Shoulder girdle dystocia
Perineal tear = perineal laceration | uncoded
Amniotic fluid embolism | < Complication of pregnancy, childbirth and/or the puerperium
Postpartum depression = postnatal depression = post-partum depression = post-natal depression = pnd?
Puerperal psychosis | Postpartum psychosis
Mastitis | Inflammatory disorder of breast
Breast lump = breast mass = breast lumps
Breast pain = mastalgia = mastodynia | Pain of breast
Breast cyst = breast cysts | Cyst of breast
Breast abscess | Abscess of breast
Fibroadenoma | < Benign neoplastic disease
Fibrocystic breast disease = fibrocystic breasts | Fibrocystic breast changes
Nipple discharge | Discharge from nipple
Galactorrhea | < Discharge from nipple
Polycystic ovary syndrome = pcos = polycystic ovarian syndrome = polycystic ovarian disease
Polycystic ovaries | Polycystic ovary
Endometriosis
Adenomyosis | Endometriosis of uterus
Fibroids = uterine fibroids = fibroid = uterine fibroid = fibroid uterus | Uterine leiomyoma
Endometrial polyp | < Polyp of corpus uteri
Ovarian cyst = ovarian cysts | Cyst of ovary
Ruptured ovarian cyst | Ruptured cyst of ovary
Ovarian torsion | Torsion of ovary
Ovarian mass | Mass of ovary
Pelvic mass | Mass of pelvic structure
Pelvic inflammatory disease = pid? | Female pelvic inflammatory disease
Pelvic pain | Pain in pelvis
Menorrhagia = heavy periods = heavy menstrual bleeding = hmb
Dysmenorrhea = painful periods = period pain = menstrual cramps
Amenorrhea
Irregular periods = irregular menses = irregular menstruation
Abnormal uterine bleeding = aub
Dysfunctional uterine bleeding = dub | < Abnormal uterine bleeding
Intermenstrual bleeding = imb | Bleeding between periods
Postmenopausal bleeding = post-menopausal bleeding = pmb
Postcoital bleeding = post-coital bleeding
Vaginal bleeding = pv bleeding = pv bleed | Bleeding from vagina
Vaginal discharge
Premenstrual syndrome = pms | Premenstrual tension syndrome
Premenstrual dysphoric disorder = pmdd
Menopause = menopausal | Menopause present
Postmenopausal = post-menopausal | Postmenopausal state
Perimenopause = perimenopausal | uncoded
Menopausal symptoms | Menopausal symptom
Hot flushes = hot flashes = hot flush = hot flash | < Flushing
Premature ovarian insufficiency | Premature ovarian failure
Vaginal atrophy | Atrophy of vagina
Vaginal thrush = vaginal candidiasis = vaginal yeast infection | Candidiasis of vagina
Vulvovaginal candidiasis | Candidal vulvovaginitis
Bacterial vaginosis = bv
Bartholin's cyst = bartholin cyst | Cyst of Bartholin's gland duct
Pelvic organ prolapse | Prolapse of female genital organs
Cystocele | icd N81.10
Rectocele | icd N81.6
Cervical dysplasia | Dysplasia of cervix
Cervical intraepithelial neoplasia = cin?
Abnormal cervical smear = abnormal smear = abnormal pap smear = abnormal pap
Cervicitis | Inflammation of cervix
Infertility | Infertile
Subfertility | Decreased fertility
Low libido = decreased libido | Reduced libido
Prematurity = premature birth? = preterm birth? = born premature = born preterm | Prematurity of infant
Low birth weight = lbw | Low birth weight infant
Small for gestational age = sga | uncoded
Neonatal jaundice = newborn jaundice = jaundice of the newborn
Neonatal sepsis | Sepsis of the newborn
Neonatal respiratory distress syndrome = hyaline membrane disease | Respiratory distress syndrome in the newborn
Transient tachypnea of the newborn = ttn | Transitory tachypnea of newborn
Bronchopulmonary dysplasia = bpd? | Bronchopulmonary dysplasia of newborn
Meconium aspiration syndrome
Necrotizing enterocolitis = nec? | icd K55.30
Neonatal abstinence syndrome | Drug withdrawal syndrome in neonate of dependent mother
Retinopathy of prematurity = rop?
Infantile colic = infant colic = colic?
Teething | Teething syndrome
Croup
Tongue tie = ankyloglossia
Poor feeding | Feeding poor
Feeding difficulties = feeding difficulty = feeding problems | Feeding problem
Faltering growth = growth faltering | < Failure to thrive
Short stature | Short stature disorder
Developmental delay
Global developmental delay | < Developmental delay
Speech delay = delayed speech
Down syndrome = down's syndrome = trisomy 21 = down's | icd Q90.9
Turner syndrome = turner's syndrome
Klinefelter syndrome = klinefelter's syndrome
Fragile X syndrome = fragile x | icd Q99.2
Phenylketonuria = pku | < Inherited aminoaciduria
Cleft lip and palate | Cleft palate with cleft lip
Clubfoot = club foot = talipes? | Talipes equinovarus
Developmental dysplasia of the hip = ddh | uncoded
Hip dysplasia | uncoded
Perthes disease = legg-calve-perthes disease | icd M91.1
Slipped upper femoral epiphysis = sufe = scfe = slipped capital femoral epiphysis
Undescended testis = cryptorchidism = undescended testes | Undescended testicle
Vesicoureteric reflux = vesicoureteral reflux = vur = reflux?
Hirschsprung's disease = hirschsprung disease
Microcephaly | Microcephalus
Hypotonia | Decreased muscle tone
Cow's milk protein allergy = cmpa | Allergy to cow's milk protein
`;
