import type { KnownTest } from "./known-test";
import { testsIn } from "./test-table";

const WHOLE_POINTS = `
Glasgow coma score | gcs, glasgow coma scale, gcs total, total gcs | 9269-2 {score} 3..15
Pain score | pain, pain level, pain scale, pain severity, pain rating | 72514-3 {score} 0..10
NEWS2 | news 2, national early warning score 2 | uncoded {score} 0..20
NEWS | national early warning score | uncoded {score} 0..20
MMSE | mini-mental state examination, mini-mental state exam, mini-mental | 72106-8 {score} 0..30
MoCA | montreal cognitive assessment | 72172-0 {score} 0..30
Abbreviated Mental Test | amts, abbreviated mental test score, amt10 | uncoded {score} 0..10
4AT | | uncoded {score} 0..12
PHQ-9 | phq9 | 44261-6 {score} 0..27
PHQ-2 | phq2 | 55758-7 {score} 0..6
GAD-7 | gad7 | 70274-6 {score} 0..21
Edinburgh Postnatal Depression Scale | epds | uncoded {score} 0..30
AUDIT-C | | 75626-2 {score} 0..12
CIWA-Ar | ciwa | uncoded {score} 0..67
NIH Stroke Scale | nihss | uncoded {score} 0..42
Modified Rankin Scale | modified rankin, modified rankin score | uncoded {score} 0..6
Richmond Agitation-Sedation Scale | rass | uncoded {score} -5..4
Clinical Frailty Scale | cfs, clinical frailty score, rockwood score | uncoded {score} 1..9
ECOG performance status | ecog, ecog ps | uncoded {score} 0..5
Karnofsky performance status | karnofsky, kps | uncoded {score} 0..100
Braden Scale | braden | uncoded {score} 6..23
CURB-65 | curb65 | uncoded {score} 0..5
CHA2DS2-VASc | chads-vasc, chadsvasc, chads2-vasc, cha2ds2vasc | uncoded {score} 0..9
HAS-BLED | hasbled | uncoded {score} 0..9
SOFA score | sofa | uncoded {score} 0..24
qSOFA | | uncoded {score} 0..3
Asthma Control Test | act, act score | uncoded {score} 5..25
Epworth Sleepiness Scale | epworth | uncoded {score} 0..24
1-minute Apgar score | 1-minute apgar, apgar at 1 minute, apgar | 9272-6 {score} 0..10
5-minute Apgar score | 5-minute apgar, apgar at 5 minutes, apgar | 9274-2 {score} 0..10
10-minute Apgar score | 10-minute apgar, apgar at 10 minutes, apgar | 9271-8 {score} 0..10
`;

export const SCORES: readonly KnownTest[] = testsIn("survey", WHOLE_POINTS).map((test) => ({
  ...test,
  usualUnit: { conventional: "{score}", SI: "{score}" },
  isWhole: true,
  outOf: test.possible["{score}"]?.[1],
}));
