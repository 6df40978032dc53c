/** Heart, circulation, lipids, clotting and blood. */
export const HEART = `
29046 | lisinopril | Zestril, Prinivil, Qbrelis
35296 | ramipril | Altace, Tritace
3827 | enalapril | Vasotec, Innovace, Epaned | maleate
3829 | enalaprilat
54552 | perindopril | Aceon, Coversyl | erbumine, arginine, tosylate
1998 | captopril | Capoten
18867 | benazepril | Lotensin | hydrochloride
35208 | quinapril | Accupril, Accupro | hydrochloride
50166 | fosinopril | Monopril | sodium
38454 | trandolapril | Mavik, Gopten
30131 | moexipril | Univasc | hydrochloride
- | imidapril | Tanatril
52175 | losartan | Cozaar | potassium
214354 | candesartan | Atacand, Amias | cilexetil
69749 | valsartan | Diovan
83818 | irbesartan | Avapro, Aprovel
321064 | olmesartan | Benicar, Olmetec | medoxomil
73494 | telmisartan | Micardis
1091643 | azilsartan | Edarbi | medoxomil
- | eprosartan | Teveten
325646 | aliskiren | Tekturna, Rasilez
1656328 | sacubitril
1656337 pill | sacubitril/valsartan | Entresto
17767 | amlodipine | Norvasc, Istin, Amlostin, Katerzia | besylate, maleate
7417 | nifedipine | Procardia, Adalat, Nifedical, Nifediac, Afeditab, Coracten, Adipine, Tensipine, Fortipine, Nifedipress, Valni, Adanif
4316 | felodipine | Plendil, Felotens, Folpik, Cardioplen, Vascalpha, Neofel, Parmid
S356862006 | lercanidipine | Zanidip | hydrochloride
S319299000 | lacidipine | Motens
7396 | nicardipine | Cardene | hydrochloride
7426 | nimodipine | Nimotop, Nymalize
7435 | nisoldipine | Sular
33910 | isradipine | DynaCirc
233603 | clevidipine | Cleviprex
3443 | diltiazem = dilt | Cardizem, Cartia, Tiazac, Taztia, Dilacor, Diltia, Matzim, Tiadylt, Tildiem, Adizem, Slozem, Zemtard, Angitil, Viazem, Dilzem, Calcicard, Dilcardia | hydrochloride
11170 | verapamil | Calan, Isoptin, Verelan, Covera, Securon, Half Securon, Univer, Vertab | hydrochloride
1202 | atenolol | Tenormin
19484 | bisoprolol | Zebeta, Cardicor, Emcor | fumarate
6918 | metoprolol | Lopressor, Toprol, Kapspargo, Betaloc, Lopresor | tartrate, succinate
20352 | carvedilol | Coreg | phosphate
8787 | propranolol | Inderal, InnoPran, Hemangeol, Bedranol, Half Inderal, Beta-Prograne, Half Beta-Prograne | hydrochloride
6185 | labetalol | Trandate, Normodyne | hydrochloride
31555 | nebivolol | Bystolic, Nebilet | hydrochloride
7226 | nadolol | Corgard
9947 | sotalol | Betapace, Betapace AF, Sorine, Sotacor, Beta-Cardone | hydrochloride
149 | acebutolol | Sectral | hydrochloride
8332 | pindolol | Visken
- | celiprolol | Celectol | hydrochloride
- | oxprenolol
49737 | esmolol | Brevibloc | hydrochloride
4603 | furosemide, frusemide | Lasix, Furoscix, Frusol
1808 | bumetanide | Bumex, Burinex
38413 | torsemide, torasemide | Demadex, Soaanz, Torem
62349 | ethacrynic acid, etacrynic acid | Edecrin
5487 | hydrochlorothiazide = hctz = hydchloroth = hydrochlorothiaz = ?hct | Microzide, HydroDiuril, Esidrix
- | bendroflumethiazide = bendro, bendrofluazide | Aprinox, Neo-Naclex
2396 | chlorothiazide | Diuril | sodium
2409 | chlorthalidone, chlortalidone | Thalitone, Hygroton
5764 | indapamide | Lozol, Natrilix | hemihydrate
6916 | metolazone | Zaroxolyn, Xaqua
- | xipamide | Diurexan
9997 | spironolactone | Aldactone, CaroSpir
298869 | eplerenone | Inspra
2562811 | finerenone | Kerendia
644 | amiloride | Midamor | hydrochloride
10763 | triamterene | Dyrenium
167 | acetazolamide | Diamox, Diamox Sequels | sodium
6628 | mannitol | Osmitrol
358257 | tolvaptan | Samsca, Jynarque, Jinarc
1162125 pill | lisinopril/hydrochlorothiazide | Zestoretic, Prinzide
1162650 pill | enalapril/hydrochlorothiazide | Vaseretic, Innozide
1160006 pill | benazepril/hydrochlorothiazide | Lotensin HCT
1162780 pill | quinapril/hydrochlorothiazide | Accuretic
1155751 pill | captopril/hydrochlorothiazide, co-zidocapt | Capozide
1162127 pill | losartan/hydrochlorothiazide | Hyzaar, Cozaar-Comp
1162784 pill | valsartan/hydrochlorothiazide | Diovan HCT, Co-Diovan
1162157 pill | irbesartan/hydrochlorothiazide | Avalide, CoAprovel
1162778 pill | olmesartan/hydrochlorothiazide | Benicar HCT, Olmetec Plus
1162782 pill | telmisartan/hydrochlorothiazide | Micardis HCT, Micardis Plus = micardisplus
1156610 pill | candesartan/hydrochlorothiazide | Atacand HCT
1235141 pill | azilsartan/chlorthalidone | Edarbyclor
- | perindopril/indapamide | Coversyl Arginine Plus
1152284 pill | amlodipine/benazepril | Lotrel
1152290 pill | amlodipine/valsartan | Exforge
1152286 pill | amlodipine/olmesartan | Azor, Sevikar
1152288 pill | amlodipine/telmisartan | Twynsta
1152282 pill | amlodipine/atorvastatin | Caduet
1152280 pill | amlodipine/valsartan/hydrochlorothiazide | Exforge HCT
1152278 pill | amlodipine/olmesartan/hydrochlorothiazide | Tribenzor, Sevikar HCT
1162757 pill | trandolapril/verapamil | Tarka
1154705 pill | bisoprolol/hydrochlorothiazide | Ziac
1162133 pill | metoprolol/hydrochlorothiazide | Lopressor HCT, Dutoprol
1154371 pill | atenolol/chlorthalidone, co-tenidone | Tenoretic, Tenoret
- | atenolol/nifedipine | Tenif, Beta-Adalat
1162153 pill | triamterene/hydrochlorothiazide, co-triamterzide | Dyazide, Maxzide
1151608 pill | amiloride/hydrochlorothiazide, co-amilozide | Moduretic, Moduret
- | amiloride/furosemide, co-amilofruse | Frumil
1162147 pill | spironolactone/hydrochlorothiazide | Aldactazide
49276 | doxazosin | Cardura, Doxadura | mesylate
8629 | prazosin | Minipress, Hypovase | hydrochloride
37798 | terazosin | Hytrin | hydrochloride
- | indoramin | Doralese
8149 | phenoxybenzamine | Dibenzyline
8153 | phentolamine | Regitine | mesylate
2599 | clonidine | Catapres, Catapres-TTS, Kapvay, Dixarit | hydrochloride
- | moxonidine | Physiotens
6876 | methyldopa | Aldomet
5470 | hydralazine | Apresoline | hydrochloride
6984 | minoxidil | Loniten, Rogaine, Regaine
7476 | nitroprusside, sodium nitroprusside | Nipride, Nitropress | sodium
4917 | nitroglycerin = ntg = nitroglycerine = ?nitro, glyceryl trinitrate = gtn = glyceryl trinit | Nitrostat, Nitro-Bid, Nitro-Dur, Nitrolingual, NitroMist, NitroQuick, Minitran, Rectiv, Nitromin, Coro-Nitro, Transiderm-Nitro, Deponit, Rectogesic, Glytrin, Nitrotab, Tridil, Nitrocine
- | isosorbide
6057 | isosorbide mononitrate = ismn = isosorbide mono = isosorbide mn = isosorbide mononit | Imdur, Ismo, Monoket, Monomil, Elantan, Monosorb, Isotard, Chemydur, Nyzamac, Monomax, Isib, Modisal, Tardisc, Relosorb, Zemon
6058 | isosorbide dinitrate = isdn = isosorbide dinit | Isordil, Dilatrate, Isoket
1161552 pill | isosorbide dinitrate/hydralazine | BiDil
- | nicorandil | Ikorel
35829 | ranolazine | Ranexa
1649480 | ivabradine | Corlanor, Procoralan | hydrochloride
2475830 | vericiguat | Verquvo
2600867 | mavacamten | Camzyos
1545063 | tafamidis | Vyndamax, Vyndaqel
3407 | digoxin = ?dig | Lanoxin, Digitek, Digox
703 | amiodarone = amio | Cordarone, Cordarone X, Pacerone, Nexterone | hydrochloride
233698 | dronedarone | Multaq | hydrochloride
4441 | flecainide | Tambocor | acetate
8754 | propafenone | Rythmol, Arythmol | hydrochloride
49247 | dofetilide | Tikosyn
41289 | ibutilide | Corvert
6926 | mexiletine | Mexitil, Namuscla | hydrochloride
3541 | disopyramide | Norpace, Rythmodan | phosphate
9068 | quinidine | | gluconate, sulfate
8700 | procainamide | Pronestyl | hydrochloride
296 | adenosine | Adenocard, Adenocor
1223 | atropine | Isopto Atropine | sulfate
3992 | epinephrine = ?epi, adrenaline | EpiPen, EpiPen Jr, Auvi-Q, Adrenalin, Adrenaclick, Neffy, Jext, Emerade | hydrochloride
7512 | norepinephrine = norepi, noradrenaline = norad | Levophed | bitartrate
3628 | dopamine | Intropin | hydrochloride
3616 | dobutamine | Dobutrex | hydrochloride
52769 | milrinone | Primacor | lactate
6054 | isoproterenol, isoprenaline | Isuprel | hydrochloride
8163 | phenylephrine | Vazculep, Sudafed PE | hydrochloride, bitartrate
3966 | ephedrine | Akovaz | sulfate, hydrochloride
- | metaraminol
11149 | vasopressin, argipressin | Vasostrict, Pitressin
57048 | terlipressin | Glypressin, Terlivaz
6963 | midodrine | ProAmatine, Bramox | hydrochloride
1489913 | droxidopa | Northera
75207 | bosentan | Tracleer
358274 | ambrisentan | Letairis, Volibris
1442132 | macitentan | Opsumit
1439816 | riociguat | Adempas
1729002 | selexipag | Uptravi
8814 | epoprostenol | Flolan, Veletri | sodium
343048 | treprostinil | Remodulin, Tyvaso, Orenitram
40138 | iloprost | Ventavis
21107 | cilostazol | Pletal
8013 | pentoxifylline | Trental
- | naftidrofuryl | Praxilene | oxalate
- | oxerutins | Paroven
83367 | atorvastatin = atorva | Lipitor | calcium
36567 | simvastatin | Zocor, Simvador
301542 | rosuvastatin | Crestor | calcium
42463 | pravastatin | Pravachol, Lipostat | sodium
6472 | lovastatin | Mevacor, Altoprev
41127 | fluvastatin | Lescol | sodium
861634 | pitavastatin | Livalo, Zypitamag | calcium
- | cerivastatin | Baycol
341248 | ezetimibe | Zetia, Ezetrol
1163792 pill | ezetimibe/simvastatin | Vytorin, Inegy
2282403 | bempedoic acid | Nexletol, Nilemdo
2283227 pill | bempedoic acid/ezetimibe | Nexlizet, Nustendi
8703 | fenofibrate | Tricor, Triglide, Lofibra, Antara, Lipofen, Fenoglide, Lipantil, Supralip | micronized, nanocrystallized
8703 | fenofibric acid | Trilipix
4719 | gemfibrozil | Lopid
- | bezafibrate | Bezalip, Bezalip Mono, Fibrazate
- | ciprofibrate
2447 | cholestyramine, colestyramine | Questran, Prevalite
141626 | colesevelam | Welchol, Cholestagel | hydrochloride
2685 | colestipol | Colestid | hydrochloride
7393 | niacin, nicotinic acid | Niaspan, Niacor, Slo-Niacin
484348 | omega-3 acid ethyl esters = omega-3 ethyl esters | Lovaza, Omacor
1304974 | icosapent ethyl | Vascepa, Vazkepa
1665684 | evolocumab | Repatha
1659152 | alirocumab | Praluent
2588243 | inclisiran | Leqvio
11289 | warfarin | Coumadin, Jantoven, Marevan | sodium
- | acenocoumarol, nicoumalone | Sinthrome
- | phenindione
1364430 | apixaban | Eliquis
1114195 | rivaroxaban | Xarelto
1599538 | edoxaban | Savaysa, Lixiana | tosylate
1037042 | dabigatran | Pradaxa | etexilate, etexilate mesylate
5224 | heparin = ufh = unfractionated heparin = heparin porcine | Hep-Lock, Hepsal, Multiparin | sodium, calcium
67108 | enoxaparin | Lovenox, Clexane, Inhixa, Arovi | sodium
67109 | dalteparin | Fragmin | sodium
- | tinzaparin | Innohep | sodium
321208 | fondaparinux | Arixtra | sodium
- | danaparoid | Orgaran
15202 | argatroban
60819 | bivalirudin | Angiomax
32968 | clopidogrel | Plavix | bisulfate, hydrogen sulfate
1116632 | ticagrelor | Brilinta, Brilique
613391 | prasugrel | Effient, Efient | hydrochloride
S108971003 | ticlopidine | Ticlid | hydrochloride
1656052 | cangrelor | Kengreal
3521 | dipyridamole | Persantine, Persantin, Attia
1153732 pill | aspirin/dipyridamole | Aggrenox, Asasantin
75635 | eptifibatide | Integrilin
73137 | tirofiban | Aggrastat | hydrochloride
- | abciximab | ReoPro
8410 | alteplase = tpa = t-pa = rtpa | Activase, Cathflo, Actilyse
259280 | tenecteplase = tnk | TNKase, Metalyse
76895 | reteplase | Retavase
S395889004 | streptokinase
S59082006 | urokinase
10691 | tranexamic acid = txa | Lysteda, Cyklokapron
99 | aminocaproic acid | Amicar
8825 | protamine | | sulfate
1716191 | idarucizumab | Praxbind
2045114 | andexanet alfa | Andexxa, Ondexxya
4257 | factor VIII | Advate
4249 | factor IX | BeneFIX
1989794 | emicizumab | Hemlibra
105694 | epoetin alfa | Epogen, Procrit, Retacrit, Eprex
- | epoetin beta | NeoRecormon
283838 | darbepoetin alfa = darbepoetin | Aranesp
729596 | methoxy polyethylene glycol-epoetin beta | Mircera
68442 | filgrastim | Neupogen, Zarxio, Granix, Nivestym, Zarzio, Accofil
338036 | pegfilgrastim | Neulasta, Udenyca, Fulphila
711942 | eltrombopag | Promacta, Revolade
805452 | romiplostim | Nplate
596724 | anagrelide | Agrylin, Xagrid | hydrochloride
614373 | deferasirox | Exjade, Jadenu
3131 | deferoxamine, desferrioxamine | Desferal | mesylate
11645 | deferiprone | Ferriprox
1164884 pill | aliskiren/hydrochlorothiazide | Tekturna HCT
1162675 pill | fosinopril/hydrochlorothiazide | Monopril HCT
- | felodipine/ramipril | Triapin
- | triamterene/furosemide | Frusene
- | spironolactone/furosemide | Lasilactone
- | niacin/lovastatin | Advicor
- | niacin/simvastatin | Simcor
- | cyclopenthiazide | Navidrex
- | reserpine
- | nesiritide | Natrecor
- | fenoldopam | Corlopam
1999003 | angiotensin II | Giapreza
- | levosimendan
1537034 | vorapaxar | Zontivity
302285 | conivaptan | Vaprisol
2262544 | luspatercept | Reblozyl
2045726 | avatrombopag | Doptelet
69634 | sargramostim | Leukine
`;
