/** What is measured on the patient, other than the vital signs. */
import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const BODY = `
Body surface area | bsa | 8277-6 m2 0.03..5.5 | m2
Waist circumference | waist | uncoded cm [in_i] 12..320
Mid-upper arm circumference | muac | uncoded cm mm 3..100
Birth weight | birthweight, birth wt | 8339-4 g kg [lb_av] 200..11000
Gestational age | gestation | 18185-9 wk 0..54 | wk
Fundal height | sfh, symphysis fundal height | uncoded cm 5..70 | cm
Fetal heart rate | fhr, fetal heart tones, fht | 55283-6 /min 0..350 | /min
Urine output | uop, uo | 9187-6 mL L 0..50000; uncoded mL/h 0..5000 mL/kg/h 0..100
Post-void residual | post-void residual volume, postvoid residual | uncoded mL 0..12000 | mL
Bowel movements | bm | uncoded /d 0..60
Intraocular pressure | iop | uncoded mm[Hg] 0..110 | mm[Hg]
Right eye intraocular pressure | right iop, iop right, iop od | 79892-6 mm[Hg] 0..110 | mm[Hg]
Left eye intraocular pressure | left iop, iop left, iop os | 79893-4 mm[Hg] 0..110 | mm[Hg]
Intracranial pressure | icp | uncoded mm[Hg] -20..150 | mm[Hg]
`;

const CIRCULATION = `
Mean arterial pressure | map, mean blood pressure, mean bp | 8478-0 mm[Hg] 5..330 | mm[Hg]
Central venous pressure | cvp | 60985-9 mm[Hg] -15..60; uncoded cm[H2O] -20..82
Capillary refill time | crt, cap refill, capillary refill, cap refill time | uncoded s 0..30 | s
Cardiac output | | uncoded L/min 0..45 | L/min
Cardiac index | | uncoded L/min/m2 0..20 | L/min/m2
Ankle-brachial index | abi, abpi, ankle-brachial pressure index | uncoded {ratio} 0..3 | {ratio}
Corrected QT interval | qtc, qtc interval, corrected qt | 8636-3 ms s 180..1000 | ms
QT interval | qt | 8634-8 ms s 120..1100 | ms
PR interval | | 8625-6 ms s 40..1000 | ms
QRS duration | qrs, qrs width, qrs interval | 8633-0 ms s 25..400 | ms
`;

/** An FEV1 or FVC in per cent is a share of what was predicted. */
const BREATHING = `
Peak expiratory flow | peak flow, pef, pefr, peak expiratory flow rate | 33452-4 L/min 0..1000 | L/min
FEV1 | forced expiratory volume in 1 second | 20150-9 L mL 0.05..9; uncoded % 3..200
Forced vital capacity | fvc | 19868-9 L mL 0.05..12; uncoded % 3..200
FEV1/FVC | fev1/fvc ratio | 19926-5 % 10..100 {ratio} 0.1..1
Inspired oxygen concentration | fio2, inspired oxygen, fraction of inspired oxygen | 3150-0 % 14..100 1 0.14..1
Oxygen flow rate | o2 flow, oxygen flow, o2 flow rate | 3151-8 L/min 0..80 | L/min
End-tidal carbon dioxide | etco2, end-tidal co2 | uncoded mm[Hg] kPa 0..200 | mm[Hg] kPa
Positive end-expiratory pressure | peep | 20077-4 cm[H2O] 0..60 | cm[H2O]
Tidal volume | | uncoded mL L 1..4000 | mL
Tidal volume setting | set tidal volume, ventilator tidal volume | 20112-9 mL L 1..2500 | mL
Ventilator rate | ventilation rate, set rate | uncoded /min 0..150 | /min
Ventilation mode | ventilator mode, vent mode | 20124-4
`;

const IMAGING = `
Left ventricular ejection fraction | ef, lvef, ejection fraction, lv ejection fraction | 10230-1 % 1..100 | %
Bone density T-score | t-score | uncoded {score} -10..20 | {score}
Coronary calcium score | calcium score, agatston score, cac score | uncoded {score} 0..30000 | {score}
`;

export const BEDSIDE: readonly KnownTest[] = [
  ...testsIn("exam", BODY + CIRCULATION + BREATHING),
  ...testsIn("imaging", IMAGING),
];
