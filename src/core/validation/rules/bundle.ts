/** Rules for the entries and links of any Bundle. */
import { asList, asObject, asString, objectsIn } from "../../json/json-value";
import type { Model } from "../../model/model";
import type { BundleScope } from "../engine/bundle-scope";
import { error, type Fault, quoted } from "../engine/finding";
import { isAbsoluteUri } from "./primitives";

const RESTFUL_URL = /^https?:\/\/.+\/([A-Z][A-Za-z]+)\/[A-Za-z\d.-]{1,64}$/;
const PAGING = new Set(["first", "previous", "next", "last"]);

function fullUrlFaults({ bundle, entries }: BundleScope, model: Model): Fault[] {
  const isOptional = /^(transaction|batch)/.test(asString(bundle.type) ?? "");
  const seen = new Set<string>();
  return entries.flatMap(({ fullUrl, resource }, position) => {
    const fault = (rule: string, message: string): Fault[] => [error(rule, message, ["entry", position, "fullUrl"])];
    if (fullUrl === undefined) {
      return isOptional || !resource
        ? []
        : fault("full-url-missing", "This record has no address within the document.");
    }
    if (fullUrl === "") return [];
    const name = `The record's address ${quoted(fullUrl)}`;
    if (!isAbsoluteUri(fullUrl)) return fault("full-url-invalid", `${name} is not a full address.`);
    if (fullUrl.includes("/_history/")) return fault("full-url-invalid", `${name} must not name a version.`);
    const isRestful = model.type(RESTFUL_URL.exec(fullUrl)?.[1] ?? "")?.kind === "resource";
    if (isRestful && resource && !fullUrl.endsWith(`/${asString(resource.resourceType)}/${asString(resource.id)}`)) {
      return fault("full-url-invalid", `${name} does not end with the record's own type and ID.`);
    }
    const identity = `${fullUrl} ${asString(asObject(resource?.meta)?.versionId) ?? ""}`;
    const isRepeated = seen.has(identity) && bundle.type !== "history";
    seen.add(identity);
    return isRepeated ? fault("full-url-duplicate", `${name} is also that of an earlier record.`) : [];
  });
}

/** Versions of one record may share an address, and a link to it must then say which it means. */
function ambiguityFaults({ entries, edges }: BundleScope): Fault[] {
  const versions = new Map<string | undefined, Set<unknown>>();
  for (const { fullUrl, resource } of entries) {
    versions.set(fullUrl, (versions.get(fullUrl) ?? new Set()).add(asString(asObject(resource?.meta)?.versionId)));
  }
  return edges.flatMap(({ to = -1, isExact, link, holder }) => {
    const hasVersions = isExact && (versions.get(entries[to]?.fullUrl)?.size ?? 0) > 1;
    if (!hasVersions || link.kind !== "reference" || link.address.includes("/_history/")) return [];
    const message = `${link.label} could mean any of several versions of a record.`;
    return [error("reference-ambiguous", message, [...holder, ...link.location])];
  });
}

function bundleLinkFaults({ bundle, index }: BundleScope): Fault[] {
  const isPaged = bundle.type === "searchset" || bundle.type === "history";
  const links = asList(bundle.link).map(asObject);
  return links.flatMap((link, position) => {
    const [relation = "", url = ""] = [asString(link?.relation), asString(link?.url)];
    const fault = (message: string): Fault[] => [error("bundle-link", message, ["link", position])];
    if (PAGING.has(relation) && !isPaged) return fault(`Only search results can have a ${quoted(relation)} link.`);
    const isRepeated = links.findIndex((other) => other?.relation === relation) < position;
    if (isRepeated && (PAGING.has(relation) || relation === "self"))
      return fault(`The ${quoted(relation)} link stands twice.`);
    const isMissingSheet = relation === "stylesheet" && url && !isAbsoluteUri(url) && !index.resolve(url, undefined);
    return isMissingSheet ? fault("The style sheet is not in the document.") : [];
  });
}

function searchResultFaults({ bundle, entries }: BundleScope, model: Model): Fault[] {
  const self = asString(objectsIn(bundle.link).find(({ relation }) => relation === "self")?.url) ?? "";
  const named = [/(\w+)(\?|$)/.exec(self)?.[1], ...(/[?&]_type=([^&]*)/.exec(self)?.[1]?.split(",") ?? [])];
  const sought = named.filter((name) => model.type(name ?? "")?.kind === "resource");
  return asList(bundle.entry).flatMap((entry, position) => {
    const mode = asObject(asObject(entry)?.search)?.mode;
    const resource = entries[position]?.resource;
    const type = asString(resource?.resourceType);
    const fault = (message: string): Fault[] => [error("search-result", message, ["entry", position, "resource"])];
    if (!resource) return fault("This search result holds no record.");
    if (mode === "outcome")
      return type === "OperationOutcome" ? [] : fault("This record is not the outcome of a search.");
    if (mode !== undefined && resource.id === undefined) return fault("A search result needs an ID.");
    const isOtherType = mode === "match" && sought.length > 0 && !sought.includes(type);
    return isOtherType ? fault("This record is not of the kind that was searched for.") : [];
  });
}

function messageFaults({ edges }: BundleScope): Fault[] {
  return edges
    .filter(({ from, isExact, link }) => from === 0 && !isExact && link.element === "MessageHeader.focus")
    .map(({ link, holder }) =>
      error("reference-dangling", "What the message is about is not in it.", [...holder, ...link.location]),
    );
}

export function bundleFaults(scope: BundleScope, model: Model): Fault[] {
  const { type } = scope.bundle;
  return [
    ...fullUrlFaults(scope, model),
    ...(type === "history" ? [] : ambiguityFaults(scope)),
    ...bundleLinkFaults(scope),
    ...(type === "searchset" ? searchResultFaults(scope, model) : []),
    ...(type === "message" ? messageFaults(scope) : []),
  ];
}
