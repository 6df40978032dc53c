/** Stomach, bowel, liver, nausea, bladder and kidney. */
export const GUT = `
7646 | omeprazole | Prilosec, Losec, Mepradec, Mezzopram | magnesium
1161025 pill | omeprazole/sodium bicarbonate | Zegerid
283742 | esomeprazole | Nexium, Emozul | magnesium, sodium
17128 | lansoprazole | Prevacid, Zoton
816346 | dexlansoprazole | Dexilant, Kapidex
40790 | pantoprazole | Protonix, Protium | sodium
114979 | rabeprazole | Aciphex, Pariet | sodium
2604577 | vonoprazan | Voquezna
4278 | famotidine = ?zantac | Pepcid, Pepcid AC, Zantac 360
9143 | ranitidine = ?zantac | | hydrochloride
2541 | cimetidine | Tagamet, Tagamet HB
42319 | nizatidine | Axid
10156 | sucralfate | Carafate, Antepsin
42331 | misoprostol = misopros | Cytotec
612 | aluminum hydroxide = aluminium hydroxide = alum hydroxide | Amphojel, Alu-Cap
6581 | magnesium hydroxide = mag hydroxide, milk of magnesia = ?mom | Phillips Milk of Magnesia
29170 | magnesium trisilicate = mag trisil
29155 | magnesium carbonate = mag carb
9796 | simethicone = simeth, simeticone | Gas-X, Mylicon, Phazyme, Infacol
1155637 liquid | aluminum hydroxide/magnesium hydroxide, co-magaldrox | Mucogel
- | aluminum hydroxide/magnesium hydroxide/simethicone = alum & mag hydroxide-simeth | Maalox Advanced, Maalox Plus, Mi-Acid
- | sodium alginate = sod alginate = sod algin, alginate
- | sodium alginate/potassium bicarbonate | Gaviscon Advance
- | sodium alginate/sodium bicarbonate/calcium carbonate | Peptac, Gaviscon Double Action, Acidex
19478 | bismuth subsalicylate | Pepto-Bismol
26225 | ondansetron | Zofran | hydrochloride
26237 | granisetron | Kytril, Sancuso | hydrochloride
70561 | palonosetron | Aloxi | hydrochloride
68091 | dolasetron | Anzemet | mesylate
358255 | aprepitant | Emend, Cinvanti
1731071 | fosaprepitant | Emend Injection
6915 | metoclopramide = metoclop | Reglan, Maxolon | hydrochloride
- | domperidone | Motilium | maleate
8704 | prochlorperazine = prochlpzine | Compazine, Compro, Stemetil, Buccastem, Buccastem M | maleate, edisylate, mesylate
3648 | droperidol | Inapsine
38685 | trimethobenzamide | Tigan
- | cyclizine | Valoid | hydrochloride, lactate
- | cinnarizine | Stugeron
- | betahistine | Serc | dihydrochloride, hydrochloride
6676 | meclizine, meclozine | Antivert, Bonine | hydrochloride
3444 | dimenhydrinate
1375945 pill | doxylamine/pyridoxine | Diclegis, Bonjesta, Xonvea
9601 | scopolamine, hyoscine hydrobromide = hyoscine hydrob = hyoscine hbr | Transderm Scop, Scopoderm, Kwells
- | hyoscine
- | hyoscine butylbromide = hyoscine butylbrom | Buscopan
10402 | dronabinol | Marinol, Syndros
31447 | nabilone | Cesamet
3361 | dicyclomine, dicycloverine | Bentyl, Merbentyl | hydrochloride
153970 | hyoscyamine | Levsin, Levbid, Anaspaz, NuLev | sulfate
1546438 | glycopyrrolate, glycopyrronium | Robinul, Cuvposa, Seebri, Seebri Breezhaler, Sialanar | bromide
8761 | propantheline | Pro-Banthine | bromide
- | mebeverine | Colofac | hydrochloride
- | alverine | Spasmonal, Audmonal | citrate
- | peppermint oil | Colpermin, Mintec, Apercap, IBgard
21232 | clidinium | | bromide
1153319 pill | chlordiazepoxide/clidinium | Librax
1359 | belladonna alkaloids, belladonna
1155999 other | belladonna alkaloids/opium
6468 | loperamide | Imodium, Imodium A-D = imodium ad | hydrochloride
3500 | diphenoxylate | | hydrochloride
1154669 pill | diphenoxylate/atropine, co-phenotrope | Lomotil
1653781 | eluxadoline | Viberzi
85248 | alosetron | Lotronex
6218 | lactulose | Enulose, Constulose, Generlac, Kristalose, Cephulac, Chronulac, Duphalac
36387 | sennosides, senna | Senokot, Ex-Lax, Senna-Lax, Geri-kot
82003 | docusate | Colace, Surfak, DOK, Enemeez, Dioctyl, DulcoEase, Docusol, Norgalax, Dulcolax Stool Softener | sodium, calcium
1160196 pill | sennosides/docusate | Senokot-S, Senna-S, Senna Plus, Peri-Colace, Senexon-S
1596 | bisacodyl | Dulcolax, Bisac-Evac
1546458 | sodium picosulfate = sod picosulf | Dulcolax Pico
221147 | polyethylene glycol 3350 = peg 3350 = ?peg, macrogol 3350 | MiraLAX, GlycoLax, ClearLax, GaviLAX, Dulcolax Balance
- | macrogol 4000
8516 | polyethylene glycol, macrogol
- | polyethylene glycol 3350/potassium chloride/sodium bicarbonate/sodium chloride, macrogol compound = macrogol co | Movicol, Movicol-Half, Movicol Paediatric, Laxido, Laxido Orange, Laxido Paediatric, CosmoCol, NuLYTELY, TriLyte
- | [polyethylene glycol 3350/potassium chloride/sodium bicarbonate/sodium chloride/sodium sulfate] | GoLYTELY, Colyte, Klean-Prep
36721 | sodium sulfate
8928 | psyllium = psyllium husk, ispaghula husk = ispaghula = ispag husk | Metamucil, Konsyl, Fybogel, Ispagel, Regulan
- | psyllium/sennosides | Manevac
6873 | methylcellulose | Citrucel, Celevac
20063 | calcium polycarbophil = polycarbophil | FiberCon
637366 | wheat dextrin | Benefiber
- | sterculia | Normacol
4910 | glycerin = glycerine, glycerol
6972 | mineral oil, liquid paraffin = liq paraf = liq paraffin
9945 | sorbitol
2129 | castor oil
52356 | magnesium citrate = mag citrate = mag cit | Citroma
- | dantron
- | dantron/docusate, co-danthrusate
1307404 | linaclotide | Linzess, Constella
1873752 | plecanatide | Trulance
623033 | lubiprostone | Amitiza
2107310 | prucalopride | Motegrity, Resolor
139778 | tegaserod | Zelnorm
- | cisapride | Propulsid
29899 | methylnaltrexone | Relistor | bromide
1551777 | naloxegol | Movantik, Moventig
1876597 | naldemedine | Symproic
480639 | alvimopan | Entereg
52582 | mesalamine = 5-asa, mesalazine | Asacol, Pentasa, Lialda, Apriso, Delzicol, Canasa, Rowasa, Octasa, Mezavant, Salofalk, Ipocol
9524 | sulfasalazine | Azulfidine, Salazopyrin, Salazopyrin-EN
18747 | balsalazide | Colazal, Colazide | disodium, sodium
32385 | olsalazine | Dipentum | sodium
62427 | ursodiol, ursodeoxycholic acid = udca | Actigall, Urso, Ursofalk, Cholurso, Destolit
1798288 | obeticholic acid | Ocaliva
743 | amylase
6406 | lipase
8031 | protease
1153487 pill | amylase/lipase/protease, pancrelipase | Creon, Zenpep, Pancreaze, Pertzye, Viokace, Viokase
7880 | pancreatin | Pancrex, Nutrizym
41397 | lactase | Lactaid, Colief
272 | activated charcoal | Actidose
- | hydrocortisone/pramoxine | Proctofoam HC, Analpram HC
- | dibucaine/hydrocortisone | Proctosedyl, Uniroid-HC
- | dibucaine/prednisolone | Scheriproct
- | lidocaine/hydrocortisone | Xyloproct
77492 | tamsulosin | Flomax, Flomaxtra, Contiflo, Pinexel PR, Tabphyn, Diffundox, Cositam, Pamsvax, Petyme, Tamurex, Losinate, Faramsil | hydrochloride
17300 | alfuzosin | Uroxatral, Xatral, Besavar | hydrochloride
720825 | silodosin | Rapaflo
25025 | finasteride | Proscar, Propecia
228790 | dutasteride | Avodart
1160795 pill | dutasteride/tamsulosin | Jalyn, Combodart
- | solifenacin/tamsulosin | Vesomni
32675 | oxybutynin | Ditropan, Oxytrol, Gelnique, Lyrinel, Kentera, Cystrin | chloride, hydrochloride
119565 | tolterodine | Detrol, Detrusitol, Neditol, Mariosea, Blerone | tartrate
322167 | solifenacin | Vesicare | succinate
136198 | darifenacin | Enablex, Emselex | hydrobromide
797195 | fesoterodine | Toviaz | fumarate
236778 | trospium | Sanctura, Regurin | chloride
- | propiverine | Detrunorm | hydrochloride
4440 | flavoxate | Urispas | hydrochloride
1300786 | mirabegron | Myrbetriq, Betmiga
2472254 | vibegron | Gemtesa
19257 | bethanechol | Urecholine, Myotonine | chloride
8120 | phenazopyridine | Pyridium, Azo-Standard | hydrochloride
155046 | pentosan polysulfate | Elmiron | sodium
136411 | sildenafil | Viagra, Revatio | citrate
358263 | tadalafil | Cialis, Adcirca
306674 | vardenafil | Levitra, Staxyn | hydrochloride
1291301 | avanafil | Stendra, Spedra
598 | alprostadil | Caverject, Muse, Edex, Vitaros, Viridal
7895 | papaverine
214824 | sevelamer | Renvela, Renagel | carbonate, hydrochloride
234416 | lanthanum carbonate = lanthanum | Fosrenol
214342 | calcium acetate = calc acet | PhosLo, Phoslyra, Phosex, Renacet
1484283 | sucroferric oxyhydroxide | Velphoro
1594675 | ferric citrate | Auryxia
56512 | sodium polystyrene sulfonate | Kayexalate, Kionex, Resonium A
- | calcium polystyrene sulfonate | Calcium Resonium
1716203 | patiromer | Veltassa
2047628 | sodium zirconium cyclosilicate | Lokelma
21183 | citric acid
56466 | sodium citrate = sod cit
1152474 liquid | sodium citrate/citric acid | Bicitra
1294788 other | famotidine/calcium carbonate/magnesium hydroxide | Pepcid Complete
1165326 pill | loperamide/simethicone | Imodium Advanced, Imodium Multi-Symptom Relief, Imodium Plus
- | alverine/simethicone | SimAlvia
- | psyllium/mebeverine | Fybogel Mebeverine
- | cinnarizine/dimenhydrinate | Arlevert
2199674 | tenapanor | Ibsrela, Xphozah
1364468 | teduglutide | Gattex
- | racecadotril
89785 | methscopolamine | Pamine
`;
