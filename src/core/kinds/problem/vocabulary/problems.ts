/** The problems and symptoms that are known by name. */
import { codedTerms, type SitedTerm, withRestOf } from "../../../vocabulary/coded-wordings";
import { readWordings } from "../../../vocabulary/wording-table";
import { isProblemDisorder, isProblemFinding } from "./listed-problems";
import { CIRCULATION } from "./wordings-circulation";

export type Problem = SitedTerm;

/** The search offers the earlier of two rows first, so the commonest of each table lead it. */
export const PROBLEM_WORDINGS = [CIRCULATION].join("");

export function loadEverydayProblems(): Promise<Problem[]> {
  return codedTerms(readWordings(PROBLEM_WORDINGS), ["disorders", "findings", "situations"]);
}

export async function loadProblems(): Promise<Problem[]> {
  const withDisorders = await withRestOf(await loadEverydayProblems(), "disorders", isProblemDisorder);
  return withRestOf(withDisorders, "findings", isProblemFinding);
}
