/** The lists that a chart offers, as rows that read as they will in the document. */

import { referenceText } from "../../core/document/linked-entry";
import { asString, type JsonObject, objectsIn } from "../../core/json/json-value";
import { ALLERGY_KIND } from "../../core/kinds/allergy/kind";
import { PRESCRIPTION_KIND } from "../../core/kinds/medicine/kind";
import { PROBLEM_KIND } from "../../core/kinds/problem/kind";
import { KINDS, kindOfType } from "../../core/kinds/registry";
import type { ChartList } from "../../core/model/clinical-kind";
import { summariseEntry } from "../../core/narrative/entry-summary";
import type { EntrySummary } from "../../core/summaries/summary-parts";
import type { LinkedResource } from "../../core/text/linked-resource";
import type { Chart } from "./chart";
import { typeAndIdOf } from "./fhir-server";
import { type Cursor, type Listing, readPages, startOf } from "./search-pages";

/** These lead, as in a patient summary. */
const FIRST_KINDS = [PROBLEM_KIND, ALLERGY_KIND, PRESCRIPTION_KIND];

export const CHART_LISTS: readonly ChartList[] = [...new Set([...FIRST_KINDS, ...KINDS])].flatMap(
  ({ chartLists }) => chartLists ?? [],
);

export interface ChartRow {
  /** Its URL on the server. */
  readonly address: string;
  readonly resource: JsonObject;
  readonly summary: EntrySummary;
  /** The other records that the summary shows, such as a prescription's Medication. */
  readonly shown: readonly JsonObject[];
}

/** A summary is made at once, so each pass notes the references that it lacked, and they are read for the next. */
async function rowOf(chart: Chart, resource: JsonObject): Promise<ChartRow> {
  const known = new Map<string, JsonObject | undefined>();
  const lacking = new Set<string>();
  const link = (inner: JsonObject, container = inner): LinkedResource => ({
    model: chart.model,
    resource: inner,
    kind: kindOfType(inner.resourceType),
    resolve(reference) {
      const text = referenceText(reference);
      if (!text) return undefined;
      if (text.startsWith("#")) {
        const contained =
          text === "#" ? container : objectsIn(container.contained).find(({ id }) => id === text.slice(1));
        return contained && link(contained, container);
      }
      if (chart.isPatient(text)) return link(chart.patient);
      if (!known.has(text)) lacking.add(text);
      const target = known.get(text);
      return target && link(target);
    },
  });

  let summary = summariseEntry(link(resource));
  while (lacking.size > 0) {
    await Promise.all([...lacking].map(async (text) => known.set(text, await chart.referred(text))));
    lacking.clear();
    summary = summariseEntry(link(resource));
  }
  const shown = [...known.values()].filter((record) => record !== undefined);
  return { address: chart.addressOf(resource), resource, summary, shown };
}

export async function readChartList(chart: Chart, list: ChartList, cursor?: Cursor): Promise<Listing<ChartRow>> {
  const { types, category, sort } = list;
  const searches = types.map((type) => ({
    type,
    parameters: { patient: typeAndIdOf(chart.patient), ...(category && type === "Observation" && { category }) },
    sort,
  }));
  const { items, warnings, next } = await readPages(chart.server, cursor ?? startOf(searches));
  const wanted = items.filter(({ resourceType }) => types.includes(asString(resourceType) ?? ""));
  const own = wanted.filter((resource) => chart.owns(resource));
  for (const resource of own) chart.remember(resource);
  const strays = own.length < wanted.length ? ["Records that are not about this patient alone were left out."] : [];
  return {
    items: await Promise.all(own.map((resource) => rowOf(chart, resource))),
    warnings: [...warnings, ...strays],
    next,
  };
}
