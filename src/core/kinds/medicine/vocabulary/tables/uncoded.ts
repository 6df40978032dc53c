/** Names that say too little for a code. */

export const CLASSES = `
NSAID = nsaids = non-steroidal anti-inflammatory, anti-inflammatory = anti-inflammatories, COX-2 inhibitor = cox-2 inhibitors
opioid = opioids, opiate = opiates, narcotic = narcotics, analgesic = analgesics = analgesia, triptan = triptans
painkiller = painkillers = pain killers = pain medication = pain medicine = pain meds, muscle relaxant = muscle relaxants = muscle relaxer
antibiotic = antibiotics = abx, antifungal = antifungals, antiviral = antivirals, antimalarial = antimalarials
penicillin = penicillins = pcn, cephalosporin = cephalosporins, macrolide = macrolides, aminoglycoside = aminoglycosides
quinolone = quinolones, fluoroquinolone = fluoroquinolones, sulfonamide = sulfonamides, sulfa drug = sulfa drugs = sulfa
antiretroviral therapy = antiretrovirals = haart = ?art, statin = statins, fibrate = fibrates, nitrate = nitrates
ACE inhibitor = ace inhibitors = acei = ace-i, angiotensin receptor blocker = angiotensin receptor blockers = arb = arbs
beta blocker = beta blockers = betablocker = betablockers, alpha blocker = alpha blockers
calcium channel blocker = calcium channel blockers = ccb, antiarrhythmic = antiarrhythmics, vasopressor = vasopressors = pressors
diuretic = diuretics = water pill = water pills = water tablets, loop diuretic = loop diuretics, thiazide = thiazides = thiazide diuretic
antihypertensive = antihypertensives = blood pressure medication = blood pressure medicine = blood pressure pills = blood pressure tablets = bp meds
anticoagulant = anticoagulants = anticoagulation, blood thinner = blood thinners, antiplatelet = antiplatelets, DOAC = doacs = noac
low molecular weight heparin = lmwh, cholesterol medication = cholesterol medicine, erythropoietin = epoetin = ?epo
insulin = insulins, basal insulin = long-acting insulin, rapid-acting insulin, short-acting insulin, soluble insulin
sliding scale insulin = insulin sliding scale = ?ssi, insulin 70/30 = 70/30 insulin
diabetes medication = diabetic medication = oral hypoglycemics, sulfonylurea = sulfonylureas
SGLT2 inhibitor = sglt2 inhibitors = sglt2i, GLP-1 agonist = glp-1 agonists = glp-1 receptor agonist, DPP-4 inhibitor = dpp-4 inhibitors
steroid = steroids, corticosteroid = corticosteroids, inhaled corticosteroid = inhaled corticosteroids = inhaled steroid = ?ics
thyroid medication = thyroid medicine = thyroid hormone, growth hormone, bisphosphonate = bisphosphonates
estrogen = estrogens, progestin = progestogen, hormone replacement therapy = hrt = hormone replacement
birth control = contraceptive = contraception, birth control pills = birth control pill, oral contraceptive = oral contraceptives = oral contraceptive pill = contraceptive pill = ocp = ocps
combined oral contraceptive = combined oral contraceptive pill = cocp = combined pill, progestogen-only pill = progestin-only pill = mini pill = minipill = ?pop
bronchodilator = bronchodilators, rescue inhaler = reliever inhaler, antihistamine = antihistamines, decongestant = decongestants
cough medicine = cough syrup = cough mixture, allergy medication = allergy medicine, allergy shots
proton pump inhibitor = proton pump inhibitors = ppi = ppis, H2 blocker = h2 blockers = h2 antagonist, antacid = antacids
laxative = laxatives, stool softener = stool softeners, fiber supplement, antiemetic = antiemetics = anti-emetic = anti-emetics
antidepressant = antidepressants, SSRI = ssris, SNRI = snris, MAOI = maois, tricyclic antidepressant = tricyclic antidepressants = tricyclics
antipsychotic = antipsychotics, mood stabilizer = mood stabilizers, benzodiazepine = benzodiazepines = benzo = benzos, barbiturate = barbiturates
anxiolytic = anxiolytics, sedative = sedatives, sleeping pill = sleeping pills = sleeping tablets = sleep aid, stimulant = stimulants
anticonvulsant = anticonvulsants = antiepileptic = antiepileptics = seizure medication, nicotine replacement therapy = nicotine replacement = nrt
chemotherapy = chemo, immunotherapy, immunosuppressant = immunosuppressants, DMARD = dmards, biologic = biologics, aromatase inhibitor
phosphate binder = phosphate binders, pancreatic enzymes, local anesthetic = local anesthetics
emollient = emollients, moisturizer, sunscreen, artificial tears = artificial tear, artificial saliva = saliva substitute, saliva spray = artificial saliva spray
vitamins, multivitamin = multivitamins = multi-vitamin = multi-vitamins = multivit = multivits = multiple vitamins = multiple vitamin = mvi
multivitamin with minerals = multivitamins with minerals = multivitamins w/minerals, multivitamin with iron, vitamin B = vit b = b vitamins
prenatal vitamins = prenatal vitamin = prenatal = prenatal multivitamin = pnv, probiotic = probiotics, lactobacillus
herbal supplement = herbal supplements, IV fluids = intravenous fluids = ?ivf, oral rehydration salts = ?ors
parenteral nutrition = total parenteral nutrition = tpn, amino acids, fat emulsion = lipid emulsion, phosphorus
`;

/** Mixtures of many ingredients, or of ingredients that the name leaves open. */
export const MIXTURES = `
lactated Ringer's = lactated ringer = ringer's lactate = ringer lactate = ?lr, Hartmann's solution = hartmann's = compound sodium lactate
D5LR = d5 lr, prothrombin complex concentrate = ?pcc, magic mouthwash, GI cocktail, phosphate enema
vitamin B compound = vit b co, vitamin B compound strong = vit b co strong = vitamin b co strong, vitamins A and D = vit a & d = vitamin a & d
aqueous cream, emulsifying ointment, emulsifying wax, hydrous ointment, simple linctus, co-danthramer
`;

/** Brands of such mixtures, and brands that cover several formulas or differ between the US and the UK. */
export const BRANDS_OF_MIXTURES = `
Excedrin, Anacin, Anadin, Midol, Solpadeine, Migraleve, Syndol, Alka-Seltzer, Goody's, BC Powder, Bayer
Bengay, Icy Hot, Biofreeze, Salonpas, Aspercreme, Deep Heat, Movelat, Algesal, Entonox, Instillagel
Sudafed, Robitussin, Robitussin CF, Dimetapp, NyQuil, DayQuil, Theraflu, Coricidin, Coricidin HBP, Actifed, Benylin, Lemsip, Night Nurse
Mucinex Fast-Max, Mucinex Sinus-Max, Claritin Eye, Colace 2-in-1, Lamisil Defense, Nurofen Cold and Flu, Selsun Blue
Hemocyte Plus, Ferrex 150 Forte, Ferrex 150 Plus, Ferrograd C, Ferrograd Folic, Senokot Dual Action, Aleve-D
Tylenol Cold, Tylenol Sinus, Tylenol Allergy, Advil Cold and Sinus, Cepacol, Chloraseptic, Strepsils, Neo-Synephrine, Unisom, Sominex, Sterimar
Gaviscon, Gaviscon Infant, Maalox, Mylanta, Rolaids, Rennie, Kolanticon, Kaopectate, Donnatal, Dioralyte, Dioralyte Relief, Pedialyte
Fleet Enema, Fleet Phospho-soda, Micralax, Micolette, MoviPrep, Plenvu, Suprep, Picolax, Citrafleet
Anusol, Anusol-HC, Preparation H, Germoloids, Tucks, Humulin, Novolin, Insuman, Hypurin, Bicillin
Canesten, Nytol, Dramamine, Calmoseptine, Lidopatch, Avoca, K-Phos Neutral, Zipzoc, Brulidine, Polycal, Maxijul, Nutriprem
Lotrimin, Monistat, Neosporin, Cortisporin, Sofradex, Otosporin, Timodine, Nystaform, Bonjela, Anbesol, Orajel, Biotene, Caphosol, Gelclair
Aveeno, Aquaphor, Eucerin, CeraVe, Cetaphil, Sarna, Mederma, Neutrogena, Diprobase, Doublebase, Cetraben, Epaderm, Epimax, E45
Hydromol, Oilatum, Oilatum Plus, Oilatum Junior = oilatum jnr, Dermol, Dermol 200, Dermol 500, Dermol 600, Dermalo, Balneum, Balneum Plus
Zerobase, Zerocream, Zerodouble, Zeroderm, Zeroveen, ZeroAQS, Ultrabase, Unguentum M, Emulsiderm, QV, Calmurid, Dermacool, Adex, Isomol
Sudocrem, Metanium, Bepanthen, Conotrane, Drapolene, Cavilon, Medihoney, Capasal, Cocois, Sebco, Polytar, Sunsense, Uvistat
Systane, Refresh, Refresh PM = refresh p.m., GenTeal, Visine, Lacri-Lube = lacrilube, Tears Naturale, Xailin, VitA-POS, Hylo Night, Thealoz Duo, Optive
Centrum, Centrum Silver, One A Day, Theragran, Thera-M, Thera M Plus, Daily Vite, Tab-A-Vite, Flintstones, Poly-Vi-Sol, Infuvite
Ocuvite, PreserVision, PreserVision AREDS, PreserVision AREDS 2, ICaps, Viteyes, MacuShield, Osteo Bi-Flex
Nephrocaps, Nephro-Vite, Rena-Vite, Renal Caps, Dialyvite, Renavit, Folbic, Foltx, Metanx, Pabrinex, Forceval, Ketovite, Abidec, Dalivit
Sanatogen, Seven Seas, Pregnacare, Spatone, Feosol, Caltrate, Citracal, Os-Cal = oscal, Viactiv, Sandocal, Slow-Mag, K-Phos, Phosphate Sandoz
Culturelle, Align, Bacid, Floranex, Lactinex, VSL#3, Plasma-Lyte = plasmalyte, Normosol, PrismaSate, Gelofusine, Intralipid, Kcentra, Beriplex, Octaplex
Ensure, Ensure Plus, Ensure Compact, Boost, Glucerna, Nepro, Jevity, Osmolite, PediaSure = paediasure, ProSource, Pro-Cal, Juven
Fortisip, Fortisip Compact, Fortisip Compact Protein, Fortijuce, Forticreme, Fortini, Fresubin, Complan, Aymes, Foodlink, Scandishake, Calogen
Nutrison, Nutrini, Infatrini, Nutilis, Thick and Easy, Carobel, Neocate, Nutramigen, Aptamil, Similac, Enfamil, SMA
`;
