/**
 * A Composition's confidentiality, which R5 keeps in security labels and earlier versions in an element and an
 * extension. Where the marks disagree, the strictest wins.
 */

import { withKeys } from "../json/json-path";
import { asObject, asString, isSameValue, type JsonObject, objectsIn } from "../json/json-value";
import { hl7CodeSystem, OTHER_CONFIDENTIALITY } from "../model/versions";
import type { Route } from "./engine/plan";
import type { Step } from "./engine/step";

const FROM_LEAST_TO_MOST = ["U", "L", "M", "N", "R", "V"];

const unlessEmpty = (items: readonly JsonObject[]): readonly JsonObject[] | undefined =>
  items.length > 0 ? items : undefined;

const levelOf = ({ system, code }: JsonObject): string | undefined =>
  /v3[-/]Confidentiality$/.test(asString(system) ?? "") ? asString(code) : undefined;

const labelsOf = (composition: JsonObject): JsonObject[] => objectsIn(asObject(composition.meta)?.security);

const isOther = ({ url }: JsonObject): boolean =>
  url !== undefined && Object.values(OTHER_CONFIDENTIALITY).some((known) => known === url);

const otherCodings = (composition: JsonObject): JsonObject[] =>
  objectsIn(composition.extension)
    .filter(isOther)
    .flatMap(({ valueCoding }) => objectsIn(valueCoding));

function withLabels(composition: JsonObject, labels: readonly JsonObject[]): JsonObject {
  if (labels.length === labelsOf(composition).length) return composition;
  const meta = withKeys(asObject(composition.meta), { security: unlessEmpty(labels) });
  return withKeys(composition, { meta: Object.keys(meta).length > 0 ? meta : undefined });
}

function levelLabel({ to }: Route, code: string): JsonObject {
  return { system: hl7CodeSystem(to.model.version, "v3-Confidentiality"), code };
}

/** The element is also in its cross-version extension by now, which tells the way back that the label was added. */
function intoLabels(route: Route, source: JsonObject, converted: JsonObject): JsonObject {
  const level = asString(source.confidentiality);
  const labels = labelsOf(converted);
  const isNew = ({ system, code }: JsonObject): boolean =>
    !labels.some((label) => label.system === system && label.code === code);
  const added = [...(level ? [levelLabel(route, level)] : []), ...otherCodings(converted)].filter(isNew);
  const isSaidAlready =
    level !== undefined && !isNew(levelLabel(route, level)) && strictest(labels.map(levelOf)) === level;
  const isCarriedLevel = ({ url }: JsonObject): boolean =>
    /\/extension-Composition\.confidentiality$/.test(asString(url) ?? "");
  const needed = objectsIn(converted.extension).filter((extension) => !isCarriedLevel(extension));
  const result =
    isSaidAlready && !source._confidentiality ? withKeys(converted, { extension: unlessEmpty(needed) }) : converted;
  return withLabels(result, [...labels, ...added]);
}

function strictest(levels: readonly (string | undefined)[]): string | undefined {
  return FROM_LEAST_TO_MOST.findLast((level) => levels.includes(level));
}

function outOfLabels(route: Step, converted: JsonObject): JsonObject {
  const restored = asString(converted.confidentiality);
  const labels = labelsOf(converted);
  const level = strictest([restored, ...labels.map(levelOf)]) ?? restored;
  if (level !== restored) route.notes.push({ kind: "moved", type: "Meta", element: "security" });
  const added = [...(restored ? [levelLabel(route, restored)] : []), ...otherCodings(converted)];
  const own = labels.filter((label) => !added.some((coding) => isSameValue(coding, label)));
  return withKeys(withLabels(converted, own), { confidentiality: level });
}

/** `converted` is the source as the tables left it. */
export function withConfidentiality(route: Step, source: JsonObject, converted: JsonObject): JsonObject {
  const [had, has] = [route.from, route.to].map(({ model }) => model.element("Composition", "confidentiality"));
  const url = OTHER_CONFIDENTIALITY[route.to.model.version];
  const extensions = objectsIn(converted.extension);
  const renamed =
    url && extensions.some(isOther)
      ? {
          ...converted,
          extension: extensions.map((extension) => (isOther(extension) ? { ...extension, url } : extension)),
        }
      : converted;
  if (had && has) return renamed;
  return had ? intoLabels(route, source, renamed) : outOfLabels(route, renamed);
}
