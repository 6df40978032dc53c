/** The steps from one version to another. */

import { FHIR_VERSIONS, type FhirVersion } from "../model/definitions";
import { loadModel } from "../model/model";
import type { Route } from "./engine/plan";
import type { Table } from "./tables/mapping";
import { R4_TO_R5 } from "./tables/r4-r5";
import { STU3_TO_R4 } from "./tables/stu3-r4";
import { CODE_SYSTEM } from "./tables/terminology";
import type { Side } from "./values/side";

/** The models tell all that differs between these two, and a profile of one serves the other. */
const R4_TO_R4B: Table = { covered: R4_TO_R5.covered, types: { Coding: [CODE_SYSTEM] }, throughout: [], refused: [] };

async function sideOf(version: FhirVersion): Promise<Side> {
  const model = await loadModel(version);
  return { model, rules: await model.loadRules() };
}

async function routeBetween(from: FhirVersion, to: FhirVersion): Promise<Route> {
  const touches = (version: FhirVersion): boolean => from === version || to === version;
  const [source, target] = await Promise.all([sideOf(from), sideOf(to)]);
  return {
    from: source,
    to: target,
    direction: FHIR_VERSIONS.indexOf(from) < FHIR_VERSIONS.indexOf(to) ? "up" : "down",
    table: touches("STU3") ? STU3_TO_R4 : touches("R5") ? R4_TO_R5 : R4_TO_R4B,
    plans: new Map(),
  };
}

export function routesBetween(from: FhirVersion, to: FhirVersion): Promise<Route[]> {
  const isFar = [from, to].every((version) => version === "STU3" || version === "R5");
  return Promise.all(isFar ? [routeBetween(from, "R4"), routeBetween("R4", to)] : [routeBetween(from, to)]);
}
