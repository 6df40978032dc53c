/** `npm run check-imports`: the direction of imports, cycles among files and folders, and the size of folders. */
import { counted } from "../src/core/words/lists-and-plurals";
import { architectureFaults, codeFiles } from "./architecture/faults";

const root = process.cwd();
const faults = await architectureFaults(root);

for (const { rule, where } of faults) console.log(`${rule}: ${where}`);
console.log(`${counted(faults.length, "fault")} in ${counted(codeFiles(root).length, "file")}.`);
if (faults.length > 0) console.log("The layers are listed in scripts/architecture/layers.ts.");
process.exitCode = faults.length > 0 ? 1 : 0;
