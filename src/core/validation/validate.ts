/**
 * Checks any resource, in two passes. The first (`structure.ts`) looks at each resource and section alone, and is
 * remembered by their identity. The second, here, follows the links between them.
 */

import type { JsonPath } from "../json/json-path";
import { asObject, type JsonObject, objectsIn } from "../json/json-value";
import type { Model } from "../model/model";
import type { ProfileSet } from "../profiles/profile-set";
import { datesAcrossRecords } from "./contradictions/date-conflicts";
import { BundleScope } from "./engine/bundle-scope";
import { loadEngine } from "./engine/engine";
import { type Fault, type Finding, under } from "./engine/finding";
import { fhirPathOf } from "./engine/finding-path";
import { addAt, type Report } from "./engine/report";
import { profileFaults } from "./profiles/check-profiles";
import { bundleFaults } from "./rules/bundle";
import { containedFaults } from "./rules/contained";
import { documentFaults } from "./rules/document-rules";
import { linkFaults, type Setting } from "./rules/links";
import { resourceReport } from "./rules/structure";

export type ProgressListener = (done: number, total: number) => void;

type Gathered = Pick<Report, "faults" | "awaited">;

const ENTRIES_PER_PROGRESS = 200;

function gather(resource: JsonObject, report: Report, location: JsonPath, setting: Setting, all: Gathered): void {
  const { engine } = setting;
  addAt(all.faults, location, report.faults);
  addAt(all.awaited, location, report.awaited);
  addAt(all.faults, location, containedFaults(report, engine));
  addAt(all.faults, location, linkFaults(resource, report, setting));
  const scope = resource.resourceType === "Bundle" ? new BundleScope(resource, report) : undefined;
  for (const nested of report.resources) {
    const [, position] = nested.location;
    const outer = setting.entry && { ...setting.entry, holder: [...setting.entry.holder, ...nested.location] };
    const entry = scope && typeof position === "number" ? { scope, position, holder: nested.location } : outer;
    const container = nested.isContained ? setting.container : nested;
    gather(nested.resource, nested.report, [...location, ...nested.location], { engine, container, entry }, all);
  }
  if (scope) addAt(all.faults, location, bundleFaults(scope, engine.model));
  if (scope) addAt(all.faults, location, datesAcrossRecords(scope));
  if (scope && resource.type === "document") addAt(all.faults, location, documentFaults(scope, engine.model));
}

/** A malformed address is a fault of its entry before it is one of spelling, so that the same repair serves. */
function withEntryRule(fault: Fault): Fault {
  return fault.rule === "format" && fault.location.at(-1) === "fullUrl"
    ? { ...fault, rule: "full-url-invalid" }
    : fault;
}

export function findingsOf(faults: readonly Fault[], resource: JsonObject, model: Model): Finding[] {
  const distinct = new Map<string, Fault>();
  for (const fault of faults.map(withEntryRule)) {
    const key = JSON.stringify([fault.rule, fault.location, fault.rule === "full-url-invalid" || fault.message]);
    if (!distinct.has(key)) distinct.set(key, fault);
  }
  return [...distinct.values()].map((fault) => ({ ...fault, path: fhirPathOf(resource, fault.location, model) }));
}

/** A field that breaks FHIR's own rules needs no second word from a profile. */
function withProfileFaults(base: readonly Fault[], further: readonly Fault[]): Fault[] {
  const taken = new Set(base.filter(({ severity }) => severity === "error").map(({ location }) => location.join("/")));
  return [
    ...base,
    ...further.filter(({ severity, location }) => severity === "information" || !taken.has(location.join("/"))),
  ];
}

/** The resource must be settled, and must never be changed in place afterwards. */
export async function validateResource(
  resource: JsonObject,
  model: Model,
  onProgress?: ProgressListener,
  profiles?: ProfileSet,
): Promise<Finding[]> {
  const engine = await loadEngine(model);
  if (onProgress) {
    const entries = objectsIn(resource.entry).map((entry) => asObject(entry.resource));
    const unchecked = entries.filter((item) => item !== undefined).filter((item) => !engine.reports.has(item));
    for (const [done, item] of unchecked.entries()) {
      if (done % ENTRIES_PER_PROGRESS === 0) onProgress(done, unchecked.length);
      resourceReport(item, engine);
    }
    onProgress(unchecked.length, unchecked.length);
  }
  const report = resourceReport(resource, engine);
  const all: Gathered = { faults: [], awaited: [] };
  gather(resource, report, [], { engine, container: { resource, report } }, all);
  const late = await Promise.all(all.awaited.map(async ({ location, faults }) => under(location, await faults)));
  const faults = [...all.faults, ...late.flat()];
  return findingsOf(
    profiles ? withProfileFaults(faults, profileFaults(resource, profiles, engine)) : faults,
    resource,
    model,
  );
}
