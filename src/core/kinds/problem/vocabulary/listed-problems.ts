/** Which terms of the Global Patient Set are something that a patient has. */

const NOT_A_DISORDER =
  /^(Disease|Disorder in remission|Flashing|Partialism|Culture shock)$|^(On examination|Maternal )|coronary (system|circulation)$/;

export const isProblemDisorder = (name: string): boolean => !NOT_A_DISORDER.test(name);

// Most findings are diets, habits, housing, positions and scores, so the complaints are picked rather than the rest.
const COMPLAINT = new RegExp(
  [
    /pain|ache\b|colic|discomfort|tenderness|cramp|spasm|stiff|inflamed|instability|unstable|deformity|irritation/,
    /swelling|swollen|edema|\bmass\b|\blumps?\b|nodule|lesion of|enlarged|bruit|murmur|bleeding|bruising|ecchymosis/,
    /discharge from|(nasal|vaginal|urethral|ear|umbilical) discharge|incontinence|enuresis|cough|wheez|crackles/,
    /seizure|convulsion|tremor|palsy|paralysis|paresis|numbness|weakness|vertigo|tinnitus|itching|pruritus|anxiety$/,
    /abnormal$|raised|above reference range|misuse$|carrier$|dysfunction|impairment$|neurogenic|diabetes mellitus/,
    /(algia|emia|uria|pnea|rrhea|rrhagia|esthesia|phobia|opia|kinesia|reflexia|philia|spermia|cytosis|reunia)$/,
    /^difficulty (breathing|passing|reading|seeing|hearing|talking)|^loss of (voice|distal|part)|^delayed (mile|grow)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

const NOT_A_COMPLAINT = new RegExp(
  [
    /^(no|not|never|does|able to|at .*risk|low risk|finding|fear of|deficient|family|on examination|caregiver)\b/,
    /^(abstinent|evidence of|reduced drugs|demonstrates|difficulty (cop|manag)|medical discharge|presence of)/,
    /\b(normal|negative|absent|diet|formula|mammograph\w+|radiographic|denture|dental restoration|relief)\b/,
    /^(menstrual bleeding present|culprit|dysfunctional (coping|family|grieving)|inadequate)/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "i",
);

export const isProblemFinding = (name: string): boolean => COMPLAINT.test(name) && !NOT_A_COMPLAINT.test(name);
