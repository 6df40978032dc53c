/** Model-labelled wordings of vaccines. A brand whose formulation has changed over the years gets the general code. */
import { codedTerms, withRestOf } from "../../../vocabulary/coded-wordings";
import type { KnownTerm } from "../../../vocabulary/term";
import { readWordings } from "../../../vocabulary/wording-table";

const FLU = "influenza virus vaccine, unspecified formulation";
const COVID = "SARS-COV-2 (COVID-19) vaccine, UNSPECIFIED";
const HEP_A = "hepatitis A vaccine, unspecified formulation";
const HEP_B = "hepatitis B vaccine, unspecified formulation";
const HPV = "HPV, unspecified formulation";
const PCV = "Pneumococcal Conjugate, unspecified formulation";
const TDAP = "tetanus toxoid, reduced diphtheria toxoid, and acellular pertussis vaccine, adsorbed";
const DTAP = "diphtheria, tetanus toxoids and acellular pertussis vaccine, unspecified formulation";
const MEN_ACWY = "meningococcal ACWY vaccine, unspecified formulation";

export const VACCINE_WORDINGS = `
Influenza vaccine = influenza = flu = flu vaccine = flu jab = flu shot = seasonal flu = seasonal influenza = fluvax = flu virus | ${FLU}
High-dose influenza vaccine = high-dose influenza = high-dose flu | < ${FLU}
Quadrivalent influenza vaccine = quadrivalent influenza = quadrivalent flu = qiv | < ${FLU}
Fluzone | < ${FLU}
Fluzone High-Dose = fluzone hd | < ${FLU}
Fluarix | < ${FLU}
FluLaval | < ${FLU}
Afluria | < ${FLU}
Fluad | < ${FLU}
Flublok | < ${FLU}
Flucelvax | < ${FLU}
Nasal influenza vaccine = nasal flu = nasal influenza = intranasal influenza = laiv = flumist = fluenz | influenza nasal, unspecified formulation
COVID-19 vaccine = covid = covid-19 = covid19 = sars-cov-2 = covid vaccine | ${COVID}
Pfizer COVID-19 vaccine = comirnaty = pfizer covid = pfizer covid-19 = covid pfizer = pfizer-biontech = pfizer? | < ${COVID}
Moderna COVID-19 vaccine = spikevax = moderna covid = moderna covid-19 = covid moderna = moderna? | < ${COVID}
AstraZeneca COVID-19 vaccine = vaxzevria = astrazeneca covid = astrazeneca covid-19 = astrazeneca? | < ${COVID}
Janssen COVID-19 vaccine = janssen covid = janssen covid-19 = j&j covid = j&j? | < ${COVID}
Novavax COVID-19 vaccine = nuvaxovid = novavax | < ${COVID}
Pneumococcal vaccine = pneumococcal = pneumococcus = pneumonia | pneumococcal vaccine, unspecified formulation
PPSV23 vaccine = ppsv23 = ppv23 = ppsv 23 = ppv 23 = ppsv = pneumovax = pneumovax 23 = pneumococcal polysaccharide | pneumococcal polysaccharide vaccine, 23 valent
Pneumococcal conjugate vaccine = pcv = pneumococcal conjugate | ${PCV}
Prevnar = prevenar | < ${PCV}
PCV7 vaccine = pcv7 = prevnar 7 | pneumococcal conjugate vaccine, 7 valent
PCV13 vaccine = pcv13 = pcv 13 = prevnar 13 = prevenar 13 | pneumococcal conjugate vaccine, 13 valent
PCV15 vaccine = pcv15 = pcv 15 = vaxneuvance | cvx 215
PCV20 vaccine = pcv20 = pcv 20 = prevnar 20 = prevenar 20 | cvx 216
PCV21 vaccine = pcv21 = pcv 21 = capvaxive | cvx 327
MMR vaccine = mmr = mmr ii = priorix = mmrvaxpro = measles mumps rubella = measles mumps and rubella | measles, mumps and rubella virus vaccine
MMRV vaccine = mmrv = proquad | measles, mumps, rubella, and varicella virus vaccine
Measles vaccine = measles | measles virus vaccine
Mumps vaccine = mumps | mumps virus vaccine
Rubella vaccine = rubella | rubella virus vaccine
DTaP vaccine = dtap | ${DTAP}
Infanrix | < ${DTAP}
Daptacel | diphtheria, tetanus toxoids and acellular pertussis vaccine, 5 pertussis antigens
DTP vaccine = dtp = dpt | uncoded
Tdap vaccine = tdap = boostrix = adacel | ${TDAP}
Td vaccine = td = tetanus and diphtheria = tetanus diphtheria | Td(adult) unspecified formulation
Tetanus toxoid | tetanus toxoid, unspecified formulation
Tetanus-containing vaccine = tetanus vaccine = tetanus shot = tetanus jab = tetanus booster = tetanus | uncoded
Pertussis-containing vaccine = pertussis = whooping cough | uncoded
Td/IPV vaccine = td/ipv = revaxis = 3-in-1? | Diphtheria, Tetanus, Poliomyelitis adsorbed
DTaP-IPV vaccine = dtap-ipv = dtap/ipv = kinrix = quadracel | Diphtheria, tetanus toxoids and acellular pertussis vaccine, and poliovirus vaccine, inactivated
Tdap/IPV vaccine = tdap/ipv = boostrix-ipv = repevax | uncoded
4-in-1 vaccine = 4-in-1 | uncoded
5-in-1 vaccine = 5-in-1 | uncoded
6-in-1 vaccine = 6-in-1 = hexavalent = dtap/ipv/hib/hepb = dtap-ipv-hib-hepb | uncoded
Infanrix hexa | uncoded
Vaxelis | Diphtheria and Tetanus Toxoids and Acellular Pertussis Adsorbed, Inactivated Poliovirus, Haemophilus b Conjugate (Meningococcal Protein Conjugate), and Hepatitis B (Recombinant) Vaccine.
DTaP-HepB-IPV vaccine = dtap-hepb-ipv = pediarix | DTaP-hepatitis B and poliovirus vaccine
Pentacel | diphtheria, tetanus toxoids and acellular pertussis vaccine, Haemophilus influenzae type b conjugate, and poliovirus vaccine, inactivated (DTaP-Hib-IPV)
Hepatitis A vaccine = hepatitis a = hep a = hepa | ${HEP_A}
Havrix | < ${HEP_A}
Vaqta | < ${HEP_A}
Avaxim | < ${HEP_A}
Hepatitis B vaccine = hepatitis b = hep b = hepb = hbv | ${HEP_B}
Engerix-B = engerix | < ${HEP_B}
Recombivax HB = recombivax | < ${HEP_B}
Heplisav-B = heplisav | Hepatitis B vaccine (recombinant), CpG adjuvanted
Hepatitis A and B vaccine = hepatitis a and b = hep a and b = hep a/b = hepa-hepb = twinrix | hepatitis A and hepatitis B vaccine
Hib vaccine = hib = haemophilus influenzae type b | Haemophilus influenzae type b vaccine, conjugate unspecified formulation
ActHIB | < Haemophilus influenzae type b vaccine, PRP-T conjugate
Hiberix | < Haemophilus influenzae type b vaccine, PRP-T conjugate
PedvaxHIB | Haemophilus influenzae type b vaccine, PRP-OMP conjugate
Hib/MenC vaccine = hib/menc = menitorix | uncoded
HPV vaccine = hpv = human papillomavirus | ${HPV}
Gardasil | < ${HPV}
Gardasil 9 = hpv9 = 9vhpv | Human Papillomavirus 9-valent vaccine
Cervarix | < human papilloma virus vaccine, bivalent
Polio vaccine = polio | poliovirus vaccine, unspecified formulation
Inactivated polio vaccine = ipv = ipol = inactivated polio | poliovirus vaccine, inactivated
Oral polio vaccine = opv = oral polio | Oral Polio Vaccine, Unspecified formulation
Meningococcal vaccine = meningococcal = meningitis? | meningococcal vaccine of unknown formulation and unknown serogroups
MenACWY vaccine = menacwy = men acwy = meningococcal acwy = meningitis acwy | ${MEN_ACWY}
MCV4 vaccine = mcv4 | Meningococcal, MCV4, unspecified conjugate formulation(groups A, C, Y and W-135)
Menactra | meningococcal polysaccharide (groups A, C, Y and W-135) diphtheria toxoid conjugate vaccine (MCV4P)
Menveo | meningococcal oligosaccharide (groups A, C, Y and W-135) diphtheria toxoid conjugate vaccine (MCV4O)
MenQuadfi | < ${MEN_ACWY}
Nimenrix | < ${MEN_ACWY}
MenB vaccine = menb = men b = meningococcal b = meningitis b | meningococcal B, unspecified formulation
Bexsero | meningococcal B vaccine, recombinant, OMV, adjuvanted
Trumenba | meningococcal B vaccine, fully recombinant
MenC vaccine = menc = men c = meningococcal c = meningitis c | meningococcal C conjugate vaccine
Rotavirus vaccine = rotavirus | rotavirus vaccine, unspecified formulation
Rotarix | rotavirus, live, monovalent vaccine
RotaTeq | rotavirus, live, pentavalent vaccine
Varicella vaccine = varicella = chickenpox = chicken pox = varivax = varilrix | varicella virus vaccine
Shingles vaccine = shingles = zoster = herpes zoster | zoster vaccine, unspecified formulation
Shingrix = rzv = recombinant zoster | zoster vaccine recombinant
Zostavax = zvl = live zoster | zoster vaccine, live
RSV vaccine = rsv = respiratory syncytial virus | cvx 304
Arexvy | cvx 303
Abrysvo | cvx 305
mRESVIA | cvx 326
Nirsevimab = beyfortus | uncoded
Palivizumab = synagis | respiratory syncytial virus monoclonal antibody (palivizumab), intramuscular
BCG vaccine = bcg | Bacillus Calmette-Guerin vaccine
Rabies vaccine = rabies | rabies vaccine, unspecified formulation
Typhoid vaccine = typhoid | typhoid vaccine, unspecified formulation
Typhim Vi | typhoid Vi capsular polysaccharide vaccine
Vivotif = oral typhoid | typhoid vaccine, live, oral
Yellow fever vaccine = yellow fever | yellow fever vaccine
Japanese encephalitis vaccine = japanese encephalitis | Japanese Encephalitis vaccine, unspecified formulation
Ixiaro | Japanese Encephalitis vaccine for intramuscular administration
TBE vaccine = tick-borne encephalitis = tbe | cvx 222
Cholera vaccine = cholera | cholera vaccine, unspecified formulation
Dukoral | cholera, WC-rBS
Smallpox vaccine = smallpox | cvx 325
Mpox vaccine = mpox = monkeypox | cvx 325
Jynneos = imvanex | cvx 206
`;

/** CVX also has codes for skin tests and for an adjuvant. */
const isVaccine = (name: string): boolean => !/^tuberculin skin test|^AS03/.test(name);

export async function loadVaccines(): Promise<KnownTerm[]> {
  return withRestOf(await codedTerms(readWordings(VACCINE_WORDINGS), ["vaccines"]), "vaccines", isVaccine);
}
