/** Finds, among the user's packages and those built in, the ones that a document needs, and loads no other. */
import type { FhirVersion } from "../model/definitions";
import { withoutVersion } from "./claims";
import type { PackageOffer, ProfilePackage } from "./definitions";
import { builtInPackages } from "./generated/index.js";

const offerOf = (own: ProfilePackage): PackageOffer => ({
  ...own,
  urls: [...[...own.profiles, ...own.unusable].map(({ url }) => url), ...Object.keys(own.valueSets)],
  load: async () => ({ default: own }),
});

const offersIn = (version: FhirVersion, own: readonly ProfilePackage[]): PackageOffer[] =>
  [...own.map(offerOf), ...builtInPackages].filter(({ fhirVersion }) => fhirVersion === version);

/** The user's own come first. */
export async function packagesFor(
  claims: readonly string[],
  version: FhirVersion,
  own: readonly ProfilePackage[],
): Promise<ProfilePackage[]> {
  const offers = offersIn(version, own);
  const loaded = new Map<PackageOffer, ProfilePackage>();
  const wanted = new Set(claims.map(withoutVersion));
  for (const url of wanted) {
    for (const offer of offers.filter((candidate) => !loaded.has(candidate) && candidate.urls.includes(url))) {
      const found = (await offer.load()).default;
      loaded.set(offer, found);
      for (const need of found.needs) wanted.add(need);
      // A list that is only suggested is no need, and may stand in a package of its own.
      for (const other of offers) if (found.dependencies.includes(other.name)) wanted.add(other.urls[0] ?? url);
    }
  }
  return offers.flatMap((offer) => loaded.get(offer) ?? []);
}

/** What a package lacks, as sentences. */
export function gapsOf(
  { fhirVersion, dependencies, needs, unusable }: ProfilePackage,
  own: readonly ProfilePackage[],
): string[] {
  const offers = offersIn(fhirVersion, own);
  return [
    ...unusable.map(({ url, reason }) => `${url} cannot be used. ${reason}`),
    ...dependencies
      .filter((name) => !offers.some((offer) => offer.name === name))
      .map((name) => `It builds on the package ${name}, which is not loaded.`),
    ...needs
      .filter((url) => !offers.some(({ urls }) => urls.includes(url)))
      .map((url) => `${url} is not loaded or cannot be listed, so what uses it is not checked.`),
  ];
}
