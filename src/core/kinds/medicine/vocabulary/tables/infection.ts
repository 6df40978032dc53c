/** Antibacterials, antifungals, antivirals and antiparasitics. */
export const INFECTION = `
723 | amoxicillin = amox, amoxycillin | Amoxil, Trimox, Moxatag | trihydrate, sodium
48203 | clavulanate = clav = clavul, clavulanic acid, potassium clavulanate = pot clavulanate = pot clav = k clav | | potassium
1152875 pill | amoxicillin/clavulanate, co-amoxiclav = coamoxiclav = amoxiclav | Augmentin
733 | ampicillin | Principen, Penbritin | sodium
10167 | sulbactam | | sodium
1153190 injected | ampicillin/sulbactam | Unasyn
8339 | piperacillin | | sodium
37617 | tazobactam | | sodium
1159278 injected | piperacillin/tazobactam = pip/tazo = pip-tazo = pip/taz = pip-taz = piptaz | Zosyn, Tazocin
- | ticarcillin
- | ticarcillin/clavulanate | Timentin
203195 | penicillin V, penicillin V potassium, penicillin VK = pen vk = pcn vk, phenoxymethylpenicillin = pen v, phenoxymethylpenicillin potassium = phenoxymethylpenicillin pot | Veetids
- | penicillin G = pen g, benzylpenicillin = benpen
9900 | penicillin G sodium, benzylpenicillin sodium | Crystapen
203133 | penicillin G potassium | Pfizerpen
7982 | penicillin G benzathine, benzathine penicillin, benzathine benzylpenicillin | Bicillin L-A
7983 | penicillin G procaine, procaine penicillin
3356 | dicloxacillin | Dynapen | sodium
- | flucloxacillin = fluclox = flucloxacil | Floxapen | sodium
- | ampicillin/flucloxacillin, co-fluampicil
7233 | nafcillin | | sodium
7773 | oxacillin | | sodium
- | methicillin
- | temocillin | Negaban
627 | pivmecillinam | Selexid, Pivya | hydrochloride
2231 | cephalexin, cefalexin | Keflex, Ceporex | monohydrate
2177 | cefadroxil | Duricef
- | cefradine, cephradine | Velosef
2180 | cefazolin | Ancef, Kefzol | sodium
2176 | cefaclor | Ceclor, Distaclor
2194 | cefuroxime | Ceftin, Zinacef, Zinnat | axetil, sodium
19552 | cefprozil | Cefzil
2189 | cefoxitin | Mefoxin | sodium
2187 | cefotetan | Cefotan
2193 | ceftriaxone | Rocephin | sodium
2186 | cefotaxime | Claforan | sodium
2191 | ceftazidime | Fortaz, Tazicef, Fortum
1603834 | avibactam
1603837 injected | ceftazidime/avibactam | Avycaz, Zavicefta
1597609 | ceftolozane
1597612 injected | ceftolozane/tazobactam | Zerbaxa
20481 | cefepime | Maxipime | hydrochloride
25037 | cefdinir | Omnicef
25033 | cefixime | Suprax
20489 | cefpodoxime | Vantin | proxetil
1040004 | ceftaroline | Teflaro, Zinforo | fosamil
2265702 | cefiderocol | Fetroja
29561 | meropenem | Merrem, Meronem
1945213 | vaborbactam
1945215 injected | meropenem/vaborbactam | Vabomere
325642 | ertapenem | Invanz | sodium
5690 | imipenem
2540 | cilastatin | | sodium
1151777 injected | imipenem/cilastatin | Primaxin
- | doripenem | Doribax
1272 | aztreonam | Azactam, Cayston
18631 | azithromycin = azithro | Zithromax, Z-Pak = zpak = z pack = zpack, Zmax, Azasite, Azyter
21212 | clarithromycin | Biaxin, Klaricid
4053 | erythromycin | Ery-Tab, Eryc, Erythrocin, E-Mycin, Erymax, Ilotycin, Erythroped | ethylsuccinate, ethyl succinate, stearate, lactobionate
- | telithromycin | Ketek
1111103 | fidaxomicin | Dificid, Dificlir
3640 | doxycycline = doxy | Vibramycin, Doryx, Monodox, Oracea, Periostat, Efracea, Adoxa, Vibra-Tabs | hyclate, monohydrate
6980 | minocycline | Minocin, Solodyn, Dynacin | hydrochloride
10395 | tetracycline | Sumycin | hydrochloride
- | oxytetracycline
- | lymecycline | Tetralysal
3154 | demeclocycline | Declomycin | hydrochloride
384455 | tigecycline | Tygacil
2059269 | omadacycline | Nuzyra
2055906 | eravacycline | Xerava
2551 | ciprofloxacin | Cipro, Ciproxin, Ciloxan, Cetraxal | hydrochloride
82122 | levofloxacin | Levaquin, Tavanic, Oftaquix
139462 | moxifloxacin | Avelox, Vigamox, Moxivig | hydrochloride
7623 | ofloxacin | Floxin, Ocuflox, Tarivid, Exocin
- | norfloxacin | Noroxin
228476 | gatifloxacin | Tequin, Zymar, Zymaxid
1927663 | delafloxacin | Baxdela
10829 | trimethoprim = tmp | Primsol, Proloprim
10180 | sulfamethoxazole = smx = smz = sulfameth
1162984 pill | sulfamethoxazole/trimethoprim, co-trimoxazole = cotrimoxazole | Bactrim, Septra, Septrin
1162982 liquid | [sulfamethoxazole/trimethoprim] | Sulfatrim
10171 | sulfadiazine
- | sulfanilamide
7454 | nitrofurantoin | Macrobid, Macrodantin, Furadantin | monohydrate, macrocrystals
4550 | fosfomycin | Monurol, Monuril | tromethamine
6832 | methenamine | Hiprex, Urex | hippurate, mandelate
6922 | metronidazole | Flagyl, MetroGel, MetroCream, MetroLotion, Noritate, Rozex, Zidoval, Vandazole, Anabact
10612 | tinidazole | Tindamax, Fasigyn
2582 | clindamycin = clinda | Cleocin, Cleocin T, Clindagel, Dalacin, Dalacin C, Dalacin T, Zindaclin | hydrochloride, phosphate, palmitate
6398 | lincomycin | Lincocin | hydrochloride
11124 | vancomycin = vanc = vanco | Vancocin, Firvanq | hydrochloride
- | teicoplanin | Targocid
1539239 | dalbavancin | Dalvance
1547611 | oritavancin | Orbactiv
473837 | telavancin | Vibativ
190376 | linezolid | Zyvox
1540825 | tedizolid | Sivextro
22299 | daptomycin | Cubicin
1596450 | gentamicin = gent, gentamycin | Garamycin, Genticin, Gentak, Cidomycin | sulfate
641 | amikacin | Amikin, Arikayce | sulfate
10627 | tobramycin | Tobi, Tobrex, Nebcin, Bramitob | sulfate
10109 | streptomycin | | sulfate
7299 | neomycin | | sulfate
7934 | paromomycin | Humatin
2709 | colistin, colistimethate | Coly-Mycin M, Colomycin, Promixin | sodium
8536 | polymyxin B = polymyxin | | sulfate
1291 | bacitracin | | zinc
- | gramicidin
2348 | chloramphenicol | Chloromycetin
- | fusidic acid, sodium fusidate = sod fusidate | Fucidin, Fucithalmic
42372 | mupirocin | Bactroban | calcium
9384 | rifampin, rifampicin | Rifadin, Rimactane
55672 | rifabutin | Mycobutin
35617 | rifapentine | Priftin
35619 | rifaximin | Xifaxan, Targaxan
6038 | isoniazid = ?inh
- | rifampin/isoniazid | Rifinah, Rifamate
- | rifampin/isoniazid/pyrazinamide | Rifater
4110 | ethambutol | Myambutol | hydrochloride
8987 | pyrazinamide = pza
1364504 | bedaquiline | Sirturo
3108 | dapsone | Aczone
4450 | fluconazole | Diflucan
28031 | itraconazole | Sporanox
121243 | voriconazole | Vfend
282446 | posaconazole | Noxafil
1608322 | isavuconazonium | Cresemba | sulfate
6135 | ketoconazole | Nizoral
2623 | clotrimazole | Mycelex, Gyne-Lotrimin
6932 | miconazole | Micatin, Daktarin, Gyno-Daktarin, Oravig | nitrate
3743 | econazole | Spectazole, Pevaryl, Gyno-Pevaryl | nitrate
37806 | terconazole | Terazol
38298 | tioconazole | Trosyl
1539753 | efinaconazole | Jublia
7597 | nystatin | Mycostatin, Nystop, Nystan, Nyamyc
37801 | terbinafine | Lamisil | hydrochloride
- | amorolfine | Loceryl | hydrochloride
21090 | ciclopirox | Loprox, Penlac | olamine
10637 | tolnaftate | Tinactin
31476 | naftifine | Naftin
47461 | butenafine | Mentax
5021 | griseofulvin | Gris-PEG
732 | amphotericin B = amphotericin = ampho b | AmBisome, Abelcet, Fungizone
140108 | caspofungin | Cancidas | acetate
325887 | micafungin | Mycamine | sodium
341018 | anidulafungin | Eraxis, Ecalta
4451 | flucytosine | Ancobon
281 | acyclovir, aciclovir | Zovirax | sodium
73645 | valacyclovir, valaciclovir | Valtrex | hydrochloride
68099 | famciclovir | Famvir
59839 | penciclovir | Denavir
594680 | docosanol | Abreva
4678 | ganciclovir | Cytovene, Cymevene, Zirgan, Virgan | sodium
275891 | valganciclovir | Valcyte | hydrochloride
33562 | foscarnet | Foscavir | sodium
83171 | cidofovir
1988648 | letermovir | Prevymis
260101 | oseltamivir | Tamiflu | phosphate
69722 | zanamivir | Relenza
2099995 | baloxavir | Xofluza | marboxil
2284718 | remdesivir | Veklury
2587901 | molnupiravir | Lagevrio
2587892 | nirmatrelvir
- | nirmatrelvir/ritonavir | Paxlovid
9344 | ribavirin | Rebetol, Copegus, Virazole
306266 | entecavir | Baraclude
16521 | adefovir | Hepsera
1484911 | sofosbuvir | Sovaldi
1591922 | ledipasvir
1799206 | velpatasvir
1940635 | glecaprevir
1940636 | pibrentasvir
1591940 pill | ledipasvir/sofosbuvir | Harvoni
1799209 pill | sofosbuvir/velpatasvir | Epclusa
1940700 pill | glecaprevir/pibrentasvir | Mavyret, Maviret
194279 | palivizumab | Synagis
2642401 | nirsevimab | Beyfortus
190521 | abacavir | Ziagen | sulfate
68244 | lamivudine = 3tc | Epivir, Zeffix
11413 | zidovudine = zdv = ?azt | Retrovir
276237 | emtricitabine | Emtriva
- | tenofovir
300195 | tenofovir disoproxil = tdf | Viread | fumarate
1721603 | tenofovir alafenamide = taf | Vemlidy
195085 | efavirenz | Sustiva
53654 | nevirapine | Viramune
1102270 | rilpivirine | Edurant
475969 | etravirine | Intelence
2055755 | doravirine | Pifeltro
1433868 | dolutegravir | Tivicay | sodium
719872 | raltegravir | Isentress | potassium
1999660 | bictegravir
1306286 | elvitegravir
2475077 | cabotegravir | Apretude, Vocabria
2625651 | lenacapavir | Sunlenca
460132 | darunavir | Prezista
343047 | atazanavir | Reyataz | sulfate
85762 | ritonavir | Norvir
195088 | lopinavir
- | amprenavir | Agenerase
358262 | fosamprenavir | Lexiva
1306284 | cobicistat | Tybost
620216 | maraviroc | Selzentry, Celsentri
1161886 pill | emtricitabine/tenofovir disoproxil | Truvada
1747689 pill | emtricitabine/tenofovir alafenamide | Descovy
1161287 pill | efavirenz/emtricitabine/tenofovir disoproxil | Atripla
1999665 pill | bictegravir/emtricitabine/tenofovir alafenamide | Biktarvy
1721610 pill | elvitegravir/cobicistat/emtricitabine/tenofovir alafenamide | Genvoya
1306289 pill | elvitegravir/cobicistat/emtricitabine/tenofovir disoproxil | Stribild
1741731 pill | emtricitabine/rilpivirine/tenofovir alafenamide | Odefsey
1161304 pill | emtricitabine/rilpivirine/tenofovir disoproxil | Complera, Eviplera
2049669 pill | darunavir/cobicistat/emtricitabine/tenofovir alafenamide | Symtuza
1600702 pill | darunavir/cobicistat | Prezcobix, Rezolsta
1546885 pill | abacavir/dolutegravir/lamivudine | Triumeq
1163061 pill | abacavir/lamivudine | Epzicom, Kivexa
2122516 pill | dolutegravir/lamivudine | Dovato
1989497 pill | dolutegravir/rilpivirine | Juluca
- | cabotegravir/rilpivirine | Cabenuva
1162817 pill | lamivudine/zidovudine | Combivir
1163859 pill | lopinavir/ritonavir | Kaletra
5521 | hydroxychloroquine = hcq | Plaquenil, Quinoric | sulfate
2393 | chloroquine | Aralen, Avloclor | phosphate
6694 | mefloquine | Lariam | hydrochloride
8687 | primaquine | | phosphate
2382 | proguanil | Paludrine | hydrochloride
60212 | atovaquone | Mepron, Wellvone
1154384 pill | atovaquone/proguanil | Malarone
18343 | artemether
847728 | lumefantrine
1158267 pill | artemether/lumefantrine | Coartem, Riamet
18346 | artesunate
9010 | pyrimethamine | Daraprim
7994 | pentamidine | NebuPent, Pentam | isethionate
31819 | nitazoxanide | Alinia
6069 | ivermectin | Stromectol, Soolantra, Sklice
430 | albendazole | Albenza
6672 | mebendazole | Vermox, Emverm, Ovex
8628 | praziquantel | Biltricide
8984 | pyrantel | | pamoate
33199 | permethrin | Elimite, Nix, Lyclear
6606 | malathion | Ovide, Derbac-M
`;
