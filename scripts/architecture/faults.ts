/**
 * Checks a tree against the architecture. dependency-cruiser resolves the imports and judges them. It has no rule on
 * the size of a folder or the place of a file, so those are checked here.
 */
import { readdirSync } from "node:fs";
import { join, posix } from "node:path";
import { cruise, type ICruiseResult } from "dependency-cruiser";
import { importsInFolderCycles } from "./folder-cycles";
import { IMPORT_RULES } from "./import-rules";
import { IMPORTS_ONLY } from "./imports-only";
import { LAYERS, TESTS } from "./layers";

export interface Fault {
  readonly rule: string;
  readonly where: string;
}

const CHECKED_FOLDERS = ["src", "scripts", "e2e"];
const MOST_FILES_IN_A_FOLDER = 25;

export function codeFiles(root: string): string[] {
  return CHECKED_FOLDERS.flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true, encoding: "utf8" })
      .map((file) => `${folder}/${file.replaceAll("\\", "/")}`)
      .filter((file) => /\.[cm]?[jt]sx?$/.test(file) && !file.includes("/generated/")),
  );
}

async function cruised(root: string, files: string[]): Promise<ICruiseResult> {
  const { output } = await cruise(
    files,
    {
      baseDir: root,
      validate: true,
      ruleSet: { forbidden: [...IMPORT_RULES] },
      doNotFollow: { path: "node_modules|/generated/" },
    },
    {
      extensions: [".ts", ".tsx", ".js", ".mjs", ".d.ts"],
      exportsFields: ["exports"],
      conditionNames: ["import", "node", "default", "types"],
    },
    { babelConfig: IMPORTS_ONLY },
  );
  if (typeof output === "string") throw new Error("dependency-cruiser gave a report in place of its result.");
  return output;
}

function crowdedFolders(files: readonly string[]): string[] {
  const folders = files.filter((file) => !/\.(test|spec)\.tsx?$/.test(file)).map(posix.dirname);
  return [...new Set(folders)].filter(
    (one) => folders.filter((other) => other === one).length > MOST_FILES_IN_A_FOLDER,
  );
}

export async function architectureFaults(root: string): Promise<Fault[]> {
  const files = codeFiles(root);
  const sources = new Set(files.filter((file) => !file.match(TESTS)));
  const { modules, summary } = await cruised(root, files);
  const imports = modules
    .flatMap(({ source, dependencies }) => dependencies.map(({ resolved }) => ({ from: source, to: resolved })))
    .filter(({ from, to }) => sources.has(from) && sources.has(to));

  return [
    ...summary.violations.map(({ rule, from, to, cycle }) => ({
      rule: rule.name,
      where: [from, ...(cycle?.map(({ name }) => name) ?? [to])].join(" → "),
    })),
    ...importsInFolderCycles(imports).map(({ files, folders }) => ({
      rule: "folder-cycle",
      where: `${folders.from} → ${folders.to} (${files.from} → ${files.to})`,
    })),
    ...[...sources]
      .filter((file) => !LAYERS.some((layer) => file.match(layer)))
      .map((where) => ({ rule: "in-no-layer", where })),
    ...crowdedFolders(files).map((where) => ({ rule: `over-${MOST_FILES_IN_A_FOLDER}-files`, where })),
  ];
}
