/** Runs HL7's reference validator once, over all files. */
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PROJECT_ROOT, packageFolder, SOURCES, terminologyFolder } from "../../../scripts/model/packages";
import type { FhirVersion } from "../../../src/core/model/definitions";

export interface Submission {
  readonly version: FhirVersion;
  readonly file: string;
  /** In R4. The rest are judged without the guides, by the specification alone. */
  readonly withProfiles?: boolean;
}

export interface Objection {
  readonly id: string;
  readonly path: string;
  readonly message: string;
}

const HERE = join(PROJECT_ROOT, "e2e/conformance/validator");

function run(program: string, args: readonly string[], input = ""): string {
  try {
    return execFileSync(program, args, { input, encoding: "utf8", maxBuffer: 2 ** 30, stdio: "pipe" });
  } catch (cause) {
    const { stdout, stderr, message } = cause as Error & { stdout?: string; stderr?: string };
    const output = `${stdout ?? ""}${stderr ?? ""}`.slice(-2000) || message;
    throw new Error(`${program} failed. The conformance run needs a JDK (17 or later) and Maven.\n${output}`);
  }
}

/** Fetches the jars that the folder's pom.xml names. */
export function classPathOf(pomFolder: string, workFolder: string): string {
  const file = join(workFolder, "classpath.txt");
  const goal = "org.apache.maven.plugins:maven-dependency-plugin:3.6.1:build-classpath";
  run("mvn", ["-B", "-q", "-f", join(pomFolder, "pom.xml"), goal, `-Dmdep.outputFile=${file}`]);
  return readFileSync(file, "utf8").trim();
}

/** Runs a Java source file, given with its arguments, against the validator's jars. */
export function runJava(program: readonly string[], input: string, workFolder: string): string {
  const options = [
    "-XX:TieredStopAtLevel=1",
    "-XX:+UseSerialGC",
    "-Xms1g",
    "-Xmx4g",
    "-Dfile.encoding=UTF-8",
    "-Duser.language=en",
  ];
  return run("java", [...options, "-cp", classPathOf(HERE, workFolder), ...program], input);
}

/** The errors of each file, in the order of the files. */
export async function judge(
  submissions: readonly Submission[],
  workFolder: string,
  profileFolders: readonly string[] = [],
): Promise<Objection[][]> {
  const packages = [
    packageFolder(SOURCES.R4B.definitions),
    packageFolder(SOURCES.R5.definitions),
    await terminologyFolder(),
  ];
  const output = runJava(
    [join(HERE, "Judge.java"), ...packages, ...profileFolders],
    submissions.map(({ version, file, withProfiles }) => `${withProfiles ? "PROFILES" : version} ${file}\n`).join(""),
    workFolder,
  );
  const verdicts = output.split("\n").filter((line) => /^\[[{\]]/.test(line));
  if (verdicts.length !== submissions.length) {
    throw new Error(`The validator answered for ${verdicts.length} of ${submissions.length} files.`);
  }
  return verdicts.map((line) => JSON.parse(line));
}
