/**
 * The document as a value. It is the Bundle taken apart just enough to edit it: entries and sections get keys that
 * never change and are never exported. Edits copy only what they touch, so identity says what changed.
 *
 * One rule makes every memo simple: an entry or a section is a new object whenever anything that it shows has
 * changed, also when that is another entry which it refers to. `applyEdit` keeps the rule.
 */

import type { ResourceFile } from "../formats/read-resource";
import type { JsonObject, JsonValue } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import type { Model } from "../model/model";

export interface Entry {
  readonly key: string;
  /** The Bundle's entry around the resource, with its fullUrl. */
  readonly frame: JsonObject;
  /** May hold unsettled values. */
  readonly resource: JsonObject;
  /** An item of Bundle.entry that holds no resource, to be written back as it is. */
  readonly hollow?: JsonValue;
  /** Made here, as against read from a file. */
  readonly isAuthored?: boolean;
  /** Nothing led to it when the file was read, so it stays although nothing leads to it now. */
  readonly isAnchored?: boolean;
  /** Its data changed under narrative that another system wrote. */
  readonly hasStaleNarrative?: boolean;
  /** The authors' own Dosage.text values whose structure changed after they were written. */
  readonly staleDosageTexts?: readonly string[];
}

export interface Section {
  readonly key: string;
  /** Composition.section without its subsections. May hold unsettled values. */
  readonly data: JsonObject;
  readonly children: readonly Section[];
  /** Its entries changed under narrative that another system wrote. */
  readonly hasStaleNarrative?: boolean;
  /** The lines in which another system wrote `***`, which are no blanks. Absent until its text is changed here. */
  readonly sendersStarredLines?: readonly string[];
}

/** Names one state of the content. An assembled document never changes, so each state has its own identifier. */
export interface Revision {
  readonly id: string;
  readonly time: string;
}

export interface ClinicalDocument {
  readonly version: FhirVersion;
  readonly model: Model;
  /** The Bundle without its entries. Absent for a Composition that came alone. */
  readonly envelope: JsonObject | undefined;
  readonly entries: readonly Entry[];
  /** The entry of the Composition, whose sections are held in `sections`. */
  readonly compositionKey: string;
  readonly sections: readonly Section[];
  /** The file that was opened, if any. */
  readonly source?: ResourceFile;
  /** Absent until an opened file is edited. */
  readonly revision?: Revision;
  /** The JSON text of the document that this one corrects or retracts, for comparison. Never exported. */
  readonly replaces?: string;
}

/** A pure function. Run it through `applyEdit`, which brings narrative and identity up to date. */
export type Edit = (document: ClinicalDocument) => ClinicalDocument;
