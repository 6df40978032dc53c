/** Rules for a resource together with those it contains, which share one space of ids. */
import { asObject, asString, type JsonObject } from "../../json/json-value";
import { typeLabel } from "../../words/labels";
import type { Engine } from "../engine/engine";
import { error, type Fault, quoted, under, warning } from "../engine/finding";
import type { NestedResource, Report } from "../engine/report";

export const containedIn = (report: Report): NestedResource[] =>
  report.resources.filter(({ isContained }) => isContained);

function repeatedIdFaults({ anchors }: Report): Fault[] {
  const seen = new Set<string>();
  return anchors.flatMap(({ id, location, isInNarrative }) => {
    const key = `${isInNarrative} ${id}`;
    const isRepeated = seen.has(key);
    seen.add(key);
    const fault = isInNarrative ? warning : error;
    return isRepeated ? [fault("duplicate-id", `The internal ID ${quoted(id)} is used more than once.`, location)] : [];
  });
}

/** What a contained resource may not have, under the invariant that says so in the versions that have it. */
function forbiddenParts(resource: JsonObject): [key: string, isPresent: unknown, what: string][] {
  const meta = asObject(resource.meta);
  return [
    ["dom-1", resource.text, "text"],
    ["dom-2", resource.contained, "contained records"],
    ["dom-4", meta?.versionId ?? meta?.lastUpdated, "a version or time of update"],
    ["dom-5", meta?.security, "security labels"],
  ];
}

export function containedFaults(report: Report, { rules }: Engine): Fault[] {
  const contained = containedIn(report);
  if (contained.length === 0) return repeatedIdFaults(report);
  const addresses = new Set(
    [report, ...contained.map((inner) => inner.report)].flatMap(({ links }) => links.map(({ address }) => address)),
  );
  const declared = new Set(rules.invariants.DomainResource?.map(({ key }) => key));
  const seen = new Set<string>();
  const faults = contained.flatMap(({ resource, location, report: inner }) => {
    const name = `The contained ${typeLabel(asString(resource.resourceType) ?? "Resource").toLowerCase()}`;
    const id = asString(resource.id);
    const own = forbiddenParts(resource)
      .filter(([key, isPresent]) => isPresent !== undefined && declared.has(key))
      .map(([key, , what]) => error(key, `${name} cannot have ${what} of its own.`));
    if (id === undefined) own.push(error("contained-id", `${name} needs an internal ID.`, ["id"]));
    else if (seen.has(id))
      own.push(error("duplicate-id", `The internal ID ${quoted(id)} is used more than once.`, ["id"]));
    else if (!addresses.has(`#${id}`) && !inner.links.some(({ address }) => address === "#")) {
      own.push(error("dom-3", `${name} is not used anywhere.`));
    }
    if (id !== undefined) seen.add(id);
    return under(location, own);
  });
  return [...repeatedIdFaults(report), ...faults];
}
