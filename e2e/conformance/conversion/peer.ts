/** Sets each converted resource against what HL7's converter makes of the same one, value by value. */
import { join } from "node:path";
import { PROJECT_ROOT } from "../../../scripts/model/packages";
import { COVERED_TYPES } from "../../../src/core/conversion/tables/covered-types";
import { assemble } from "../../../src/core/document/assemble";
import type { ClinicalDocument } from "../../../src/core/document/clinical-document";
import { parseJson, stringifyJson } from "../../../src/core/formats/json-text";
import {
  asObject,
  asString,
  isArray,
  isObject,
  type JsonObject,
  type JsonValue,
  numberText,
  objectsIn,
} from "../../../src/core/json/json-value";
import { runJava } from "../validator/judge";
import type { ConvertedCase } from "./cases";

export interface Difference {
  /** Such as `R4 R5`. */
  readonly direction: string;
  /** Without positions. An extension's step is its URL in brackets. */
  readonly path: string;
  readonly original: readonly string[];
  readonly ours: readonly string[];
  readonly theirs: readonly string[];
}

export interface Comparison {
  readonly resources: number;
  readonly refused: number;
  /** Paths that hold the same values in both results. */
  readonly agreed: number;
  readonly differences: readonly Difference[];
}

function addLeaves(value: JsonValue | undefined, path: string, leaves: Map<string, string[]>): void {
  if (isArray(value)) {
    for (const item of value) addLeaves(item, path, leaves);
  } else if (isObject(value)) {
    const url = /xtension$/.test(path) ? `[${asString(value.url)}]` : "";
    const prefix = path.endsWith(".contained") ? `${path}.${asString(value.resourceType)}` : path + url;
    for (const [key, member] of Object.entries(value)) addLeaves(member, `${prefix}.${key}`, leaves);
  } else if (value !== null && value !== undefined) {
    leaves.set(path, [...(leaves.get(path) ?? []), numberText(value) ?? String(value)]);
  }
}

function leavesOf(resource: JsonObject): Map<string, string[]> {
  const leaves = new Map<string, string[]>();
  addLeaves(resource, asString(resource.resourceType) ?? "", leaves);
  return leaves;
}

function coveredResources(document: ClinicalDocument): { address: string; resource: JsonObject }[] {
  const root = assemble(document);
  return (root.resourceType === "Bundle" ? objectsIn(root.entry) : [{ resource: root, fullUrl: "" }])
    .map(({ fullUrl, resource }) => ({ fullUrl, resource: asObject(resource) ?? {} }))
    .filter(({ resource }) => COVERED_TYPES.includes(asString(resource.resourceType) ?? ""))
    .map(({ fullUrl, resource }) => ({ address: `${fullUrl} ${resource.resourceType} ${resource.id}`, resource }));
}

function pairsOf({ source, result }: ConvertedCase): { direction: string; source: JsonObject; ours: JsonObject }[] {
  const remaining = coveredResources(result);
  return coveredResources(source).flatMap(({ address, resource }) => {
    const position = remaining.findIndex((other) => other.address === address);
    const [ours] = position < 0 ? [] : remaining.splice(position, 1);
    return ours ? [{ direction: `${source.version} ${result.version}`, source: resource, ours: ours.resource }] : [];
  });
}

export function compareWithPeer(cases: readonly ConvertedCase[], workFolder: string): Comparison {
  // HL7 has no converter between R4B and the versions before it.
  const pairs = cases
    .flatMap(pairsOf)
    .filter(({ direction }) => !direction.includes("R4B") || direction.includes("R5"));
  const jobs = pairs.map(({ direction, source }) => `${direction} ${stringifyJson(source).replace(/\n */g, "")}\n`);
  const program = join(PROJECT_ROOT, "e2e/conformance/conversion/Converter.java");
  const answers = runJava([program], jobs.join(""), workFolder)
    .split("\n")
    .filter((line) => /^(null$|\{)/.test(line));
  if (answers.length !== pairs.length)
    throw new Error(`The converter answered ${answers.length} of ${pairs.length} times.`);

  const compared = pairs.flatMap(({ direction, source, ours }, index): Difference[] => {
    const theirs = asObject(parseJson(answers[index] ?? "null"));
    if (!theirs) return [];
    const [original, left, right] = [leavesOf(source), leavesOf(ours), leavesOf(theirs)];
    return [...new Set([...left.keys(), ...right.keys()])].map((path) => ({
      direction,
      path,
      original: original.get(path)?.toSorted() ?? [],
      ours: left.get(path)?.toSorted() ?? [],
      theirs: right.get(path)?.toSorted() ?? [],
    }));
  });
  const differences = compared.filter(({ ours, theirs }) => JSON.stringify(ours) !== JSON.stringify(theirs));
  const refused = answers.filter((answer) => answer === "null").length;
  return { resources: pairs.length, refused, agreed: compared.length - differences.length, differences };
}
