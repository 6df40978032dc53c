/** What medicines are for, as labels put it. A reader that has the vocabulary of problems knows those besides. */
import type { Parser } from "../grammar";
import { words } from "../words";

const DEGREE = "[mild|moderate|severe|mild to moderate|moderate to severe|acute|chronic|breakthrough]";

const PAIN = `[chest|back|low back|joint|nerve|neuropathic|knee|hip|leg|shoulder|neck|abdominal|abdo|stomach|muscle|
  period|dental|post op] (pain|pains)|analgesia|discomfort|headache|headaches|migraine|migraines|toothache|backache|
  [leg|night|stomach|abdominal|muscle|bladder] (cramp|cramps|cramping|spasm|spasms)|colic|sciatica|neuralgia|neuropathy`;
const GUT = `nausea|vomiting|n/v|emesis|[travel|motion] sickness|constipation|diarrhoea|diarrhea|loose stools|ibs|
  indigestion|heartburn|[acid] reflux|[stomach|excess] acid|gerd|gord|dyspepsia|gastritis|bloating|wind|gas|flatulence|
  hiccups|piles|haemorrhoids|hemorrhoids|stomach|bowels|ulcer|ulcers|gastroprotection`;
const BREATHING = `wheeze|wheezing|wheeziness|cough|coughing|breathlessness|breathing|shortness of breath|sob|dyspnoea|
  dyspnea|bronchospasm|asthma|copd|[nasal] congestion|rhinitis|sore throat|secretions|phlegm|allergy|allergies|
  allergic (reaction|reactions)|anaphylaxis|hay fever|hayfever`;
const MIND = `anxiety|agitation|restlessness|distress|panic [attack|attacks]|insomnia|sleep|sleeplessness|sedation|
  depression|[low] mood|memory|seizures|seizure|fits|epilepsy|tremor|restless legs|dizziness|vertigo`;
const HEART = `[high|raised] (blood pressure|bp|cholesterol)|hypertension|htn|angina|palpitations|af|circulation|
  heart [rate|rhythm|failure|attack|attacks|disease]|stroke|strokes|[blood] clots|stent|stents|
  [ankle|leg] (swelling|oedema|edema)|swollen (ankles|legs)|fluid [retention]|water retention`;
const OTHERS = `fever|pyrexia|[high] temperature|inflammation|[chest|urine|urinary [tract]|water|skin|ear|eye|throat]
  (infection|infections)|uti|thrush|acne|itch|itching|itchiness|pruritus|rash|hives|eczema|psoriasis|irritation|dryness|
  dry (mouth|eyes|eye|skin)|glaucoma|gout|flare|flares|flare up|flare ups|arthritis|bones|osteoporosis|diabetes|
  [high|raised|low] blood (sugar|sugars|glucose)|hypoglycaemia|hypoglycemia|[underactive|overactive] thyroid|prostate|
  bladder|waterworks|kidneys|anaemia|anemia|(iron|vitamin d|b12|folate) deficiency|contraception|erectile dysfunction|symptoms`;

export const everydayAilment: Parser<string> = words(
  `${DEGREE} (${[PAIN, GUT, BREATHING, MIND, HEART, OTHERS].join("|")})`,
);
