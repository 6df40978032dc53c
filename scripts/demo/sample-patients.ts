/** The demo's charts, in R4. Everyone in them is fictitious. */

export interface SampleResource {
  readonly resourceType: string;
  readonly id: string;
  readonly [element: string]: unknown;
}

export interface SamplePatient {
  readonly id: string;
  readonly given: string;
  readonly family: string;
  readonly birthDate: string;
  readonly number: string;
}

export const SAMPLE_PATIENTS: readonly SamplePatient[] = [
  { id: "robin", given: "Robin", family: "Fictitious", birthDate: "1958-06-14", number: "DEMO-1001" },
  { id: "sasha", given: "Sasha", family: "Madeup", birthDate: "1991-11-02", number: "DEMO-1002" },
];
export const SAMPLE_USER = "Practitioner/sample";
export const encounterIdOf = (patientId: string): string => `${patientId}-stay`;

const to = (reference: string): object => ({ reference });
const hl7 = (system: string, code: string): object => ({
  system: `http://terminology.hl7.org/CodeSystem/${system}`,
  code,
});
const concept = (system: string, code: string): object => ({ coding: [hl7(system, code)] });
const coded = (system: string, code: string, text: string): object => ({ coding: [{ system, code }], text });
const amount = (value: number, unit: string): object => ({
  value,
  unit,
  system: "http://unitsofmeasure.org",
  code: unit,
});

const ROBIN = to("Patient/robin");
const HOSPITAL = to("Organization/hospital");

function person({ id, given, family, birthDate, number }: SamplePatient): SampleResource[] {
  const identifier = [
    { type: concept("v2-0203", "MR"), system: "urn:uuid:7b0c6a52-3f0e-4d0b-9d56-2f6c1b8e4a11", value: number },
  ];
  return [
    {
      resourceType: "Patient",
      id,
      identifier,
      name: [{ family, given: [given] }],
      birthDate,
      managingOrganization: HOSPITAL,
    },
    {
      resourceType: "Encounter",
      id: encounterIdOf(id),
      status: "in-progress",
      class: hl7("v3-ActCode", "IMP"),
      subject: to(`Patient/${id}`),
      period: { start: "2025-03-01T09:30:00Z" },
      serviceProvider: HOSPITAL,
    },
  ];
}

function condition(id: string, subject: object, text: string, status = "active"): SampleResource {
  const clinicalStatus = concept("condition-clinical", status);
  return { resourceType: "Condition", id, clinicalStatus, code: { text }, subject, recorder: to(SAMPLE_USER) };
}

function result(id: string, code: string, name: string, value: number, unit: string, time: string): SampleResource {
  return {
    resourceType: "Observation",
    id,
    status: "final",
    category: [concept("observation-category", "laboratory")],
    code: coded("http://loinc.org", code, name),
    subject: ROBIN,
    effectiveDateTime: time,
    performer: [to("Organization/laboratory")],
    valueQuantity: amount(value, unit),
  };
}

/** More than one page of them. */
const GLUCOSE = Array.from({ length: 60 }, (_, day) => {
  const time = new Date(Date.UTC(2025, 0, 1 + day, 7)).toISOString();
  return result(`glucose-${day}`, "14749-6", "Glucose", (55 + ((day * 7) % 40)) / 10, "mmol/L", time);
});

export const SAMPLE_RESOURCES: readonly SampleResource[] = [
  { resourceType: "Organization", id: "hospital", name: "Imaginary General Hospital" },
  { resourceType: "Organization", id: "laboratory", name: "Imaginary Laboratory", partOf: HOSPITAL },
  { resourceType: "Practitioner", id: "sample", name: [{ prefix: ["Dr"], given: ["Sam"], family: "Sample" }] },
  { resourceType: "Practitioner", id: "pretend", name: [{ prefix: ["Dr"], given: ["Pat"], family: "Pretend" }] },
  ...SAMPLE_PATIENTS.flatMap(person),
  condition("diabetes", ROBIN, "Type 2 diabetes"),
  condition("hypertension", ROBIN, "Hypertension"),
  condition("pneumonia", ROBIN, "Pneumonia", "resolved"),
  condition("asthma", to("Patient/sasha"), "Asthma"),
  {
    resourceType: "AllergyIntolerance",
    id: "penicillin",
    clinicalStatus: concept("allergyintolerance-clinical", "active"),
    criticality: "high",
    code: { text: "Penicillin" },
    patient: ROBIN,
    reaction: [{ manifestation: [{ text: "Hives" }] }],
  },
  { resourceType: "Medication", id: "metformin", code: { text: "Metformin 500 mg tablet" } },
  {
    resourceType: "MedicationRequest",
    id: "metformin",
    status: "active",
    intent: "order",
    medicationReference: to("Medication/metformin"),
    subject: ROBIN,
    requester: to("Practitioner/pretend"),
    dosageInstruction: [
      {
        timing: { repeat: { frequency: 2, period: 1, periodUnit: "d" } },
        doseAndRate: [{ doseQuantity: amount(500, "mg") }],
      },
    ],
  },
  {
    resourceType: "MedicationStatement",
    id: "ramipril",
    status: "stopped",
    medicationCodeableConcept: { text: "Ramipril" },
    subject: ROBIN,
    dosage: [{ text: "5 mg once a day" }],
  },
  {
    ...result("potassium", "2823-3", "Potassium", 5.8, "mmol/L", "2025-03-03T06:10:00Z"),
    interpretation: [concept("v3-ObservationInterpretation", "H")],
    referenceRange: [{ low: amount(3.5, "mmol/L"), high: amount(5.1, "mmol/L") }],
  },
  result("creatinine", "2160-0", "Creatinine", 1.1, "mg/dL", "2025-03-03T06:05:00Z"),
  {
    resourceType: "DiagnosticReport",
    id: "renal",
    status: "final",
    code: { text: "Renal profile" },
    subject: ROBIN,
    effectiveDateTime: "2025-03-03T06:10:00Z",
    result: [to("Observation/potassium"), to("Observation/creatinine")],
  },
  ...GLUCOSE,
  {
    ...result("pulse", "8867-4", "Heart rate", 76, "/min", "2025-03-03T08:00:00Z"),
    category: [concept("observation-category", "vital-signs")],
    performer: [to(SAMPLE_USER)],
  },
  {
    resourceType: "Immunization",
    id: "influenza",
    status: "completed",
    vaccineCode: coded("http://hl7.org/fhir/sid/cvx", "88", "Influenza vaccine"),
    patient: ROBIN,
    occurrenceDateTime: "2024-10-15",
  },
];
