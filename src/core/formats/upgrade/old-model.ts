/**
 * The definitions of DSTU2 and 1.4.0 are not shipped. Their models are STU3's with the upgrade tables applied
 * backwards, which is exact for what the tables cover and close for the rest.
 */
import type { ElementDefinition, TypeDefinition } from "../../model/definitions";
import type { Model } from "../../model/model";
import { UnorderedModel } from "../../model/model-lookup";
import type { Change, Changes, OldVersion } from "./change";
import { CLINICAL_CHANGES } from "./clinical-changes";
import { GENERAL_CHANGES } from "./general-changes";
import { MEDICATION_CHANGES } from "./medication-changes";

/** DSTU2 comes first, and so wins a tie: it was a release, and 1.4.0 only a ballot. */
export const OLD_VERSIONS: readonly OldVersion[] = ["DSTU2", "1.4.0"];

export const RENAMED_RESOURCE = { from: "MedicationOrder", to: "MedicationRequest" } as const;

const CHANGES: Changes = { ...GENERAL_CHANGES, ...CLINICAL_CHANGES, ...MEDICATION_CHANGES };

/** What STU3 added to the types that every document holds, so that finding it speaks against an old version. */
const ADDED_IN_STU3 = new Set([
  "Bundle.identifier",
  "Composition.relatesTo",
  "Reference.identifier",
  "MedicationRequest.intent",
]);

const COMMENTS: ElementDefinition = { name: "fhir_comments", types: [{ code: "string" }], repeats: true };

/** By old key. `type` is the STU3 name. */
export function changesOf(type: string, version: OldVersion): Map<string, Change> {
  const changes = Object.entries((Object.hasOwn(CHANGES, type) && CHANGES[type]) || {});
  return new Map(changes.filter(([, { only = version }]) => only === version));
}

function oldType(name: string, current: TypeDefinition, version: OldVersion): TypeDefinition {
  const changes = changesOf(name, version);
  const targets = [...changes.values()].flatMap(({ moves }) => moves.map(({ to }) => to));
  // A move into a part that the old version had too, such as a Medication's package, does not make that part new.
  const isNew = (key: string): boolean =>
    targets.some((to) => to === key || (to.startsWith(`${key}.`) && key !== "package")) ||
    ADDED_IN_STU3.has(`${name}.${key}`);
  const shared = current.elements.filter((element) => !changes.has(element.name) && !isNew(element.name));
  const own = [...changes].map(
    ([key, { was }]): ElementDefinition => ({
      name: key,
      types: [{ code: was.replace("*", "") }],
      ...(was.endsWith("*") && { repeats: true }),
    }),
  );
  return { ...current, elements: [...shared, ...own, COMMENTS] };
}

function buildOldModel(version: OldVersion, stu3: Model): Model {
  const backbone: TypeDefinition = { kind: "backbone", elements: stu3.elements("BackboneElement") };
  const names = new Set([...Object.keys(stu3.compiled.structures), ...Object.keys(CHANGES)]);
  const types = [...names].map((name) => [
    name === RENAMED_RESOURCE.to ? RENAMED_RESOURCE.from : name,
    oldType(name, stu3.type(name) ?? backbone, version),
  ]);
  return new UnorderedModel(stu3.version, { ...stu3.compiled, structures: Object.fromEntries(types) });
}

const oldModels = new WeakMap<Model, Partial<Record<OldVersion, Model>>>();

export function oldModel(version: OldVersion, stu3: Model): Model {
  const built = oldModels.get(stu3);
  const model = built?.[version] ?? buildOldModel(version, stu3);
  oldModels.set(stu3, { ...built, [version]: model });
  return model;
}
