/** A Bundle's entries, and the links between them as they are found. */
import { type Addressable, ReferenceIndex } from "../../document/references";
import type { JsonPath } from "../../json/json-path";
import { asList, asObject, asString, type JsonObject } from "../../json/json-value";
import type { Link, Report } from "./report";

export interface Edge {
  readonly from: number;
  /** Absent where nothing in the Bundle fits. */
  readonly to: number | undefined;
  readonly isExact: boolean;
  readonly link: Link;
  /** Of the resource that holds the link, from the Bundle. */
  readonly holder: JsonPath;
}

export class BundleScope {
  readonly entries: readonly Addressable[];
  readonly index: ReferenceIndex;
  readonly edges: Edge[] = [];
  #anchors: ReadonlySet<string> | undefined;

  constructor(
    readonly bundle: JsonObject,
    private readonly report: Report,
  ) {
    this.entries = asList(bundle.entry).map((entry) => ({
      fullUrl: asString(asObject(entry)?.fullUrl),
      resource: asObject(asObject(entry)?.resource),
    }));
    this.index = new ReferenceIndex(this.entries);
  }

  typeAt(position: number | undefined): string | undefined {
    return asString(this.entries[position ?? -1]?.resource?.resourceType);
  }

  /** Whether a link inside one entry's narrative can lead to another's. */
  hasAnchor(id: string): boolean {
    this.#anchors ??= new Set(
      this.report.resources.flatMap(({ resource, report }) => [
        asString(resource.id) ?? "",
        ...report.anchors.map((anchor) => anchor.id),
      ]),
    );
    return this.#anchors.has(id);
  }
}
