/** The nine signs that FHIR has profiles for, with the codes and units that those demand. */
import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const SINGLE = `
Respiratory rate | rr, resp, resps, resp rate, respiration, respirations, respiration rate, breathing rate
  | 9279-1 /min 0..200 | /min
Heart rate | hr, pulse, p, pulse rate, heartrate | 8867-4 /min 0..400 | /min
Oxygen saturation | spo2, sp02, sao2, sats, sat, o2 sat, o2 sats, o2sat, saturation, saturations, o2 saturation,
  o2 saturations, oxygen sat, oxygen sats, oxygen saturations, pulse ox, pulse oximetry, pulse oxygenation,
  pulse oxygen saturation, oximetry | 2708-6 % 0..100 | %
Temperature | t, temp, body temperature, body temp | 8310-5 Cel 11..47 [degF] 51.8..116.6 | [degF] Cel
Height | ht, body height | 8302-2 cm [in_i] 18..275 | - cm
Head circumference | hc, ofc, head circ, occipitofrontal circumference | 9843-4 cm [in_i] 14..110 | - cm
Weight | wt, body weight, body wt, wgt | 29463-7 kg g [lb_av] 0.2..650 | - kg
Body mass index | bmi | 39156-5 kg/m2 3..255 | kg/m2
`;

const PRESSURE = "Blood pressure | bp, b/p, nibp | 85354-9 mm[Hg] 0..400 | mm[Hg]";

const PRESSURE_PARTS: KnownTest["components"] = [
  { code: "8480-6", name: "Systolic pressure", possible: [15, 400] },
  { code: "8462-4", name: "Diastolic pressure", possible: [0, 300] },
];

export const VITAL_SIGNS: readonly KnownTest[] = [
  ...testsIn("vital-signs", SINGLE),
  ...testsIn("vital-signs", PRESSURE).map((test) => ({ ...test, components: PRESSURE_PARTS })),
];
