import { R4_TO_R5 } from "./r4-r5";
import { STU3_TO_R4 } from "./stu3-r4";

/** The resource types that both tables cover, and that so have a form in every version. */
export const COVERED_TYPES: readonly string[] = STU3_TO_R4.covered.filter((type) => R4_TO_R5.covered.includes(type));
