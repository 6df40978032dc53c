/** Cancer, transplants, inflammatory disease, antidotes and contrast media. */
export const CANCER_IMMUNITY = `
6851 | methotrexate = ?mtx | Trexall, Rheumatrex, Otrexup, Rasuvo, Metoject, Maxtrex, Nordimet | sodium
1256 | azathioprine | Imuran, Azasan
103 | mercaptopurine = 6-mp = 6mp = 6-mercaptopurine | Purinethol, Purixan
- | mycophenolate
68149 | mycophenolate mofetil = mmf | CellCept, Myfenax
7145 | mycophenolic acid, mycophenolate sodium = mycophenolate sod | Myfortic
42316 | tacrolimus = fk506 | Prograf, Envarsus, Astagraf, Protopic, Adoport, Advagraf, Modigraf
3008 | cyclosporine = cyclosporin, ciclosporin | Neoral, Sandimmune, Gengraf, Restasis, Cequa, Ikervis, Capimune, Deximune | modified
35302 | sirolimus, rapamycin | Rapamune
141704 | everolimus | Afinitor, Zortress, Certican
1112973 | belatacept | Nulojix
196102 | basiliximab | Simulect
27169 | leflunomide | Arava
7975 | penicillamine | Cuprimine, Depen, Distamine
327361 | adalimumab | Humira, Amjevita, Amgevita, Hyrimoz, Hadlima, Imraldi, Yuflyma
214555 | etanercept | Enbrel, Benepali, Erelzi
191831 | infliximab | Remicade, Inflectra, Renflexis, Avsola, Remsima
819300 | golimumab | Simponi
709271 | certolizumab pegol = certolizumab | Cimzia
614391 | abatacept | Orencia
612865 | tocilizumab | Actemra, RoActemra
1923319 | sarilumab | Kevzara
72435 | anakinra | Kineret
853491 | canakinumab | Ilaris
847083 | ustekinumab | Stelara
1599788 | secukinumab | Cosentyx
1745099 | ixekizumab | Taltz
2668041 | bimekizumab | Bimzelx
1928588 | guselkumab | Tremfya
2166040 | risankizumab | Skyrizi
1538097 | vedolizumab | Entyvio
1092437 | belimumab | Benlysta
591781 | eculizumab | Soliris
2107301 | ravulizumab | Ultomiris
1357536 | tofacitinib | Xeljanz | citrate
2047232 | baricitinib | Olumiant
2196092 | upadacitinib | Rinvoq
- | filgotinib | Jyseleca
2612087 | deucravacitinib | Sotyktu
1492727 | apremilast | Otezla
5666 | immune globulin, normal immunoglobulin, IVIG = intravenous immunoglobulin | Gammagard, Gamunex, Gamunex-C, Privigen, Octagam, Hizentra
35465 | Rho(D) immune globulin, anti-D immunoglobulin | RhoGAM, Rhophylac, WinRho
26744 | hepatitis B immune globulin = hbig | Nabi-HB
1727875 | tetanus immune globulin | HyperTET
8948 | tuberculin | Tubersol, Aplisol
120608 | peginterferon alfa-2a | Pegasys
644101 | idursulfase | Elaprase
10324 | tamoxifen | Nolvadex, Soltamox | citrate
38409 | toremifene | Fareston | citrate
84857 | anastrozole | Arimidex
72965 | letrozole | Femara
258494 | exemestane | Aromasin
282357 | fulvestrant | Faslodex
83008 | bicalutamide | Casodex
4508 | flutamide | Eulexin
1307298 | enzalutamide | Xtandi
1999574 | apalutamide | Erleada
2180325 | darolutamide | Nubeqa
1100072 | abiraterone | Zytiga | acetate
42375 | leuprolide, leuprorelin | Lupron, Eligard, Prostap | acetate
50610 | goserelin | Zoladex | acetate
38782 | triptorelin | Trelstar, Decapeptyl, Gonapeptyl | acetate, pamoate
475230 | degarelix | Firmagon
2472778 | relugolix | Orgovyx
3002 | cyclophosphamide | Cytoxan
5657 | ifosfamide | Ifex
2346 | chlorambucil | Leukeran
6718 | melphalan | Alkeran
1828 | busulfan | Myleran, Busulfex
134547 | bendamustine | Treanda, Bendeka
37776 | temozolomide | Temodar, Temodal
3098 | dacarbazine
6466 | lomustine | Gleostine
2105 | carmustine | BiCNU
8702 | procarbazine | Matulane
2555 | cisplatin | Platinol
40048 | carboplatin | Paraplatin
32592 | oxaliplatin | Eloxatin
4492 | fluorouracil = 5-fu = 5fu = 5-fluorouracil | Adrucil, Efudex, Efudix, Carac
194000 | capecitabine | Xeloda
12574 | gemcitabine | Gemzar | hydrochloride
3041 | cytarabine = ara-c
1251 | azacitidine | Vidaza
15657 | decitabine | Dacogen
24698 | fludarabine | Fludara | phosphate
44157 | cladribine | Mavenclad
68446 | pemetrexed | Alimta
5552 | hydroxyurea, hydroxycarbamide | Hydrea, Droxia, Siklos
3639 | doxorubicin | Adriamycin, Doxil, Caelyx | hydrochloride
3109 | daunorubicin
3995 | epirubicin | Ellence
5650 | idarubicin | Idamycin
7005 | mitoxantrone
1622 | bleomycin | | sulfate
632 | mitomycin = mitomycin c
3100 | dactinomycin | Cosmegen
56946 | paclitaxel | Taxol, Abraxane
72962 | docetaxel | Taxotere
996051 | cabazitaxel | Jevtana
11202 | vincristine | Oncovin | sulfate
11198 | vinblastine | | sulfate
39541 | vinorelbine | Navelbine
1045453 | eribulin | Halaven
4179 | etoposide = vp-16 | VePesid, Toposar
51499 | irinotecan | Camptosar | hydrochloride
57308 | topotecan | Hycamtin
34132 | pegaspargase | Oncaspar
18330 | arsenic trioxide | Trisenox
358258 | bortezomib | Velcade
1302966 | carfilzomib | Kyprolis
1723735 | ixazomib | Ninlaro
10432 | thalidomide | Thalomid
342369 | lenalidomide | Revlimid
1369713 | pomalidomide | Pomalyst, Imnovid
282388 | imatinib | Gleevec, Glivec | mesylate
475342 | dasatinib | Sprycel
662281 | nilotinib | Tasigna
1307619 | bosutinib | Bosulif
1442981 | ibrutinib | Imbruvica
1986808 | acalabrutinib | Calquence
2262435 | zanubrutinib | Brukinsa
1747556 | venetoclax | Venclexta, Venclyxto
1193326 | ruxolitinib | Jakafi, Jakavi, Opzelura
337525 | erlotinib | Tarceva | hydrochloride
328134 | gefitinib | Iressa
1430438 | afatinib | Gilotrif
1721560 | osimertinib | Tagrisso
1727455 | alectinib | Alecensa
1148495 | crizotinib | Xalkori
357977 | sunitinib | Sutent | malate
495881 | sorafenib | Nexavar
714438 | pazopanib | Votrient
1242999 | axitinib | Inlyta
1363268 | cabozantinib | Cabometyx
1603296 | lenvatinib | Lenvima
1312397 | regorafenib | Stivarga
480167 | lapatinib | Tykerb
1424911 | dabrafenib | Tafinlar
1425099 | trametinib | Mekinist
1601374 | palbociclib | Ibrance
1873916 | ribociclib | Kisqali
1946825 | abemaciclib | Verzenio, Verzenios
1597582 | olaparib | Lynparza
1918231 | niraparib | Zejula
121191 | rituximab | Rituxan, MabThera, Truxima, Ruxience
974779 | obinutuzumab | Gazyva
1721947 | daratumumab | Darzalex
117055 | alemtuzumab | Campath, Lemtrada
1147320 | brentuximab vedotin = brentuximab | Adcetris
224905 | trastuzumab | Herceptin, Kanjinti
1298944 | pertuzumab | Perjeta
253337 | bevacizumab | Avastin, Mvasi
318341 | cetuximab | Erbitux
263034 | panitumumab | Vectibix
1535922 | ramucirumab | Cyramza
1547545 | pembrolizumab | Keytruda
1597876 | nivolumab | Opdivo
1094833 | ipilimumab | Yervoy
1792776 | atezolizumab | Tecentriq
1919503 | durvalumab | Imfinzi
2058826 | cemiplimab | Libtayo
6313 | leucovorin, folinic acid, calcium folinate | | calcium
44 | mesna | Mesnex
15226 | fomepizole | Antizol
34345 | pralidoxime | Protopam | chloride
6878 | methylene blue, methylthioninium chloride | ProvayBlue
203223 | digoxin immune fab | DigiFab, Digibind
5464 | hyaluronidase | Hylenex, Hyalase
S109218004 | iohexol | Omnipaque
S109219007 | iopamidol | Isovue, Niopam
S353962003 | iodixanol | Visipaque
S109222009 | ioversol | Optiray
S353903006 | iopromide | Ultravist
S12335007 | diatrizoate | Gastrografin
S25419009 | barium sulfate
S354088005 | gadodiamide | Omniscan
- | gadobutrol | Gadavist, Gadovist
- | perflutren | Definity
- | regadenoson | Lexiscan
`;
