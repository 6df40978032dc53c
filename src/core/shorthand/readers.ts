/** The reader of each kind of entry. Each loads, with its vocabulary, when a line first needs it. */
import type { EntryKind } from "../lines/entry-kind";
import type { KindReader } from "../lines/kind-reading";
import type { Topic } from "../lines/statements/topic";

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
  result: "Observation",
  medicine: "MedicationRequest",
  allergy: "AllergyIntolerance",
  problem: "Condition",
  procedure: "Procedure",
  immunization: "Immunization",
};

export interface SectionReader {
  /** Whose names and absences the section takes. A section of devices has neither. */
  readonly kind: EntryKind | undefined;
  readonly read: KindReader;
}

const ofKind = (kind: EntryKind): SectionReader => ({ kind, read: READERS[kind] });
const OF_DEVICES: SectionReader = { kind: undefined, read: statementsOf(device) };

const BY_USUAL_TYPE: ReadonlyMap<string, SectionReader> = new Map([
  // The keys of the table are kinds.
  ...Object.entries(USUAL_TYPES).map(([kind, type]): [string, SectionReader] => [type, ofKind(kind as EntryKind)]),
  ["MedicationStatement", ofKind("medicine")],
  ["FamilyMemberHistory", ofKind("problem")],
  ["DeviceUseStatement", OF_DEVICES],
  ["DeviceUsage", OF_DEVICES],
]);

export const readerFor = (usualType: string | undefined): SectionReader | undefined =>
  BY_USUAL_TYPE.get(usualType ?? "");

/** For a section of no kind. The reader of problems knows procedures too. */
export const READERS_OF_ANY_LINE: readonly SectionReader[] = (
  ["result", "medicine", "problem", "immunization", "allergy"] as const
).map(ofKind);
