/** What makes a Bundle a document: it is identified and dated, it is whole, and it holds nothing else. */
import { asList, asObject, asString, type JsonObject, objectsIn } from "../../json/json-value";
import type { Model } from "../../model/model";
import { CHECKING_RULES } from "../../model/versions";
import { typeLabel } from "../../words/labels";
import type { BundleScope, Edge } from "../engine/bundle-scope";
import { error, type Fault, quoted, warning } from "../engine/finding";
import { isAbsoluteUri } from "./primitives";

const MUST_RESOLVE =
  /^Composition\.(subject|encounter|author|custodian|attester\.party|event\.detail|section\.(author|focus|entry))$/;
const PATIENT_OF_RECORD = /^\w+\.(subject|patient)$/;

function envelopeFaults(bundle: JsonObject, model: Model): Fault[] {
  const faults: Fault[] = [];
  const identifier = asObject(bundle.identifier);
  if (identifier?.system === undefined || identifier.value === undefined) {
    faults.push(error("bundle-identifier", "The document has no identifier of its own.", ["identifier"]));
  }
  const hasTimestamp = model.element("Bundle", "timestamp") !== undefined;
  if ((hasTimestamp ? bundle.timestamp : asObject(bundle.meta)?.lastUpdated) === undefined) {
    const location = hasTimestamp ? ["timestamp"] : ["meta", "lastUpdated"];
    faults.push(error("bundle-timestamp", "The document does not say when it was put together.", location));
  }
  const refuse = (
    owner: JsonObject | undefined,
    typeName: string,
    keys: string[],
    ...at: (string | number)[]
  ): void => {
    for (const key of keys.filter((name) => owner?.[name] !== undefined && model.element(typeName, name))) {
      faults.push(
        error("not-for-documents", `A document cannot have ${quoted(key)}, which is for exchanges with a server.`, [
          ...at,
          key,
        ]),
      );
    }
  };
  refuse(bundle, "Bundle", ["total", "issues"]);
  for (const [position, entry] of asList(bundle.entry).entries()) {
    refuse(asObject(entry), "Bundle.entry", ["search", "request", "response"], "entry", position);
  }
  return faults;
}

function reachedFrom(roots: readonly number[], edges: readonly Edge[], direction: "forward" | "both"): Set<number> {
  const neighbours = new Map<number, number[]>();
  const join = (from: number, to: number): void => {
    if (!neighbours.get(from)?.push(to)) neighbours.set(from, [to]);
  };
  for (const { from, to } of edges) {
    if (to === undefined) continue;
    join(from, to);
    if (direction === "both") join(to, from);
  }
  const reached = new Set(roots);
  for (const position of reached) for (const next of neighbours.get(position) ?? []) reached.add(next);
  return reached;
}

function referenceFaults({ edges, entries }: BundleScope, roots: readonly number[]): Fault[] {
  const strictlyReached = reachedFrom(
    roots,
    edges.filter(({ isExact }) => isExact),
    "both",
  );
  const hasAddress = (position: number): boolean => isAbsoluteUri(entries[position]?.fullUrl ?? "");
  return edges.flatMap(({ from, to, isExact, link: { kind, element, label, address, location }, holder }) => {
    if (isExact || kind !== "reference") return [];
    const mustResolve = from === roots[0] && holder.length === 3 && MUST_RESOLVE.test(element);
    const at = [...holder, ...location];
    if (to === undefined) {
      const message = `${label} points to a record that is not in the document.`;
      if (mustResolve) return [error("reference-dangling", message, at)];
      // Any other address may be a server's, but a URN can only mean an entry.
      const isLost =
        address.startsWith("urn:") && !element.includes("relatesTo") && !element.startsWith("RelatedArtifact");
      return isLost ? [warning("reference-dangling", message, at)] : [];
    }
    // A missing address has its own finding.
    if (!hasAddress(from) || !hasAddress(to)) return [];
    // A server's address may mean its own copy of the record, and then breaks nothing unless an entry hangs on it.
    const mayBeExternal =
      isAbsoluteUri(address) || (address.includes("/") && entries[from]?.fullUrl?.startsWith("http"));
    const fault =
      mayBeExternal && !mustResolve && strictlyReached.has(to) && strictlyReached.has(from) ? warning : error;
    return [
      fault("reference-inexact", `${label} is linked in a way that other systems may not be able to follow.`, at),
    ];
  });
}

function belongingFaults(scope: BundleScope, roots: readonly number[], model: Model): Fault[] {
  const { entries, edges } = scope;
  const connected = reachedFrom(roots, edges, "both");
  const provenance = [...connected].filter((position) => scope.typeAt(position) === "Provenance");
  const reached = reachedFrom([...roots, ...provenance], edges, "forward");
  const reachedUrls = new Set([...reached].map((position) => entries[position]?.fullUrl));
  return entries.flatMap(({ resource, fullUrl }, position) => {
    // A second record at the same address has its own finding.
    if (!resource || reached.has(position) || (fullUrl && reachedUrls.has(fullUrl))) return [];
    const name = `This record (${typeLabel(scope.typeAt(position) ?? "Resource").toLowerCase()})`;
    const at = ["entry", position];
    if (!connected.has(position))
      return [error("orphan", `${name} is in the file, but nothing in the document uses it.`, at)];
    if (CHECKING_RULES[model.version].allowsInwardEntries) return [];
    return [warning("unlisted-entry", `${name} refers to the document's records, but no section lists it.`, at)];
  });
}

function otherPatientFaults(scope: BundleScope, composition: number): Fault[] {
  const patientOf = ({ to, link }: Edge): string | number | undefined =>
    scope.typeAt(to) === "Patient"
      ? to
      : to === undefined
        ? /(?:^|\/)Patient\/([^/]+)/.exec(link.address)?.[1]
        : undefined;
  const claims = scope.edges.filter(
    (edge) => PATIENT_OF_RECORD.test(edge.link.element) && patientOf(edge) !== undefined,
  );
  const subjects = new Set(claims.filter(({ from }) => from === composition).map(patientOf));
  if (subjects.size === 0) return [];
  return claims
    .filter((edge) => !subjects.has(patientOf(edge)))
    .map(({ link, holder }) =>
      warning("other-patient", "This record is about a different patient than the document is.", [
        ...holder,
        ...link.location,
      ]),
    );
}

export function documentFaults(scope: BundleScope, model: Model): Fault[] {
  const { bundle, entries, index } = scope;
  const faults = envelopeFaults(bundle, model);
  const composition = entries.findIndex(({ resource }) => resource?.resourceType === "Composition");
  if (composition < 0) {
    return [...faults, error("composition-missing", "The document has no header (a Composition).", ["entry"])];
  }
  if (composition > 0) {
    faults.push(error("composition-first", "The document's header must be its first record.", ["entry", composition]));
  }
  const linked = objectsIn(bundle.link).flatMap(
    ({ url }) => index.resolve(asString(url) ?? "", undefined)?.position ?? [],
  );
  const roots = [composition, ...linked];
  return [
    ...faults,
    ...referenceFaults(scope, roots),
    ...belongingFaults(scope, roots, model),
    ...otherPatientFaults(scope, composition),
  ];
}
