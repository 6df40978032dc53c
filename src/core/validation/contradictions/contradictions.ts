/** Records that are valid and yet contradict themselves. All are warnings, given only where the conflict is certain. */
import type { JsonObject } from "../../json/json-value";
import { lookUp } from "../../json/look-up";
import type { Site } from "../engine/engine";
import type { Fault } from "../engine/finding";
import { abatementConflicts, dateConflicts } from "./date-conflicts";
import { dosageConflicts } from "./dosage-conflicts";
import { dosageWordingConflicts } from "./dosage-wording";
import { componentConflicts, resultConflicts } from "./result-conflicts";
import { timingConflicts } from "./timing-conflicts";
import { unitConflicts } from "./unit-conflicts";

type Check = (value: JsonObject, site: Site) => Fault[];

const CHECKS: Readonly<Record<string, readonly Check[]>> = {
  Condition: [abatementConflicts],
  Dosage: [dosageConflicts, dosageWordingConflicts],
  Duration: [unitConflicts],
  Observation: [resultConflicts],
  "Observation.component": [componentConflicts],
  Quantity: [unitConflicts],
  Timing: [timingConflicts],
};

/** A field that breaks one of HL7's rules needs no second word. */
export function contradictionsIn(value: JsonObject, site: Site, broken: readonly Fault[]): Fault[] {
  const ofType = lookUp(CHECKS, site.typeName)?.flatMap((check) => check(value, site)) ?? [];
  const all = site.parent ? ofType : [...ofType, ...dateConflicts(value)];
  return all.filter(({ location }) => !broken.some((fault) => fault.location.join() === location.join()));
}
