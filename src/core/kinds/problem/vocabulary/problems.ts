/** The problems and symptoms that are known by name. */
import { codedTerms, type SitedTerm, withRestOf } from "../../../vocabulary/coded-wordings";
import { readWordings } from "../../../vocabulary/wording-table";
import { isProblemDisorder, isProblemFinding } from "./listed-problems";
import { BONES_AND_INJURIES } from "./wordings-bones-and-injuries";
import { CANCERS } from "./wordings-cancers";
import { CIRCULATION } from "./wordings-circulation";
import { DIGESTION } from "./wordings-digestion";
import { KIDNEYS_AND_METABOLISM } from "./wordings-kidneys-and-metabolism";
import { LUNGS_AND_INFECTIONS } from "./wordings-lungs-and-infections";
import { NERVES_AND_MIND } from "./wordings-nerves-and-mind";
import { SKIN_AND_SENSES } from "./wordings-skin-and-senses";
import { SYMPTOMS } from "./wordings-symptoms";
import { WOMEN_AND_CHILDREN } from "./wordings-women-and-children";

export type Problem = SitedTerm;

/** The search offers the earlier of two rows first, so the commonest of each table lead it. */
export const PROBLEM_WORDINGS = [
  CIRCULATION,
  LUNGS_AND_INFECTIONS,
  KIDNEYS_AND_METABOLISM,
  NERVES_AND_MIND,
  SYMPTOMS,
  DIGESTION,
  BONES_AND_INJURIES,
  CANCERS,
  SKIN_AND_SENSES,
  WOMEN_AND_CHILDREN,
].join("");

export function loadEverydayProblems(): Promise<Problem[]> {
  return codedTerms(readWordings(PROBLEM_WORDINGS), ["disorders", "findings", "situations"]);
}

export async function loadProblems(): Promise<Problem[]> {
  const withDisorders = await withRestOf(await loadEverydayProblems(), "disorders", isProblemDisorder);
  return withRestOf(withDisorders, "findings", isProblemFinding);
}
