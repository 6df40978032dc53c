/** Checks a file. Apart from `validate.ts`, so that the checks worker carries no reader and no model files. */

import { ReadError } from "../formats/read-error";
import { type ResourceFile, readResource } from "../formats/read-resource";
import type { JsonObject } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import type { Model } from "../model/model";
import { claimsWithin } from "../profiles/claims";
import { ProfileSet } from "../profiles/profile-set";
import type { ProfileInput } from "../profiles/read-profiles";
import { error, type Finding } from "./engine/finding";
import { findingsOf, validateResource } from "./validate";

function claimsToBeFhir(input: string | Uint8Array): boolean {
  // Without its zero bytes, UTF-16 reads as well as any other encoding for this purpose.
  const text = typeof input === "string" ? input : new TextDecoder().decode(input).replaceAll("\0", "");
  return /["']?resourceType["']?\s*:\s*["']?[A-Z]|<[A-Z]\w+\s[^<>]*xmlns\s*=\s*["']http:\/\/hl7\.org\/fhir["']/.test(
    text,
  );
}

/** By the profiles that it claims too, among those given and those built in. */
export async function validateWithProfiles(
  resource: JsonObject,
  model: Model,
  inputs?: readonly ProfileInput[],
): Promise<Finding[]> {
  const own = inputs ? await (await import("../profiles/read-profiles")).readProfiles(inputs, model) : [];
  const claims = claimsWithin(resource);
  if (claims.length === 0) return validateResource(resource, model);
  const packages = await (await import("../profiles/library")).packagesFor(claims, model.version, own);
  return validateResource(resource, model, undefined, new ProfileSet(model, packages));
}

/** Throws for what is not FHIR at all. A resource whose syntax is broken gets a finding. */
export async function validateText(
  input: string | Uint8Array,
  options: { readonly version?: FhirVersion; readonly profiles?: readonly ProfileInput[] } = {},
): Promise<Finding[]> {
  let file: ResourceFile;
  try {
    file = await readResource(input, options);
  } catch (cause) {
    if (!(cause instanceof ReadError && claimsToBeFhir(input))) throw cause;
    return [{ ...error("syntax", cause.message), path: "" }];
  }
  const { resource, model, problems } = file;
  const inSyntax = problems.map(({ path, message }) => error("syntax", message, path));
  return [...findingsOf(inSyntax, resource, model), ...(await validateWithProfiles(resource, model, options.profiles))];
}
