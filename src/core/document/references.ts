/** Finds the entry of a Bundle that a reference means: by FHIR's rules first, then as untidy senders intend it. */
import type { JsonPath } from "../json/json-path";
import { asObject, asString, isArray, isObject, type JsonObject, type JsonValue } from "../json/json-value";

export interface Addressable {
  readonly fullUrl?: string | undefined;
  readonly resource?: JsonObject | undefined;
}

export interface Resolution {
  readonly position: number;
  /** False when FHIR's rules find nothing, and only the type and id do. */
  readonly isExact: boolean;
}

const RESTFUL_URL = /^(https?:\/\/.+\/)[A-Z][A-Za-z]+\/[A-Za-z0-9.-]{1,64}$/;
const TYPE_AND_ID = /(?:^|\/)([A-Z][A-Za-z]+)\/([^/]+)$/;
const ABSOLUTE = /^[A-Za-z][A-Za-z0-9+.-]*:/;

const withoutUrn = (text: string): string => text.replace(/^urn:(uuid|oid):/, "");
const versionOf = (resource: JsonObject | undefined): string | undefined =>
  asString(asObject(resource?.meta)?.versionId);

/** Everything about an entry that decides which references reach it. */
export function addressOf({ fullUrl, resource }: Addressable): string {
  return [fullUrl, asString(resource?.resourceType), asString(resource?.id), versionOf(resource)].join("\n");
}

function addTo(index: Map<string, number[]>, key: string | undefined, position: number): void {
  if (!key) return;
  const positions = index.get(key);
  if (!positions) index.set(key, [position]);
  else if (positions.at(-1) !== position) positions.push(position);
}

export class ReferenceIndex {
  readonly #byFullUrl = new Map<string, number[]>();
  readonly #byId = new Map<string, number[]>();

  constructor(private readonly entries: readonly Addressable[]) {
    for (const [position, { fullUrl, resource }] of entries.entries()) {
      if (!resource) continue;
      addTo(this.#byFullUrl, fullUrl, position);
      addTo(this.#byId, withoutUrn(asString(resource.id) ?? ""), position);
      addTo(this.#byId, fullUrl && withoutUrn(TYPE_AND_ID.exec(fullUrl)?.[2] ?? fullUrl), position);
    }
  }

  /** `from` is the fullUrl of the entry that holds the reference. */
  resolve(reference: string, from: string | undefined): Resolution | undefined {
    const [url = "", versionId] = reference.split("/_history/");
    const base = ABSOLUTE.test(url) ? "" : RESTFUL_URL.exec(from ?? "")?.[1];
    const sameUrl = this.#ofVersion(base === undefined ? [] : this.#byFullUrl.get(base + url), versionId);
    const [, type, id = url] = TYPE_AND_ID.exec(url) ?? [];
    const isOfType = (position: number): boolean => !type || this.entries[position]?.resource?.resourceType === type;
    const exact = sameUrl.find(isOfType) ?? sameUrl[0];
    if (exact !== undefined) return { position: exact, isExact: true };

    const sameId = this.#ofVersion(this.#byId.get(withoutUrn(id)), versionId).filter(isOfType);
    const [position] = sameId;
    // An id alone says too little when resources of several types have it.
    const isAmbiguous = new Set(sameId.map((other) => this.entries[other]?.resource?.resourceType)).size > 1;
    return position === undefined || isAmbiguous ? undefined : { position, isExact: false };
  }

  #ofVersion(positions: readonly number[] = [], versionId: string | undefined): readonly number[] {
    if (versionId === undefined) return positions;
    const matching = positions.filter((position) => versionOf(this.entries[position]?.resource) === versionId);
    return matching.length > 0
      ? matching
      : positions.filter((position) => !versionOf(this.entries[position]?.resource));
  }
}

export interface ReferenceSite {
  /** Ends at the string: in `reference` for a Reference, in `url` for an Attachment. */
  readonly path: JsonPath;
  readonly reference: string;
}

/** Every reference under a value that may lead to another entry. */
export function referencesIn(value: JsonValue | undefined): ReferenceSite[] {
  const sites: ReferenceSite[] = [];
  const path: (string | number)[] = [];
  const visit = (child: JsonValue | undefined, step: string | number): void => {
    if (typeof child === "string") {
      const isAttachmentUrl = step === "url" && !/xtension$/.test(String(path.at(-2)));
      if ((step === "reference" || isAttachmentUrl) && !child.startsWith("#")) {
        sites.push({ path: [...path, step], reference: child });
      }
    } else if (typeof child === "object") {
      path.push(step);
      visitChildren(child);
      path.pop();
    }
  };
  const visitChildren = (parent: JsonValue | undefined): void => {
    if (isArray(parent)) parent.forEach(visit);
    else if (isObject(parent)) for (const key of Object.keys(parent)) visit(parent[key], key);
  };
  visitChildren(value);
  return sites;
}
