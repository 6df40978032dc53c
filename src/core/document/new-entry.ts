/** New resources, shaped for the document's version by its model. */
import { v4 as newUuid } from "uuid";
import { withKeys } from "../json/json-path";
import { type JsonObject, objectsIn } from "../json/json-value";
import { startingCodes } from "../kinds/starting-codes";
import { inElement } from "../model/element-values";
import type { Model } from "../model/model";
import type { ClinicalDocument, Entry } from "./clinical-document";
import { subjectOf } from "./linked-entry";
import { compositionOf, referenceTo } from "./links";

export function authoredEntry(model: Model, resourceType: string, initial: JsonObject): Entry {
  const id = newUuid();
  const codes = Object.entries(startingCodes(model.version, resourceType));
  const defaults = codes.map(([name, code]) => inElement(model, resourceType, name, code));
  const resource = withKeys(Object.assign({ resourceType, id }, ...defaults), initial);
  return { key: id, frame: { fullUrl: `urn:uuid:${id}` }, resource, isAuthored: true };
}

/** It is about the document's patient, where its type can be about one. */
export function newEntry(document: ClinicalDocument, resourceType: string, initial: JsonObject = {}): Entry {
  const { model } = document;
  const subject = subjectOf(document);
  const subjectType = subject?.resource.resourceType ?? "Patient";
  const link = model
    .elements(resourceType)
    .find(
      ({ name, types: [type] }) =>
        (name === "subject" || name === "patient") &&
        type?.code === "Reference" &&
        (!type.targets || type.targets.some((target) => target === subjectType)),
    );
  const reference = subject ? referenceTo(subject) : objectsIn(compositionOf(document).resource.subject)[0];
  const about = link && reference && inElement(model, resourceType, link.name, reference);
  return authoredEntry(model, resourceType, { ...about, ...initial });
}
