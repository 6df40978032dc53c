/** A new document in the server's version, filled with a launch's patient, encounter and user. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { referenceText } from "../../core/document/linked-entry";
import { withContext } from "../../core/import/import-resources";
import type { JsonObject } from "../../core/json/json-value";
import { newDocument } from "../../core/templates/new-document";
import type { Template } from "../../core/templates/templates";
import type { Chart } from "./chart";

export interface LaunchContext {
  readonly encounterId?: string | undefined;
  /** A reference, as the `fhirUser` claim gives it. */
  readonly user?: string | undefined;
}

async function authorOf(chart: Chart, user: string | undefined): Promise<JsonObject | undefined> {
  const record = chart.isPatient(user) ? chart.patient : await chart.referred(user);
  const allowed = chart.model.element("Composition", "author")?.types.flatMap(({ targets = [] }) => targets);
  if (allowed?.some((type) => type === record?.resourceType)) return record;
  // Not every version lets a role be an author.
  return chart.referred(referenceText(record?.practitioner));
}

/** An encounter or a user that the server withholds is left for the author to fill in. */
export async function launchDocument(
  chart: Chart,
  context: LaunchContext,
  template: Template,
): Promise<ClinicalDocument> {
  const { patient, model, server } = chart;
  const [author, encounter] = await Promise.all([
    authorOf(chart, context.user),
    context.encounterId ? chart.referred(`Encounter/${context.encounterId}`) : undefined,
  ]);
  const others = await chart.referredBy([patient, author, encounter].filter((record) => record !== undefined));
  return withContext(newDocument(model, template), { patient, author, encounter, others }, server.base);
}
