/** Converts documents that were judged already, and holds the results against HL7's validator and its converter. */
import { basename } from "node:path";
import { FILTERS } from "../validator/filters";
import { judge, type Objection, type Submission } from "../validator/judge";
import { convertedCases } from "./cases";
import { ADDED_ERRORS, type AddedError, DIFFERENCES, type Explanation } from "./explanations";
import { compareWithPeer } from "./peer";

interface Judged extends Submission {
  readonly theirErrors: readonly Objection[];
}

const explanationOf = <Subject>(all: readonly Explanation<Subject>[], subject: Subject): string | undefined =>
  all.find(({ matches }) => matches(subject))?.reason;

export async function checkConversions(
  originals: readonly Judged[],
  workFolder: string,
): Promise<{ passed: number; failures: string[] }> {
  const cases = await convertedCases(originals, workFolder);
  const objections = await judge(cases, workFolder);
  // Paths and wording differ between versions, so an error is new when the original has none with its id.
  const results = cases.map(({ file, original: { theirErrors: before } }, index) => ({
    file,
    wasValid: before.length === 0,
    added: (objections[index] ?? [])
      .filter((error) => !FILTERS.some(({ matches }) => matches(error)) && !before.some(({ id }) => id === error.id))
      .map((error): AddedError => ({ ...error, wasValid: before.length === 0 })),
  }));
  for (const wasValid of [true, false]) {
    const kind = results.filter((result) => result.wasValid === wasValid);
    const sound = kind.filter(({ added }) => added.length === 0);
    console.log(
      `Converting ${wasValid ? "valid" : "invalid"} documents: ${sound.length} of ${kind.length} add no error.`,
    );
  }
  for (const { reason } of ADDED_ERRORS) {
    const having = results.filter(({ added }) => added.some((error) => explanationOf(ADDED_ERRORS, error) === reason));
    console.log(`  ${having.length} conversions: ${reason}`);
  }

  const { resources, refused, agreed, differences } = compareWithPeer(cases, workFolder);
  console.log(`HL7's converter refuses ${refused} of ${resources} resources.`);
  console.log(`In the rest, ${agreed} paths agree with ours and ${differences.length} differ.`);
  const reasons = differences.map((difference) => explanationOf(DIFFERENCES, difference));
  for (const { reason } of DIFFERENCES) console.log(`  ${reasons.filter((one) => one === reason).length}: ${reason}`);

  const unsound = results.flatMap(({ file, added }) => {
    const error = added.find((one) => !explanationOf(ADDED_ERRORS, one));
    return error ? [`${basename(file)} gains an error: ${error.path}: ${error.message}`] : [];
  });
  const unexplained = differences
    .filter((_, index) => !reasons[index])
    .map(({ direction, path }) => `HL7's converter differs from ${direction.replace(" ", " to ")} at ${path}`);
  return { passed: results.length - unsound.length, failures: [...unsound, ...new Set(unexplained)] };
}
