/** `npm run conformance:pdf`: the PDFs' part of the conformance run, alone. */
import { checkPdfs } from "./check";

const { passed, failures } = await checkPdfs();
for (const failure of failures) console.log(`FAILED ${failure}`);
console.log(`${passed} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
