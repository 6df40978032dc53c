/** Converts documents that were judged already, and holds the results against HL7's validator and its converter. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { ClinicalDocument } from "../../../src/core/document/clinical-document";
import { writeJson } from "../../../src/core/document/read-write";
import { hasTestData } from "../../../src/core/testing/test-data";
import { unfiltered } from "../validator/filters";
import { judge, type Objection, type Submission } from "../validator/judge";
import { judgeErrors } from "./added-errors";
import { convertedCases } from "./cases";
import { type Comparison, compareWithPeer, PEER_EXCUSES } from "./compare";
import { ERROR_EXCUSES } from "./error-excuses";
import { type Excuse, type Judgement, unusedExcuses } from "./excuse";
import { FAULTY_SOURCES } from "./faulty-sources";
import { hl7Converter } from "./peer";
import { type Converted, directionOf } from "./records";
import { isJudgedRightly, sabotagedConversions } from "./sabotage";

interface Judged extends Submission {
  readonly theirErrors: readonly Objection[];
}

interface Named extends Converted {
  readonly name: string;
}

interface Verdict<Conversion> {
  readonly conversion: Conversion;
  readonly wasValid: boolean;
  readonly errors: Judgement;
  readonly comparison: Comparison;
  readonly failures: readonly string[];
}

const ALL_ERROR_EXCUSES = [...ERROR_EXCUSES, ...FAULTY_SOURCES];

function reportErrors(verdicts: readonly Verdict<Named>[]): void {
  for (const wasValid of [true, false]) {
    const kind = verdicts.filter((verdict) => verdict.wasValid === wasValid);
    const sound = kind.filter(({ errors }) => errors.uses.length + errors.failures.length === 0);
    console.log(
      `Converting ${wasValid ? "valid" : "invalid"} documents: ${sound.length} of ${kind.length} add no error.`,
    );
  }
  for (const excuse of ALL_ERROR_EXCUSES) {
    const having = verdicts.filter(({ errors }) => errors.uses.some((use) => use.excuse === excuse));
    console.log(`  ${having.length} (${having.filter(({ wasValid }) => wasValid).length} valid): ${excuse.reason}`);
  }
}

function reportComparisons(comparisons: readonly Comparison[]): void {
  const sum = (key: "resources" | "refused" | "agreed"): number =>
    comparisons.reduce((total, one) => total + one[key], 0);
  const uses = comparisons.flatMap((comparison) => comparison.uses);
  console.log(`HL7's converter refuses ${sum("refused")} of the ${sum("resources")} resources that we keep.`);
  console.log(`In the rest, ${sum("agreed")} paths agree with ours. Excuses are needed ${uses.length} times:`);
  for (const excuse of PEER_EXCUSES)
    console.log(`  ${uses.filter((use) => use.excuse === excuse).length}: ${excuse.reason}`);
}

export async function checkConversions(
  originals: readonly Judged[],
  workFolder: string,
): Promise<{ passed: number; failures: string[] }> {
  const cases = await convertedCases(originals);
  const sabotaged = [...(await sabotagedConversions("R4", "STU3")), ...(await sabotagedConversions("R4", "R5"))];
  const all: Named[] = [...cases, ...sabotaged];

  // Each of the two Java programs is slow to start, and runs once.
  const files = new Map<ClinicalDocument, string>([
    ...sabotaged.map(({ source }) => [source, "sabotage-source"] as const),
    ...all.map((one) => [one.result, `${directionOf(one)} ${one.name}`.replace(/[ ']/g, "-")] as const),
  ]);
  const submissions = [...files].map(([document, name]): Submission => {
    const file = join(workFolder, `${name}.json`);
    writeFileSync(file, writeJson(document));
    return { version: document.version, file };
  });
  const objections = await judge(submissions, workFolder);
  const errorsOf = new Map<ClinicalDocument, readonly Objection[]>([
    ...cases.map(({ source, original }) => [source, original.theirErrors] as const),
    ...[...files.keys()].map((document, index) => [document, unfiltered(objections[index] ?? [])] as const),
  ]);
  const comparisons = compareWithPeer(all, hl7Converter(workFolder));

  const verdictOf = <Conversion extends Named>(conversion: Conversion): Verdict<Conversion> => {
    const [sourceErrors, resultErrors] = [errorsOf.get(conversion.source), errorsOf.get(conversion.result)];
    const comparison = comparisons[all.indexOf(conversion)];
    if (!sourceErrors || !resultErrors || !comparison) throw new Error(`${conversion.name} was not judged.`);
    const errors = judgeErrors({ ...conversion, sourceErrors, resultErrors }, ALL_ERROR_EXCUSES);
    return {
      conversion,
      wasValid: sourceErrors.length === 0,
      errors,
      comparison,
      failures: [...errors.failures, ...comparison.failures],
    };
  };
  const verdicts = cases.map(verdictOf);
  const misjudged = sabotaged
    .map(verdictOf)
    .filter(({ conversion, failures }) => !isJudgedRightly(conversion, failures));
  reportErrors(verdicts);
  reportComparisons(verdicts.map(({ comparison }) => comparison));
  console.log(
    `Sabotaged conversions and their controls: ${sabotaged.length - misjudged.length} of ${sabotaged.length} as they should be.`,
  );

  const failed = verdicts.filter(({ failures }) => failures.length > 0);
  const describe = ({ conversion, failures }: Verdict<Named>): string =>
    [`${directionOf(conversion)}, ${conversion.name}`, ...[...new Set(failures)].slice(0, 10)].join("\n    ");
  const uses = verdicts.flatMap(({ errors, comparison }) => [...errors.uses, ...comparison.uses]);
  // Most excuses are for the public documents, so only a run with them can tell that one is spare.
  const needed: readonly Excuse[] = hasTestData ? [...ALL_ERROR_EXCUSES, ...PEER_EXCUSES] : [];
  return {
    passed: all.length - failed.length - misjudged.length,
    failures: [
      ...failed.map(describe),
      ...misjudged.map((one) => `to judge rightly: ${describe(one)}`),
      ...unusedExcuses(needed, uses),
    ],
  };
}
