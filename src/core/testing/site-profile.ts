/** A fictitious hospital's own profile of a ward handover, with a confidentiality extension and a profile of problems. */
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

export const SITE = "https://fhir.madeup-hospital.example";
export const HANDOVER = `${SITE}/StructureDefinition/ward-handover`;
export const WARD_PROBLEM = `${SITE}/StructureDefinition/ward-problem`;
export const WARD_CONFIDENTIALITY = `${SITE}/StructureDefinition/ward-confidentiality`;
export const SITE_CODES = `${SITE}/CodeSystem/ward`;
const LEVELS = `${SITE}/ValueSet/ward-confidentiality`;

interface Element {
  readonly id: string;
  readonly [property: string]: unknown;
}

export interface Definition {
  readonly url: string;
  readonly snapshot?: { readonly element: readonly Element[] };
  readonly [property: string]: unknown;
}

export function coreDefinition(name: string): Definition {
  const file = createRequire(import.meta.url).resolve(`hl7.fhir.r4.examples/StructureDefinition-${name}.json`);
  return JSON.parse(readFileSync(file, "utf8"));
}

/** A profile with its snapshot. `changes` go by element id, and a slice starts as a copy of what it slices. */
export function profileOf(
  type: string,
  url: string,
  title: string,
  changes: Readonly<Record<string, object>>,
): Definition {
  const base = coreDefinition(type);
  const element = [...(base.snapshot?.element ?? [])];
  for (const [id, change] of Object.entries(changes)) {
    const [, sliced, sliceName] = /^(.*):([^.:]+)$/.exec(id) ?? [];
    if (sliced) {
      const copies = element
        .filter((other) => `${other.id}.`.startsWith(`${sliced}.`))
        .map((other, index) => ({
          ...other,
          id: id + other.id.slice(sliced.length),
          ...(index === 0 && { sliceName, min: 0, slicing: undefined }),
        }));
      const last = element.findLastIndex((other) =>
        [".", ":"].some((mark) => `${other.id}${mark}`.startsWith(sliced + mark)),
      );
      element.splice(last + 1, 0, ...copies);
    }
    const position = element.findIndex((other) => other.id === id);
    if (position < 0) throw new Error(`${type} has no element ${id}.`);
    element[position] = { ...element[position], ...change, id };
  }
  return {
    resourceType: "StructureDefinition",
    url,
    version: "1.0.0",
    name: title.replace(/\W/g, ""),
    title,
    status: "active",
    fhirVersion: "4.0.1",
    kind: base.kind,
    abstract: false,
    ...(type === "Extension" && { context: [{ type: "element", expression: "Composition" }] }),
    type,
    baseDefinition: base.url,
    derivation: "constraint",
    snapshot: { element },
  };
}

export const slicedBy = (type: string, path: string, rules = "open"): object => ({
  slicing: { discriminator: [{ type, path }], rules },
});

const coded = (code: string, display: string): object => ({
  patternCodeableConcept: { coding: [{ system: SITE_CODES, code, display }] },
});

export function siteDefinitions(): Definition[] {
  const levels = [
    { code: "ward", display: "Ward staff only" },
    { code: "team", display: "Named team only" },
  ];
  const others = [
    { code: "handover", display: "Ward handover" },
    { code: "problems", display: "Open problems" },
    { code: "night", display: "For the night team" },
    { code: "open", display: "Open on the ward" },
  ];
  return [
    profileOf("Composition", HANDOVER, "Ward handover", {
      "Composition.extension": slicedBy("value", "url"),
      "Composition.extension:access": {
        min: 1,
        max: "1",
        type: [{ code: "Extension", profile: [WARD_CONFIDENTIALITY] }],
      },
      "Composition.type": coded("handover", "Ward handover"),
      "Composition.title": { maxLength: 40 },
      "Composition.event": { max: "0" },
      "Composition.section": { min: 1, ...slicedBy("pattern", "code", "closed") },
      "Composition.section:problems": { min: 1, max: "1", short: "Open problems" },
      "Composition.section:problems.code": { min: 1, ...coded("problems", "Open problems") },
      "Composition.section:problems.entry": { type: [{ code: "Reference", targetProfile: [WARD_PROBLEM] }] },
      "Composition.section:night": { max: "1", short: "For the night team" },
      "Composition.section:night.code": { min: 1, ...coded("night", "For the night team") },
    }),
    profileOf("Condition", WARD_PROBLEM, "Ward problem", {
      "Condition.category": { min: 1, ...slicedBy("pattern", "$this") },
      "Condition.category:wardList": { min: 1, max: "1", ...coded("open", "Open on the ward") },
      "Condition.severity": { mustSupport: true },
      "Condition.code": { min: 1 },
      "Condition.onset[x]": { type: [{ code: "dateTime" }] },
    }),
    profileOf("Extension", WARD_CONFIDENTIALITY, "Who may read it", {
      "Extension.extension": { max: "0" },
      "Extension.url": { fixedUri: WARD_CONFIDENTIALITY },
      "Extension.value[x]": { min: 1, type: [{ code: "Coding" }], binding: { strength: "required", valueSet: LEVELS } },
    }),
    {
      resourceType: "CodeSystem",
      url: SITE_CODES,
      status: "active",
      content: "complete",
      concept: [...levels, ...others],
    },
    {
      resourceType: "ValueSet",
      url: LEVELS,
      status: "active",
      compose: { include: [{ system: SITE_CODES, concept: levels.map(({ code }) => ({ code })) }] },
    },
  ];
}
