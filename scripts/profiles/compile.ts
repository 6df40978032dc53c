/** Compiles the built-in profiles into `src/core/profiles/generated`, unless its inputs are unchanged. */

import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { asList, asString, type JsonObject } from "../../src/core/json/json-value";
import { FHIR_VERSIONS, type FhirVersion } from "../../src/core/model/definitions";
import { loadModel } from "../../src/core/model/model";
import { versionNumbered } from "../../src/core/model/versions";
import { compilePackage, type PackageSource } from "../../src/core/profiles/compile-package";
import type { ProfilePackage } from "../../src/core/profiles/definitions";
import { allRules } from "../../src/core/profiles/profile-set";
import { PROJECT_ROOT, packageFolder, readResources, SOURCES, terminologyFolder } from "../model/packages";
import { type ShippingRule, SNOMED_CT, shippingRule } from "../model/value-sets";
import { guideFolders } from "./guides";

const OUTPUT = join(PROJECT_ROOT, "src/core/profiles/generated");
const INPUTS = [
  ...readdirSync(join(PROJECT_ROOT, "scripts/profiles")).map((file) => `scripts/profiles/${file}`),
  ...["compile-package", "compile-profile"].map((name) => `src/core/profiles/${name}.ts`),
  "src/core/model/generated/fingerprint",
];

/** Of the specification's own profiles, those that documents claim and that guides build on. */
const CORE_PROFILE = /\/StructureDefinition\/(clinicaldocument|vitalsigns)$/;

const definitionsIn = (folder: string): JsonObject[] =>
  ["StructureDefinition", "ValueSet", "CodeSystem"].flatMap((type) => readResources<JsonObject>(folder, type));

function coreSource(version: FhirVersion): PackageSource {
  const name = SOURCES[version].definitions;
  const all = readResources<JsonObject>(packageFolder(name), "StructureDefinition");
  const resources = all.filter(({ url, baseDefinition }) =>
    [url, baseDefinition].some((one) => CORE_PROFILE.test(asString(one) ?? "")),
  );
  const units = readResources<JsonObject>(packageFolder(name), "ValueSet").filter(
    ({ id }) => id === "ucum-vitals-common",
  );
  return { manifest: { name: `hl7.fhir.${version.toLowerCase()}.core` }, resources: [...resources, ...units] };
}

/** Keeps the code lists that a profile binds and that may be shipped whole. A required one that goes is named. */
function shippable(compiled: ProfilePackage, mayShip: ShippingRule): ProfilePackage {
  const rules = compiled.profiles.flatMap(({ root }) => allRules(root));
  if (rules.some(({ preset }) => JSON.stringify(preset ?? "").includes(SNOMED_CT))) {
    throw new Error(
      `${compiled.name} presets a SNOMED CT code. Hold it against the Global Patient Set before shipping it.`,
    );
  }
  const bindings = rules.flatMap(({ binding }) => binding ?? []);
  const bound = Object.entries(compiled.valueSets).filter(([url]) => bindings.some(({ valueSet }) => valueSet === url));
  const withheld = bound.filter(([, concepts]) => !concepts.every(mayShip)).map(([url]) => url);
  const required = withheld.filter((url) =>
    bindings.some(({ valueSet, strength }) => valueSet === url && strength === "required"),
  );
  return {
    ...compiled,
    isBuiltIn: true,
    valueSets: Object.fromEntries(bound.filter(([url]) => !withheld.includes(url))),
    needs: [...compiled.needs, ...required],
  };
}

async function compileAll(): Promise<ProfilePackage[]> {
  const packages: ProfilePackage[] = [];
  for (const folder of await guideFolders()) {
    const manifest: JsonObject = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
    const version = versionNumbered(asString(asList(manifest.fhirVersions)[0]) ?? "");
    if (!version) throw new Error(`${folder} is for no FHIR version that can be used here.`);
    packages.push(await compilePackage({ manifest, resources: definitionsIn(folder) }, await loadModel(version)));
  }
  for (const version of FHIR_VERSIONS)
    packages.push(await compilePackage(coreSource(version), await loadModel(version)));
  const [failed] = packages.flatMap(({ unusable }) => unusable);
  if (failed) throw new Error(`${failed.url} cannot be built in. ${failed.reason}`);
  const mayShip = shippingRule(await terminologyFolder());
  return packages.map((compiled) => shippable(compiled, mayShip));
}

const hash = createHash("sha256");
for (const file of INPUTS) hash.update(readFileSync(join(PROJECT_ROOT, file)));
const fingerprint = hash.digest("hex");
const stamp = join(OUTPUT, "fingerprint");

if (!existsSync(stamp) || readFileSync(stamp, "utf8") !== fingerprint) {
  console.log("Compiling the built-in profiles…");
  const packages = await compileAll();
  mkdirSync(OUTPUT, { recursive: true });
  const offers = packages.map((compiled) => {
    const { name, fhirVersion, profiles, valueSets } = compiled;
    writeFileSync(
      join(OUTPUT, `${name}.js`),
      `export default JSON.parse(${JSON.stringify(JSON.stringify(compiled))});\n`,
    );
    const urls = [...profiles.map(({ url }) => url), ...Object.keys(valueSets)];
    return `{ ...${JSON.stringify({ name, fhirVersion, urls })}, load: () => import("./${name}.js") }`;
  });
  writeFileSync(join(OUTPUT, "index.js"), `export const builtInPackages = [\n${offers.join(",\n")}\n];\n`);
  writeFileSync(
    join(OUTPUT, "index.d.ts"),
    `import type { PackageOffer } from "../definitions";\nexport declare const builtInPackages: readonly PackageOffer[];\n`,
  );
  // Written last, so that a run that was cut short is repeated.
  writeFileSync(stamp, fingerprint);
}
