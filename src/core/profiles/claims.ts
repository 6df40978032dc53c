/** The profiles that resources say they follow. This is all that a document without any has to load. */
import { asList, asObject, type JsonObject, objectsIn } from "../json/json-value";

export function claimsOf(resource: JsonObject | undefined): string[] {
  return asList(asObject(resource?.meta)?.profile).filter((claim) => typeof claim === "string");
}

/** Those of a resource and of all inside it, each once. */
export function claimsWithin(root: JsonObject): string[] {
  const claims = new Set<string>();
  const visit = (resource: JsonObject | undefined): void => {
    if (resource?.meta) for (const claim of claimsOf(resource)) claims.add(claim);
    if (resource?.contained) objectsIn(resource.contained).forEach(visit);
    if (resource?.resourceType === "Bundle")
      for (const entry of objectsIn(resource.entry)) visit(asObject(entry.resource));
  };
  visit(root);
  return [...claims];
}

export const withoutVersion = (canonical: string): string => canonical.split("|")[0] ?? canonical;
