/** The problems that can be a reaction to an allergen, by their names in the table of problems. */
import type { KnownTerm } from "../../../vocabulary/term";
import { loadEverydayProblems } from "../../problem/vocabulary/problems";

export const REACTION_NAMES: readonly string[] = `
Anaphylaxis; Anaphylactic shock; Anaphylactoid reaction; Allergic reaction; Hypersensitivity reaction; Angioedema
Serum sickness; Infusion reaction; Injection site reaction; Red man syndrome; Shock; Cardiac arrest; Collapse
Rash; Itchy rash; Maculopapular rash; Drug rash; Fixed drug eruption; Urticaria; Itching; Erythema; Flushing; Blisters
Stevens-Johnson syndrome; Toxic epidermal necrolysis; DRESS syndrome; Erythema multiforme; Erythroderma; Eczema
Dermatitis; Contact dermatitis; Skin irritation; Peeling skin; Photosensitivity; Bruising; Purpura; Vasculitis
Hair loss; Sweating; Burning sensation; Swelling; Edema; Facial swelling; Lip swelling; Tongue swelling
Throat swelling; Throat tightness; Laryngeal edema; Eye swelling; Periorbital edema; Ankle swelling; Leg swelling
Hand swelling; Itchy mouth; Itchy throat; Itchy eyes; Watery eyes; Conjunctivitis; Blurred vision; Tinnitus
Hearing loss; Sneezing; Runny nose; Nasal congestion; Rhinitis; Hay fever; Cough; Dry cough; Wheezing; Bronchospasm
Asthma; Asthma exacerbation; Stridor; Shortness of breath; Difficulty breathing; Respiratory distress
Respiratory depression; Respiratory arrest; Apnea; Chest tightness; Chest pain; Palpitations; Tachycardia
Bradycardia; Arrhythmia; Prolonged QT interval; Hypotension; Hypertension; Syncope; Dizziness; Lightheadedness
Nausea; Vomiting; Nausea and vomiting; Diarrhea; Diarrhea and vomiting; Constipation; GI upset; Upset stomach
Abdominal pain; Stomach ache; Stomach cramps; Bloating; Indigestion; Heartburn; Gastritis; Peptic ulcer
Gastrointestinal bleeding; Bleeding; Dysphagia; Mouth ulcer; Dry mouth; Altered taste; Pancreatitis; Hepatitis
Jaundice; Elevated liver enzymes; Abnormal liver function tests; Drug-induced liver injury; C. difficile infection
Candidiasis; Acute kidney injury; Renal failure; Interstitial nephritis; Urinary retention; Hyperkalemia; Hyponatremia
Hypoglycemia; Hyperglycemia; Lactic acidosis; Gout; Weight gain; Thrombocytopenia; Heparin-induced thrombocytopenia
Neutropenia; Agranulocytosis; Hemolytic anemia; Myalgia; Muscle cramps; Muscle weakness; Myopathy; Myositis
Rhabdomyolysis; Joint pain; Tendinitis; Tendon rupture; Pain; Headache; Migraine; Seizure; Tremor; Dystonia; Akathisia
Extrapyramidal symptoms; Tardive dyskinesia; Neuroleptic malignant syndrome; Serotonin syndrome
Malignant hyperthermia; Peripheral neuropathy; Numbness; Tingling; Confusion; Delirium; Altered mental status
Hallucinations; Psychosis; Agitation; Restlessness; Anxiety; Depression; Suicidal thoughts; Insomnia; Nightmares
Drowsiness; Lethargy; Fatigue; Weakness; Malaise; Fever; Chills; Flu-like symptoms
`
  .trim()
  .split(/; |\n/);

export async function loadReactions(): Promise<KnownTerm[]> {
  const names = new Set(REACTION_NAMES);
  return (await loadEverydayProblems()).filter(({ name }) => names.has(name));
}
