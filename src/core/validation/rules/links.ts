/** Follows references. This is the part that is done anew for every check, so it only looks things up. */
import type { JsonPath } from "../../json/json-path";
import { asString, type JsonObject, objectsIn } from "../../json/json-value";
import { typeLabel } from "../../words/labels";
import { alternatives } from "../../words/lists-and-plurals";
import type { BundleScope } from "../engine/bundle-scope";
import type { Engine } from "../engine/engine";
import { error, type Fault, quoted, under, warning } from "../engine/finding";
import type { Link, Report } from "../engine/report";
import { containedIn } from "./contained";
import { invariantFault } from "./invariant-wording";

/** What surrounds a resource. */
export interface Setting {
  readonly engine: Engine;
  /** The resource itself, or the one that contains it. */
  readonly container: { readonly resource: JsonObject; readonly report: Report };
  readonly entry?: { readonly scope: BundleScope; readonly position: number; readonly holder: JsonPath } | undefined;
}

const ABSOLUTE = /^[A-Za-z][A-Za-z\d+.-]*:/;
const TYPE_AND_ID = /(?:^|\/)([A-Z][A-Za-z]+)\/[^/?]+(\/_history\/[^/]+)?$/;
const SEARCH = /^[A-Z][A-Za-z]+\?[\w.:-]+=[^=&]*(&[\w.:-]+=[^=&]*)*$/;

function localTarget(address: string, resource: JsonObject, { container }: Setting): JsonObject | undefined {
  if (address === "#") return resource === container.resource ? undefined : container.resource;
  return objectsIn(container.resource.contained).find(({ id }) => id === address.slice(1));
}

function exactTarget(address: string, resource: JsonObject, setting: Setting): JsonObject | undefined {
  if (address.startsWith("#")) return localTarget(address, resource, setting);
  if (!setting.entry) return undefined;
  const { index, entries } = setting.entry.scope;
  const found = index.resolve(address, entries[setting.entry.position]?.fullUrl);
  return found?.isExact ? entries[found.position]?.resource : undefined;
}

function targetFaults(link: Link, target: JsonObject | undefined, { model }: Engine): Fault[] {
  const { address, label, targets, statedType, location } = link;
  const isType = (name: string | undefined): name is string => model.type(name ?? "")?.kind === "resource";
  const found = asString(target?.resourceType);
  const type = [found, statedType, TYPE_AND_ID.exec(address)?.[1]].find(isType);
  // HL7's validator looks at no reference without an address, and lets a CodeableReference point anywhere.
  const isBinding = address !== "" && link.element !== "CodeableReference.reference";
  const fault = (message: string, isCertain = true): Fault[] => [
    (isBinding && isCertain ? error : warning)("reference-target", `${label} ${message}.`, location),
  ];
  if (statedType !== undefined && !isType(statedType) && targets) {
    return fault(`claims to be ${quoted(statedType)}, which is no kind of record`, !found);
  }
  const kind = (name: string): string => typeLabel(name).toLowerCase();
  if (type && targets && !targets.some((allowed) => model.isKindOf(type, allowed))) {
    // An address only suggests what stands behind it.
    const isCertain = (found ?? statedType) !== undefined;
    return fault(
      `points to a record of the kind ${quoted(kind(type))}, but needs ${alternatives(targets.map(kind))}`,
      isCertain,
    );
  }
  const actual = found ?? TYPE_AND_ID.exec(address)?.[1];
  if (!isType(statedType) || !isType(actual) || actual === statedType) return [];
  return fault(`claims to be ${quoted(kind(statedType))} but is ${quoted(kind(actual))}`);
}

function addressFaults({ address, label, location }: Link, { entry }: Setting): Fault[] {
  const isWellFormed =
    SEARCH.test(address) || (!/\s/.test(address) && (ABSOLUTE.test(address) || TYPE_AND_ID.test(address)));
  if (!address || isWellFormed) return [];
  // Outside a Bundle, a relative address may mean something to the server that it is sent to.
  const isStrict = /[\s?]/.test(address) || entry !== undefined;
  return [
    (isStrict ? error : warning)("reference-format", `${label} has the malformed link ${quoted(address)}.`, location),
  ];
}

function localFaults(link: Link, resource: JsonObject, setting: Setting): Fault[] {
  const { address, kind, label, location } = link;
  const { container, entry, engine } = setting;
  const target = localTarget(address, resource, setting);
  if (kind === "reference" || kind === "canonical") {
    if (target) return targetFaults(link, target, engine);
    return [error("ref-1", `${label} points to a contained record, ${quoted(address)}, that is not there.`, location)];
  }
  const id = address.slice(1);
  const reports = [container.report, ...containedIn(container.report).map(({ report }) => report)];
  const isAnchored = (): boolean => reports.some(({ anchors }) => anchors.some((anchor) => anchor.id === id));
  if (target || kind === "url" || id === "" || entry?.scope.hasAnchor(id) || isAnchored()) return [];
  const what = kind === "image" ? "an image" : "a link to a place";
  return [error("narrative-link", `The text has ${what}, ${quoted(address)}, that is not there.`, location)];
}

function remoteFaults(link: Link, setting: Setting): Fault[] {
  const { entry, engine } = setting;
  let target: JsonObject | undefined;
  if (entry && link.address) {
    const { scope, position: from, holder } = entry;
    const found = scope.index.resolve(link.address, scope.entries[from]?.fullUrl);
    scope.edges.push({ from, to: found?.position, isExact: found?.isExact ?? false, link, holder });
    if (found?.isExact) target = scope.entries[found.position]?.resource;
    // The document's rules report a link that only its type and id can follow.
    else if (found && scope.bundle.type === "document") return [];
  }
  return link.kind === "reference" ? [...addressFaults(link, setting), ...targetFaults(link, target, engine)] : [];
}

export function linkFaults(resource: JsonObject, report: Report, setting: Setting): Fault[] {
  const resolve = (address: string): JsonObject | undefined => exactTarget(address, resource, setting);
  const followed = report.links.flatMap((link) =>
    link.address.startsWith("#") ? localFaults(link, resource, setting) : remoteFaults(link, setting),
  );
  const broken = report.openInvariants.flatMap(({ invariant, typeName, value, location }) => {
    const verdict = setting.engine.fhirPath.test(invariant.expression, typeName, value, { resource, resolve });
    const isBroken = verdict === "false" || verdict === "unknown";
    return isBroken ? under(location, [invariantFault(invariant, typeLabel(typeName))]) : [];
  });
  return [...followed, ...broken];
}
