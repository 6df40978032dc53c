/** The names of other kinds that can be a medicine's purpose, or the reason for a change. */
import { lexiconOf } from "../../../vocabulary/lexicon";
import { KNOWN_TESTS } from "../../observation/vocabulary/known-tests";
import { PROBLEM } from "../../problem/shorthand";
import { PROCEDURE } from "../../procedure/shorthand";
import type { Clinical } from "./reasons";

export async function clinicalNames(): Promise<Clinical> {
  const [ailment, procedure, test] = await Promise.all([
    PROBLEM.subjects(),
    PROCEDURE.subjects(),
    lexiconOf(KNOWN_TESTS.map(({ name, aliases }) => ({ name, synonyms: aliases }))),
  ]);
  return { ailment, procedure, test };
}
