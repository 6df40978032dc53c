/** Mind and nerves. */
export const NERVES = `
36437 | sertraline | Zoloft, Lustral | hydrochloride
4493 | fluoxetine | Prozac, Sarafem, Oxactin | hydrochloride
2556 | citalopram | Celexa, Cipramil | hydrobromide, hydrochloride
321988 | escitalopram | Lexapro, Cipralex | oxalate
32937 | paroxetine | Paxil, Pexeva, Brisdelle, Seroxat | hydrochloride, mesylate
42355 | fluvoxamine | Luvox, Faverin | maleate
39786 | venlafaxine | Effexor, Efexor, Vensir, Vencarm, Venlalic, Venlablue, ViePax, Sunveniz, Alventa, Politid, Depefex, Majoven | hydrochloride
734064 | desvenlafaxine | Pristiq | succinate
72625 | duloxetine | Cymbalta, Drizalma, Yentreve | hydrochloride
588250 | milnacipran | Savella
1433212 | levomilnacipran | Fetzima
15996 | mirtazapine | Remeron, Zispin
42347 | bupropion | Wellbutrin, Zyban, Budeprion, Aplenzin, Forfivo | hydrochloride, hydrobromide
2611258 pill | dextromethorphan/bupropion | Auvelity
10737 | trazodone | Desyrel, Oleptro, Molipaxin | hydrochloride
31565 | nefazodone | Serzone | hydrochloride
1086769 | vilazodone | Viibryd | hydrochloride
1455099 | vortioxetine | Trintellix, Brintellix | hydrobromide
- | agomelatine | Valdoxan
- | reboxetine | Edronax
2119365 | esketamine | Spravato
704 | amitriptyline | Elavil | hydrochloride
7531 | nortriptyline | Pamelor, Aventyl, Allegron | hydrochloride
5691 | imipramine | Tofranil | hydrochloride, pamoate
3247 | desipramine | Norpramin | hydrochloride
2597 | clomipramine | Anafranil | hydrochloride
3638 | doxepin | Sinequan, Silenor, Zonalon, Xepin | hydrochloride
- | dosulepin, dothiepin | Prothiaden | hydrochloride
- | lofepramine | | hydrochloride
10834 | trimipramine | Surmontil | maleate
8886 | protriptyline | Vivactil
- | mianserin
8123 | phenelzine | Nardil | sulfate
10734 | tranylcypromine | Parnate | sulfate
6011 | isocarboxazid | Marplan
- | moclobemide | Manerix
1152272 pill | perphenazine/amitriptyline | Triavil
1160834 pill | olanzapine/fluoxetine | Symbyax
6448 | lithium
42351 | lithium carbonate = lithium carb | Lithobid, Eskalith, Camcolit, Liskonum
52105 | lithium citrate = lithium cit | Li-Liquid
6448 | [lithium] | Priadel
51272 | quetiapine | Seroquel, Biquelle, Sondate, Zaluron, Mintreleq, Brancico, Ebesque, Tenprolide, Atrolak | fumarate
61381 | olanzapine | Zyprexa, Zyprexa Zydis, Zalasta
35636 | risperidone | Risperdal, Risperdal Consta, Perseris, Uzedy
679314 | paliperidone | Invega, Invega Sustenna, Invega Trinza, Xeplion, Trevicta | palmitate
89013 | aripiprazole | Abilify, Abilify Maintena
1673265 | aripiprazole lauroxil | Aristada
1658314 | brexpiprazole | Rexulti
1667655 | cariprazine | Vraylar, Reagila
115698 | ziprasidone | Geodon | hydrochloride, mesylate
1040028 | lurasidone | Latuda | hydrochloride
2275602 | lumateperone | Caplyta
784649 | asenapine | Saphris, Sycrest
73178 | iloperidone | Fanapt
1791685 | pimavanserin | Nuplazid
2626 | clozapine | Clozaril, FazaClo, Denzapine, Zaponex
46303 | amisulpride | Solian, Barhemsys
- | sulpiride | Dolmatil
5093 | haloperidol | Haldol, Serenace | lactate, decanoate
2403 | chlorpromazine | Thorazine, Largactil | hydrochloride
4496 | fluphenazine | Prolixin, Modecate | hydrochloride, decanoate
8076 | perphenazine | Trilafon
10800 | trifluoperazine | Stelazine | hydrochloride
10502 | thioridazine | Mellaril, Melleril | hydrochloride
10510 | thiothixene | Navane
6475 | loxapine | Loxitane | succinate
8331 | pimozide | Orap
- | flupentixol, flupenthixol | Depixol, Fluanxol | decanoate, hydrochloride
- | zuclopenthixol | Clopixol | decanoate, acetate, hydrochloride
- | levomepromazine, methotrimeprazine | Nozinan | maleate, hydrochloride
- | promazine | | hydrochloride
- | pericyazine, periciazine
3322 | diazepam | Valium, Diastat, Valtoco, Stesolid, Diazemuls
6470 | lorazepam | Ativan
596 | alprazolam | Xanax, Niravam
2598 | clonazepam | Klonopin, Rivotril
6960 | midazolam | Versed, Nayzilam, Buccolam, Epistatus, Hypnovel | hydrochloride, maleate
2356 | chlordiazepoxide | Librium | hydrochloride
7781 | oxazepam | Serax
2353 | clorazepate | Tranxene | dipotassium
21241 | clobazam | Onfi, Sympazan, Frisium
10355 | temazepam | Restoril
10767 | triazolam | Halcion
4501 | flurazepam | Dalmane | hydrochloride
4077 | estazolam | ProSom
- | nitrazepam | Mogadon
- | loprazolam
- | lormetazepam
39993 | zolpidem | Ambien, Edluar, Intermezzo, Stilnoct | tartrate
- | zopiclone | Zimovane
461016 | eszopiclone | Lunesta
74667 | zaleplon | Sonata
596205 | ramelteon | Rozerem
1547099 | suvorexant | Belsomra
2272403 | lemborexant | Dayvigo
2591497 | daridorexant | Quviviq
6711 | melatonin | Circadin, Slenyto, Adaflex
S273948005 | chloral hydrate
- | clomethiazole, chlormethiazole | Heminevrin
6760 | meprobamate | Miltown
1827 | buspirone | BuSpar | hydrochloride
6901 | methylphenidate | Ritalin, Concerta, Metadate, Methylin, Daytrana, Quillivant, Jornay PM, Equasym, Medikinet, Xaggitin, Delmosart, Xenidate | hydrochloride
352372 | dexmethylphenidate | Focalin | hydrochloride
725 | amphetamine, amfetamine | Evekeo, Adzenys, Dyanavel | sulfate
3288 | dextroamphetamine, dexamfetamine = dexamphetamine | Dexedrine, Zenzedi, Amfexa | sulfate
1152903 pill | amphetamine/dextroamphetamine, mixed amphetamine salts = amphetamine salts = amphetamine salt combo | Adderall, Mydayis
700810 | lisdexamfetamine | Vyvanse, Elvanse | dimesylate
38400 | atomoxetine | Strattera | hydrochloride
11196 | viloxazine | Qelbree
40114 | guanfacine | Intuniv, Tenex | hydrochloride
30125 | modafinil | Provigil
641465 | armodafinil | Nuvigil
2121751 | solriamfetol | Sunosi
2197878 | pitolisant | Wakix
2387302 | sodium oxybate | Xyrem
7407 | nicotine | NicoDerm, NicoDerm CQ, Nicorette, Nicorette Invisi, Nicotrol, Habitrol, NiQuitin, NiQuitin Minis, Nicotinell, Nicotinell TTS | polacrilex
591622 | varenicline | Chantix, Champix, Tyrvaya | tartrate
82819 | acamprosate | Campral | calcium
3554 | disulfiram | Antabuse
28863 | lofexidine | Lucemyra, BritLofex
135447 | donepezil | Aricept | hydrochloride
6719 | memantine | Namenda, Ebixa | hydrochloride
1599801 pill | memantine/donepezil | Namzaric
183379 | rivastigmine | Exelon, Alzest | tartrate
4637 | galantamine | Razadyne, Reminyl, Gatalin, Luventa, Acumor, Gazylan, Consion | hydrobromide
2626143 | lecanemab | Leqembi
25480 | gabapentin | Neurontin, Gralise
25480 | gabapentin enacarbil | Horizant
187832 | pregabalin | Lyrica, Alzain, Axalid, Lecaent, Rewisca
114477 | levetiracetam | Keppra, Roweepra, Spritam, Desitrend
1739745 | brivaracetam | Briviact
28439 | lamotrigine | Lamictal, Subvenite
40254 | valproate, sodium valproate = sod valproate = sod valpr, valproic acid, divalproex | Depakote, Depakene, Depacon, Epilim, Epilim Chrono, Epilim Chronosphere, Episenta, Epival, Convulex | sodium, semisodium
2002 | carbamazepine | Tegretol, Carbatrol, Epitol, Equetro, Carbagen
32624 | oxcarbazepine | Trileptal, Oxtellar
1482502 | eslicarbazepine | Aptiom, Zebinix | acetate
8183 | phenytoin | Dilantin, Phenytek, Epanutin | sodium
72236 | fosphenytoin | Cerebyx, Pro-Epanutin | sodium
38404 | topiramate | Topamax, Trokendi, Qudexy
39998 | zonisamide | Zonegran
623400 | lacosamide | Vimpat
8134 | phenobarbital = phenobarb, phenobarbitone | Luminal | sodium
8004 | pentobarbital | Nembutal | sodium
8691 | primidone | Mysoline
4135 | ethosuximide | Zarontin, Emeside
1356552 | perampanel | Fycompa
2265690 | cenobamate | Xcopri, Ontozry
69036 | rufinamide | Banzel, Inovelon
14851 | vigabatrin | Sabril
31914 | tiagabine | Gabitril
24812 | felbamate | Felbatol
2045371 | cannabidiol = ?cbd | Epidiolex, Epidyolex
- | piracetam | Nootropil
6375 | levodopa = l-dopa
2019 | carbidopa | Lodosyn
- | benserazide
1155775 pill | carbidopa/levodopa, co-careldopa | Sinemet, Sinemet Plus, Half Sinemet, Rytary, Caramet
- | [carbidopa/levodopa] | Duopa, Duodopa, Parcopa
- | benserazide/levodopa, co-beneldopa | Madopar
1156073 pill | carbidopa/levodopa/entacapone | Stalevo, Sastravi, Stanek
60307 | entacapone | Comtan, Comtess
2362167 | opicapone | Ongentys
72302 | ropinirole | Requip, Adartrel, Ipinnia, Repinex, Spiroco | hydrochloride
746741 | pramipexole | Mirapex, Mirapexin, Pipexus | dihydrochloride, hydrochloride
616739 | rotigotine | Neupro
1043 | apomorphine | Apokyn, APO-go | hydrochloride
- | pergolide | Permax
134748 | rasagiline | Azilect | mesylate
9639 | selegiline | Eldepryl, Zelapar, Emsam | hydrochloride
1922448 | safinamide | Xadago
620 | amantadine | Symmetrel, Gocovri | hydrochloride
1424 | benztropine, benzatropine | Cogentin | mesylate
10811 | trihexyphenidyl, benzhexol | Artane | hydrochloride
- | procyclidine | Kemadrin | hydrochloride
10390 | tetrabenazine | Xenazine
1876905 | deutetrabenazine | Austedo
1918219 | valbenazine | Ingrezza
1155218 pill | dextromethorphan/quinidine | Nuedexta
35623 | riluzole | Rilutek
1921877 | edaravone | Radicava
9000 | pyridostigmine | Mestinon | bromide
8299 | physostigmine
214582 | glatiramer | Copaxone, Glatopa | acetate
75917 | interferon beta-1a | Avonex, Rebif
72257 | interferon beta-1b | Betaseron, Betaferon, Extavia
1373478 | dimethyl fumarate | Tecfidera, Skilarence
2261783 | diroximel fumarate | Vumerity
1012892 | fingolimod | Gilenya
2121085 | siponimod | Mayzent
2288236 | ozanimod | Zeposia
1310520 | teriflunomide | Aubagio
354770 | natalizumab | Tysabri
1876366 | ocrelizumab | Ocrevus
712566 | ofatumumab | Kesimpta, Arzerra
897018 | dalfampridine, fampridine | Ampyra, Fampyra
722 | amoxapine
- | benperidol | Anquil
2570390 pill | olanzapine/samidorphan | Lybalvi
2559612 | samidorphan
2669905 | zuranolone | Zurzuvae
1490468 | tasimelteon | Hetlioz
2054968 | stiripentol | Diacomit
4328 | fenfluramine | Fintepla
2199015 | istradefylline | Nourianz
72937 | tolcapone | Tasmar
1863556 | nusinersen | Spinraza
2390935 | risdiplam | Evrysdi
2687966 | donanemab | Kisunla
`;
