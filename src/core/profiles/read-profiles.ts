/** Turns what a user or a host gives into compiled packages. */
import { decodeText } from "../formats/decode-text";
import { asList, asObject, asString, type JsonObject, objectsIn } from "../json/json-value";
import type { FhirVersion } from "../model/definitions";
import { loadModel } from "../model/model";
import { DEFAULT_VERSION, versionNumbered } from "../model/versions";
import { compilePackage, type PackageSource } from "./compile-package";
import type { ProfilePackage } from "./definitions";
import { isGzip, unpack } from "./unpack";

/** A package's bytes, or a StructureDefinition, ValueSet, CodeSystem or Bundle of them: as an object, text or bytes. */
export type ProfileInput = Uint8Array | ArrayBuffer | string | object;

type Step = (share: number) => Promise<void>;

const DEFINITION_TYPES: readonly unknown[] = ["StructureDefinition", "ValueSet", "CodeSystem"];
const LONGEST_BUSY_MS = 40;

/** Reports progress, and now and then lets the page draw it. */
function pacer(onProgress: ((share: number) => void) | undefined): Step {
  let rested = Date.now();
  return async (share) => {
    if (!onProgress || Date.now() - rested < LONGEST_BUSY_MS) return;
    onProgress(share);
    await new Promise((resolve) => setTimeout(resolve));
    rested = Date.now();
  };
}

function parsed(content: Uint8Array | string, name: string): JsonObject {
  const { text } = decodeText(content);
  if (text.trimStart().startsWith("<"))
    throw new Error(`${name} is XML. Profiles are read as JSON, or as a package (.tgz).`);
  try {
    return asObject(JSON.parse(text)) ?? {};
  } catch (cause) {
    throw new Error(`${name} is neither a FHIR package (.tgz) nor sound JSON. ${(cause as SyntaxError).message}`);
  }
}

async function packageIn(packed: Uint8Array, step: Step): Promise<PackageSource> {
  const files = await unpack(packed, (share) => step(share / 2));
  const resources: JsonObject[] = [];
  let manifest: JsonObject | undefined;
  for (const [done, { name, bytes }] of files.entries()) {
    const content = parsed(bytes, `The package's file ${name}`);
    if (name === "package.json") manifest ??= content;
    else if (DEFINITION_TYPES.includes(content.resourceType)) resources.push(content);
    await step(0.5 + done / files.length / 2);
  }
  if (!manifest) throw new Error("The archive has no package/package.json, so it is no FHIR package.");
  return { manifest, resources };
}

function definitionsIn(content: JsonObject): JsonObject[] {
  const all =
    content.resourceType === "Bundle"
      ? objectsIn(content.entry).flatMap(({ resource }) => objectsIn(resource))
      : [content];
  const definitions = all.filter(({ resourceType }) => DEFINITION_TYPES.includes(resourceType));
  if (definitions.length > 0) return definitions;
  const kind = asString(content.resourceType);
  throw new Error(
    `The file is ${kind ? `a FHIR ${kind}` : "not FHIR"}, where a StructureDefinition or a package is needed.`,
  );
}

function versionOf({ manifest, resources }: PackageSource, fallback: FhirVersion): FhirVersion {
  const stated = [
    ...asList(manifest?.fhirVersions ?? manifest?.["fhir-version-list"]),
    ...resources.map(({ fhirVersion }) => fhirVersion),
  ];
  const [number] = stated.filter((item) => typeof item === "string");
  const version = number === undefined ? fallback : versionNumbered(number);
  if (!version) throw new Error(`The profiles are for FHIR ${number}. Only STU3, R4, R4B and R5 can be used.`);
  return version;
}

/** Files that came alone make one package for each FHIR version among them, and share their code lists. */
function looseSources(resources: readonly JsonObject[]): PackageSource[] {
  const numbers = new Set(resources.map(({ fhirVersion }) => asString(fhirVersion)).filter(Boolean));
  return [...(numbers.size > 0 ? numbers : [undefined])]
    .map((number) => ({ resources: resources.filter(({ fhirVersion }) => (fhirVersion ?? number) === number) }))
    .filter((source) => source.resources.length > 0);
}

/** Rejects, naming the cause, when an input holds nothing that can be used. */
export async function readProfiles(
  inputs: readonly ProfileInput[],
  {
    version = DEFAULT_VERSION,
    onProgress,
  }: { readonly version?: FhirVersion; readonly onProgress?: (share: number) => void } = {},
): Promise<ProfilePackage[]> {
  if (!Array.isArray(inputs)) throw new Error("“profiles” must be a list of packages or StructureDefinitions.");
  const step = pacer(onProgress);
  const sources: PackageSource[] = [];
  const loose: JsonObject[] = [];
  for (const [done, input] of inputs.entries()) {
    const given = input instanceof ArrayBuffer ? new Uint8Array(input) : input;
    const content = given instanceof Uint8Array || typeof given === "string" ? given : JSON.stringify(given ?? null);
    if (typeof content === "string" || !isGzip(content)) loose.push(...definitionsIn(parsed(content, "The file")));
    else sources.push(await packageIn(content, (share) => step((0.7 * (done + share)) / inputs.length)));
  }
  sources.push(...looseSources(loose));

  const packages: ProfilePackage[] = [];
  for (const [index, source] of sources.entries()) {
    const compiled = await compilePackage(source, await loadModel(versionOf(source, version)), (done, total) =>
      step(0.7 + (0.3 * (index + done / total)) / sources.length),
    );
    if (compiled.profiles.length + Object.keys(compiled.valueSets).length === 0) {
      const [first] = compiled.unusable;
      throw new Error(
        first
          ? `${first.url} cannot be used. ${first.reason}`
          : `${compiled.title} holds no profile, and no code list that can be listed in full.`,
      );
    }
    packages.push(compiled);
  }
  return packages;
}
