/** Pain, anaesthesia, migraine, muscles and gout. */
export const PAIN = `
161 | acetaminophen = apap = acetamin = acetaminoph, paracetamol = paracet = ?pcm | Tylenol, Panadol, Calpol, Ofirmev, Perfalgan, Mapap, Feverall, Disprol, Tylenol Arthritis, Tylenol Extra Strength, Children's Tylenol, Calpol Six Plus
1191 | aspirin = asa = aspir = aspir 81 = aspir low, acetylsalicylic acid, baby aspirin = baby asa, low-dose aspirin = adult low dose aspirin | Ecotrin, Bayer Aspirin, Bufferin, Nu-Seals, Disprin, Micropirin, Durlaza, Vazalore, Halfprin
5640 | ibuprofen = ibu | Advil, Motrin, Motrin IB, Nurofen, Brufen, Caldolor, Fenbid, Ibugel, Ibuleve, Calprofen, Nuprin, Phorpain, NeoProfen, Ibuspray | lysine
7258 | naproxen | Naprosyn, Aleve, Anaprox, Naprelan, Stirlescent | sodium
3355 | diclofenac = diclof | Voltaren, Voltarol, Voltarol Emulgel, Cataflam, Cambia, Zipsor, Zorvolex, Flector, Pennsaid, Solaraze, Dicloflex, Diclomax, Motifene, Aleve Arthritis Pain, Econac | sodium, potassium, epolamine, diethylamine
- | aceclofenac | Preservex
140587 | celecoxib | Celebrex
- | etoricoxib | Arcoxia
- | parecoxib | Dynastat
- | rofecoxib | Vioxx
- | valdecoxib | Bextra
41493 | meloxicam | Mobic, Vivlodex
35827 | ketorolac | Toradol, Acular, Acuvail, Sprix | tromethamine
5781 | indomethacin, indometacin | Indocin, Indocid
24605 | etodolac | Lodine, Etopan
31448 | nabumetone | Relafen, Relifex
8356 | piroxicam | Feldene
- | tenoxicam | Mobiflex
10237 | sulindac | Clinoril
6142 | ketoprofen | Orudis, Oruvail, Powergel
- | dexketoprofen | Keral
4502 | flurbiprofen | Ansaid, Froben, Ocufen, Strefen
4331 | fenoprofen | Nalfon
32613 | oxaprozin | Daypro
3393 | diflunisal | Dolobid
36108 | salsalate | Disalcid
10636 | tolmetin | Tolectin
257844 | mefenamic acid | Ponstel, Ponstan
588003 | meclofenamate | | sodium
- | tolfenamic acid | Clotam
- | tiaprofenic acid | Surgam
- | felbinac | Traxam
- | phenylbutazone
- | phenacetin
- | metamizole, dipyrone
- | nefopam | Acupan | hydrochloride
2704819 | suzetrigine | Journavx
- | benzydamine | Difflam | hydrochloride
1992 | capsaicin | Zostrix, Qutenza, Zacin, Axsain, Capzasin
29787 | methyl salicylate
38866 | trolamine salicylate
2670 | codeine | | phosphate, sulfate
23088 | dihydrocodeine | DHC Continus, DF118 | tartrate
10689 | tramadol | Ultram, ConZip, Zydol, Marol, Zamadol, Tramulief, Maxitram, Tramquel, Tradorec, Mabron, Ryzolt | hydrochloride
787390 | tapentadol | Nucynta, Palexia | hydrochloride
7052 | morphine = ?ms = ?mso4 | MS Contin, Kadian, Avinza, Roxanol, Duramorph, Infumorph, MSIR, Oramorph, MST Continus = mst, Zomorph, Sevredol, Morphgesic, MXL, Actimorph, Filnarine | sulfate, hydrochloride
S387341002 | diamorphine | | hydrochloride
7804 | oxycodone = ?oxy | OxyContin, Roxicodone, Oxaydo, Xtampza, OxyIR = oxy ir, OxyNorm, Longtec, Shortec, Abtard, Lynlor, Reltebon, Oxeltra, Oxypro, Onexila, Leveraxo, Carexil | hydrochloride
5489 | hydrocodone = hydrocod | Hysingla, Zohydro | bitartrate
3423 | hydromorphone | Dilaudid, Exalgo, Palladone | hydrochloride
7814 | oxymorphone | Opana | hydrochloride
4337 | fentanyl | Duragesic, Sublimaze, Actiq, Fentora, Subsys, Abstral, Effentora, Durogesic, Durogesic DTrans, Matrifen, Fencino, Mezolar, Victanyl, PecFent, Fentalis, Osmanil, Yemex | citrate
480 | alfentanil | Alfenta, Rapifen | hydrochloride
73032 | remifentanil | Ultiva | hydrochloride
56795 | sufentanil | Sufenta | citrate
6813 | methadone | Dolophine, Methadose, Physeptone | hydrochloride
1819 | buprenorphine | Butrans, Belbuca, Buprenex, Subutex, Sublocade, Brixadi, Butec, Transtec, Temgesic, Relevtec, Reletrans, Sevodyne, Bupeaze, Hapoctasin, Espranor, Buvidal, Panitaz, Bunov, Prenotrix, Natzon | hydrochloride
6754 | meperidine, pethidine | Demerol | hydrochloride
- | meptazinol | Meptid
- | propoxyphene, dextropropoxyphene | Darvon, Darvon-N | hydrochloride, napsylate
8001 | pentazocine | Talwin
1841 | butorphanol | Stadol | tartrate
7238 | nalbuphine | Nubain | hydrochloride
6378 | levorphanol | | tartrate
7676 | opium
7242 | naloxone | Narcan, Kloxxado, Evzio, Prenoxad, Nyxoid | hydrochloride
7243 | naltrexone | Revia, Vivitrol, Nalorex | hydrochloride
31479 | nalmefene | Selincro, Opvee
19860 | butalbital
1886 | caffeine | Cafcit, NoDoz | citrate
1151550 pill | hydrocodone/acetaminophen | Norco, Vicodin, Lortab, Lorcet, Xodol, Anexsia, Zydone
1162789 pill | hydrocodone/ibuprofen | Vicoprofen, Reprexain
1151901 pill | oxycodone/acetaminophen | Percocet, Endocet, Roxicet, Tylox, Primlev
1153750 pill | oxycodone/aspirin | Percodan
- | oxycodone/naloxone | Targinact, Targiniq
1155599 pill | acetaminophen/codeine, co-codamol = cocodamol | Tylenol with Codeine = tylenol codeine, Tylenol #3 = tylenol # 3 = tylenol no. 3 = tylenol no.3 = tylenol no 3 = tylenol number 3 = tylenol codeine no.3 = tylenol with codeine #3 = ?tylenol 3, Tylenol #4 = tylenol # 4 = tylenol no. 4 = tylenol no.4 = tylenol no 4 = tylenol with codeine #4 = ?tylenol 4, Tylenol #2, Zapain, Solpadol, Kapake, Tylex, Codipar, Emcozin
- | acetaminophen/dihydrocodeine, co-dydramol = codydramol | Remedeine, Remedeine Forte = remedeine fte, Paramol
- | propoxyphene/acetaminophen, co-proxamol = coproxamol | Darvocet, Darvocet-N, Distalgesic
- | aspirin/codeine, co-codaprin
1152239 pill | tramadol/acetaminophen | Ultracet, Tramacet
1294831 other | buprenorphine/naloxone | Suboxone, Zubsolv
1151205 pill | acetaminophen/diphenhydramine | Tylenol PM, Panadol Night, Panadol PM, Excedrin PM
1152223 pill | ibuprofen/diphenhydramine | Advil PM, Motrin PM
1550954 pill | naproxen/diphenhydramine | Aleve PM
- | acetaminophen/aspirin/caffeine | Excedrin Migraine, Anadin Extra
1154885 pill | acetaminophen/caffeine | Panadol Extra
1151553 pill | acetaminophen/ibuprofen | Nuromol, Advil Dual Action
- | butalbital/acetaminophen/caffeine | Fioricet, Esgic
- | butalbital/aspirin/caffeine | Fiorinal
- | butalbital/acetaminophen/caffeine/codeine | Fioricet with Codeine
- | butalbital/aspirin/caffeine/codeine | Fiorinal with Codeine
1152260 pill | butalbital/acetaminophen | Bupap
- | acetaminophen/metoclopramide | Paramax
- | aspirin/metoclopramide | MigraMax
1151145 pill | diclofenac/misoprostol | Arthrotec, Misofen
1164524 pill | naproxen/esomeprazole | Vimovo
1159018 pill | ibuprofen/famotidine | Duexis
37418 | sumatriptan | Imitrex, Imigran, Tosymra | succinate
1157512 pill | sumatriptan/naproxen | Treximet
88014 | rizatriptan | Maxalt, Maxalt-MLT | benzoate
135775 | zolmitriptan | Zomig
141366 | naratriptan | Amerge, Naramig | hydrochloride
231049 | eletriptan | Relpax | hydrobromide
279645 | almotriptan | Axert, Almogran
228783 | frovatriptan | Frova, Migard
2256930 | lasmiditan | Reyvow
2282307 | rimegepant | Nurtec, Vydura
2268216 | ubrogepant | Ubrelvy
2571813 | atogepant | Qulipta, Aquipta
2637955 | zavegepant | Zavzpret
2045613 | erenumab | Aimovig
2056691 | fremanezumab | Ajovy
2058846 | galcanezumab | Emgality
2282660 | eptinezumab | Vyepti
4025 | ergotamine | Ergomar | tartrate
1152398 pill | ergotamine/caffeine | Cafergot
3418 | dihydroergotamine = dhe | Migranal | mesylate
- | pizotifen | Sanomigran | malate
6387 | lidocaine = lidoc, lignocaine | Xylocaine, Lidoderm, ZTlido, Versatis, Ralvo, LMX, Lidocream | hydrochloride
1164058 topical | lidocaine/prilocaine | EMLA
1163879 injected | lidocaine/epinephrine | Xylocaine with Epinephrine
8686 | prilocaine | Citanest
1815 | bupivacaine | Marcaine, Marcain, Sensorcaine, Exparel | hydrochloride
1151351 injected | bupivacaine/epinephrine | Marcaine with Epinephrine, Sensorcaine with Epinephrine
- | levobupivacaine | Chirocaine
35780 | ropivacaine | Naropin | hydrochloride
6759 | mepivacaine | Carbocaine, Polocaine
20859 | chloroprocaine | Nesacaine
- | procaine | Novocain = novocaine
592464 | articaine
10391 | tetracaine, amethocaine | Ametop | hydrochloride
1399 | benzocaine | Hurricaine
3339 | dibucaine, cinchocaine | Nupercainal | hydrochloride
34347 | pramoxine, pramocaine | | hydrochloride
6130 | ketamine | Ketalar | hydrochloride
8782 | propofol | Diprivan
4177 | etomidate | Amidate
48937 | dexmedetomidine | Precedex, Dexdor | hydrochloride
S387448009 | thiopental, thiopentone | Pentothal
6847 | methohexital | Brevital
36453 | sevoflurane | Ultane
6026 | isoflurane | Forane
27340 | desflurane | Suprane
S387351001 | halothane
S11136004 | methoxyflurane | Penthrox
7486 | nitrous oxide
10154 | succinylcholine = sux, suxamethonium | Anectine, Quelicin | chloride
68139 | rocuronium | Zemuron, Esmeron | bromide
71535 | vecuronium | Norcuron | bromide
7883 | pancuronium | Pavulon | bromide
1218 | atracurium | Tracrium | besylate
319864 | cisatracurium | Nimbex | besylate
- | mivacurium | Mivacron
7315 | neostigmine | Bloxiverz, Prostigmin | methylsulfate
1726988 | sugammadex | Bridion
4457 | flumazenil | Romazicon, Anexate
3105 | dantrolene | Dantrium, Ryanodex | sodium
1292 | baclofen | Lioresal, Gablofen
21949 | cyclobenzaprine | Flexeril, Amrix, Fexmid | hydrochloride
6845 | methocarbamol | Robaxin
57258 | tizanidine | Zanaflex | hydrochloride
2101 | carisoprodol | Soma
59078 | metaxalone | Skelaxin
2410 | chlorzoxazone | Parafon Forte, Lorzone
7715 | orphenadrine | Norflex | citrate, hydrochloride
1712 | botulinum toxin type A = botulinum toxin a, onabotulinumtoxinA | Botox, Dysport, Xeomin
9071 | quinine | Qualaquin | sulfate, bisulfate, hydrochloride
519 | allopurinol | Zyloprim, Zyloric, Aloprim
73689 | febuxostat | Uloric, Adenuric
2683 | colchicine | Colcrys, Mitigare, Lodoco
8698 | probenecid | Benemid
1155481 pill | colchicine/probenecid
- | sulfinpyrazone
1011650 | pegloticase | Krystexxa
283821 | rasburicase | Elitek, Fasturtec
- | ibuprofen/codeine | Nurofen Plus
- | acetaminophen/caffeine/codeine
1165311 pill | ibuprofen/pseudoephedrine
- | morphine/cyclizine | Cyclimorph
1165402 pill | morphine/naltrexone | Embeda
- | dipipanone
- | choline magnesium trisalicylate | Trilisate
- | methysergide | Sansert
`;
