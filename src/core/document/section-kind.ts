import { asObject, objectsIn } from "../json/json-value";
import { KINDS } from "../kinds/registry";
import type { ClinicalKind } from "../model/clinical-kind";
import { LOINC } from "../model/versions";
import type { Section } from "./clinical-document";

const BY_SECTION_CODE: ReadonlyMap<unknown, ClinicalKind> = new Map(
  KINDS.flatMap((kind) => kind.sectionCodes?.map((code) => [code, kind] as const) ?? []),
);

/** The kind of entry that a section usually holds, by its LOINC code. */
export function usualKindOf({ data }: Section): ClinicalKind | undefined {
  const codings = objectsIn(asObject(data.code)?.coding).filter(({ system }) => system === LOINC);
  return codings.map(({ code }) => BY_SECTION_CODE.get(code)).find(Boolean);
}
