import type { JsonValue } from "../../core/json/json-value";
import type { Owner } from "./field";
import type { Layout } from "./hints";

/** An owner, and which of its elements are wanted. */
export interface Scope {
  readonly owner: Owner;
  readonly only?: readonly string[];
  readonly omit?: readonly string[];
  /** Filled, but left for "More fields". */
  readonly folded?: readonly string[];
  /** In place of the type's own hints. */
  readonly layout?: Layout;
  /** List items that another input shows. */
  readonly isShownElsewhere?: (elementName: string, item: JsonValue | undefined, index: number) => boolean;
}
