/** The files that are embedded in a document. */

import type { ClinicalDocument, Entry } from "../document/clinical-document";
import { compositionOf, resolveEntry } from "../document/links";
import { asList, asString, isObject, type JsonObject, objectsIn } from "../json/json-value";
import type { Model } from "../model/model";

export interface EmbeddedFile {
  readonly contentType: string;
  readonly base64: string;
  readonly title: string | undefined;
}

function asFile(holder: JsonObject): EmbeddedFile[] {
  // Binary calls it `content` in STU3.
  const base64 = asString(holder.data) ?? asString(holder.content);
  const contentType = asString(holder.contentType)?.split(";")[0]?.trim().toLowerCase() ?? "application/octet-stream";
  return base64 ? [{ contentType, base64: base64.replace(/\s+/g, ""), title: asString(holder.title) }] : [];
}

function filesUnder(model: Model, value: JsonObject, declaredType: string): EmbeddedFile[] {
  const typeName = asString(value.resourceType) ?? declaredType;
  if (typeName === "Attachment" || typeName === "Binary") return asFile(value);
  return Object.entries(value).flatMap(([key, child]) => {
    const type = model.property(typeName, key)?.type.code;
    return type ? asList(child).flatMap((item) => (isObject(item) ? filesUnder(model, item, type) : [])) : [];
  });
}

const filesByResource = new WeakMap<JsonObject, readonly EmbeddedFile[]>();

export function filesIn(model: Model, { resource }: Pick<Entry, "resource">): readonly EmbeddedFile[] {
  const files = filesByResource.get(resource) ?? filesUnder(model, resource, "");
  filesByResource.set(resource, files);
  return files;
}

/** Only formats that hold nothing but pixels. Some senders write `image/jpg`. */
export function imageDataUrl({ contentType, base64 }: EmbeddedFile): string | undefined {
  const isPicture = /^image\/(png|jpe?g|gif|webp|bmp)$/.test(contentType) && /^[A-Za-z0-9+/=]+$/.test(base64);
  return isPicture ? `data:${contentType.replace("jpg", "jpeg")};base64,${base64}` : undefined;
}

/** The picture that a narrative's `img` means by `#id` or by a link to another entry. */
export function narrativeImageUrl(document: ClinicalDocument, src: string): string | undefined {
  const composition = compositionOf(document);
  const id = src.replace(/^#/, "");
  const contained = document.entries.flatMap(({ resource }) => objectsIn(resource.contained));
  const resource =
    (src.startsWith("#") ? contained.find((item) => item.id === id) : undefined) ??
    resolveEntry(document, id, composition)?.resource;
  return resource && filesIn(document.model, { resource }).map(imageDataUrl).find(Boolean);
}
