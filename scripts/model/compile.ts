/** Compiles HL7's packages into `src/core/model/generated`. Does nothing while its inputs are unchanged. */
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import {
  type Details,
  type ElementDefinition,
  type ExtensionDetails,
  FHIR_VERSIONS,
  type FhirVersion,
} from "../../src/core/model/definitions";
import {
  compileExtension,
  compileHelp,
  compileStructures,
  definesType,
  type StructureDefinition,
} from "../../src/core/model/structure-definition";
import { PROJECT_ROOT, packageFolder, readResources, SOURCES, terminologyFolder } from "./packages";
import { compileRules } from "./rules";
import { type ShippingRule, shippingRule, Terminology } from "./value-sets";

const OUTPUT = join(PROJECT_ROOT, "src/core/model/generated");
const STAGING = join(PROJECT_ROOT, "node_modules/.cache", `model-${process.pid}`);

/** A longer list is for searching, and would slow down the opening of a form. */
const LONGEST_OPTIONAL_LIST = 300;

function write(file: string, content: string): void {
  const path = join(STAGING, file);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
}

// Engines parse JSON much faster than the same data as an object literal.
const literal = (data: unknown): string => `JSON.parse(${JSON.stringify(JSON.stringify(data))})`;
const writeData = (file: string, data: unknown): void => write(file, `export default ${literal(data)};\n`);
const loader = (file: string): string => `() => import("./${file}.js")`;

function inputsFingerprint(): string {
  const hash = createHash("sha256").update(JSON.stringify(SOURCES));
  const scripts = readdirSync(join(PROJECT_ROOT, "scripts/model")).map((file) => `scripts/model/${file}`);
  for (const file of [...scripts.sort(), "src/core/model/structure-definition.ts", "src/core/model/value-sets.ts"]) {
    hash.update(readFileSync(join(PROJECT_ROOT, file)));
  }
  return hash.digest("hex");
}

function compileVersion(version: FhirVersion, sharedTerminology: string, mayShip: ShippingRule): void {
  const { definitions: definitionsPackage, expansions } = SOURCES[version];
  const folder = packageFolder(definitionsPackage);
  // From R4B on, HL7's shared code systems are published apart from the specification.
  const terminology = new Terminology([
    ...(version === "R4B" || version === "R5" ? [sharedTerminology] : []),
    folder,
    ...(expansions ? [packageFolder(expansions)] : []),
  ]);
  const all = readResources<StructureDefinition>(folder, "StructureDefinition");
  const types = all.filter(definesType);

  const valueSetsOf = (elements: readonly ElementDefinition[]): Details["valueSets"] =>
    Object.fromEntries(
      elements.flatMap(({ binding }) => {
        const concepts = (binding && terminology.expand(binding.valueSet)) ?? [];
        const shipped = concepts.filter(mayShip);
        const fits = binding?.strength === "required" || concepts.length <= LONGEST_OPTIONAL_LIST;
        return binding && fits && shipped.length > 0 ? [[binding.valueSet, shipped]] : [];
      }),
    );
  const detailsOf = (definitions: readonly StructureDefinition[]): Details => ({
    help: Object.assign({}, ...definitions.map(compileHelp)),
    valueSets: valueSetsOf(
      definitions.flatMap((definition) =>
        Object.values(compileStructures(definition)).flatMap((type) => type.elements),
      ),
    ),
  });

  const resources = types.filter(({ kind, abstract }) => kind === "resource" && !abstract);
  for (const resource of resources) writeData(`${version}/${resource.type}.js`, detailsOf([resource]));
  writeData(`${version}/datatypes.js`, detailsOf(types.filter(({ kind }) => kind !== "resource")));

  const extensions = all.filter(({ type, derivation }) => type === "Extension" && derivation === "constraint");
  const compiledExtensions = extensions.map(compileExtension);
  writeData(`${version}/extensions.js`, {
    extensions: compiledExtensions,
    valueSets: valueSetsOf(compiledExtensions.flatMap(({ value }) => value ?? [])),
  } satisfies ExtensionDetails);

  // HL7's validator reads today's shared code systems with every version since R4.
  const laterCodes = version === "STU3" ? [] : new Terminology([sharedTerminology]).completeCodeSystems();
  writeData(`${version}/rules.js`, compileRules(all, terminology, laterCodes, mayShip));

  const detailLoaders = ["datatypes", ...resources.map(({ type }) => type)].map((name) => `${name}: ${loader(name)}`);
  write(
    `${version}/structures.js`,
    `export default {
structures: ${literal(Object.assign({}, ...types.map(compileStructures)))},
extensions: ${loader("extensions")},
rules: ${loader("rules")},
details: {\n${detailLoaders.join(",\n")}\n}};\n`,
  );
}

async function compileAll(): Promise<void> {
  const sharedTerminology = await terminologyFolder();
  const mayShip = shippingRule(sharedTerminology);
  for (const version of FHIR_VERSIONS) compileVersion(version, sharedTerminology, mayShip);

  const versionLoaders = FHIR_VERSIONS.map((version) => `${version}: ${loader(`${version}/structures`)}`);
  write("index.js", `export const compiledVersions = {\n${versionLoaders.join(",\n")}\n};\n`);
  write(
    "index.d.ts",
    `import type { CompiledVersion, FhirVersion, Loader } from "../definitions";
export declare const compiledVersions: Readonly<Record<FhirVersion, Loader<CompiledVersion>>>;\n`,
  );
}

const fingerprint = inputsFingerprint();
const stamp = join(OUTPUT, "fingerprint");
if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint) {
  console.log("Compiling the FHIR model files…");
  await compileAll();
  write("fingerprint", fingerprint);
  rmSync(OUTPUT, { recursive: true, force: true });
  renameSync(STAGING, OUTPUT);
}
