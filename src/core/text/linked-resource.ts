import type { JsonObject, JsonValue } from "../json/json-value";
import type { ClinicalKind } from "../model/clinical-kind";
import type { Model } from "../model/model";
import type { ListMark } from "./list-marks";
import { primitiveText } from "./primitive-text";

/** The elements of the Composition that name what all its entries share. */
export const HEADER_ROLES = ["subject", "author", "encounter"] as const;
export type HeaderRole = (typeof HEADER_ROLES)[number];

/** How someone stands to the document's patient. Files repeat a Patient, so another record need not be another person. */
export interface Kinship {
  readonly likeness: "same" | "unsure" | "other";
  readonly isNamesake: boolean;
}

/** What a record may ask of its document. No answer reads the record that is asked about. */
interface Surroundings {
  /** Whether a Reference that stands in this resource leads to the document's own subject, author or encounter. */
  isOwn(role: HeaderRole, reference: JsonValue): boolean;
  /** For a Reference that stands in this resource, and is not `isOwn`. */
  kinshipOf(reference: JsonValue): Kinship;
  /** What the document's Lists say against this record. */
  listMarks(): readonly ListMark[];
  /** Whether a section lists this contained record of the Composition. */
  isInSection(contained: JsonObject): boolean;
}

/** A settled resource together with the way to follow its references, contained ones included. */
export interface LinkedResource {
  readonly model: Model;
  readonly resource: JsonObject;
  /** It travels with the resource, since the code that words one lies below the kinds. */
  readonly kind: ClinicalKind | undefined;
  /** Takes a Reference that stands in this resource. `undefined` when its target is not in the document. */
  resolve(reference: JsonValue | undefined): LinkedResource | undefined;
  /** Absent for a record that stands in no document. */
  readonly surroundings?: Surroundings;
}

export const resourceTypeOf = ({ resource }: LinkedResource): string => primitiveText(resource.resourceType);

export const listMarksOf = ({ surroundings }: LinkedResource): readonly ListMark[] => surroundings?.listMarks() ?? [];

/** As it reads beneath some Lists, whose own rows give their word on it. */
export function withoutMarksOf(linked: LinkedResource, lists: readonly JsonObject[]): LinkedResource {
  const { surroundings } = linked;
  if (!surroundings) return linked;
  const listMarks = (): ListMark[] => surroundings.listMarks().filter(({ list }) => !lists.includes(list));
  return { ...linked, surroundings: { ...surroundings, listMarks } };
}

/** As it reads outside a document, such as in a chart, where no heading names its author and encounter. */
export function withoutHeading(linked: LinkedResource): LinkedResource {
  return {
    ...linked,
    surroundings: undefined,
    resolve(reference) {
      const target = linked.resolve(reference);
      return target && withoutHeading(target);
    },
  };
}
