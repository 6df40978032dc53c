/** `npm test`: the unit tests, then the browser tests on a fresh build. Both run, whatever the first finds. */
import { spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { findChromium } from "./chromium";

const passes = (command: string): boolean => spawnSync(command, { shell: true, stdio: "inherit" }).status === 0;

rmSync("reports", { recursive: true, force: true });
if (!process.env.FHIR_TEST_DATA)
  console.log("FHIR_TEST_DATA is not set, so the tests on public documents are skipped.");

const unit = passes("npx vitest run --reporter=default --reporter=json --outputFile.json=reports/unit.json");
const browser =
  passes("npm run build") &&
  (findChromium() !== undefined || passes("npx playwright install chromium")) &&
  passes("npx playwright test");
process.exitCode = unit && browser ? 0 : 1;
