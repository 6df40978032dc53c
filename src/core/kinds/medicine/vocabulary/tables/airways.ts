/** Airways, allergy, coughs and colds. */
export const AIRWAYS = `
435 | albuterol, salbutamol | Ventolin, Proventil, ProAir, AccuNeb, VoSpire, Salamol, Airomir, Salbulin, Asmasal, AirSalb | sulfate
237159 | levalbuterol | Xopenex | hydrochloride, tartrate
10368 | terbutaline | Brethine, Bricanyl | sulfate
7688 | metaproterenol | Alupent
33767 | pirbuterol | Maxair
36117 | salmeterol | Serevent, Neovent, Soltel | xinafoate
25255 | formoterol, eformoterol | Foradil, Perforomist, Oxis, Atimos, Atimos Modulite | fumarate
304962 | arformoterol | Brovana | tartrate
- | indacaterol | Arcapta, Onbrez, Onbrez Breezhaler
1546059 | olodaterol | Striverdi
1424884 | vilanterol | | trifenatate
66887 | racepinephrine, racemic epinephrine
7213 | ipratropium | Atrovent, Rinatec | bromide
69120 | tiotropium | Spiriva, Braltus, Tiogiva | bromide
1487514 | umeclidinium | Incruse, Incruse Ellipta | bromide
1303098 | aclidinium | Tudorza, Tudorza Pressair, Eklira, Eklira Genuair | bromide
2102775 | revefenacin | Yupelri
1347 | beclomethasone, beclometasone = beclomet | Qvar, Qnasl, Beconase, Beclovent, Vanceril, Clenil, Clenil Modulite, Becotide, Becloforte, Kelhale, Soprobec, Nasobec | dipropionate
19831 | budesonide | Pulmicort, Rhinocort, Rhinocort Aqua, Entocort, Uceris, Budenofalk, Cortiment, Jorveza, Budelin
41126 | fluticasone | Flovent, Flonase, Flonase Sensimist, Arnuity, Arnuity Ellipta, Veramyst, Xhance, Cutivate, Flixotide, Flixonase, Avamys, Nasofan | propionate, furoate
108118 | mometasone | Nasonex, Asmanex, Elocon | furoate
274964 | ciclesonide | Alvesco, Omnaris, Zetonna
25120 | flunisolide | Nasarel, AeroBid
1165654 inhaled | fluticasone/salmeterol | Advair, Wixela, Wixela Inhub, AirDuo, Seretide, Sirdupla, AirFluSal, Sereflo, Combisal, Fusacomb, Aloflute, Stalpex, Avenor
1424886 inhaled | fluticasone/vilanterol | Breo, Breo Ellipta, Relvar, Relvar Ellipta
- | fluticasone/formoterol | Flutiform
1156069 inhaled | budesonide/formoterol | Symbicort, Breyna, DuoResp, DuoResp Spiromax, Fobumix, WockAIR
- | beclomethasone/formoterol | Fostair, Luforbec
1165644 inhaled | mometasone/formoterol | Dulera
2665904 inhaled | albuterol/budesonide | Airsupra
1154598 inhaled | ipratropium/albuterol | DuoNeb = duonebs, Combivent, Salipraneb, Ipramol
1487516 inhaled | umeclidinium/vilanterol | Anoro, Anoro Ellipta
1658458 inhaled | tiotropium/olodaterol | Stiolto, Spiolto
2205091 inhaled | aclidinium/formoterol | Duaklir, Duaklir Genuair
2109870 inhaled | glycopyrrolate/formoterol | Bevespi
- | glycopyrrolate/indacaterol | Utibron, Ultibro, Ultibro Breezhaler
1945036 inhaled | fluticasone/umeclidinium/vilanterol | Trelegy, Trelegy Ellipta
2386035 inhaled | budesonide/glycopyrrolate/formoterol | Breztri, Trixeo
- | beclomethasone/formoterol/glycopyrrolate | Trimbow
88249 | montelukast | Singulair | sodium
114970 | zafirlukast | Accolate
40575 | zileuton | Zyflo
10438 | theophylline | Theo-24, Theo-Dur, Uniphyl, Theochron, Elixophyllin, Uniphyllin, Uniphyllin Continus, Slo-Phyllin, Nuelin | anhydrous
689 | aminophylline | Phyllocontin, Phyllocontin Continus
1091836 | roflumilast | Daliresp, Daxas, Zoryve
42612 | cromolyn, sodium cromoglicate = sod cromoglicate = sodium cromoglycate = cromoglicate | Intal, NasalCrom, Gastrocrom, Opticrom, Nalcrom | sodium
31563 | nedocromil | Tilade, Alocril, Rapitil | sodium
302379 | omalizumab | Xolair
1720597 | mepolizumab | Nucala
1989100 | benralizumab | Fasenra
2587789 | tezepelumab | Tezspire
1876376 | dupilumab | Dupixent
1592254 | pirfenidone | Esbriet
1592737 | nintedanib | Ofev
1243041 | ivacaftor | Kalydeco
1999382 | tezacaftor
2256951 | elexacaftor
- | elexacaftor/tezacaftor/ivacaftor | Trikafta, Kaftrio
337623 | dornase alfa | Pulmozyme
197 | acetylcysteine = n-acetylcysteine = n-acetyl cysteine = n-acetyl-l-cysteine = nac | Mucomyst, Acetadote, Parvolex, NACSYS, Ilube
2023 | carbocisteine, carbocysteine | Mucodyne
- | erdosteine | Erdotin
7806 | oxygen = o2
7442 | nitric oxide | INOmax
236381 | poractant alfa | Curosurf
3637 | doxapram | Dopram
5032 | guaifenesin, guaiphenesin | Mucinex, Humibid
3289 | dextromethorphan | Delsym | hydrobromide
18993 | benzonatate | Tessalon, Tessalon Perles = tessalon perle
- | pholcodine
8896 | pseudoephedrine | Galpseud | hydrochloride, sulfate
7812 | oxymetazoline | Afrin, Rhofade, Upneeq | hydrochloride
39841 | xylometazoline | Otrivine | hydrochloride
6750 | menthol
- | guaifenesin/dextromethorphan
1155193 pill | [guaifenesin/dextromethorphan] | Mucinex DM
1155190 liquid | [guaifenesin/dextromethorphan] | Robitussin DM, Tussin DM
1154815 liquid | guaifenesin/codeine | Robitussin AC, Cheratussin AC, Virtussin AC, Guaiatussin AC
1159128 pill | guaifenesin/pseudoephedrine | Mucinex D
1155151 liquid | promethazine/codeine | Phenergan with Codeine
1155208 liquid | promethazine/dextromethorphan = promethazine dm | Phenergan DM
1154770 liquid | hydrocodone/chlorpheniramine | Tussionex
1159519 liquid | hydrocodone/homatropine | Hycodan, Hydromet
- | brompheniramine/pseudoephedrine/dextromethorphan | Bromfed DM
20610 | cetirizine = ?benadryl | Zyrtec, Zirtek, Piriteze | hydrochloride, dihydrochloride
356887 | levocetirizine | Xyzal | dihydrochloride, hydrochloride
28889 | loratadine | Claritin, Clarityn, Alavert
275635 | desloratadine | Clarinex, Neoclarityn
87636 | fexofenadine | Allegra, Telfast, Allevia | hydrochloride
- | acrivastine = ?benadryl
- | bilastine | Ilaxten
- | mizolastine | Mizollen
- | rupatadine
- | terfenadine | Seldane
1165334 pill | loratadine/pseudoephedrine = loratadine-d | Claritin-D, Alavert D
1152444 pill | cetirizine/pseudoephedrine = cetirizine-d | Zyrtec-D
1165009 pill | fexofenadine/pseudoephedrine | Allegra-D
2400 | chlorpheniramine, chlorphenamine | Chlor-Trimeton, Piriton | maleate
1767 | brompheniramine | | maleate
3498 | diphenhydramine = ?benadryl | Banophen, ZzzQuil | hydrochloride
5553 | hydroxyzine | Atarax, Vistaril, Ucerax | hydrochloride, pamoate
8745 | promethazine | Phenergan, Phenadoz, Promethegan, Avomine | hydrochloride, teoclate
3013 | cyproheptadine | Periactin | hydrochloride
2578 | clemastine | Tavist, Tavegil | fumarate
3642 | doxylamine | | succinate
- | alimemazine, trimeprazine | Vallergan | tartrate
18603 | azelastine | Astelin, Astepro, Optivar, Rhinolast, Optilast | hydrochloride
1801231 nasal | azelastine/fluticasone | Dymista
1148138 | icatibant | Firazyr
1157755 pill | desloratadine/pseudoephedrine | Clarinex-D
- | phenylpropanolamine
20220 | carbinoxamine | | maleate
10849 | triprolidine
535 | alpha-1 antitrypsin | Prolastin, Zemaira, Aralast
2687215 | ensifentrine | Ohtuvayre
46967 | beractant | Survanta
`;
