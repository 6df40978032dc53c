/** Model-labelled wordings of problems of the lungs and airways, and of infections. */
export const LUNGS_AND_INFECTIONS = `
Pneumonia = pna = pneumonias
Community acquired pneumonia = cap = community acquired pna
Hospital acquired pneumonia = hap = nosocomial pneumonia | < Pneumonia
Healthcare-associated pneumonia = hcap | < Pneumonia
Ventilator-associated pneumonia = vap | < Pneumonia
Aspiration pneumonia = aspiration pna
Aspiration pneumonitis
Aspiration | Pulmonary aspiration
Bilateral pneumonia = double pneumonia | < Pneumonia
Multifocal pneumonia | < Pneumonia
Right lower lobe pneumonia = rll pneumonia = rll pna | < Pneumonia
Right middle lobe pneumonia = rml pneumonia = rml pna | < Pneumonia
Right upper lobe pneumonia = rul pneumonia = rul pna | < Pneumonia
Left lower lobe pneumonia = lll pneumonia = lll pna | < Pneumonia
Left upper lobe pneumonia = lul pneumonia = lul pna | < Pneumonia
Lower lobe pneumonia | < Pneumonia
Basal pneumonia | < Pneumonia
Pneumococcal pneumonia | < Pneumonia caused by Streptococcus
Mycoplasma pneumonia | Pneumonia caused by Mycoplasma pneumoniae
Legionnaires' disease | Legionella pneumonia
Pneumocystis pneumonia = pjp = pneumocystis jirovecii pneumonia = pcp pneumonia = pcp? | Pneumocystosis jirovecii pneumonia
Fungal pneumonia | < Pneumonia
COVID-19 pneumonia = covid pneumonia = covid pneumonitis = covid-19 pneumonitis | Pneumonia caused by Severe acute respiratory syndrome coronavirus 2
Pneumonitis
Radiation pneumonitis | < Pneumonitis
Hypersensitivity pneumonitis | Extrinsic allergic alveolitis
Lower respiratory tract infection = lrti = lower respiratory infection
Chest infection = chest infections | < Respiratory tract infection
Lung infection = lung infections = pulmonary infection | < Lower respiratory tract infection
Upper respiratory infection = upper respiratory tract infection = urti = uri = urtis
Viral upper respiratory tract infection = viral urti = viral uri = viral upper respiratory infection
Respiratory tract infection = respiratory infection = respiratory infections = rti?
Common cold = head cold = coryza = colds = cold?
Bronchitis
Purulent bronchitis | < Bronchitis
Bronchiolitis
RSV bronchiolitis | Acute bronchiolitis caused by respiratory syncytial virus
Obliterative bronchiolitis = bronchiolitis obliterans
Bronchiectasis
Asthma = asthmatic = bronchial asthma
Asthma exacerbation = asthma attack = asthma flare = asthma flare-up = asthma attacks | Exacerbation of asthma
Acute exacerbation of asthma = acute asthma exacerbation
Status asthmaticus | < Exacerbation of asthma
Childhood asthma | < Asthma
Exercise-induced asthma
Exercise-induced bronchospasm | < Bronchospasm
Reactive airway disease = reactive airways disease | uncoded
Viral wheeze = viral-induced wheeze | < Wheezing
Bronchospasm
Chronic obstructive pulmonary disease = copd = coad = chronic obstructive airways disease = chronic obstructive airway disease | Chronic obstructive lung disease
Acute exacerbation of COPD = aecopd = copd exacerbation = exacerbation of copd = copd flare = acute copd exacerbation = copd with acute exacerbation = copd with exacerbation | Acute exacerbation of chronic obstructive airways disease
Infective exacerbation of COPD = iecopd | < Acute exacerbation of chronic obstructive airways disease
Emphysema | Pulmonary emphysema
Alpha-1-antitrypsin deficiency = a1at deficiency
Respiratory failure = resp failure
Acute respiratory failure = acute resp failure = arf?
Acute-on-chronic respiratory failure
Hypoxemic respiratory failure = hypoxic respiratory failure = type 1 respiratory failure = type i respiratory failure = t1rf | < Respiratory failure
Acute hypoxemic respiratory failure = acute hypoxic respiratory failure = acute respiratory failure with hypoxia = ahrf? | < Acute respiratory failure
Hypercapnic respiratory failure = hypercarbic respiratory failure = type 2 respiratory failure = type ii respiratory failure = t2rf | < Respiratory failure
Acute hypercapnic respiratory failure = acute hypercarbic respiratory failure = ahrf? | < Acute respiratory failure
Chronic hypoxemic respiratory failure = chronic hypoxic respiratory failure
Ventilatory failure | < Respiratory failure
Respiratory distress = resp distress
Acute respiratory distress
Acute respiratory distress syndrome = ards = adult respiratory distress syndrome
Acute lung injury | < Disorder of lung
Respiratory arrest
Respiratory depression | uncoded
Failure to wean = difficult to wean = weaning failure = failure to wean from ventilator | < Dysfunctional ventilatory weaning response
Ventilator dependence = ventilator dependent = vent dependent | Dependence on ventilator
Oxygen dependence = oxygen dependent = o2 dependent | icd Z99.81
Hypoxia = hypoxic
Hypoxemia = hypoxemic
Hypercapnia = hypercarbia = co2 retention | uncoded
Apnea = apneas
Airway obstruction | Respiratory obstruction
Upper airway obstruction = upper respiratory obstruction | Upper respiratory tract obstruction
Mucus plugging = mucous plugging = mucus plug | uncoded
Tracheal stenosis | Stenosis of trachea
Tracheoesophageal fistula = tof? = tracheal esophageal fistula = te fistula | < Fistula
Bronchopleural fistula = broncho-pleural fistula | < Fistula
Atelectasis = atelectasis/collapse
Lung collapse = collapsed lung? | < Disorder of lung
Pulmonary edema
Flash pulmonary edema | < Acute pulmonary edema
Cardiogenic pulmonary edema | < Pulmonary edema
Pulmonary hemorrhage | < Disorder of lung
Diffuse alveolar hemorrhage = alveolar hemorrhage | < Disorder of lung
Pleural effusion = pleural effusions = pe?
Bilateral pleural effusion = bilateral pleural effusions
Malignant pleural effusion | Pleural effusion due to malignant neoplastic disease
Parapneumonic effusion | Pleural effusion associated with pulmonary infection
Empyema
Pleural empyema | Empyema of pleura
Lung abscess = pulmonary abscess | Abscess of lung
Pleurisy = pleuritis
Pleural plaques = pleural plaque | < Thickening of pleura
Pneumothorax = ptx = pneumothoraces = collapsed lung?
Tension pneumothorax | < Pneumothorax
Traumatic pneumothorax | Pneumothorax due to trauma
Hemothorax
Hemopneumothorax | < Hemothorax
Pneumomediastinum | Mediastinal emphysema
Subcutaneous emphysema = surgical emphysema | uncoded
Interstitial lung disease = ild
Pulmonary fibrosis = lung fibrosis | Fibrosis of lung
Idiopathic pulmonary fibrosis = ipf
Cryptogenic organizing pneumonia = boop
Sarcoidosis = sarcoid
Silicosis | Pneumoconiosis caused by silica
Cystic fibrosis = cf?
Lung disease = pulmonary disease = lung problems | Disorder of lung
Lung nodule = pulmonary nodule | < Lesion of lung
Lung nodules = pulmonary nodules | Multiple nodules of lung
Solitary pulmonary nodule | Solitary nodule of lung
Lung mass = pulmonary mass
Pulmonary infiltrate = pulmonary infiltrates = lung infiltrate | Radiologic infiltrate of lung
Sleep apnea
Obstructive sleep apnea = osa = osas | Obstructive sleep apnea syndrome
Central sleep apnea | Central sleep apnea syndrome
Obesity hypoventilation syndrome = ohs? = obesity hypoventilation = pickwickian syndrome | Extreme obesity with alveolar hypoventilation
Smoke inhalation | Smoke inhalation injury
Sepsis = septic
Severe sepsis | < Sepsis
Septic shock
Septicemia | < Sepsis
Sepsis due to urinary tract infection = urinary sepsis = urosepsis?
Neutropenic sepsis | < Sepsis
Biliary sepsis | < Sepsis
Chest sepsis | < Sepsis
Abdominal sepsis = intra-abdominal sepsis | < Sepsis
Line sepsis | < Sepsis
Gram-negative sepsis | Sepsis caused by Gram negative bacteria
E. coli sepsis = e coli sepsis | Sepsis caused by Escherichia coli
MRSA sepsis | < Sepsis caused by Staphylococcus aureus
Systemic inflammatory response syndrome = sirs = signs and symptoms of sepsis (sirs)
Multiple organ failure = multi-organ failure = multiorgan failure = multisystem organ failure = multi-system organ failure = mof
Multiple organ dysfunction syndrome = mods = multiorgan dysfunction = multi-organ dysfunction | uncoded
Bacteremia
MRSA bacteremia | < Bacteremia
MSSA bacteremia | < Bacteremia
Staphylococcus aureus bacteremia = staph aureus bacteremia | < Bacteremia
E. coli bacteremia = e coli bacteremia | < Bacteremia
Gram-negative bacteremia | < Bacteremia
Bloodstream infection = blood stream infection | < Infectious disease
Fungemia | < Mycosis
Candidemia | < Candidiasis
Infection* = infections | Infectious disease
Bacterial infection* | Bacterial infectious disease
Viral infection = viral illness = viral syndrome | Viral disease
Fungal infection* | Mycosis
Staph infection = staphylococcal infection = staphylococcus infection | Staphylococcal infectious disease
Strep infection = streptococcal infection | Streptococcal infectious disease
Group B strep infection = group b streptococcal infection = gbs? | Streptococcus agalactiae infection
MRSA infection = mrsa? | Methicillin resistant Staphylococcus aureus infection
MRSA carrier = mrsa colonization = mrsa carriage = mrsa? | Methicillin resistant staphylococcus aureus carrier
VRE carrier = vre colonization | Carrier of vancomycin resistant enterococcus
E. coli infection = e coli infection | Infection caused by Escherichia coli
Pseudomonas infection | Bacterial infection caused by Pseudomonas
Central line infection = line infection | < Infectious disease
Wound infection* = infected wound | Local infection of wound
Surgical site infection = ssi? | < Postoperative infection
Vascular graft infection = infected vascular graft | < Infectious disease
Abscess* = abscesses
Intra-abdominal abscess = intraabdominal abscess | < Abdominal abscess
Psoas abscess | < Iliopsoas abscess
Necrotizing fasciitis* = nec fasc
Fournier's gangrene = fournier gangrene | < Necrotizing fasciitis
Influenza = flu
Influenza A = flu a | Influenza caused by Influenza A virus
Influenza B = flu b | Influenza caused by Influenza B virus
Flu-like symptoms = flu symptoms | Influenza-like symptoms
Influenza-like illness = flu-like illness = ili
COVID-19 = covid = covid19 = covid infection = covid-19 infection = sars-cov-2 infection | Disease caused by Severe acute respiratory syndrome coronavirus 2
COVID-19 positive = covid positive = sars-cov-2 positive | Severe acute respiratory syndrome coronavirus 2 detected
Long COVID = post-covid syndrome = post covid-19 condition | < Post-viral disorder
RSV infection = rsv | Respiratory syncytial virus infection
Whooping cough | Pertussis
Tuberculosis = tb
Pulmonary tuberculosis = pulmonary tb
Latent tuberculosis = latent tb = ltbi | Inactive tuberculosis
Positive tuberculin test = positive ppd = ppd positive = positive mantoux | Mantoux: positive
Human immunodeficiency virus infection = hiv = hiv infection = hiv disease
HIV positive = hiv+ = hiv +ve | Human immunodeficiency virus positive
AIDS = acquired immunodeficiency syndrome | Acquired immune deficiency syndrome
Immunosuppression = immunosuppressed | Patient immunosuppressed
Immunocompromised | Patient immunocompromised
Immunodeficiency | Immunodeficiency disorder
Common variable immunodeficiency = cvid | Common variable agammaglobulinemia
Shingles = zoster | Herpes zoster
Chickenpox = chicken pox | Varicella
Measles
Mumps
Rubella = german measles
Roseola | Exanthema subitum
Slapped cheek syndrome = fifth disease = erythema infectiosum | icd B08.3
Hand foot and mouth disease = hfmd = hand foot and mouth
Glandular fever = mononucleosis = mono | Infectious mononucleosis
Epstein-Barr virus infection = ebv infection = ebv | Epstein-Barr virus disease
Cytomegalovirus infection = cmv infection = cmv
Herpes simplex = hsv = hsv infection = herpes simplex infection = herpes?
Cold sore = cold sores | Herpes labialis
Genital herpes | Genital herpes simplex
HPV infection = hpv | Human papillomavirus infection
Sexually transmitted infection = sti = std = stis = stds = sexually transmitted disease | Sexually transmitted infectious disease
Chlamydia = chlamydia infection | Chlamydial infection
Gonorrhea
Syphilis
Trichomoniasis = trichomonas | Infection caused by Trichomonas
Candidiasis = candida infection = yeast infection = yeast infections = thrush?
Oral thrush = oral candidiasis = thrush? | Candidiasis of mouth
Esophageal candidiasis = candida esophagitis | Candidiasis of the esophagus
Lyme disease = lyme = lyme's disease
Malaria
Dengue = dengue fever
Polio = poliomyelitis | Acute poliomyelitis
Post-polio syndrome | Post poliomyelitis syndrome
Threadworms = threadworm = pinworms = pinworm | Enterobiasis
Recurrent pneumonia = frequent pneumonia | < Pneumonia
Walking pneumonia | < Pneumonia
Necrotizing pneumonia | < Pneumonia
Post-obstructive pneumonia = postobstructive pneumonia | < Pneumonia
Persistent asthma | < Asthma
Obstructive lung disease | < Disorder of respiratory system
Postoperative respiratory failure = post-op respiratory failure | < Respiratory failure
Hypoventilation
Upper respiratory illness | < Disorder of respiratory system
Chylothorax | icd J94.0
Mediastinitis | icd J98.51
Diaphragmatic paralysis = paralyzed diaphragm | < Disorder of diaphragm
Coccidioidomycosis = valley fever
Cryptococcosis | icd B45.9
West Nile virus infection = west nile virus | icd A92.30
Salmonella infection = salmonellosis
Typhoid fever = typhoid
Diphtheria | icd A36.9
Genital warts = genital wart = venereal warts
Catheter-related bloodstream infection = crbsi | < Infectious disease
Sternal wound infection | < Local infection of wound
`;
