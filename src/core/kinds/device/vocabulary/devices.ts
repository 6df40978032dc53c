/** Model-labelled wordings of implanted and worn devices. */
import { codedTerms } from "../../../vocabulary/coded-wordings";
import type { KnownTerm } from "../../../vocabulary/term";
import { readWordings } from "../../../vocabulary/wording-table";

export const DEVICE_WORDINGS = `
Pacemaker = cardiac pacemaker = pacer | Cardiac pacemaker, device
Permanent pacemaker = ppm = permanent cardiac pacemaker | Permanent cardiac pacemaker, device
Dual-chamber pacemaker | < Cardiac pacemaker, device
Biventricular pacemaker = crt-p | < Cardiac pacemaker, device
Implantable defibrillator = icd = aicd = implantable cardioverter defibrillator = implanted defibrillator = defibrillator? | Implantable defibrillator, device
Biventricular defibrillator = crt-d = biventricular icd = biv icd | < Implantable defibrillator, device
Implantable loop recorder = ilr = loop recorder | < Implant, device
Left ventricular assist device = lvad
Intra-aortic balloon pump = iabp = balloon pump | Intra-aortic balloon pump, device
Prosthetic heart valve = prosthetic valve = artificial heart valve | Cardiac valve prosthesis
Mechanical heart valve = mechanical valve = metallic valve = metallic heart valve | Mechanical cardiac valve prosthesis
Tissue heart valve = tissue valve = bioprosthetic valve | < Cardiac valve prosthesis
Prosthetic aortic valve | Aortic valve prosthesis
Mechanical aortic valve = metallic aortic valve | < Aortic valve prosthesis
Bioprosthetic aortic valve = tissue aortic valve | < Aortic valve prosthesis
Prosthetic mitral valve | Mitral valve prosthesis
Mechanical mitral valve = metallic mitral valve | < Mitral valve prosthesis
Stent = stents
Coronary stent = coronary stents = cardiac stent = cardiac stents = heart stent = heart stents | < Arterial stent
Drug-eluting stent = drug-eluting stents = des? | < Stent
Bare metal stent = bms? | < Metal stent
Carotid artery stent = carotid stent
Ureteric stent = ureteral stent
JJ stent = double j stent
Biliary stent = cbd stent
IVC filter = inferior vena cava filter = greenfield filter | < Vena cava filter
Central venous catheter = central line = cvc | Central venous catheter, device
PICC line = picc = peripherally inserted central catheter | < Central venous catheter, device
Hickman line = hickman catheter | < Central venous catheter, device
Implanted port = port-a-cath = portacath = mediport = chemo port | Implantable venous access port
Peripheral cannula = peripheral iv = iv cannula = piv = venflon | Peripheral intravenous catheter, device
Midline catheter | < Catheter, device
Arterial line = art line | < Catheter, device
Dialysis catheter = dialysis line | < Catheter, device
Peritoneal dialysis catheter = pd catheter = tenckhoff catheter | < Catheter, device
Pulmonary artery catheter = swan-ganz catheter
Urinary catheter = bladder catheter | < Catheter, device
Indwelling urinary catheter = indwelling catheter? = idc? | < Catheter, device
Foley catheter = foley | < Catheter, device
Urethral catheter | Urethral catheter, device
Suprapubic catheter = spc = suprapubic tube | < Catheter, device
Nephrostomy tube | < Tube, device
Feeding tube | Feeding tube, device
Nasogastric tube = ng tube = ngt | < Tube, device
PEG tube = peg? | < Tube, device
Gastrostomy tube = g-tube | < Tube, device
Jejunostomy tube = j-tube | Jejunostomy tube, device
Chest drain = chest tube = intercostal drain | < Tube, device
Endotracheal tube = et tube = ett? | Endotracheal tube, device
Tracheostomy tube = trach tube | < Tube, device
Colostomy bag
Ileostomy bag
Urostomy bag
CPAP machine = cpap | uncoded
BiPAP machine = bipap | uncoded
Oxygen concentrator | uncoded
Insulin pump | Insulin pump, device
Continuous glucose monitor = cgm = dexcom = freestyle libre | uncoded
Intrathecal pump | < Implanted drug delivery system
Intrauterine device = iud = iucd = contraceptive coil = coil? | Intrauterine contraceptive device
Copper IUD = copper coil = paragard | < Intrauterine contraceptive device
Hormonal IUD = ius = intrauterine system = hormonal coil | < Intrauterine contraceptive device
Mirena coil = mirena iud = mirena | < Intrauterine contraceptive device
Contraceptive implant | < Implant, device
Ring pessary | uncoded
Breast implant = breast implants | Prosthetic breast implant
Hearing aid = hearing aids | Hearing aid, device
Cochlear implant = cochlear implants | Cochlear prosthesis, device
Glasses = eyeglasses = spectacles | Eye glasses, device
Contact lenses = contact lens | uncoded
Intraocular lens = lens implant | < Ophthalmological implant
Dentures = denture | < Dental prosthesis, device
Ventriculoperitoneal shunt = vp shunt | < Ventricular shunt
Neurostimulator | Neurostimulator, device
Spinal cord stimulator | < Neurostimulator, device
Deep brain stimulator | < Neurostimulator, device
Vagus nerve stimulator = vagal nerve stimulator = vns | < Neurostimulator, device
Hip prosthesis = prosthetic hip = artificial hip | Hip prosthesis, device
Knee prosthesis = prosthetic knee = artificial knee | < Prosthesis, device
Prosthetic limb = artificial limb | Limb prosthesis, device
Cervical collar = c-collar | Cervical collar, device
Wheelchair | uncoded
Walking frame = zimmer frame = walker | uncoded
Walking stick = cane | uncoded
`;

export async function loadDevices(): Promise<KnownTerm[]> {
  return codedTerms(readWordings(DEVICE_WORDINGS), ["devices"]);
}
