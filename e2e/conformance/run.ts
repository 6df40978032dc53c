/** `npm run conformance`: sets our documents, and our verdicts, against HL7's reference validator, and our PDFs against veraPDF. */
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { PROJECT_ROOT } from "../../scripts/model/packages";
import { FHIR_VERSIONS } from "../../src/core/model/definitions";
import { hasTestData } from "../../src/core/testing/test-data";
import { type Case, casesOf } from "./cases";
import { checkConversions } from "./conversion/check";
import { departuresFromList, REJECTED_BY_HL7_ALONE } from "./hl7-alone";
import { checkPdfs } from "./pdf/check";
import { bothFindTheFault, profileCases, profileFolders } from "./profile-cases";
import { FILTERS, unfiltered } from "./validator/filters";
import { judge, type Objection } from "./validator/judge";

interface Verdict extends Case {
  readonly theirErrors: readonly Objection[];
}

/** The validator skips some rules of the specification in places, so it accepts a few edits that we rightly refuse. */
const MOST_REFUSED_ALONE = 0.15;

const SUMMARY = join(PROJECT_ROOT, "reports/conformance.json");
const WORK_FOLDER = join(PROJECT_ROOT, "reports/conformance");

function describe({ version, file, ourErrors, theirErrors }: Verdict): string {
  const lines = [
    ...theirErrors.slice(0, 3).map(({ path, message }) => `HL7: ${path}: ${message}`),
    ...ourErrors.slice(0, 3).map(({ path, message }) => `ours: ${path}: ${message}`),
  ];
  return [`${version} ${basename(file)}`, ...lines.map((line) => line.slice(0, 400))].join("\n    ");
}

function isPassed(verdict: Verdict): boolean {
  const { group, ourErrors, theirErrors } = verdict;
  if (group === "profile-broken") return bothFindTheFault(verdict, theirErrors);
  if (group === "broken") return theirErrors.some(({ path }) => path.endsWith(".status"));
  if (group === "tampered") return theirErrors.some(({ id }) => id === "BUNDLE_SIGNATURE_SIG_FAIL_CERT");
  if (group === "corpus" || group === "refused") return ourErrors.length === 0 || theirErrors.length > 0;
  return theirErrors.length === 0 && ourErrors.length === 0;
}

/** Returns the failures. */
function checkCorpus(verdicts: readonly Verdict[]): string[] {
  const having = (ours: boolean, theirs: boolean): Verdict[] =>
    verdicts.filter(({ ourErrors, theirErrors }) => ourErrors.length > 0 === ours && theirErrors.length > 0 === theirs);
  console.log(
    `Corpus: ${having(false, false).length} valid for both, ${having(true, true).length} invalid for both, ` +
      `${having(true, false).length} invalid for us alone, ${having(false, true).length} for HL7 alone.`,
  );
  for (const [name, { reason }] of Object.entries(REJECTED_BY_HL7_ALONE)) console.log(`  ${name}: ${reason}`);
  return departuresFromList(having(false, true));
}

for (const path of [SUMMARY, WORK_FOLDER]) rmSync(path, { recursive: true, force: true });
mkdirSync(WORK_FOLDER, { recursive: true });
const cases: Case[] = [];
for (const version of FHIR_VERSIONS) cases.push(...(await casesOf(version, WORK_FOLDER)));
cases.push(...(await profileCases(WORK_FOLDER)));
console.log(`Giving ${cases.length} files to HL7's validator…`);
const objections = await judge(cases, WORK_FOLDER, await profileFolders(WORK_FOLDER));
const verdicts = cases.map((item, index): Verdict => ({ ...item, theirErrors: unfiltered(objections[index] ?? []) }));
writeFileSync(join(WORK_FOLDER, "verdicts.json"), JSON.stringify(verdicts, null, 1));

for (const { name, reason, matches } of FILTERS) {
  console.log(`Filtered ${objections.flat().filter(matches).length} times: ${name}. ${reason}`);
}
for (const [group, members] of new Map(
  verdicts.map(({ group }) => [group, verdicts.filter((other) => other.group === group)]),
)) {
  console.log(`${group}: ${members.filter(isPassed).length} of ${members.length} as they should be.`);
}
const corpusFailures = hasTestData ? checkCorpus(verdicts.filter(({ group }) => group === "corpus")) : [];
if (!hasTestData) console.log("The comparison on the corpus is skipped: FHIR_TEST_DATA is not set.");

const conversions = await checkConversions(
  verdicts.filter(({ group, file }) => group === "corpus" || basename(file) === "discharge-summary.json"),
  WORK_FOLDER,
);

const pdfs = await checkPdfs();

const unauthored = FHIR_VERSIONS.filter(
  (version) => !cases.some((item) => item.group === "authored" && item.version === version),
);
const refused = verdicts.filter(({ group }) => group === "refused");
const refusedAlone = refused.filter((verdict) => !isPassed(verdict));
for (const verdict of refusedAlone) console.log(`Refused by us alone: ${describe(verdict)}`);
const failures = [
  ...verdicts.filter((verdict) => verdict.group !== "refused" && !isPassed(verdict)).map(describe),
  ...(refusedAlone.length > refused.length * MOST_REFUSED_ALONE ? ["We refuse too many edits that HL7 accepts."] : []),
  ...corpusFailures,
  ...conversions.failures,
  ...pdfs.failures,
  ...unauthored.map((version) => `No document in reports/authored/${version}. Run the browser tests first.`),
];
for (const failure of failures) console.log(`FAILED ${failure}`);
const summary = {
  passed: verdicts.filter(isPassed).length + conversions.passed + pdfs.passed,
  failed: failures.length,
};
writeFileSync(SUMMARY, `${JSON.stringify(summary)}\n`);
console.log(`${summary.passed} passed, ${summary.failed} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
