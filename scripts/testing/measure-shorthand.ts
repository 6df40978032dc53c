/**
 * How much of the real lines in `$FHIR_TEST_DATA/corpus/lines` quick entry codes, by weight. A third of the lines is
 * held out: nothing may be tuned on them, so `--misses` lists only the others.
 */
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { type EntryKind, type ParsedEntries, parseEntries } from "../../src/core/index";
import { hasTestData, testDataPath } from "../../src/core/testing/test-data";

interface Measure {
  readonly title: string;
  readonly file: string;
  readonly kind: EntryKind | "directions";
  readonly region?: "GB";
}

const MEASURES: readonly Measure[] = [
  { title: "Home medicines coded", file: "eicu-home-medicines", kind: "medicine" },
  { title: "Medicines of notes coded", file: "mts-dialog", kind: "medicine" },
  { title: "Medicines of notes coded", file: "aci-bench", kind: "medicine" },
  { title: "English prescriptions coded", file: "england-medicines", kind: "medicine", region: "GB" },
  { title: "Allergies coded", file: "eicu-allergies", kind: "allergy" },
  { title: "Problems coded", file: "eicu-diagnoses", kind: "problem" },
  { title: "Problems coded", file: "mts-dialog", kind: "problem" },
  { title: "Laboratory results coded", file: "mimic-labs", kind: "result" },
  { title: "Directions that raise a question", file: "eicu-directions", kind: "directions" },
];

/** Directions follow a name. This one has no form of its own that could help to read them. */
const MEDICINE = "furosemide";

interface Row {
  readonly line: string;
  readonly weight: number;
}

const isHeldOut = ({ line }: Row): boolean =>
  Number.parseInt(createHash("sha256").update(line.toLowerCase()).digest("hex").slice(0, 8), 16) % 3 === 0;

function rowsOf({ file, kind }: Measure): Row[] {
  const rows = readFileSync(testDataPath(`corpus/lines/${file}.tsv`), "utf8").split(/\r?\n/);
  return rows
    .map((row) => row.split("\t"))
    .flatMap(([own, line = "", weight]) => (own === kind ? [{ line, weight: Number(weight) }] : []));
}

type Tree = { readonly [key: string]: Tree | undefined };

/** Each entry has a code for what it is about. Codes of statuses and routes do not count. */
function isCoded({ resources }: ParsedEntries): boolean {
  const conceptOf = (own: Tree): Tree | undefined =>
    own.code ??
    own.medicationCodeableConcept ??
    own.vaccineCode ??
    own.condition?.[0]?.code ??
    own.contained?.[0]?.type;
  // The resources are plain JSON.
  return resources.length > 0 && (resources as Tree[]).every((resource) => conceptOf(resource)?.coding);
}

async function shareOf(
  { kind, region }: Measure,
  rows: readonly Row[],
  onMiss?: (text: string) => void,
): Promise<string> {
  const options = { region: region ?? "US", now: "2026-03-10T12:00:00Z" } as const;
  let counted = 0;
  for (const { line, weight } of rows) {
    const isDirections = kind === "directions";
    const parsed = await (isDirections
      ? parseEntries(`${MEDICINE} ${line}`, "medicine", options)
      : parseEntries(line, kind, options));
    const isMiss = isDirections ? parsed.resources.length === 0 : !isCoded(parsed);
    if (isMiss === isDirections) counted += weight;
    if (isMiss) onMiss?.(`${weight}\t${line}\t${parsed.question ?? parsed.unread.join(" … ")}`);
  }
  return `${((100 * counted) / rows.reduce((sum, { weight }) => sum + weight, 0)).toFixed(1)}% of ${rows.length}`;
}

const { misses } = parseArgs({ options: { misses: { type: "string" } } }).values;
if (!hasTestData) throw new Error("Set FHIR_TEST_DATA to the folder that holds corpus/lines.");
if (!misses) console.log("| Lines | Source | Development | Held out |\n| --- | --- | --- | --- |");
for (const measure of MEASURES.filter(({ file }) => file.includes(misses ?? ""))) {
  const rows = rowsOf(measure);
  const development = await shareOf(
    measure,
    rows.filter((row) => !isHeldOut(row)),
    misses ? console.log : undefined,
  );
  const heldOut = misses ? "" : await shareOf(measure, rows.filter(isHeldOut));
  console.log(`| ${measure.title} | ${measure.file} | ${development} | ${heldOut} |`);
}
