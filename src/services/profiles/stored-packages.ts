/** A user's own packages, as they are kept among the settings: a list of compiled packages, the latest first. */
import { FHIR_VERSIONS } from "../../core/model/definitions";
import type { ProfilePackage } from "../../core/profiles/definitions";

/** One object, so that having none never counts as a change. */
const NO_PACKAGES: readonly ProfilePackage[] = [];

function isPackage(stored: Partial<ProfilePackage> | null): stored is ProfilePackage {
  return (
    stored?.format === 1 &&
    FHIR_VERSIONS.some((version) => version === stored.fhirVersion) &&
    [stored.name, stored.title].every((text) => typeof text === "string") &&
    [stored.profiles, stored.dependencies, stored.needs, stored.unusable].every(Array.isArray) &&
    typeof (stored.valueSets ?? undefined) === "object"
  );
}

export function readPackages(stored: unknown): readonly ProfilePackage[] {
  const packages = Array.isArray(stored) ? stored.filter(isPackage) : [];
  return packages.length > 0 ? packages : NO_PACKAGES;
}

export const packageName = ({ title, version, fhirVersion }: ProfilePackage): string =>
  [title, version, `(${fhirVersion})`].filter(Boolean).join(" ");

/** Another version of a package stands beside the old one, since documents go on claiming that. */
export function withPackages(present: readonly ProfilePackage[], added: readonly ProfilePackage[]): ProfilePackage[] {
  const identity = ({ name, version, fhirVersion }: ProfilePackage): string => `${name} ${version} ${fhirVersion}`;
  return [...added, ...present.filter((old) => !added.some((other) => identity(other) === identity(old)))];
}
