/** Vitamins, minerals, fluids and supplements. */
export const NUTRITION = `
4511 | folic acid = ?folate | Folvite, Lexpec
1592257 | levomefolate, L-methylfolate = methylfolate | Deplin
10454 | thiamine = thiamin, vitamin B1 = vit b1 = vitamin b-1 = vit b-1 | | hydrochloride, mononitrate
9346 | riboflavin, vitamin B2 = vit b2 = vitamin b-2 = vit b-2
7405 | niacinamide, nicotinamide
7891 | pantothenic acid, vitamin B5 = vit b5 = vitamin b-5 = vit b-5
684879 | pyridoxine | | hydrochloride
42954 | vitamin B6 = vit b6 = vitamin b-6 = vit b-6
1588 | biotin, vitamin B7 = vit b7 = vitamin b-7 = vit b-7
11248 | vitamin B12 = vit b12 = vitamin b-12 = vit b-12 = b12 = b-12, cyanocobalamin | Nascobal, Cytacon
5514 | hydroxocobalamin | Cyanokit, Neo-Cytamen, Cobalin-H
29421 | methylcobalamin
11251 | vitamin B complex = b complex = vit b complex
1151 | ascorbic acid, vitamin C = vit c
11246 | vitamin A = vit a, retinol
19143 | beta carotene = betacarotene
2418 | cholecalciferol, colecalciferol = colecal, vitamin D3 = vit d3 = vitamin d-3 = vit d-3 = ?d3 | Fultium-D3 = fultium, Desunin, InVita D3, Hux D3, Plenachol, Stexerol-D3, Thorens, Pro D3, SunVit-D3, Valupak Vitamin D3, Decara, Replesta, Strivit-D3, Aviticol, D-Vi-Sol
4018 | ergocalciferol, vitamin D2 = vit d2 = vitamin d-2 = vit d-2 | Drisdol
- | vitamin D = vit d
1889 | calcifediol | Rayaldee
11256 | vitamin E = vit e, alpha tocopheryl acetate = tocoph acet
11258 | vitamin K = vit k
8308 | vitamin K1 = vit k1 = vitamin k-1 = vit k-1, phytonadione, phytomenadione | Mephyton, AquaMephyton, Konakion
42781 | vitamin K2 = vit k2 = vitamin k-2 = vit k-2
- | menadiol | | sodium phosphate
S3829006 | iron
24947 | ferrous sulfate = ferr sulf = ferrous sulf = feso4 = fe sulfate = iron sulfate | Slow Fe, Fer-In-Sol, FeroSul, Ferrograd, Feospan, Ironorm Drops
24941 | ferrous fumarate = ferr fumar = ferrous fum | Ferretts, Hemocyte, Fersaday, Fersamal, Galfer
24942 | ferrous gluconate = ferr gluc = ferr glucon = ferrous gluc | Fergon
1159630 pill | ferrous fumarate/folic acid | Pregaday
1164410 pill | ferrous sulfate/folic acid | Fefol
105669 | polysaccharide iron complex = iron polysaccharide | Ferrex, Niferex, Nu-Iron, Poly-Iron
- | sodium feredetate = sod feredetate | Sytron
2539932 | ferric maltol | Accrufer, Feraccru
24909 | iron sucrose | Venofer
5992 | iron dextran | INFeD, CosmoFer
1433693 | ferric carboxymaltose | Injectafer, Ferinject
2274394 | ferric derisomaltose | Monoferric, Monofer
473387 | ferumoxytol | Feraheme
261435 | sodium ferric gluconate | Ferrlecit
S5540006 | calcium
1897 | calcium carbonate = calc carb = calcium carb = caco3, oyster shell calcium | Tums, Adcal, Calcichew, Cacit
47613 | calcium citrate = calc cit
1908 | calcium gluconate = calc gluc = ca gluconate
1901 | calcium chloride = calc chlor = cacl2
47622 | calcium lactate
1919 | calcium phosphate
- | calcium/vitamin D = calcium + d = calcium plus d = calcium with d = calcium 600 + d = oyster shell + d = oyster shell calcium + d
1153280 pill | calcium carbonate/cholecalciferol | Adcal-D3, Calcichew-D3, Calcichew-D3 Forte = calcichew d3 fte, Accrete D3, Os-Cal + D = oscal + d = os-cal d = oscal d, Caltrate + D = caltrate 600 + d = caltrate plus d
- | [calcium carbonate/cholecalciferol] | Cacit D3, Adcal-D3 Dissolve
1295198 other | [calcium carbonate/cholecalciferol] | Calceos, Evacal D3, TheiCal-D3 = theical d-3, Natecal D3, Calci-D
- | calcium citrate/vitamin D = calcium citrate + d
1154452 pill | calcium citrate/cholecalciferol | Citracal + D
- | calcium phosphate/cholecalciferol | Calfovit D3
8588 | potassium
8591 | potassium chloride = kcl = pot chlor = potassium chl = potassium cl = pot chloride = potassium chlor | Klor-Con = klorcon, Klor-Con M = klorcon m, Klor-Con M10, Klor-Con M20, K-Dur = kdur, K-Tab, Micro-K, K-Lor, Kay Ciel = kayciel = kay-cee-l, Slow-K, Kaon-Cl, Klotrix
34296 | potassium bicarbonate = pot bicarb = potassium bicarb
- | potassium chloride/potassium bicarbonate | Sando-K
54993 | potassium citrate = pot cit | Urocit-K
89903 | potassium gluconate
54987 | potassium acetate
34322 | potassium phosphate = potassium phos = ?kphos
8597 | potassium iodide | SSKI
36709 | sodium phosphate = sod phos = sodium phos = na phos
- | potassium phosphate/sodium phosphate = potassium and sodium phosphate = potassium sodium phosphate | Neutra-Phos, Phos-NaK
S72717003 | magnesium
6582 | magnesium oxide = mag oxide = mag ox = magox | Mag-Ox 400, Uro-Mag
6585 | magnesium sulfate = mag sulfate = mag sulf = magnesium sulf = ?mgso4, Epsom salts = epsom salt
6579 | magnesium chloride = mag chloride
52358 | magnesium gluconate | Magonate
476818 | magnesium glycinate
214688 | magnesium lactate | Mag-Tab
142131 | magnesium aspartate | Magnaspartate
- | magnesium glycerophosphate = mag glycerophos | MagnaPhate, Neomag
- | zinc
39954 | zinc sulfate = zn sulf = zinc sulf | Orazinc, Solvazinc
58300 | zinc gluconate
58295 | zinc acetate = zn acet | Galzin
2837 | copper
- | selenium
- | chromium
59308 | chromium picolinate
5933 | iodine
9863 | sodium chloride = nacl = sod chlor = sodium chl = sodium cl = sod chloride = sodium chlor, saline, normal saline = nss = n saline = n/saline = ?ns, half normal saline = 1/2 ns = 1/2ns = 1/2 normal saline = half ns, hypertonic saline | Slow Sodium = slow sod, Muro 128
36676 | sodium bicarbonate = sodium bicarb = sod bicarb = sod bic = nahco3 = na bicarb = ?bicarb
56443 | sodium acetate
- | sodium lactate
4850 | glucose, dextrose, D5W = d5 in water = ?d5, D10W = ?d10, D50W = d50 | GlucoGel, Glucotabs, Glutose, Dextrogel, Hypostop
1165817 injected | glucose/sodium chloride, dextrose saline, D5NS = d5 ns, D5 1/2NS = d5 1/2 ns = d5 half normal saline
11295 | water, sterile water
828529 | albumin, albumin human = human albumin | Albuminar, Albutein, Plasbumin, Flexbumin, Zenalb
5531 | hetastarch | Hespan
2053495 | fish oil
- | omega-3 = omega-3 fatty acids = omega-3 fatty acid
- | cod liver oil
880350 | krill oil
6404 | flaxseed oil = flax seed oil
203219 | evening primrose oil
- | gamolenic acid
9949 | soybean oil, soya oil
21406 | coenzyme Q10 = coq10 = co q10 = coq 10 = co q 10 = coenzyme q-10 = co-enzyme q10, ubidecarenone
4845 | glucosamine | | sulfate, hydrochloride
2473 | chondroitin | | sulfate
1151446 pill | glucosamine/chondroitin
23247 | methylsulfonylmethane = ?msm
9504 | S-adenosylmethionine = sam-e
42955 | levocarnitine = l-carnitine | Carnitor
6536 | lysine = l-lysine
1091 | arginine = l-arginine
4885 | glutamine = l-glutamine
10898 | tryptophan = l-tryptophan
94 | 5-hydroxytryptophan = 5-htp
2907 | creatine
618060 | alpha lipoic acid
11359 | lutein
8214 | lecithin
3143 | prasterone = dhea | Intrarosa
232540 | red yeast rice
2955 | curcumin
- | turmeric
- | cranberry
S735030001 | garlic
S227388008 | cinnamon
S227400003 | ginger
- | ginkgo = ginkgo biloba = gingko = gingko biloba
- | ginseng
- | echinacea
- | elderberry
- | saw palmetto
- | St John's wort = st. john's wort = saint john's wort
- | milk thistle
- | valerian = valerian root
- | black cohosh
- | ashwagandha
- | arnica
- | aloe vera
360262 | apple cider vinegar
69627 | tea tree oil
S398705004 | cannabis, medical marijuana
6205 | Lactobacillus acidophilus = acidophilus
100278 | Lactobacillus rhamnosus
236782 | Saccharomyces boulardii | Florastor
`;
