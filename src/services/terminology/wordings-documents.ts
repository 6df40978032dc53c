/** Model-labelled everyday wordings of document and section types, as wording-table.ts describes them. */

export const DOCUMENT_WORDINGS = `
Discharge summary = discharge letter?
Progress note = soap note?
Consultation note = Consult note
Referral note = referral letter?
History and physical = History and physical note = h&p
Procedure note
Operative note = Provider-unspecified Operation note = operation note = op note
emergency department = ed = er = a&e
`;

export const SECTION_WORDINGS = `
Chief complaint = Chief complaint Narrative - Reported = presenting complaint = cc? = pc?
History of present illness = History of Present illness Narrative = hpi = hpc
Past medical history = History of Past illness Narrative = pmh = pmhx
Family history = History of family member diseases Narrative = fhx = fh?
Social history = Social history Narrative = shx = sh?
Review of systems = Review of systems Narrative - Reported = ros
Examination = Physical findings Narrative = physical exam = physical examination
Medications = History of Medication use Narrative = medicines = meds = drug history
Discharge medications = Hospital discharge medications Narrative = tto = tta
Discharge diagnoses = Hospital discharge Dx Narrative = discharge diagnosis = diagnoses?
Allergies = Allergies and adverse reactions Document
Results = Relevant diagnostic tests/laboratory data Narrative = investigations = labs?
Immunizations = History of Immunization Narrative = vaccinations
Assessment = Evaluation note = impression?
Plan = Plan of care note
`;
