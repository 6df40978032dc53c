/** Where HL7's definitions come from, and how they are read. */
import { existsSync, readdirSync, readFileSync, renameSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import pacote from "pacote";
import type { FhirVersion } from "../../src/core/model/definitions";

export const PROJECT_ROOT = fileURLToPath(new URL("../..", import.meta.url));

interface Sources {
  readonly definitions: string;
  readonly expansions?: string;
}

export const SOURCES: Readonly<Record<FhirVersion, Sources>> = {
  STU3: { definitions: "hl7.fhir.r3.examples" },
  R4: { definitions: "hl7.fhir.r4.examples", expansions: "hl7.fhir.r4.expansions" },
  R4B: { definitions: "hl7.fhir.r4b.core", expansions: "hl7.fhir.r4b.expansions" },
  R5: { definitions: "hl7.fhir.r5.core", expansions: "hl7.fhir.r5.expansions" },
};

export function packageFolder(name: string): string {
  return dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
}

/** For a package that declares dependencies which npm cannot supply: its tarball alone, unpacked. */
export async function tarballFolder(spec: string, integrity: string): Promise<string> {
  const folder = join(PROJECT_ROOT, "node_modules", ".cache", spec);
  if (!existsSync(folder)) {
    const partial = `${folder}.partial`;
    rmSync(partial, { recursive: true, force: true });
    await pacote.extract(spec, partial, { integrity, registry: process.env.npm_config_registry });
    renameSync(partial, folder);
  }
  return folder;
}

export function terminologyFolder(): Promise<string> {
  return tarballFolder(
    "hl7.terminology.r4@7.0.1",
    "sha512-UamZUcARk/TEaJb7X0hDyANmC7bCv0Jof0u0uGIOB2O9VQX0uV45Vf4EyONHM6Sejv6q7sXEAzKAQsgw1Cld3A==",
  );
}

/** HL7 names each file after its resource type. The caller states the shape it relies on. */
export function readResources<Resource>(folder: string, resourceType: string): Resource[] {
  return readdirSync(folder)
    .filter((file) => file.startsWith(`${resourceType}-`) && file.endsWith(".json"))
    .sort()
    .map((file): Resource => JSON.parse(readFileSync(join(folder, file), "utf8").replace(/^\uFEFF/, "")));
}
