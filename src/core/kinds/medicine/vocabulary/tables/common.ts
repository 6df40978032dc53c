export const COMMON = `
161 | acetaminophen, paracetamol
5640 | ibuprofen
7258 | naproxen
3355 | diclofenac
140587 | celecoxib
41493 | meloxicam
35827 | ketorolac
5781 | indomethacin, indometacin
1191 | aspirin, acetylsalicylic acid
2670 | codeine
23088 | dihydrocodeine
10689 | tramadol
7052 | morphine
7804 | oxycodone
5489 | hydrocodone
3423 | hydromorphone
4337 | fentanyl
6813 | methadone
1819 | buprenorphine
6754 | meperidine, pethidine
7242 | naloxone
7243 | naltrexone
6387 | lidocaine, lignocaine
6130 | ketamine
8782 | propofol
25480 | gabapentin
187832 | pregabalin
1292 | baclofen
21949 | cyclobenzaprine
6845 | methocarbamol
57258 | tizanidine
519 | allopurinol
73689 | febuxostat
2683 | colchicine
37418 | sumatriptan
88014 | rizatriptan
723 | amoxicillin, amoxycillin
733 | ampicillin
203195 | penicillin V potassium, penicillin VK, phenoxymethylpenicillin potassium
9900 | penicillin G sodium, benzylpenicillin sodium
3356 | dicloxacillin
2231 | cephalexin, cefalexin
2180 | cefazolin
2194 | cefuroxime
2193 | ceftriaxone
2186 | cefotaxime
2191 | ceftazidime
20481 | cefepime
25037 | cefdinir
29561 | meropenem
325642 | ertapenem
18631 | azithromycin
21212 | clarithromycin
4053 | erythromycin
3640 | doxycycline
6980 | minocycline
2551 | ciprofloxacin
82122 | levofloxacin
139462 | moxifloxacin
10829 | trimethoprim
7454 | nitrofurantoin
4550 | fosfomycin
6922 | metronidazole
2582 | clindamycin
11124 | vancomycin
190376 | linezolid
22299 | daptomycin
1596450 | gentamicin
641 | amikacin
10627 | tobramycin
2348 | chloramphenicol
42372 | mupirocin
9384 | rifampin, rifampicin
35619 | rifaximin
6038 | isoniazid
4110 | ethambutol
8987 | pyrazinamide
4450 | fluconazole
28031 | itraconazole
2623 | clotrimazole
6135 | ketoconazole
7597 | nystatin
37801 | terbinafine
281 | acyclovir, aciclovir
73645 | valacyclovir, valaciclovir
260101 | oseltamivir
1433868 | dolutegravir
6069 | ivermectin
33199 | permethrin
5521 | hydroxychloroquine
29046 | lisinopril
35296 | ramipril
3827 | enalapril
54552 | perindopril
1998 | captopril
18867 | benazepril
52175 | losartan
214354 | candesartan
69749 | valsartan
83818 | irbesartan
321064 | olmesartan
73494 | telmisartan
17767 | amlodipine
7417 | nifedipine
4316 | felodipine
3443 | diltiazem
11170 | verapamil
1202 | atenolol
19484 | bisoprolol
6918 | metoprolol
20352 | carvedilol
8787 | propranolol
6185 | labetalol
31555 | nebivolol
9947 | sotalol
4603 | furosemide, frusemide
1808 | bumetanide
38413 | torsemide, torasemide
5487 | hydrochlorothiazide
2409 | chlorthalidone, chlortalidone
5764 | indapamide
6916 | metolazone
9997 | spironolactone
298869 | eplerenone
644 | amiloride
167 | acetazolamide
49276 | doxazosin
8629 | prazosin
2599 | clonidine
5470 | hydralazine
6876 | methyldopa
4917 | nitroglycerin, glyceryl trinitrate = GTN
6058 | isosorbide dinitrate
35829 | ranolazine
1649480 | ivabradine
3407 | digoxin
703 | amiodarone
4441 | flecainide
296 | adenosine
1223 | atropine
3992 | epinephrine, adrenaline
7512 | norepinephrine, noradrenaline
3616 | dobutamine
6963 | midodrine
83367 | atorvastatin
36567 | simvastatin
301542 | rosuvastatin
42463 | pravastatin
341248 | ezetimibe
8703 | fenofibrate
11289 | warfarin
1364430 | apixaban
1114195 | rivaroxaban
1599538 | edoxaban
1037042 | dabigatran etexilate
5224 | heparin
67108 | enoxaparin
67109 | dalteparin
321208 | fondaparinux
32968 | clopidogrel
1116632 | ticagrelor
613391 | prasugrel
3521 | dipyridamole
8410 | alteplase
10691 | tranexamic acid
6809 | metformin
4821 | glipizide
25789 | glimepiride
4815 | glyburide, glibenclamide
33738 | pioglitazone
593411 | sitagliptin
1100699 | linagliptin
1545653 | empagliflozin
1488564 | dapagliflozin
1373458 | canagliflozin
1991302 | semaglutide
475968 | liraglutide
1551291 | dulaglutide
2601723 | tirzepatide
274783 | insulin glargine
139825 | insulin detemir
1670007 | insulin degludec
86009 | insulin lispro
51428 | insulin aspart
1605101 | insulin isophane, isophane insulin, NPH insulin
4832 | glucagon
10582 | levothyroxine
10814 | liothyronine
6835 | methimazole, thiamazole
8794 | propylthiouracil
8640 | prednisone
8638 | prednisolone
6902 | methylprednisolone
3264 | dexamethasone
5492 | hydrocortisone
4452 | fludrocortisone
1514 | betamethasone
10759 | triamcinolone
2590 | clobetasol
46041 | alendronate, alendronic acid
73056 | risedronate
77655 | zoledronic acid
993449 | denosumab
4083 | estradiol
8727 | progesterone
6691 | medroxyprogesterone
7514 | norethindrone, norethisterone
6373 | levonorgestrel
10379 | testosterone
3251 | desmopressin
7824 | oxytocin
435 | albuterol, salbutamol
10368 | terbutaline
36117 | salmeterol
25255 | formoterol
7213 | ipratropium
69120 | tiotropium
1347 | beclomethasone, beclometasone
19831 | budesonide
41126 | fluticasone
108118 | mometasone
88249 | montelukast
10438 | theophylline
197 | acetylcysteine
5032 | guaifenesin
18993 | benzonatate
20610 | cetirizine
28889 | loratadine
87636 | fexofenadine
2400 | chlorpheniramine, chlorphenamine
3498 | diphenhydramine
5553 | hydroxyzine
8745 | promethazine
7646 | omeprazole
283742 | esomeprazole
17128 | lansoprazole
40790 | pantoprazole
4278 | famotidine
10156 | sucralfate
26225 | ondansetron
6915 | metoclopramide
8704 | prochlorperazine
6676 | meclizine, meclozine
6468 | loperamide
6218 | lactulose
36387 | sennosides, senna
82003 | docusate
1596 | bisacodyl
221147 | polyethylene glycol 3350, macrogol 3350
52582 | mesalamine, mesalazine
9524 | sulfasalazine
3361 | dicyclomine, dicycloverine
62427 | ursodiol, ursodeoxycholic acid
1546438 | glycopyrrolate, glycopyrronium
36437 | sertraline
4493 | fluoxetine
2556 | citalopram
321988 | escitalopram
32937 | paroxetine
39786 | venlafaxine
72625 | duloxetine
15996 | mirtazapine
42347 | bupropion
10737 | trazodone
704 | amitriptyline
7531 | nortriptyline
42351 | lithium carbonate
51272 | quetiapine
61381 | olanzapine
35636 | risperidone
89013 | aripiprazole
5093 | haloperidol
2626 | clozapine
3322 | diazepam
6470 | lorazepam
596 | alprazolam
2598 | clonazepam
6960 | midazolam
2356 | chlordiazepoxide
10355 | temazepam
39993 | zolpidem
6711 | melatonin
1827 | buspirone
6901 | methylphenidate
700810 | lisdexamfetamine
38400 | atomoxetine
7407 | nicotine
591622 | varenicline
135447 | donepezil
6719 | memantine
183379 | rivastigmine
114477 | levetiracetam
28439 | lamotrigine
40254 | valproate
2002 | carbamazepine
8183 | phenytoin
38404 | topiramate
623400 | lacosamide
8134 | phenobarbital, phenobarbitone
72302 | ropinirole
746741 | pramipexole
77492 | tamsulosin
25025 | finasteride
32675 | oxybutynin
322167 | solifenacin
1300786 | mirabegron
136411 | sildenafil
358263 | tadalafil
6851 | methotrexate
1256 | azathioprine
68149 | mycophenolate mofetil
42316 | tacrolimus
3008 | cyclosporine, ciclosporin
327361 | adalimumab
191831 | infliximab
121191 | rituximab
10324 | tamoxifen
84857 | anastrozole
72965 | letrozole
5552 | hydroxyurea, hydroxycarbamide
43611 | latanoprost
10600 | timolol
6064 | isotretinoin
4511 | folic acid
10454 | thiamine
11248 | vitamin B12, cyanocobalamin
5514 | hydroxocobalamin
2418 | cholecalciferol, colecalciferol, vitamin D3
4018 | ergocalciferol, vitamin D2
1894 | calcitriol
8308 | vitamin K1, phytonadione, phytomenadione
24947 | ferrous sulfate
24941 | ferrous fumarate
1897 | calcium carbonate
8591 | potassium chloride
6585 | magnesium sulfate
9863 | sodium chloride
36676 | sodium bicarbonate
214824 | sevelamer
`;
