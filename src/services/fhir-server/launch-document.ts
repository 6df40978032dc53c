/** A new document in the server's version, filled with a launch's patient, encounter and user. */
import type { ClinicalDocument } from "../../core/document/clinical-document";
import { withContext } from "../../core/document/import-resources";
import { referenceText } from "../../core/document/linked-entry";
import { newDocument } from "../../core/document/new-document";
import type { Template } from "../../core/document/templates";
import type { JsonObject } from "../../core/formats/json-value";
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
