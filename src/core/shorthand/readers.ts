/** The reader of each kind of entry. Each loads, with its vocabulary, when a line first needs it. */

import { ALLERGY_KIND } from "../kinds/allergy/kind";
import { DEVICE_KIND } from "../kinds/device/kind";
import { FAMILY_HISTORY_KIND } from "../kinds/family-history/kind";
import { IMMUNIZATION_KIND } from "../kinds/immunization/kind";
import { MEDICINE_TAKEN_KIND, PRESCRIPTION_KIND } from "../kinds/medicine/kind";
import { OBSERVATION_KIND } from "../kinds/observation/kind";
import { PROBLEM_KIND } from "../kinds/problem/kind";
import { PROCEDURE_KIND } from "../kinds/procedure/kind";
import { kindOfType } from "../kinds/registry";
import { ENTRY_KINDS, type EntryKind } from "../lines/entry-kind";
import type { KindReader } from "../lines/kind-reading";
import type { Topic } from "../lines/statements/topic";
import type { ClinicalKind } from "../model/clinical-kind";

type TopicLoader = () => Promise<Topic>;

const problem: TopicLoader = async () => (await import("../kinds/problem/shorthand")).PROBLEM;
const procedure: TopicLoader = async () => (await import("../kinds/procedure/shorthand")).PROCEDURE;
const device: TopicLoader = async () => (await import("../kinds/device/shorthand")).DEVICE;
const vaccine: TopicLoader = async () => (await import("../kinds/immunization/shorthand")).VACCINE;

/** A name that several topics know belongs to the first. */
const statementsOf =
  (...topics: [TopicLoader, ...TopicLoader[]]): KindReader =>
  async (line, context) => {
    const { readStatements } = await import("../lines/statements/read-statements");
    return readStatements(line, context, await Promise.all(topics.map((load) => load())));
  };

const READERS: Readonly<Record<EntryKind, KindReader>> = {
  result: async (...given) => (await import("../kinds/observation/shorthand/read-results")).readResults(...given),
  medicine: async (...given) => (await import("../kinds/medicine/shorthand/read-medicines")).readMedicines(...given),
  allergy: async (...given) => (await import("../kinds/allergy/shorthand/read-allergies")).readAllergies(...given),
  problem: statementsOf(problem, procedure, device),
  procedure: statementsOf(procedure, device),
  immunization: statementsOf(vaccine),
};

/** The resource that a kind is stored as, where no section says otherwise. */
export const USUAL_TYPES: Readonly<Record<EntryKind, string>> = {
  result: OBSERVATION_KIND.resourceType,
  medicine: PRESCRIPTION_KIND.resourceType,
  allergy: ALLERGY_KIND.resourceType,
  problem: PROBLEM_KIND.resourceType,
  procedure: PROCEDURE_KIND.resourceType,
  immunization: IMMUNIZATION_KIND.resourceType,
};

export interface SectionReader {
  /** Whose names and absences the section takes. A section of devices has neither. */
  readonly kind: EntryKind | undefined;
  readonly read: KindReader;
}

const ofKind = (kind: EntryKind): SectionReader => ({ kind, read: READERS[kind] });

const BY_USUAL_KIND: ReadonlyMap<ClinicalKind | undefined, SectionReader> = new Map([
  ...ENTRY_KINDS.map((kind) => [kindOfType(USUAL_TYPES[kind]), ofKind(kind)] as const),
  [MEDICINE_TAKEN_KIND, ofKind("medicine")],
  [FAMILY_HISTORY_KIND, ofKind("problem")],
  [DEVICE_KIND, { kind: undefined, read: statementsOf(device) }],
]);

export const readerFor = (usualType: string | undefined): SectionReader | undefined =>
  BY_USUAL_KIND.get(kindOfType(usualType));

/** For a section of no kind. The reader of problems knows procedures too. */
export const READERS_OF_ANY_LINE: readonly SectionReader[] = (
  ["result", "medicine", "problem", "immunization", "allergy"] as const
).map(ofKind);
