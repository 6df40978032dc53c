import type { JsonObject, JsonValue } from "../json/json-value";
import type { ClinicalKind } from "../model/clinical-kind";
import type { Model } from "../model/model";

/** A settled resource together with the way to follow its references, contained ones included. */
export interface LinkedResource {
  readonly model: Model;
  readonly resource: JsonObject;
  /** It travels with the resource, since the code that words one lies below the kinds. */
  readonly kind: ClinicalKind | undefined;
  /** Takes a Reference that stands in this resource. `undefined` when its target is not in the document. */
  resolve(reference: JsonValue | undefined): LinkedResource | undefined;
}
