/**
 * The document as a value. It is the Bundle taken apart just enough to edit it: entries and sections get keys that
 * never change and are never exported. Edits copy only what they touch, so identity says what changed.
 *
 * One rule makes every memo simple: an entry or a section is a new object whenever anything that it shows has
 * changed, also when that is another entry which it refers to, or a List that refers to it. `applyEdit` keeps the rule.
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

/** Something that the author deleted, kept in mind so that Checks can name whatever still holds or repeats it. */
export interface Deletion {
  readonly name: string;
  /** What to look for in the rest of the document. */
  readonly phrases: readonly string[];
  /** A record's drug without its strength, its codes, and the sentences of its notes. */
  readonly traces?: {
    readonly drug?: string;
    readonly codes: readonly string[];
    readonly sentences: readonly string[];
  };
  /** The text of a section, as against a record. */
  readonly isText?: boolean;
  /** Tells it from another record of the same name. */
  readonly value?: string;
  /** The entry, where it had to stay in the file. */
  readonly keptKey?: string;
  /** The section that listed it. */
  readonly sectionKey?: string;
  /** It came with a file, so the sender's attachments may show it too. */
  readonly wasReceived?: boolean;
  /** The keys of the entries and sections where the author has let it stand. */
  readonly acceptedIn?: readonly string[];
}

/** Another document on the device, which adds to or replaces this one, or which this one adds to or replaces. */
export interface RelatedDocument {
  readonly draftId: string;
  readonly role: "addendum" | "replacement" | "retraction" | "original";
  /** Its title, date and author. */
  readonly citation: string;
  readonly isDraft: boolean;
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
  /** Those who attested an earlier text, and have neither attested again nor been withdrawn. Never exported. */
  readonly lapsedAttesters?: readonly JsonObject[];
  /** Never exported. */
  readonly deletions?: readonly Deletion[];
  /** Found when it was opened. Never exported or stored. */
  readonly relatedDocuments?: readonly RelatedDocument[];
  /** Found when it was opened, since a page cannot wait for verifying. Never exported or stored. */
  readonly hasBrokenSignature?: boolean;
}

/** A pure function. Run it through `applyEdit`, which brings narrative and identity up to date. */
export type Edit = (document: ClinicalDocument) => ClinicalDocument;
