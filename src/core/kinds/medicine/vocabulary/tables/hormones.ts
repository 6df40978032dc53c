/** Diabetes, thyroid, steroids, bone and sex hormones. */
export const HORMONES = `
6809 | metformin | Glucophage, Fortamet, Glumetza, Riomet, Sukkarto, Bolamyn, Metabet, Diagemet, Glucient, Yaltormin | hydrochloride
4821 | glipizide | Glucotrol, Minodiab
25789 | glimepiride | Amaryl
4815 | glyburide, glibenclamide | DiaBeta, Micronase, Glynase, Daonil
- | gliclazide | Diamicron, Zicron, Dacadis, Nazdol, Edicil, Laaglyda, Glydex
- | tolbutamide
- | chlorpropamide | Diabinese
73044 | repaglinide | Prandin
274332 | nateglinide | Starlix
33738 | pioglitazone | Actos | hydrochloride
84108 | rosiglitazone | Avandia | maleate
16681 | acarbose | Precose, Glucobay
593411 | sitagliptin | Januvia | phosphate
1100699 | linagliptin | Tradjenta, Trajenta
857974 | saxagliptin | Onglyza | hydrochloride
1368001 | alogliptin | Nesina, Vipidia | benzoate
- | vildagliptin | Galvus
1545653 | empagliflozin | Jardiance
1488564 | dapagliflozin | Farxiga, Forxiga | propanediol
1373458 | canagliflozin | Invokana
1992672 | ertugliflozin | Steglatro
1991302 | semaglutide | Ozempic, Wegovy, Rybelsus
475968 | liraglutide | Victoza, Saxenda
1551291 | dulaglutide | Trulicity
60548 | exenatide | Byetta, Bydureon
1440051 | lixisenatide | Adlyxin, Lyxumia
2601723 | tirzepatide | Mounjaro, Zepbound
139953 | pramlintide | Symlin
1161608 pill | sitagliptin/metformin | Janumet
1243017 pill | linagliptin/metformin | Jentadueto
1161606 pill | saxagliptin/metformin | Kombiglyze, Komboglyze
1368382 pill | alogliptin/metformin | Kazano, Vipdomet
- | vildagliptin/metformin | Eucreas
1664312 pill | empagliflozin/metformin | Synjardy
1592710 pill | dapagliflozin/metformin | Xigduo
1545147 pill | canagliflozin/metformin | Invokamet, Vokanamet
1602107 pill | empagliflozin/linagliptin | Glyxambi
1156197 pill | glyburide/metformin | Glucovance
1165206 pill | glipizide/metformin | Metaglip
1161598 pill | pioglitazone/metformin | Actoplus Met, Competact
1161604 pill | rosiglitazone/metformin | Avandamet
274783 | insulin glargine = glargine = glargine insulin = insulin glargine human recombinant analog | Lantus = ins lantus, Basaglar, Toujeo = ins toujeo, Semglee, Rezvoglar, Abasaglar = ins abasaglar
139825 | insulin detemir = detemir = detemir insulin | Levemir = ins levemir
1670007 | insulin degludec = degludec = degludec insulin | Tresiba = ins tresiba
86009 | insulin lispro = lispro = lispro insulin = insulin lispro human | Humalog = ins humalog, Admelog, Lyumjev
51428 | insulin aspart = aspart = aspart insulin = insulin aspart human | NovoLog, NovoRapid = ins novorapid, Fiasp = ins fiasp, Trurapi
400008 | insulin glulisine = glulisine | Apidra = ins apidra
253182 | insulin regular = insulin reg = insulin regular human = insulin human regular, regular insulin = regular human insulin = human regular insulin | Humulin R, Novolin R, Afrezza, Actrapid = ins actrapid, Humulin S = ins humulin s, Insuman Rapid = ins insuman rapid
1605101 | insulin isophane, isophane insulin, NPH insulin = ?nph, insulin NPH = insulin nph human = insulin nph human isophane = insulin human nph | Humulin N, Novolin N, Humulin I = ins humulin i, Insulatard = hum insulat = innolet insulat = ins insulatard = ins hum insulat = ins innolet insulat, Insuman Basal = ins insuman basal
314684 | insulin lispro protamine
352385 | insulin aspart protamine = insulin aspart protamine human
1653899 injected | insulin isophane/insulin regular, biphasic isophane insulin | Humulin 70/30, Novolin 70/30, Humulin M3 = ins humulin m3, Insuman Comb 15 = ins insuman comb 15, Insuman Comb 25 = ins insuman comb 25, Insuman Comb 50 = ins insuman comb 50, Mixtard 30
1157460 injected | insulin lispro protamine/insulin lispro, biphasic insulin lispro | Humalog Mix, Humalog Mix25 = humalog mix 25 = ins humalog mix25 = ins humalog mix 25, Humalog Mix50 = humalog mix 50 = ins humalog mix50 = ins humalog mix 50, Humalog Mix 75/25 = humalog mix 75-25 = humalog 75/25, Humalog Mix 50/50 = humalog mix 50-50 = humalog 50/50
1157462 injected | insulin aspart protamine/insulin aspart, biphasic insulin aspart | NovoLog Mix, NovoLog Mix 70/30 = novolog mix 70-30 = novolog 70/30, NovoMix, NovoMix 30 = ins novomix 30
1858992 injected | insulin glargine/lixisenatide | Soliqua, Suliqua
1860165 injected | insulin degludec/liraglutide | Xultophy
4832 | glucagon | GlucaGen, Baqsimi, Gvoke, Ogluo | hydrochloride
3327 | diazoxide | Proglycem
10582 | levothyroxine = levothyrox = l-thyroxine, thyroxine | Synthroid, Levoxyl, Levothroid, Unithroid, Tirosint, Euthyrox, Levo-T, Eltroxin, Levolet | sodium
10814 | liothyronine | Cytomel, Triostat | sodium
10572 | desiccated thyroid | Armour Thyroid, NP Thyroid, Nature-Throid
6835 | methimazole, thiamazole | Tapazole
- | carbimazole | Neo-Mercazole
8794 | propylthiouracil = ptu
8640 | prednisone = ?pred | Deltasone, Rayos, Sterapred
8638 | prednisolone | Orapred, Prelone, Pediapred, Millipred, Pred Forte, Pred Mild, Omnipred, Deltacortril, Predsol, Pevanti, Dilacort, Deltastab | acetate, sodium phosphate
6902 | methylprednisolone = methylpred | Medrol, Medrol Dosepak = medrol dose pack, Solu-Medrol = solumedrol, Depo-Medrol = depomedrol, Medrone, Solu-Medrone, Depo-Medrone | acetate, sodium succinate
- | methylprednisolone/lidocaine | Depo-Medrone with Lidocaine
3264 | dexamethasone = dexameth = ?dex | Decadron, Maxidex, Ozurdex, Dexsol, Hemady | sodium phosphate
5492 | hydrocortisone = hydrocort = ?hc | Cortef, Solu-Cortef = solucortef, Cortizone-10, Cortaid, Locoid, Westcort, Cortenema, Cortifoam, Proctosol-HC, Proctozone-HC, Plenadren, Alkindi, Colifoam, Dioderm, Mildison, Efcortelan, Anucort-HC, Proctocort, Hytone | acetate, butyrate, valerate, sodium succinate, sodium phosphate
2878 | cortisone | | acetate
4452 | fludrocortisone | Florinef | acetate
22396 | deflazacort | Emflaza, Calcort
- | cosyntropin, tetracosactide | Cortrosyn, Synacthen
3251 | desmopressin | DDAVP, Stimate, Nocdurna, DesmoMelt, Desmotabs, Desmospray, Noqdirna | acetate
61148 | somatropin | Genotropin, Norditropin, Humatrope, Omnitrope, Saizen, Nutropin
7617 | octreotide | Sandostatin | acetate
68092 | lanreotide | Somatuline
47579 | cabergoline | Dostinex, Cabaser
1760 | bromocriptine | Parlodel, Cycloset | mesylate
6923 | metyrapone | Metopirone
46041 | alendronate, alendronic acid | Fosamax, Binosto | sodium
1367007 pill | alendronate/cholecalciferol | Fosamax Plus D, Fosavance
73056 | risedronate | Actonel, Atelvia | sodium
115264 | ibandronate, ibandronic acid | Boniva, Bonviva, Bondronat | sodium
77655 | zoledronic acid, zoledronate | Reclast, Zometa, Aclasta
11473 | pamidronate | Aredia | disodium
- | clodronate, sodium clodronate | Bonefos
993449 | denosumab | Prolia, Xgeva
32915 | teriparatide | Forteo, Forsteo
1921069 | abaloparatide | Tymlos
2123126 | romosozumab | Evenity
72143 | raloxifene | Evista | hydrochloride
- | calcitonin
36118 | calcitonin salmon, salmon calcitonin | Miacalcin, Fortical
- | strontium ranelate | Protelos
407990 | cinacalcet | Sensipar, Mimpara | hydrochloride
1876119 | etelcalcetide | Parsabiv
1894 | calcitriol | Rocaltrol, Vectical, Silkis
- | alfacalcidol | One-Alpha
73710 | paricalcitol | Zemplar
11516 | doxercalciferol | Hectorol
4083 | estradiol | Estrace, Climara, Vivelle, Vivelle-Dot, Minivelle, Dotti, Alora, Divigel, EstroGel = oestrogel, Estring, Vagifem, Yuvafem, Imvexxy, Femring, Delestrogen, Evorel, Estradot, Estraderm, Estraderm MX, Elleste Solo, Elleste Solo MX, Progynova, Progynova TS, Zumenon, Sandrena, Lenzetto, FemSeven, Vagirux, Bedol | valerate, cypionate, hemihydrate
- | estriol | Ovestin, Blissel
4099 | conjugated estrogens = estrogens conjugated = conjugated estrogen = oestro conj = conjugated equine estrogens | Premarin
214549 | esterified estrogens | Menest
33747 | estropipate | Ogen
4124 | ethinyl estradiol = ethinyl estrad, ethinylestradiol = ethinyloestradiol = ethinylest = ethinylestr
- | tibolone | Livial
1370971 | ospemifene | Osphena
2637134 | fezolinetant | Veozah
8727 | progesterone | Prometrium, Crinone, Endometrin, Utrogestan, Cyclogest | micronized
6691 | medroxyprogesterone = medroxyprogest | Provera, Depo-Provera = depoprovera, Sayana Press | acetate
7514 | norethindrone, norethisterone = norethist | Aygestin, Micronor, Ortho Micronor, Camila, Errin, Heather, Jolivette, Nora-BE, Noriday, Primolut N, Utovlan, Noristerat | acetate
6373 | levonorgestrel = levonorgest | Mirena, Kyleena, Skyla, Liletta, Jaydess, Levosert, Plan B, Plan B One-Step, Levonelle, Upostelle, Norgeston
22656 | desogestrel | Cerazette, Cerelle, Zelleta, Feanolla, Desomono, Hana, Lovima
14584 | etonogestrel | Nexplanon, Implanon
11636 | drospirenone | Slynd
31994 | norgestimate
7518 | norgestrel | Opill
326374 | norelgestromin
- | gestodene
22968 | dienogest
- | dydrogesterone
6703 | megestrol | Megace | acetate
- | cyproterone | Androcur, Cyprostat | acetate
1005921 | ulipristal | Ella, EllaOne, Esmya | acetate
1157349 pill | ethinyl estradiol/levonorgestrel | Microgynon, Microgynon 30, Rigevidon, Ovranette, Levest, Maexeni, Logynon, TriRegol, Alesse, Aviane, Lutera, Levora, Portia, Nordette, Seasonale, Seasonique, Trivora, Vienva, Sronyx, Altavera, Lessina, Jolessa
1157355 pill | ethinyl estradiol/norethindrone | Loestrin, Junel, Microgestin, Ortho-Novum, Necon, Nortrel, Ovcon, Leena, Balziva, Larin, Femhrt, Jinteli, Brevinor, Norimin, Ovysmen, Synphase
- | ethinyl estradiol/norethindrone/ferrous fumarate | Loestrin Fe, Lo Loestrin, Lo Loestrin Fe, Junel Fe, Microgestin Fe, Blisovi Fe
1157364 pill | ethinyl estradiol/norgestimate | Ortho Tri-Cyclen, Ortho Tri-Cyclen Lo, Ortho-Cyclen, Sprintec, Tri-Sprintec, Tri-Lo-Sprintec, TriNessa, MonoNessa, Estarylla, Mili, Cilest, Cilique, Lizinna
1161259 pill | ethinyl estradiol/drospirenone | Yasmin, Yaz, Ocella, Gianvi, Loryna, Nikki, Syeda, Lucette, Eloine, Yacella, Dretine
1154226 pill | ethinyl estradiol/desogestrel | Apri, Desogen, Kariva, Mircette, Reclipsen, Marvelon, Mercilon, Gedarel
1157357 pill | ethinyl estradiol/norgestrel | Lo/Ovral, Cryselle, Low-Ogestrel
- | ethinyl estradiol/gestodene | Femodene, Femodette, Millinette, Katya, Sunya
- | ethinyl estradiol/cyproterone, co-cyprindiol | Dianette, Clairette
1367434 other | ethinyl estradiol/etonogestrel | NuvaRing, EluRyng
1295056 other | ethinyl estradiol/norelgestromin | Ortho Evra, Xulane, Zafemy, Evra
- | estradiol/norethindrone
1165173 pill | [estradiol/norethindrone] | Activella, Mimvey, Kliovance, Kliofem, Elleste Duet, Elleste Duet Conti, Novofem
- | [estradiol/norethindrone] | CombiPatch, Evorel Conti, Evorel Sequi
- | estradiol/dydrogesterone | Femoston, Femoston-conti
1295146 other | estradiol/levonorgestrel | Climara Pro, FemSeven Conti, FemSeven Sequi
- | estradiol/medroxyprogesterone | Indivina, Tridestra
- | estradiol/norgestrel | Cyclo-Progynova
2108922 pill | estradiol/progesterone | Bijuva, Bijuve
1158330 pill | estradiol/dienogest | Natazia, Qlaira
1165782 pill | conjugated estrogens/medroxyprogesterone | Prempro, Premphase, Premique
10379 | testosterone | AndroGel, Androderm, Testim, Axiron, Fortesta, Depo-Testosterone, Xyosted, Aveed, Testogel, Tostran, Testavan, Nebido, Sustanon | cypionate, enanthate, undecanoate, propionate
3102 | danazol | Danol
7779 | oxandrolone | Oxandrin
2596 | clomiphene, clomifene | Clomid | citrate
4986 | chorionic gonadotropin = human chorionic gonadotropin | Pregnyl, Novarel
386938 | follitropin alfa | Gonal-F
2049846 | elagolix | Orilissa
7824 | oxytocin | Pitocin, Syntocinon
6883 | methylergonovine | Methergine | maleate
- | ergometrine, ergonovine
- | ergometrine/oxytocin | Syntometrine
2051 | carboprost | Hemabate
3478 | dinoprostone | Cervidil, Prostin E2, Propess
6964 | mifepristone | Mifeprex, Korlym, Mifegyne
8152 | phentermine | Adipex-P = adipex, Lomaira | hydrochloride
1302824 pill | phentermine/topiramate | Qsymia
1551465 pill | naltrexone/bupropion | Contrave, Mysimba
37925 | orlistat | Xenical, Alli
- | sibutramine | Meridia, Reductil
`;
