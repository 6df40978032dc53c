/** Prints the closing line of a CI run from the runners' reports. A missing report counts as a failure. */
import { existsSync, readFileSync } from "node:fs";

interface Count {
  readonly passed: number;
  readonly failed: number;
}

function countIn<Report>(file: string, read: (report: Report) => Count): Count {
  if (existsSync(file)) return read(JSON.parse(readFileSync(file, "utf8")));
  console.log(`${file} was not written.`);
  return { passed: 0, failed: 1 };
}

const counts = [
  countIn("reports/unit.json", (report: { numPassedTests: number; numFailedTests: number; success: boolean }) => ({
    passed: report.numPassedTests,
    // A file that does not even load fails no single test.
    failed: Math.max(report.numFailedTests, report.success ? 0 : 1),
  })),
  countIn("reports/browser.json", (report: { stats: { expected: number; unexpected: number }; errors: unknown[] }) => ({
    passed: report.stats.expected,
    failed: report.stats.unexpected + report.errors.length,
  })),
  countIn("reports/conformance.json", (report: Count) => report),
];
const total = (name: keyof Count): number => counts.reduce((sum, count) => sum + count[name], 0);
console.log(`${total("passed")} passed, ${total("failed")} failed`);
process.exitCode = total("failed") > 0 ? 1 : 0;
