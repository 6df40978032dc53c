import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, it } from "vitest";
import { guideFolders } from "../../../../scripts/profiles/guides";
import { readResource } from "../../formats/read-resource";
import { validate } from "../../index";
import { withValueAt } from "../../json/json-path";
import { loadModel } from "../../model/model";
import { claimsWithin } from "../../profiles/claims";
import { packagesFor } from "../../profiles/library";
import { ProfileSet } from "../../profiles/profile-set";
import { profileOf, SITE, siteDefinitions, slicedBy, WARD_PROBLEM } from "../../testing/site-profile";
import { corpusDocuments, hasTestData } from "../../testing/test-data";
import { validateResource } from "../validate";
import { validateText } from "../validate-text";

const IPS = "http://hl7.org/fhir/uv/ips/StructureDefinition/";
const [folder] = await guideFolders();
const examples = readdirSync(join(folder, "example")).filter((name) => name.endsWith(".json"));
const exampleText = (name) => readFileSync(join(folder, "example", name), "utf8");
const pinned = (text) => text.replace(/(uv\/ips\/StructureDefinition\/[\w-]+)"/g, '$1|2.0.0"');
const claiming = (resource, ...profile) => ({ ...resource, meta: { profile } });
const errorsIn = (findings) => findings.filter(({ severity }) => severity === "error");
const check = (resource, ...profiles) => validateText(JSON.stringify(resource), { version: "R4", profiles });

describe("the International Patient Summary", () => {
  it("finds no error in the guide's own examples", async () => {
    expect(examples.length).toBeGreaterThan(40);
    const found = [];
    for (const name of examples) {
      const example = JSON.parse(pinned(exampleText(name)));
      const claims = example.resourceType === "Bundle" ? claiming(example, `${IPS}Bundle-uv-ips|2.0.0`) : example;
      const findings = await check(claims);
      found.push(
        ...findings
          .filter(({ severity, rule }) => severity === "error" || rule === "profile-unknown")
          .map(({ path, message }) => `${name} ${path}: ${message}`),
      );
    }
    expect(found).toEqual([]);
  });

  const minimal = JSON.parse(
    exampleText("Bundle-bundle-minimal.json").replace(/"profile" ?: ?\[[^\]]*\]/g, '"source":"urn:x:y"'),
  );
  const summary = claiming(minimal, `${IPS}Bundle-uv-ips|2.0.0`);
  const at = (type, ...path) => [
    "entry",
    summary.entry.findIndex(({ resource }) => resource.resourceType === type),
    "resource",
    ...path,
  ];
  const guide = "International Patient Summary";

  it.each([
    [at("Patient", "birthDate"), undefined, `Date of birth is required by ${guide}.`],
    [
      at("Patient", "name"),
      [{ use: "official" }],
      `Fill in “Family name”, “Given name” or “Full name”, as ${guide} requires.`,
    ],
    [at("Composition", "type"), { text: "Letter" }, `Kind of document must be “code 60591-5” for ${guide}.`],
    [at("Composition", "section", 0, "title"), undefined, `Title is required by ${guide}.`],
    [
      at("Composition", "section", 0, "entry"),
      undefined,
      `Fill in an entry or “Why it is empty”, as ${guide} requires.`,
    ],
    [at("Composition", "section", 0, "code"), { text: "Other" }, `Section “Problems” is required by ${guide}.`],
  ])("says what is wrong at %j", async (path, value, message) => {
    expect(errorsIn(await check(withValueAt(summary, path, value))).map((finding) => finding.message)).toEqual([
      message,
    ]);
  });

  it("only warns of an entry that an open list lets stand", async () => {
    const findings = await check(withValueAt(summary, at("Condition", "code"), undefined));
    expect(findings.filter(({ rule }) => rule === "required")).toMatchObject([
      { severity: "warning", location: at("Condition", "code") },
    ]);
  });

  it("only warns where the version is not claimed, and checks no other version", async () => {
    const broken = withValueAt(summary, at("Patient", "birthDate"), undefined);
    const unversioned = await check(claiming(broken, `${IPS}Bundle-uv-ips`));
    expect(errorsIn(unversioned)).toEqual([]);
    expect(unversioned.map(({ rule }) => rule)).toEqual(expect.arrayContaining(["required", "profile-version"]));
    const older = await check(claiming(broken, `${IPS}Bundle-uv-ips|1.1.0`));
    expect(older).toMatchObject([
      { rule: "profile-unknown", message: expect.stringContaining("Version 2.0.0 is here") },
    ]);
  });

  it("follows an edit to one record while it remembers the rest", async () => {
    const model = await loadModel("R4");
    const profiles = new ProfileSet(model, await packagesFor(claimsWithin(summary), "R4", []));
    const broken = withValueAt(summary, at("Patient", "birthDate"), undefined);
    const counts = [];
    for (const bundle of [summary, broken, summary])
      counts.push(errorsIn(await validateResource(bundle, model, undefined, profiles)).length);
    expect(counts).toEqual([0, 1, 0]);
  });
});

it.skipIf(!hasTestData)("adds no error to any public document", async () => {
  const added = [];
  for (const { name, path } of corpusDocuments().filter(({ path }) => readFileSync(path).includes("profile"))) {
    const { resource, model } = await readResource(readFileSync(path));
    const claims = claimsWithin(resource);
    const profiles = new ProfileSet(model, await packagesFor(claims, model.version, []));
    if (profiles.packages.length === 0) continue;
    const [base, all] = [
      await validateResource(resource, model),
      await validateResource(resource, model, undefined, profiles),
    ];
    if (errorsIn(all).length > errorsIn(base).length) added.push(name);
  }
  expect(added).toEqual([]);
});

it("names unknown profiles once, as information", async () => {
  const entry = [1, 2].map((id) => ({
    fullUrl: `https://a.example/Patient/${id}`,
    resource: claiming({ resourceType: "Patient", id: `${id}` }, `${SITE}/x`),
  }));
  expect(await validate(JSON.stringify({ resourceType: "Bundle", type: "collection", entry }))).toEqual([
    { severity: "information", path: "Bundle", message: expect.stringContaining(`${SITE}/x`) },
  ]);
});

it("checks by HL7's clinicaldocument", async () => {
  const composition = {
    resourceType: "Composition",
    contained: [{ resourceType: "Organization", id: "o", name: "Madeup" }],
    ...{ status: "final", type: { text: "Note" }, date: "2024", title: "Note", author: [{ reference: "#o" }] },
    subject: { reference: "#o" },
  };
  expect(await check(composition)).toEqual([]);
  expect(
    await check(claiming(composition, "http://hl7.org/fhir/StructureDefinition/clinicaldocument|4.0.1")),
  ).toMatchObject([{ severity: "error", rule: "profile-target", location: ["subject"] }]);
});

it("takes profiles as an option of validate, and holds a claim without a version to them", async () => {
  const problem = claiming(
    { resourceType: "Condition", subject: { display: "Pat" }, code: { text: "Gout" }, onsetString: "Monday" },
    WARD_PROBLEM,
  );
  expect(await validate(JSON.stringify(problem), { profiles: siteDefinitions() })).toEqual([
    { severity: "error", path: "Condition.category", message: "Category “Ward list” is required by Ward problem." },
    {
      severity: "error",
      path: "Condition.onset.ofType(string)",
      message: "Onset must be given as date and time for Ward problem.",
    },
  ]);
});

describe("each kind of rule", () => {
  const url = `${SITE}/StructureDefinition/test`;
  const observation = claiming({ resourceType: "Observation", status: "final", code: { text: "Test" } }, url);
  const [a, b] = ["a", "b"].map((text) => ({ code: { text } }));
  const parts = (slicing) => ({
    "Observation.component": slicing,
    "Observation.component:a": { max: "1" },
    "Observation.component:a.code": { patternCodeableConcept: a.code },
    "Observation.component:b": {},
    "Observation.component:b.code": { patternCodeableConcept: b.code },
  });
  const ordered = { slicing: { ...slicedBy("value", "code").slicing, ordered: true } };

  it.each([
    [
      "profile-value",
      { "Observation.code": { fixedCodeableConcept: { text: "Test" } } },
      {},
      { code: { id: "c", text: "Test" } },
    ],
    [
      "profile-value",
      { "Observation.value[x]": { patternQuantity: { value: 1.5 } } },
      { valueQuantity: { value: 1.5 } },
      { valueQuantity: { value: 2 } },
    ],
    ["profile-length", { "Observation.value[x]": { maxLength: 2 } }, { valueString: "ab" }, { valueString: "abc" }],
    ["profile-cardinality", { "Observation.method": { max: "0" } }, {}, { method: a.code }],
    ["profile-cardinality", parts(slicedBy("value", "code")), { component: [a, b, b] }, { component: [a, a] }],
    [
      "profile-slice",
      parts(slicedBy("value", "code", "closed")),
      { component: [b] },
      { component: [{ code: { text: "c" } }] },
    ],
    ["profile-order", parts(ordered), { component: [a, b] }, { component: [b, a] }],
    [
      "required",
      {
        "Observation.component": slicedBy("exists", "value"),
        "Observation.component:a": { min: 1 },
        "Observation.component:a.value[x]": { min: 1 },
      },
      { component: [a, { ...b, valueInteger: 1 }] },
      { component: [a] },
    ],
    [
      "own-1",
      {
        Observation: {
          constraint: [{ key: "own-1", severity: "error", human: "Be final", expression: "status = 'final'" }],
        },
      },
      {},
      { status: "amended" },
    ],
  ])("%s", async (rule, changes, good, bad) => {
    const profile = profileOf("Observation", url, "Test", changes);
    expect(await check({ ...observation, ...good }, profile)).toEqual([]);
    expect(await check({ ...observation, ...bad }, profile)).toMatchObject([{ severity: "error", rule }]);
  });

  it("names a required code list that is not loaded", async () => {
    const profile = profileOf("Observation", url, "Test", {
      "Observation.code": { binding: { strength: "required", valueSet: `${SITE}/tests` } },
    });
    expect(await check(observation, profile)).toMatchObject([
      { rule: "profile-unchecked", message: expect.stringContaining(`${SITE}/tests`) },
    ]);
  });
});
