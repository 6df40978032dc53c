/** A place in the document that stays valid while it is edited, unlike a position in the exported Bundle. */

import { isBareComposition } from "../document/assemble";
import type { ClinicalDocument, Section } from "../document/clinical-document";
import { nameOf } from "../document/linked-entry";
import { compositionOf, findEntry } from "../document/links";
import { includedEntries } from "../document/reachability";
import { findSection } from "../document/section-tree";
import { type JsonPath, valueAt } from "../json/json-path";
import { asString, isArray, type JsonValue } from "../json/json-value";
import { settleValue } from "../json/settle";
import { headingOf } from "../letter/presentation";
import { elementLabel, typeLabel } from "../words/labels";

export interface DocumentLocation {
  readonly kind: "entry" | "section";
  readonly key: string;
  /** From the entry's resource, or from the section. */
  readonly path: JsonPath;
}

/** Blank rows are not exported, so an exported index may be lower than the row's own. */
function pathWithBlanks(value: JsonValue | undefined, [step, ...rest]: JsonPath): JsonPath {
  if (step === undefined) return [];
  const exportedRows = isArray(value)
    ? [...value.keys()].filter((index) => settleValue(value[index]) !== undefined)
    : [];
  const own = typeof step === "number" ? (exportedRows[step] ?? step) : step;
  return [own, ...pathWithBlanks(valueAt(value, [own]), rest)];
}

function locationInSections(
  sections: readonly Section[],
  [element, index, ...rest]: JsonPath,
): DocumentLocation | undefined {
  const section = element === "section" && typeof index === "number" ? sections[index] : undefined;
  if (!section) return undefined;
  return (
    locationInSections(section.children, rest) ?? {
      kind: "section",
      key: section.key,
      path: pathWithBlanks(section.data, rest),
    }
  );
}

/** `location` is a path in the assembled document. `undefined` where it concerns the Bundle as a whole. */
export function locationAt(document: ClinicalDocument, location: JsonPath): DocumentLocation | undefined {
  const isBare = isBareComposition(document);
  const [element, index, part, ...rest] = isBare ? ["entry", 0, "resource", ...location] : location;
  const entry = element === "entry" && typeof index === "number" ? includedEntries(document)[index] : undefined;
  if (!entry || entry.hollow !== undefined) return undefined;
  const path = part === "resource" ? rest : [];
  const inSection = entry.key === document.compositionKey ? locationInSections(document.sections, path) : undefined;
  return inSection ?? { kind: "entry", key: entry.key, path: pathWithBlanks(entry.resource, path) };
}

function ownerOf(document: ClinicalDocument, { kind, key }: DocumentLocation): { name: string; typeName: string } {
  const section = kind === "section" ? findSection(document.sections, key)?.section : undefined;
  if (section) return { name: headingOf(section), typeName: "Composition.section" };
  const entry = findEntry(document, key) ?? compositionOf(document);
  const typeName = asString(entry.resource.resourceType) ?? "";
  return { name: entry.key === document.compositionKey ? typeLabel(typeName) : nameOf(document, entry), typeName };
}

/** Such as "Potassium › Result". */
export function locationName(document: ClinicalDocument, location: DocumentLocation): string {
  const { name, typeName } = ownerOf(document, location);
  const key = String(location.path[0]).replace(/^_/, "");
  // A choice that is missing has no type in its key.
  const element = document.model.property(typeName, key)?.element ?? document.model.element(typeName, key);
  return element ? `${name} › ${elementLabel(typeName, element.name)}` : name;
}
