/** A Reference may repeat its target's name in `display`. Once that name is corrected, the copy goes. */
import type { ClinicalDocument, Edit } from "../../core/document/clinical-document";
import { inTurn, setEntryValue, type Use, usesOf } from "../../core/document/entry-edits";
import { nameOf } from "../../core/document/linked-entry";
import { findEntry } from "../../core/document/links";
import { setSectionValue } from "../../core/document/section-edits";
import { type JsonPath, valueAt } from "../../core/json/json-path";
import { kindOfType } from "../../core/kinds/registry";

export function isRenamed(before: ClinicalDocument, after: ClinicalDocument, key: string): boolean {
  const [was, is] = [findEntry(before, key), findEntry(after, key)];
  if (!was || !is) return false;
  const { resourceType } = is.resource;
  const naming = kindOfType(resourceType)?.namedBy ?? [resourceType === "Medication" ? "code" : "name"];
  return naming.some((name) => was.resource[name] !== is.resource[name]) && nameOf(before, was) !== nameOf(after, is);
}

function withoutDisplay({ holder, section, path }: Use): Edit[] {
  const set = (at: JsonPath): Edit =>
    section ? setSectionValue(section.key, at, undefined) : setEntryValue(holder.key, at, undefined);
  return [
    [...path, "display"],
    [...path, "_display"],
  ]
    .filter((at) => valueAt(section?.data ?? holder.resource, at) !== undefined)
    .map(set);
}

export function removeDisplaysOf(key: string): Edit {
  return (document) => {
    const uses = usesOf(document, key);
    // A clinician's role goes by the clinician's name.
    const roles = uses.filter(
      ({ holder, path }) => holder.resource.resourceType === "PractitionerRole" && path[0] === "practitioner",
    );
    const all = [...uses, ...roles.flatMap(({ holder }) => usesOf(document, holder.key))];
    return inTurn(...all.flatMap(withoutDisplay))(document);
  };
}
