/**
 * Installs the package into an empty project, as a user would, and runs its main job there: in Node, and through the
 * examples in Chromium. From `npm pack` unless `--git` asks for this repository's last commit.
 */
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";

const IN_NODE = `
import assert from "node:assert/strict";
import { dosageText, parseDosage, readDocument, renderDocument, validate, writeDocument } from "fhir-composer/core";
const text = '{"resourceType":"Composition","status":"final","title":"Tried","section":[{"title":"Plan"}]}';
const document = await readDocument(text);
assert.equal(await writeDocument(document), text);
assert.match(await writeDocument(document, { format: "xml" }), /<title value="Tried"/);
assert.match(await renderDocument(document), /Plan/);
assert.ok((await validate(document)).some(({ path }) => path.startsWith("Composition")));
assert.equal(dosageText(parseDosage("5 mg bd", "R5").dosages, "R5"), "5 mg - twice a day");
await import("fhir-composer");
`;

const project = mkdtempSync(join(tmpdir(), "fhir-composer-project-"));
const run = (cwd: string, command: string, ...words: string[]): void =>
  void execFileSync(command, words, { cwd, stdio: "inherit", env: { ...process.env, EXAMPLES_PROJECT: project } });

function packageToInstall(): string {
  if (process.argv.includes("--git")) return `git+${pathToFileURL(process.cwd())}`;
  run(".", "npm", "pack", "--loglevel=error", "--pack-destination", project);
  return join(project, readdirSync(project).find((file) => file.endsWith(".tgz")) ?? "");
}

try {
  writeFileSync(join(project, "package.json"), '{ "private": true, "type": "module" }');
  run(project, "npm", "install", packageToInstall(), "react", "react-dom", "@types/react", "@types/react-dom");
  const strays = readdirSync(join(project, "node_modules")).filter((name) => name.startsWith("hl7."));
  if (strays.length > 0) throw new Error(`Installing the package also installed ${strays.join(", ")}.`);
  run(project, "node", "--input-type=module", "--eval", IN_NODE);
  run(project, "npx", "--no", "--", "fhir-composer", "--help");

  cpSync("examples", join(project, "examples"), { recursive: true });
  const compilerOptions = { strict: true, noEmit: true, jsx: "react-jsx", module: "nodenext", target: "es2022" };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["examples/react"] }));
  run(".", "npx", "tsc", "-p", project);
  run(".", "npx", "playwright", "test", "e2e/embedding.spec.ts", "--grep", "example writes", "--reporter=list");
} finally {
  rmSync(project, { recursive: true, force: true });
}
