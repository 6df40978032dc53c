/** Model-labelled wordings of classes of medicines, contrast media and vaccines as allergens. */

const antibacterial = (structure: string): string =>
  `Substance with ${structure} structure and antibacterial mechanism of action`;
const acting = (mechanism: string): string => `Substance with ${mechanism} mechanism of action`;

// "Sulfa" may take in sulfonamides that are no antibiotics, for which the lists have no class.
export const MEDICATION = `
Penicillin = penicillins = pcn = pcns = penicillin antibiotics = cillins = all cillins | ${antibacterial("penicillin")}
Cephalosporin = cephalosporins = cephalosporin antibiotics
Sulfonamide antibiotic = sulfonamide antibiotics = sulfa antibiotics = sulfa antibiotic = sulfa abx = sulfa (sulfonamide antibiotics) | ${antibacterial("sulfonamide")}
Sulfa drugs = sulfa = sulfas = sulfa drug = sulfonamide = sulfonamides = sulfa medications = sulfa meds = sulfa based drugs = sulfur drugs = sulfur? | uncoded
Beta-lactams = beta-lactam = beta-lactam antibiotics = betalactams | ${antibacterial("beta-lactam")}
Carbapenem = carbapenems
Macrolides = macrolide = macrolide antibiotics | ${antibacterial("macrolide")}
Quinolones = quinolone = quinolone antibiotics | ${antibacterial("quinolone")}
Fluoroquinolones = fluoroquinolone | uncoded
Tetracyclines = tetracycline antibiotics = tetracycline analogues | ${antibacterial("tetracycline")}
Aminoglycosides = aminoglycoside | ${antibacterial("aminoglycoside")}
Mycins = -mycins = mycin = mycin drugs = mycin antibiotics = all mycins | uncoded
Glycopeptides | uncoded
Nitrofurans = nitrofuran derivatives | uncoded
Nitroimidazoles | uncoded
Antibiotic = antibiotics
Antifungals = antifungal | ${acting("antifungal")}
Azole antifungals = azoles | uncoded
NSAIDs = nsaid = nsaid drugs = non-steroidal anti-inflammatory drugs = nonsteroidal anti-inflammatory drugs = nonsteroidals = non-steroidals = anti-inflammatories? | Non-steroidal anti-inflammatory agent
COX-2 inhibitors = cox-2 inhibitor = coxibs | uncoded
Salicylates = salicylate | uncoded
Opioids = opioid = opioid analgesics | uncoded
Opiates = opiate = opiate derivatives = opiate agonists | uncoded
Narcotics = narcotic = narcotic analgesics | uncoded
ACE inhibitor = ace inhibitors = acei = ace-i = aceis = angiotensin-converting enzyme inhibitor = angiotensin-converting enzyme inhibitors = ace? | ${acting("angiotensin-converting enzyme inhibitor")}
Angiotensin receptor blockers = angiotensin receptor blocker = arb = arbs = sartans = angiotensin ii receptor antagonists | ${acting("angiotensin II receptor antagonist")}
Beta blockers = beta blocker = betablockers = b-blockers = beta adrenergic blockers | ${acting("beta adrenergic receptor antagonist")}
Alpha blockers = alpha blocker | Product containing alpha adrenergic receptor antagonist
Calcium channel blockers = calcium channel blocker = ccb = ccbs | ${acting("calcium channel blocker")}
Statin = statins = statin drugs = hmg-coa reductase inhibitors = hmg-coa inhibitors | Product containing 3-hydroxy-3-methylglutaryl-coenzyme A reductase inhibitor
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
Contrast media = contrast = contrast dye = contrast dyes = contrast medium = contrast agent = contrast agents = contrast material
IV contrast = iv dye = iv contrast dye = iv contrast media = intravenous contrast = intravenous dye | < Contrast media
Iodinated contrast media = iodinated contrast = iodine contrast = iodinated contrast dye = iodine contrast dye = iodine dye = ivp dye = ivp contrast = iodinated diagnostic agents
X-ray contrast media = x-ray dye = xray dye = x-ray contrast = radiocontrast = radiographic contrast = radiopaque dye = ct contrast = ct dye
Gadolinium = gadolinium contrast = gadolinium-based contrast = mri contrast? = mri dye?
Iodine = topical iodine
Iodine compounds = iodine containing = iodine containing products = iodine containing compounds | uncoded
Iodides = iodide | uncoded
Barium
`;

export const BIOLOGIC = `
Tetanus vaccine = tetanus = tetanus toxoid = tetanus toxoids = tetanus shot = tetanus jab | uncoded
Tetanus and diphtheria vaccine = tetanus and diphtheria toxoids = td vaccine | uncoded
Tdap vaccine = tdap | uncoded
Pertussis vaccine = whooping cough vaccine | uncoded
Influenza vaccine = flu vaccine = flu shot = flu jab = influenza virus vaccine = flu virus vaccine = influenza vaccines | uncoded
Pneumococcal vaccine = pneumonia vaccine = pneumonia shot | uncoded
Pneumovax = pneumovax 23 | uncoded
COVID-19 vaccine = covid vaccine | uncoded
MMR vaccine = mmr | uncoded
Hepatitis B vaccine = hep b vaccine | uncoded
Tuberculin = ppd = tuberculin ppd = tubersol | uncoded
Horse serum = horse sera = equine serum | uncoded
Blood product = blood products
`;
