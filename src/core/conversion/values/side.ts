import type { Rules } from "../../model/definitions";
import type { Model } from "../../model/model";

/** One of the two versions of a conversion: its elements, and the codes that they allow. */
export interface Side {
  readonly model: Model;
  readonly rules: Rules;
}
