/** Runs veraPDF over a folder. */
import { spawnSync } from "node:child_process";
import { basename } from "node:path";

/** PDF/A-3a and PDF/UA-1. */
export const STANDARDS = ["3a", "ua1"] as const;
export type Standard = (typeof STANDARDS)[number];

export interface Verdict {
  readonly isCompliant: boolean;
  readonly brokenRules: readonly { readonly clause: string; readonly description: string }[];
}

interface Job {
  readonly itemDetails: { readonly name: string };
  /** Absent for a file that could not be read. */
  readonly validationResult?: readonly {
    readonly compliant: boolean;
    readonly details: { readonly ruleSummaries?: Verdict["brokenRules"] };
  }[];
}

/** By the files' names. */
export function judgePdfs(folder: string, standard: Standard, classPath: string): Map<string, Verdict> {
  const program = ["org.verapdf.apps.GreenfieldCliWrapper", "--flavour", standard, "--format", "json", folder];
  // Its exit code is not 0 when it refuses a file, which it must do here.
  const { stdout, stderr, error } = spawnSync("java", ["-XX:+UseSerialGC", "-Xmx3g", "-cp", classPath, ...program], {
    encoding: "utf8",
    maxBuffer: 2 ** 30,
  });
  if (error || !stdout.startsWith("{")) throw new Error(`veraPDF failed.\n${error?.message ?? stderr.slice(-2000)}`);
  const jobs: readonly Job[] = JSON.parse(stdout).report.jobs;
  return new Map(
    jobs.map(({ itemDetails, validationResult: [result] = [] }) => [
      basename(itemDetails.name),
      { isCompliant: result?.compliant ?? false, brokenRules: result?.details.ruleSummaries ?? [] },
    ]),
  );
}
