/** Skin, eye, ear and mouth. */
export const SKIN_EYE_EAR = `
1514 | betamethasone = betameth | Diprolene, Diprosone, Celestone, Luxiq, Betnovate, Betnovate RD, Betacap, Betnesol, Bettamousse, Vistamethasone, Audavate | valerate, dipropionate, sodium phosphate
10759 | triamcinolone = ?tac | Kenalog, Nasacort, Aristocort, Azmacort, Triderm, Adcortyl | acetonide, hexacetonide
2590 | clobetasol | Temovate, Clobex, Olux, Dermovate, Etrivex, ClobaDerm | propionate
- | clobetasone | Eumovate, Clobavate | butyrate
41208 | halobetasol | Ultravate | propionate
4462 | fluocinonide | Lidex, Vanos, Metosyn
25126 | fluocinolone | Synalar, Derma-Smoothe, DermOtic | acetonide
3254 | desonide | DesOwen
3255 | desoximetasone | Topicort
108088 | alclometasone | Aclovate, Modrasone | dipropionate
4500 | flurandrenolide, fludroxycortide | Cordran, Haelan
- | diflucortolone | Nerisone | valerate
- | flumetasone | | pivalate
- | clioquinol
1153768 topical | betamethasone/clotrimazole | Lotrisone, Lotriderm
- | betamethasone/fusidic acid | Fucibet, Xemacort
- | betamethasone/salicylic acid | Diprosalic
- | betamethasone/neomycin | Betnesol-N, Betnovate-N
- | betamethasone/clioquinol | Betnovate-C
- | fluocinolone/clioquinol | Synalar C
- | hydrocortisone/miconazole | Daktacort
- | hydrocortisone/clotrimazole | Canesten HC
- | hydrocortisone/fusidic acid | Fucidin H
- | clobetasone/oxytetracycline/nystatin | Trimovate
1160432 topical | nystatin/triamcinolone | Mycolog
29365 | calcipotriene, calcipotriol | Dovonex, Sorilux
1153789 topical | calcipotriene/betamethasone | Taclonex, Enstilar, Dovobet, Wynzora
- | tacalcitol | Curatoderm
2635 | coal tar | Exorex, Psoriderm, T/Gel
873 | anthralin, dithranol | Dithrocream
16818 | acitretin | Soriatane, Neotigason
81864 | alitretinoin | Toctino
321952 | pimecrolimus | Elidel
1865953 | crisaborole | Eucrisa
2602286 | tapinarof | Vtama
6064 | isotretinoin | Accutane, Roaccutane, Claravis, Absorica, Amnesteem
10753 | tretinoin | Retin-A, Renova, Atralin
60223 | adapalene | Differin
83947 | tazarotene | Tazorac
1418 | benzoyl peroxide = benzoyl per = bpo | PanOxyl, Benzac, Acnecide
618278 | azelaic acid | Finacea, Azelex, Skinoren
1163692 topical | adapalene/benzoyl peroxide | Epiduo
1152978 topical | benzoyl peroxide/clindamycin | Duac, BenzaClin, Acanya, Onexton
1152980 topical | benzoyl peroxide/erythromycin | Benzamycin
1152781 topical | clindamycin/tretinoin | Ziana, Treclin
- | erythromycin/zinc acetate | Zineryt
10169 | sulfacetamide | Bleph-10, Klaron | sodium
9525 | salicylic acid = salic acid | Occlusal, Verrugon
114202 | lactic acid
- | salicylic acid/lactic acid | Salactol, Salatac
- | fluorouracil/salicylic acid | Actikerall
59943 | imiquimod | Aldara, Zyclara
8463 | podofilox, podophyllotoxin | Condylox, Warticon
5509 | hydroquinone
569 | eflornithine | Vaniqa
46241 | aluminum chloride = aluminium chloride | Drysol, Driclor, Anhydrol Forte
36345 | selenium sulfide | Selsun
9793 | silver sulfadiazine | Silvadene, Flamazine
9789 | silver nitrate
58939 | collagenase | Santyl
2358 | chlorhexidine = chg | Peridex, Periogard, Hibiclens, Corsodyl, Hibiscrub | gluconate
- | chlorhexidine/neomycin | Naseptin
8611 | povidone-iodine | Betadine, Videne
5499 | hydrogen peroxide | Crystacide
- | potassium permanganate | Permitabs
- | bacitracin/neomycin/polymyxin B, triple antibiotic
- | bacitracin/polymyxin B | Polysporin, Polyfax
11423 | zinc oxide = zn oxide | Desitin
1952 | camphor
1155407 topical | camphor/menthol
106212 | calamine
21766 | crotamiton | Eurax
11002 | urea | Flexitol
- | ammonium lactate | Lac-Hydrin, AmLactin
8091 | petrolatum = petroleum jelly, white soft paraffin = white soft paraf = wte soft paraf = white petrolatum | Vaseline
577312 | light liquid paraffin = liq paraf light
- | mineral oil/petrolatum
324072 | dimethicone, dimeticone | Hedrin
6227 | lanolin | Lansinoh
221082 | colloidal oatmeal
89821 | witch hazel
- | heparinoid | Hirudoid
43611 | latanoprost | Xalatan, Monopost
283810 | bimatoprost | Lumigan, Latisse
283809 | travoprost | Travatan, Travatan Z
1244607 | tafluprost | Zioptan, Saflutan
1988390 | latanoprostene bunod | Vyzulta
1992864 | netarsudil | Rhopressa
10600 | timolol | Timoptic, Timoptic-XE, Betimol, Istalol, Timoptol, Tiopex | maleate
1520 | betaxolol | Betoptic, Betoptic S, Kerlone | hydrochloride
1813 | levobunolol | Betagan | hydrochloride
2116 | carteolol | Teoptic
134615 | brimonidine | Alphagan, Alphagan P, Mirvaso, Lumify | tartrate
14845 | apraclonidine | Iopidine
60207 | dorzolamide | Trusopt | hydrochloride
194881 | brinzolamide | Azopt
6826 | methazolamide | Neptazane
8328 | pilocarpine | Salagen, Isopto Carpine, Vuity | hydrochloride, nitrate
1160643 eye | dorzolamide/timolol | Cosopt
1163093 eye | brimonidine/timolol | Combigan
- | brinzolamide/timolol | Azarga
1421448 eye | brinzolamide/brimonidine | Simbrinza
- | latanoprost/timolol | Xalacom, Fixapost
- | bimatoprost/timolol | Ganfort
- | travoprost/timolol | DuoTrav
2119698 eye | netarsudil/latanoprost | Rocklatan
4491 | fluorometholone | FML, Flarex
52177 | loteprednol | Lotemax, Alrex | etabonate
23043 | difluprednate | Durezol
19737 | bromfenac | Prolensa, Xibrom, Bromday, Yellox | sodium
298665 | nepafenac | Nevanac, Ilevro
135391 | olopatadine | Patanol, Pataday, Patanase, Opatanol | hydrochloride
6146 | ketotifen | Zaditor, Alaway, Zaditen | fumarate
39684 | epinastine | Elestat, Relestat
52151 | lodoxamide | Alomide
7247 | naphazoline
8132 | pheniramine
1156987 eye | naphazoline/pheniramine | Naphcon-A, Opcon-A
37935 | tetrahydrozoline
819911 | besifloxacin | Besivance
1154524 eye | tobramycin/dexamethasone | TobraDex
- | neomycin/polymyxin B/dexamethasone | Maxitrol
- | neomycin/polymyxin B/hydrocortisone
1159901 eye | polymyxin B/trimethoprim | Polytrim
3001 | cyclopentolate | Cyclogyl, Mydrilate | hydrochloride
10869 | tropicamide | Mydriacyl
27084 | homatropine
34905 | proparacaine, proxymetacaine | Alcaine
25138 | fluorescein | | sodium
1801820 | lifitegrast | Xiidra
1232150 | aflibercept | Eylea
595060 | ranibizumab | Lucentis
2591519 | faricimab | Vabysmo
2062 | carboxymethylcellulose, carmellose | Refresh Tears, Refresh Plus, Celluvisc, TheraTears | sodium
27334 | hypromellose | Isopto Tears, Isopto Plain
8570 | polyvinyl alcohol | Liquifilm Tears, Sno Tears
34693 | propylene glycol
8610 | povidone
- | carbomer, carbomer 980 | Viscotears, GelTears, Clinitas Gel
62372 | hyaluronate, sodium hyaluronate = sod hyaluronate, hyaluronic acid | Hylo-Tear, Hylo-Forte, Hyabak, Euflexxa, Hyalgan | sodium
1152113 ear | ciprofloxacin/dexamethasone | Ciprodex, Cilodex
1152114 ear | ciprofloxacin/hydrocortisone | Cipro HC
- | gentamicin/hydrocortisone | Gentisone HC
- | dexamethasone/neomycin/acetic acid | Otomize
- | flumetasone/clioquinol | Locorten-Vioform
168 | acetic acid | EarCalm, VoSol
47686 | carbamide peroxide, urea hydrogen peroxide | Debrox, Otex
1309250 | olive oil
9873 | sodium fluoride = sod fluoride | PreviDent, Duraphat
2286 | cetylpyridinium | | chloride
44281 | cevimeline | Evoxac | hydrochloride
33290 | phenol
- | hydrocortisone/crotamiton | Eurax HC
- | hydrocortisone/urea | Alphaderm
1165636 topical | fluocinolone/neomycin | Synalar N
- | framycetin
- | sulfacetamide/sulfur
10223 | sulfur
1165752 eye | sulfacetamide/prednisolone | Blephamide
1163868 eye | loteprednol/tobramycin | Zylet
- | antipyrine
- | antipyrine/benzocaine | Auralgan
10803 | trifluridine | Viroptic
7268 | natamycin | Natacyn
863035 | bepotastine | Bepreve
1000082 | alcaftadine | Lastacaft
2474340 | clascoterone | Winlevi
2471078 | tirbanibulin | Klisyri
2589225 | tralokinumab | Adbry, Adtralza
2591476 | abrocitinib | Cibinqo
115238 | becaplermin | Regranex
6572 | mafenide | Sulfamylon
20012 | cadexomer iodine | Iodosorb, Iodoflex
32638 | oxiconazole | Oxistat
299081 | spinosad | Natroba
1388 | lindane
- | choline salicylate
`;
