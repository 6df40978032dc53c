/** The documents that the browser tests write under a profile, and copies of them that break one of its rules each. */
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT } from "../../scripts/model/packages";
import { guideFolders } from "../../scripts/profiles/guides";
import { type JsonPath, valueAt, withValueAt } from "../../src/core/json/json-path";
import { asObject, type JsonObject, type JsonValue, objectsIn } from "../../src/core/json/json-value";
import { SITE_CODES, siteDefinitions } from "../../src/core/testing/site-profile";
import { validateText } from "../../src/core/validation/validate-text";
import type { Case } from "./cases";
import type { Objection } from "./validator/judge";

type Change = readonly [path: JsonPath, value: JsonValue | undefined];

/** `theirs` must match one of the validator's errors, by path and message, and `ours` the path of one of ours. */
type Breakage = readonly [name: string, changes: readonly Change[], theirs: RegExp, ours: RegExp];

const placeIn =
  (bundle: JsonObject) =>
  (type: string, ...path: JsonPath): JsonPath => {
    const index = objectsIn(bundle.entry).findIndex(({ resource }) => asObject(resource)?.resourceType === type);
    return ["entry", index, "resource", ...path];
  };

function summaryBreakages(bundle: JsonObject): Breakage[] {
  const at = placeIn(bundle);
  const section = (index: number, ...path: JsonPath): JsonPath => at("Composition", "section", index, ...path);
  const claim = (type: string, name: string): Change => [
    at(type, "meta"),
    { profile: [`http://hl7.org/fhir/uv/ips/StructureDefinition/${name}-uv-ips|2.0.0`] },
  ];
  const lab = claim("Observation", "Observation-results-laboratory-pathology");
  const [problems, allergies] = [0, 1].map((index) => valueAt(bundle, section(index, "entry", 0)) ?? null);
  return [
    ["no-birth-date", [[at("Patient", "birthDate"), undefined]], /birthDate|Patient-uv-ips/, /birthDate$/],
    ["empty-name", [[at("Patient", "name"), [{ use: "official" }]]], /ips-pat-1|Patient-uv-ips/, /name\[0\]$/],
    ["other-type", [[at("Composition", "type", "coding", 0, "code"), "18842-5"]], /60591-5/, /\.type$/],
    ["no-allergy-section", [[section(1, "code"), { text: "Other" }]], /sectionAllergies/, /\.section$/],
    ["two-problem-sections", [[section(6), valueAt(bundle, section(0))]], /sectionProblems/, /section\[6\]$/],
    ["untitled-section", [[section(0, "title"), undefined]], /\.title: minimum/, /section\[0\]\.title$/],
    [
      "nested-section",
      [[section(0, "section"), [valueAt(bundle, section(6)) ?? null]]],
      /\.section: max/,
      /\]\.section\[0\]$/,
    ],
    [
      "no-problems-and-no-reason",
      [
        [section(0, "entry"), undefined],
        [section(6, "code"), { text: "Other" }],
        [section(6, "entry"), [problems ?? null]],
      ],
      /ips-comp-1/,
      /section\[0\]$/,
    ],
    [
      "allergy-among-problems",
      [[section(0, "entry", 1), allergies]],
      /AllergyIntolerance/,
      /section\[0\]\.entry\[1\]$/,
    ],
    [
      "condition-without-code",
      [claim("Condition", "Condition"), [at("Condition", "code"), undefined]],
      /Condition\.code/,
      /resource\.code$/,
    ],
    ["result-without-performer", [lab], /Observation\.performer/, /\.performer$/],
    ["result-in-error", [lab, [at("Observation", "status"), "entered-in-error"]], /results-status/, /\.status$/],
  ];
}

function handoverBreakages(bundle: JsonObject): Breakage[] {
  const at = placeIn(bundle);
  return [
    ["no-confidentiality", [[at("Composition", "extension"), undefined]], /extension:access/, /\.extension$/],
    [
      "other-confidentiality",
      [[at("Composition", "extension", 0, "valueCoding"), { system: SITE_CODES, code: "night" }]],
      /ValueSet\/ward-confidentiality/,
      /\(Coding\)$/,
    ],
    ["long-title", [[at("Composition", "title"), "A".repeat(41)]], /maximum length/, /\.title$/],
    ["no-category", [[at("Condition", "category"), undefined]], /category|ward-problem/, /\.category$/],
  ];
}

const BREAKAGES = { "patient-summary": summaryBreakages, "ward-handover": handoverBreakages };

/** The folders of definitions that the validator needs for these cases. */
export async function profileFolders(workFolder: string): Promise<string[]> {
  const site = join(workFolder, "site-profile");
  mkdirSync(site, { recursive: true });
  for (const [index, definition] of siteDefinitions().entries()) {
    writeFileSync(join(site, `${definition.resourceType}-${index}.json`), JSON.stringify(definition));
  }
  return [...(await guideFolders()), site];
}

export async function profileCases(workFolder: string): Promise<Case[]> {
  const cases: Case[] = [];
  const add = async (name: string, content: JsonValue | undefined, expected?: Case["expected"]): Promise<void> => {
    const [file, text] = [join(workFolder, `R4-${name}.json`), JSON.stringify(content)];
    writeFileSync(file, text);
    const findings = await validateText(text, { version: "R4", profiles: siteDefinitions() });
    const ourErrors = findings.filter(({ severity }) => severity === "error");
    const group = expected ? "profile-broken" : "profiled";
    cases.push({ group, version: "R4", withProfiles: true, file, ourErrors, expected });
  };
  for (const [name, breakagesOf] of Object.entries(BREAKAGES)) {
    const authored = join(PROJECT_ROOT, "reports/authored/R4", `${name}.json`);
    if (!existsSync(authored)) throw new Error(`There is no ${authored}. Run the browser tests first.`);
    const bundle: JsonObject = JSON.parse(readFileSync(authored, "utf8"));
    await add(name, bundle);
    for (const [fault, changes, theirs, ours] of breakagesOf(bundle)) {
      const broken = changes.reduce<JsonValue | undefined>(
        (current, change) => withValueAt(current, ...change),
        bundle,
      );
      await add(`${name}-${fault}`, broken, { theirs, ours });
    }
  }
  return cases;
}

export function bothFindTheFault({ expected, ourErrors }: Case, theirErrors: readonly Objection[]): boolean {
  return (
    theirErrors.some(({ path, message }) => expected?.theirs.test(`${path} ${message}`)) &&
    ourErrors.some(({ path }) => expected?.ours.test(path))
  );
}
