/** What a form edits. The owner keeps the value: a form reads it afresh, and reports each change at once, by path. */

import type { JsonPath } from "../../core/json/json-path";
import type { JsonObject, JsonValue } from "../../core/json/json-value";
import type { Model } from "../../core/model/model";
import type { FormProfile } from "../../core/profiles/form-profile";

export interface FieldFinding {
  /** From the subject's value. It may name an element that is missing. */
  readonly path: JsonPath;
  readonly severity: "error" | "warning" | "information";
  readonly message: string;
}

export interface ReferenceChoice {
  /** The Reference to store. */
  readonly reference: JsonObject;
  readonly resourceType: string;
  readonly name: string;
}

export interface ReferenceTarget {
  readonly name: string;
  readonly subject: FormSubject;
}

export interface SubjectState {
  /** May hold `Unsettled` values. */
  readonly value: JsonObject;
  readonly findings: readonly FieldFinding[];
  readonly profile?: FormProfile;
}

export interface FormSubject {
  readonly model: Model;
  /** Stable while the same thing is edited. */
  readonly key: string;
  readonly resourceType: string;
  /** The resource type again, or the path of the part that is edited, such as `Composition.section`. */
  readonly typeName: string;
  /** The same object until something changes, be it only in a record that `follow` or `choices` would name. */
  present(): SubjectState;
  /** Returns the function that ends the subscription. */
  subscribe(listener: () => void): () => void;
  /** `undefined` removes the key or the list item. Consecutive `typing` at one path is undone as one step. */
  change(path: JsonPath, value: JsonValue | undefined, manner?: "typing"): void;
  /** What a Reference in this value points to, if that is in the document. */
  follow(reference: JsonValue | undefined): ReferenceTarget | undefined;
  /** The document's resources of the given types, or all of them. */
  choices(resourceTypes: readonly string[] | undefined): readonly ReferenceChoice[];
  /**
   * Adds a resource, with the patient and other defaults filled in under `initial`, and passes `link` the Reference
   * to it. The changes that `link` makes belong to the same undo step.
   */
  create(resourceType: string, initial: JsonObject, link: (reference: JsonObject) => void): void;
}
