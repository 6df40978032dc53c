/** The resources of a document one by one, and which of a conversion's belongs to which of its source's. */
import { assembleComposition } from "../../../src/core/document/assemble";
import type { ClinicalDocument } from "../../../src/core/document/clinical-document";
import { linkEntry } from "../../../src/core/document/linked-entry";
import { withKeys } from "../../../src/core/json/json-path";
import {
  asObject,
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  objectsIn,
} from "../../../src/core/json/json-value";
import type { LinkedResource } from "../../../src/core/text/linked-resource";
import type { Direction } from "./excuse";

export interface Converted {
  readonly source: ClinicalDocument;
  readonly result: ClinicalDocument;
}

export interface DocumentRecord {
  /** Its URL, type and id, after those of the resource that holds it. A conversion changes none of them. */
  readonly address: string;
  /** As the validator writes it, such as `.entry[3].resource.contained[0]`. */
  readonly position: string;
  readonly type: string;
  /** Without the resources that it holds, which are records of their own. */
  readonly content: JsonObject;
  readonly linked: LinkedResource;
  readonly holder?: DocumentRecord;
}

export interface Pairing {
  readonly kept: readonly { readonly source: DocumentRecord; readonly ours: DocumentRecord }[];
  readonly leftOut: readonly DocumentRecord[];
  readonly invented: readonly DocumentRecord[];
}

export const directionOf = ({ source, result }: Converted): Direction => `${source.version} to ${result.version}`;

function recordsWithin(
  resource: JsonObject,
  { position, linked, holder }: Pick<DocumentRecord, "position" | "linked" | "holder">,
  fullUrl?: JsonValue,
): DocumentRecord[] {
  const type = asString(resource.resourceType) ?? "";
  const entries = type === "Bundle" ? objectsIn(resource.entry) : [];
  const frames = entries.map((entry) => withKeys(entry, { resource: undefined }));
  const content = withKeys(resource, { contained: undefined, ...(frames.length > 0 && { entry: frames }) });
  const address = [holder?.address, asString(fullUrl), type, asString(resource.id)].filter(Boolean).join(" ");
  const record: DocumentRecord = { address, position, type, content, linked, holder };
  const held = (inner: JsonObject | undefined, step: string, url?: JsonValue): DocumentRecord[] =>
    inner
      ? recordsWithin(inner, { position: position + step, linked: { ...linked, resource: inner }, holder: record }, url)
      : [];
  return [
    record,
    ...objectsIn(resource.contained).flatMap((inner, index) => held(inner, `.contained[${index}]`)),
    ...entries.flatMap((entry, index) => held(asObject(entry.resource), `.entry[${index}].resource`, entry.fullUrl)),
  ];
}

function recordsOf(document: ClinicalDocument): DocumentRecord[] {
  return document.entries.flatMap((entry, index) => {
    if (entry.hollow !== undefined) return [];
    const linked = linkEntry(document, entry);
    const isComposition = entry.key === document.compositionKey;
    const resource = isComposition
      ? { ...assembleComposition(document), contained: linked.resource.contained }
      : linked.resource;
    const position = document.envelope ? `.entry[${index}].resource` : "";
    return recordsWithin(resource, { position, linked }, document.envelope && entry.frame.fullUrl);
  });
}

export function pairRecords({ source, result }: Converted): Pairing {
  const invented = recordsOf(result);
  const pairs = recordsOf(source).map((record) => {
    const index = invented.findIndex(({ address }) => address === record.address);
    return { source: record, ours: index < 0 ? undefined : invented.splice(index, 1)[0] };
  });
  return {
    kept: pairs.flatMap(({ source, ours }) => (ours ? [{ source, ours }] : [])),
    leftOut: pairs.flatMap(({ source, ours }) => (ours ? [] : [source])),
    invented,
  };
}

/** The resources that a record refers to. */
export function targetsOf({ content, linked }: DocumentRecord): JsonObject[] {
  const within = (value: JsonValue | undefined): JsonObject[] => {
    if (isArray(value)) return value.flatMap(within);
    if (!isObject(value)) return [];
    const target = linked.resolve(value)?.resource;
    return [...(target ? [target] : []), ...Object.values(value).flatMap(within)];
  };
  return within(content);
}
