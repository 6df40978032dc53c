/** Makes the document that a host's options ask for. */

import type { ClinicalDocument } from "../core/document/clinical-document";
import { readDocument } from "../core/document/read-write";
import { parseJson } from "../core/formats/json-text";
import { isAbout, withContext } from "../core/import/import-resources";
import { asObject, type JsonObject } from "../core/json/json-value";
import { loadModel } from "../core/model/model";
import { DEFAULT_VERSION } from "../core/model/versions";
import type { ProfilePackage } from "../core/profiles/definitions";
import { newDocument } from "../core/templates/new-document";
import { toTemplate } from "../core/templates/own-templates";
import { DISCHARGE_SUMMARY, TEMPLATES, type Template } from "../core/templates/templates";
import type { ComposerInputs, ResourceInput } from "./options";

export const textOf = (input: ResourceInput): string => (typeof input === "string" ? input : JSON.stringify(input));

const ALLOWED_TYPES = {
  patient: ["Patient"],
  author: ["Practitioner", "PractitionerRole", "Patient", "RelatedPerson", "Device", "Organization"],
  encounter: ["Encounter"],
} as const;

export function resourceOption(options: ComposerInputs, name: keyof typeof ALLOWED_TYPES): JsonObject | undefined {
  const input = options[name];
  if (!input) return undefined;
  const resource = /^\s*\{/.test(textOf(input)) ? asObject(parseJson(textOf(input))) : undefined;
  if (resource && ALLOWED_TYPES[name].some((type) => type === resource.resourceType)) return resource;
  throw new Error(
    `The “${name}” option must be a FHIR resource in JSON, with the resourceType ${ALLOWED_TYPES[name].join(", ")}.`,
  );
}

/** Absolute, since it becomes part of each resource's address. */
export function serverBase({ server }: ComposerInputs): string | undefined {
  if (!server) return undefined;
  const url = URL.canParse(server, location.href) ? new URL(server, location.href) : undefined;
  if (url && /^https?:$/.test(url.protocol) && !url.search && !url.hash) return url.href;
  throw new Error("The “server” option must be a FHIR base URL, such as https://ehr.example.org/fhir.");
}

const nameOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/\s*\(.*/, "")
    .replace(/\W+/g, "-");

async function templateFrom(
  option: ComposerInputs["template"],
  packages: readonly ProfilePackage[],
): Promise<Template> {
  if (!option) return DISCHARGE_SUMMARY;
  if (/^\s*\{/.test(textOf(option))) {
    const { readTemplateFile } = await import("../core/templates/template-file");
    const [own] = readTemplateFile(new TextEncoder().encode(textOf(option))).items;
    if (own) return toTemplate(own);
  }
  const ofProfiles =
    packages.length > 0 ? await (await import("../core/guide/profile-templates")).profileTemplates(packages) : [];
  const templates = [...TEMPLATES, ...ofProfiles];
  const template =
    templates.find(({ profile }) => `${profile?.composition}|`.startsWith(`${textOf(option)}|`)) ??
    templates.find(({ title }) => nameOf(title) === nameOf(textOf(option)));
  if (template) return template;
  const names = templates.map(({ title }) => nameOf(title)).join(", ");
  throw new Error(`There is no template “${textOf(option)}”. Use one of: ${names}.`);
}

export function requireHostPatient(document: ClinicalDocument, options: ComposerInputs): void {
  const patient = resourceOption(options, "patient");
  if (patient && !isAbout(document, patient)) {
    throw new Error("This document is not about the patient who is open, so it is not shown.");
  }
}

export async function loadDocument(
  options: ComposerInputs,
  packages: readonly ProfilePackage[] = [],
): Promise<ClinicalDocument> {
  const { document: input, version } = options;
  const base = serverBase(options);
  if (input) {
    const document = await readDocument(input instanceof Uint8Array ? input : textOf(input), { version });
    requireHostPatient(document, options);
    return document;
  }
  const context = {
    patient: resourceOption(options, "patient"),
    author: resourceOption(options, "author"),
    encounter: resourceOption(options, "encounter"),
  };
  const template = await templateFrom(options.template, packages);
  const model = await loadModel(version ?? template.profile?.version ?? DEFAULT_VERSION);
  return withContext(newDocument(model, template), context, base);
}
