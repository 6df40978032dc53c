/** Model-labelled wordings of classes of medicines, contrast media and vaccines as allergens. */

const antibacterial = (structure: string): string =>
  `Substance with ${structure} structure and antibacterial mechanism of action`;
const acting = (mechanism: string): string => `Substance with ${mechanism} mechanism of action`;

// On an allergy list "sulfa" is the antibiotics, and prescribing systems file it so.
export const MEDICATION = `
Penicillin = penicillins = pcn = pcns = penicillin antibiotics = cillins = all cillins = penicillin class = penicillin family = penicillin drugs = pencillin = penecillin = penicillan = penicilin | ${antibacterial("penicillin")}
Cephalosporin = cephalosporins = cephalosporin antibiotics
Sulfa (sulfonamide antibiotics) = sulfa = sulfas = sulfa drug = sulfa drugs = sulfa medications = sulfa meds = sulfa based drugs = sulfa containing drugs = sulfur drugs = sulfonamide = sulfonamides = sulfonamide antibiotic = sulfonamide antibiotics = sulfa antibiotics = sulfa antibiotic = sulfa abx = sulfur? | ${antibacterial("sulfonamide")}
Beta-lactams = beta-lactam = beta-lactam antibiotics = betalactams | ${antibacterial("beta-lactam")}
Carbapenem = carbapenems
Macrolides = macrolide = macrolide antibiotics | ${antibacterial("macrolide")}
Quinolones = quinolone = quinolone antibiotics | ${antibacterial("quinolone")}
Fluoroquinolones = fluoroquinolone | < ${antibacterial("quinolone")}
Tetracyclines = tetracycline antibiotics = tetracycline analogues | ${antibacterial("tetracycline")}
Aminoglycosides = aminoglycoside | ${antibacterial("aminoglycoside")}
Mycins = -mycins = mycin = mycin drugs = mycin antibiotics = all mycins | uncoded
Glycopeptides | uncoded
Nitrofurans = nitrofuran derivatives | uncoded
Nitroimidazoles | uncoded
Antibiotic = antibiotics
Antifungals = antifungal | ${acting("antifungal")}
Azole antifungals = azoles | uncoded
NSAIDs = nsaid = nsaid drugs = non-steroidal anti-inflammatory drugs = nonsteroidal anti-inflammatory drugs = nonsteroidals = non-steroidals = anti-inflammatories? = nsaids (non-steroidal anti-inflammatory drug) = non-steroidal anti-inflammatories = nonsteroidal anti-inflammatories = non-steroidal anti-inflammatory drug | Non-steroidal anti-inflammatory agent
COX-2 inhibitors = cox-2 inhibitor = coxibs | uncoded
Salicylates = salicylate | uncoded
Opioids = opioid = opioid analgesics | uncoded
Opiates = opiate = opiate derivatives = opiate agonists | uncoded
Narcotics = narcotic = narcotic analgesics = narcs | uncoded
ACE inhibitor = ace inhibitors = acei = ace-i = aceis = angiotensin-converting enzyme inhibitor = angiotensin-converting enzyme inhibitors = ace? | ${acting("angiotensin-converting enzyme inhibitor")}
Angiotensin receptor blockers = angiotensin receptor blocker = arb = arbs = sartans = angiotensin ii receptor antagonists | ${acting("angiotensin II receptor antagonist")}
Beta blockers = beta blocker = betablockers = b-blockers = beta adrenergic blockers = beta-blockers (beta-adrenergic blocking agts) = beta-adrenergic blocking agents | ${acting("beta adrenergic receptor antagonist")}
Alpha blockers = alpha blocker | Product containing alpha adrenergic receptor antagonist
Calcium channel blockers = calcium channel blocker = ccb = ccbs = calcium channel blocking agents | ${acting("calcium channel blocker")}
Statin = statins = statin drugs = hmg-coa reductase inhibitors = hmg-coa inhibitors = statins-hmg-coa reductase inhibitors = statins-hmg-coa = statins-hmg-coa reductase inhibitor = statin medications | Product containing 3-hydroxy-3-methylglutaryl-coenzyme A reductase inhibitor
Fibrates = fibrate | uncoded
Nitrates | Nitrate-based vasodilating agent
Diuretic = diuretics
Thiazides = thiazide = thiazide diuretics | uncoded
Loop diuretics = loop diuretic | uncoded
Anticoagulant = anticoagulants
Heparins = heparin agents = heparin analogues | uncoded
Low molecular weight heparin = lmwh
Sulfonylureas = sulfonylurea | uncoded
Proton pump inhibitors = proton pump inhibitor = ppi = ppis | uncoded
H2 blockers = h2 antagonists | uncoded
Antihistamines = antihistamine | ${acting("histamine receptor antagonist")}
Anticholinergics = anticholinergic | ${acting("acetylcholine receptor antagonist")}
Antiemetics = antiemetic | Medicinal product acting as antiemetic agent
Decongestants = decongestant | Medicinal product acting as decongestant
Corticosteroids = corticosteroid = glucocorticoids | uncoded
Steroid = steroids
Estrogen = estrogens
Bisphosphonates = bisphosphonate | uncoded
Anticonvulsant = anticonvulsants = antiepileptics
Benzodiazepine = benzodiazepines = benzos
Barbiturate = barbiturates
SSRIs = ssri = selective serotonin reuptake inhibitors | uncoded
Tricyclic antidepressants = tricyclics = tcas | uncoded
MAO inhibitors = maoi = maois | uncoded
Antipsychotics = neuroleptics | uncoded
Phenothiazines = phenothiazine | uncoded
Triptans = triptan | uncoded
Muscle relaxants = muscle relaxant = muscle relaxers | Skeletal muscle relaxant
Neuromuscular blockers = neuromuscular blocking agents | uncoded
Anesthetics = anesthetic = anesthesia | uncoded
General anesthetic = general anesthetics = general anesthesia
Volatile anesthetics = inhaled anesthetics = halogenated anesthetics | uncoded
Local anesthetic = local anesthetics = local anesthesia
Amide local anesthetics = amide anesthetics = amide type anesthetics | uncoded
Ester local anesthetics = ester anesthetics | uncoded
Contrast media = dye? = dyes? = contrast = contrast dye = contrast dyes = contrast medium = contrast agent = contrast agents = contrast material
IV contrast = iv dye = iv contrast dye = iv contrast media = intravenous contrast = intravenous dye | < Contrast media
Iodinated contrast media = iodinated contrast = iodine contrast = iodinated contrast dye = iodine contrast dye = iodine dye = ivp dye = ivp contrast = iodinated diagnostic agents = iodinated contrast agents = iodinated contrast agent = iodine-based contrast = iodinated radiocontrast = ivp contrast dye = iodinated dye = iv iodine
X-ray contrast media = x-ray dye = xray dye = x-ray contrast = radiocontrast = radiographic contrast = radiopaque dye = ct contrast = ct dye = diagnostic x-ray dye = diagnostic xray dye = radiocontrast dye = radiology contrast = radiographic dye = radiocontrast media
Gadolinium = gadolinium contrast = gadolinium-based contrast = mri contrast? = mri dye?
Iodine = topical iodine
Iodine compounds = iodine containing = iodine containing products = iodine containing compounds = iodine and iodide containing products | uncoded
Iodides = iodide | uncoded
Opioid antagonists | ${acting("opioid receptor antagonist")}
Bile acid sequestrants | Bile acid sequestrant antilipemic agent
Sedative = sedatives
Antiarrhythmics | uncoded
Lincosamides | uncoded
Hydantoins | uncoded
Ergot alkaloids = ergot | uncoded
Morphine and related = morphine & related = opioids - morphine analogues = morphine derivatives | uncoded
Caine anesthetics = caines = -caines | uncoded
Barium
`;

export const BIOLOGIC = `
Tetanus vaccine = tetanus = tetanus toxoid = tetanus toxoids = tetanus shot = tetanus jab = tetanus vaccines and toxoid = tetanus toxoid adsorbed | uncoded
Tetanus and diphtheria vaccine = tetanus and diphtheria toxoids = td vaccine | uncoded
Tdap vaccine = tdap | uncoded
Pertussis vaccine = whooping cough vaccine | uncoded
Influenza vaccine = flu vaccine = flu shot = flu jab = influenza virus vaccine = flu virus vaccine = influenza vaccines | uncoded
Pneumococcal vaccine = pneumonia vaccine = pneumonia shot | uncoded
Pneumovax = pneumovax 23 | uncoded
COVID-19 vaccine = covid vaccine | uncoded
MMR vaccine = mmr | uncoded
Hepatitis B vaccine = hep b vaccine | uncoded
Tuberculin skin test = tb skin test | uncoded
Horse serum = horse sera = equine serum | uncoded
Blood product = blood products
`;
